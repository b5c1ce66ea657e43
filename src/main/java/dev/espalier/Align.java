package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.align.AlignJob;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Finds a known pathway or complex in another species' network: what {@code espalier align} does.
 */
public final class Align extends AlignmentOperation<Align> {
  private Optional<Location> query = Optional.empty();
  private int top = 10;
  private double minScore = Double.NEGATIVE_INFINITY;

  private Align(NetworkSource network) {
    super(network);
  }

  public static Align in(NetworkSource network) {
    return new Align(network);
  }

  /** A small network in any format; or, with a source network, a list of genes. Required. */
  public Align query(Path file) {
    query = Optional.of(Location.of(file));
    return this;
  }

  public Align query(String uri) {
    query = Optional.of(locate(uri));
    return this;
  }

  /** How many alignments to find; 10 by default. */
  public Align top(int alignments) {
    top = alignments;
    return this;
  }

  /** Keeps only alignments that score at least this. */
  public Align minScore(double score) {
    minScore = score;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    Location file = required(query, "--query", "a small network, or a list of genes");
    return new TableResult(new AlignJob(file, request(), top, minScore).run(job));
  }
}
