package dev.espalier.solver.plan;

import java.util.OptionalDouble;

/**
 * What a search would do, known once its bounds are computed.
 *
 * @param plan the plan that would run first; never {@link Plan#AUTO}
 * @param colors the palette, 0 without color coding
 * @param iterations the colorings that the error bound needs, 0 without color coding
 * @param steps the estimated work from the first forest to the end, if it can be estimated
 * @param bestScore of the trees that the forecast has found, or negative infinity
 * @param upperBound no tree scores more
 */
public record Forecast(
    Plan plan,
    boolean usesSpark,
    int colors,
    long iterations,
    long paperIterations,
    int kernelVertices,
    OptionalDouble steps,
    double bestScore,
    double upperBound) {
  /** Whether the trial did not end, and left a gap that seldom closes. */
  public boolean looksOutOfReach() {
    return steps.isEmpty() && !(upperBound - bestScore <= Tuning.WIDE_GAP * Math.abs(upperBound));
  }
}
