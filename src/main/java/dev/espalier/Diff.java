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
import java.util.OptionalInt;

/**
 * Compares two searches by their trees, genes or edges: what {@code espalier diff} does. The inputs
 * that it may need are those of the newer one.
 */
public final class Diff extends RereadingOperation<Diff> {
  /** What a row of the table is. */
  public enum By {
    /** A tree that is new, gone, rescored or moved. */
    TREES,
    /** A gene that is gained, lost or kept, with its share of the trees on each side. */
    GENES,
    /** An edge, likewise. */
    EDGES
  }

  private final List<Location> labels = new ArrayList<>();
  private Optional<Location> older = Optional.empty();
  private Optional<Location> newer = Optional.empty();
  private Optional<Location> grammar = Optional.empty();
  private Optional<Location> out = Optional.empty();
  private By by = By.TREES;
  private OptionalInt findings = OptionalInt.empty();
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

  /** What the table lists; {@link By#TREES} by default. */
  public Diff by(By unit) {
    by = unit;
    return this;
  }

  /** Compares the genes or edges of only the best tree of each list's first so many findings. */
  public Diff findings(int count) {
    findings = OptionalInt.of(count);
    return this;
  }

  /** Writes the table and a page here, in place of an earlier comparison. */
  public Diff outputFolder(Path folder) {
    out = Optional.of(Location.of(folder));
    return this;
  }

  public Diff outputFolder(String uri) {
    out = Optional.of(locate(uri));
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
                DiffJob.Unit.valueOf(by.name()),
                findings,
                moved(labels, grammar),
                reasons,
                out)
            .run(job));
  }
}
