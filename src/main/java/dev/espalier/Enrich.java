package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.enrich.EnrichJob;
import dev.espalier.tools.enrich.EnrichedTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tests the genes of a search's trees against gene sets: what {@code espalier enrich} does. */
public final class Enrich extends RereadingOperation<Enrich> {
  private final List<String> terms = new ArrayList<>();
  private Optional<Location> result = Optional.empty();
  private Optional<Location> sets = Optional.empty();
  private Optional<Location> background = Optional.empty();
  private int top = Integer.MAX_VALUE;
  private int minSetSize = 1;
  private int maxSetSize = Integer.MAX_VALUE;
  private boolean curve;
  private boolean genes;
  private boolean keepUnannotated;
  private boolean save = true;

  /** The search's result folder. Required. */
  public Enrich result(Path folder) {
    result = Optional.of(Location.of(folder));
    return this;
  }

  public Enrich result(String uri) {
    result = Optional.of(locate(uri));
    return this;
  }

  /** The gene sets: GMT, GAF, or a table of gene and set. Required. */
  public Enrich sets(Path file) {
    sets = Optional.of(Location.of(file));
    return this;
  }

  public Enrich sets(String uri) {
    sets = Optional.of(locate(uri));
    return this;
  }

  /** Takes only so many of the best trees. */
  public Enrich top(int trees) {
    top = trees;
    return this;
  }

  /** Follows this set's share from the best tree on, and tests that tree against the rest. */
  public Enrich addTerm(String name) {
    terms.add(name);
    return this;
  }

  /** Whether the table shows those shares, in place of the tests. */
  public Enrich curve(boolean curve) {
    this.curve = curve;
    return this;
  }

  /** Whether the tests list each set's genes in the trees. */
  public Enrich genes(boolean genes) {
    this.genes = genes;
    return this;
  }

  /** Compares with the genes of this list or table, and not with the network's. */
  public Enrich background(Path file) {
    background = Optional.of(Location.of(file));
    return this;
  }

  public Enrich background(String uri) {
    background = Optional.of(locate(uri));
    return this;
  }

  /** Whether genes of no set stay in the background. */
  public Enrich keepUnannotated(boolean keep) {
    keepUnannotated = keep;
    return this;
  }

  /** Tests no smaller sets. */
  public Enrich minSetSize(int size) {
    minSetSize = size;
    return this;
  }

  /** Tests no larger sets. */
  public Enrich maxSetSize(int size) {
    maxSetSize = size;
    return this;
  }

  /** Whether the findings are added to the folder and its page, as they are by default. */
  public Enrich save(boolean save) {
    this.save = save;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    return new TableResult(
        new EnrichJob(
                required(result, "DIR", "a result folder"),
                top,
                required(sets, "--sets", "a GMT or GAF file"),
                new EnrichedTrees.SetSizes(minSetSize, maxSetSize),
                List.copyOf(terms),
                curve,
                genes,
                background,
                keepUnannotated,
                moved(List.of(), Optional.empty()),
                save)
            .run(job));
  }
}
