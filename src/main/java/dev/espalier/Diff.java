package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.search.changes.DiffJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lists the new, gone, rescored and moved trees between two searches: what {@code espalier diff}
 * does. The inputs that it may need are those of the newer one.
 */
public final class Diff extends RereadingOperation<Diff> {
  private final List<Location> labels = new ArrayList<>();
  private Optional<Location> older = Optional.empty();
  private Optional<Location> newer = Optional.empty();
  private Optional<Location> grammar = Optional.empty();
  private boolean reasons;

  /** The earlier result folder. Required. */
  public Diff older(Path folder) {
    older = Optional.of(Location.of(folder));
    return this;
  }

  public Diff older(String uri) {
    older = Optional.of(locate(uri));
    return this;
  }

  /** The later result folder. Required. */
  public Diff newer(Path folder) {
    newer = Optional.of(Location.of(folder));
    return this;
  }

  public Diff newer(String uri) {
    newer = Optional.of(locate(uri));
    return this;
  }

  /** Whether a column says why each gone tree went. */
  public Diff reasons(boolean reasons) {
    this.reasons = reasons;
    return this;
  }

  /** Where one of the search's label tables is now. */
  public Diff addLabels(Path file) {
    labels.add(Location.of(file));
    return this;
  }

  public Diff addLabels(String uri) {
    labels.add(locate(uri));
    return this;
  }

  /** Where its grammar file is now. */
  public Diff grammarFile(Path file) {
    grammar = Optional.of(Location.of(file));
    return this;
  }

  public Diff grammarFile(String uri) {
    grammar = Optional.of(locate(uri));
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    return new TableResult(
        new DiffJob(
                required(older, "OLD_DIR", "a result folder"),
                required(newer, "NEW_DIR", "a result folder"),
                moved(labels, grammar),
                reasons)
            .run(job));
  }
}
