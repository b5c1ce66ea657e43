package dev.espalier;

import dev.espalier.solver.plan.Forecast;
import dev.espalier.tools.search.SearchJob;
import java.util.OptionalDouble;

/** What a search would do, as {@code --dry-run} shows it. Immutable. */
public final class Estimate extends FactsResult {
  private final Forecast forecast;

  Estimate(SearchJob.Found<Forecast> found) {
    super(found.result());
    forecast = found.details();
  }

  /** The plan that would run first; never {@link Plan#AUTO}. */
  public Plan plan() {
    return Plan.valueOf(forecast.plan().name());
  }

  /** Whether the work would go to Spark, and not stay on this JVM's threads. */
  public boolean usesSpark() {
    return forecast.usesSpark();
  }

  /** How many of the network's vertices the bounds leave to be searched. */
  public int kernelVertices() {
    return forecast.kernelVertices();
  }

  /** The number of colors; 0 without color coding. */
  public int colors() {
    return forecast.colors();
  }

  /** The colorings that the error bound needs; 0 without color coding. */
  public long iterations() {
    return forecast.iterations();
  }

  /** The colorings that {@link Plan#PAPER} would run, or {@link Long#MAX_VALUE} if more. */
  public long paperIterations() {
    return forecast.paperIterations();
  }

  /** The work after the bounds, if it can be told. Its unit may change between releases. */
  public OptionalDouble steps() {
    return forecast.steps();
  }

  /**
   * Whether a trial of some seconds left so wide a gap between its best tree and its bound that a
   * proof is unlikely.
   */
  public boolean looksOutOfReach() {
    return forecast.looksOutOfReach();
  }
}
