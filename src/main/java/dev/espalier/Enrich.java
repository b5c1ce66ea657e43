package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.exec.Placement;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.enrich.EnrichJob;
import dev.espalier.tools.enrich.EnrichPermutations;
import dev.espalier.tools.enrich.EnrichedTrees;
import dev.espalier.tools.search.request.ShuffleScope;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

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
  private Optional<Location> ontology = Optional.empty();
  private int permutations;
  private Optional<ShuffleScope> shuffle = Optional.empty();
  private final List<Location> labels = new ArrayList<>();
  private Optional<Location> grammar = Optional.empty();
  private OptionalLong seed = OptionalLong.empty();
  private OptionalInt taskMegabytes = OptionalInt.empty();
  private Optional<String> master = Optional.empty();
  private OptionalInt partitions = OptionalInt.empty();
  private Optional<Duration> timeLimit = Optional.empty();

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

  /**
   * An OBO file. Each set's genes then count for its ancestors too, and the terms get their names.
   */
  public Enrich ontology(Path file) {
    ontology = Optional.of(Location.of(file));
    return this;
  }

  public Enrich ontology(String uri) {
    ontology = Optional.of(locate(uri));
    return this;
  }

  /**
   * Adds the columns {@code empirical_p} and {@code empirical_fdr}, from the trees of so many
   * shuffles of the labels.
   */
  public Enrich permutations(int shuffles) {
    permutations = shuffles;
    return this;
  }

  /** Among which vertices those move labels and weights; {@link Shuffle#ALL} by default. */
  public Enrich shuffle(Shuffle among) {
    shuffle = Optional.of(ShuffleScope.valueOf(among.name()));
    return this;
  }

  /** Where one of the search's label tables is now. Only permutations read them. */
  public Enrich addLabels(Path file) {
    labels.add(Location.of(file));
    return this;
  }

  public Enrich addLabels(String uri) {
    labels.add(locate(uri));
    return this;
  }

  /** Where its grammar file is now. */
  public Enrich grammarFile(Path file) {
    grammar = Optional.of(Location.of(file));
    return this;
  }

  public Enrich grammarFile(String uri) {
    grammar = Optional.of(locate(uri));
    return this;
  }

  /** Fixes the shuffles; by default the search's seed does. */
  public Enrich seed(long seed) {
    this.seed = OptionalLong.of(seed);
    return this;
  }

  /** The memory that one shuffle's tables may take; by default as much as the search's. */
  public Enrich taskMemory(int megabytes) {
    taskMegabytes = OptionalInt.of(megabytes);
    return this;
  }

  /** As {@link EngineOperation#master}, for the permutations. */
  public Enrich master(String url) {
    master = Optional.of(url);
    return this;
  }

  /** As {@link EngineOperation#partitions}. */
  public Enrich partitions(int partitions) {
    this.partitions = OptionalInt.of(partitions);
    return this;
  }

  /**
   * Gives up the permutations after this long. The result is then not complete, its empirical
   * columns are empty, and nothing is saved.
   */
  public Enrich timeLimit(Duration limit) {
    timeLimit = Optional.of(limit);
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    return new TableResult(
        new EnrichJob(
                required(result, "DIR", "a result folder"),
                top,
                required(sets, "--sets", "a GMT or GAF file"),
                ontology,
                new EnrichPermutations(
                    permutations,
                    ShuffleScope.of(shuffle, permutations),
                    seed,
                    taskMegabytes,
                    new Placement(master, partitions),
                    timeLimit),
                new EnrichedTrees.SetSizes(minSetSize, maxSetSize),
                List.copyOf(terms),
                curve,
                genes,
                background,
                keepUnannotated,
                moved(labels, grammar),
                save)
            .run(job));
  }
}
