package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.base.InputException;
import dev.espalier.base.SparkLibrary;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.table.MemoryTable;
import dev.espalier.read.table.TableSource;
import dev.espalier.solver.Constraints;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.Monitor;
import dev.espalier.tool.NetworkRequest;
import dev.espalier.tools.search.SearchJob;
import dev.espalier.tools.search.request.Repeats;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.request.ShuffleScope;
import dev.espalier.tools.search.request.Thinning;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A search for the k best subtrees of a network that a tree grammar accepts: what {@code espalier
 * search} does. Immutable. Each run reads the files afresh, and prints nothing.
 *
 * <pre>{@code
 * SearchResult result =
 *     TreeSearch.in(Path.of("network.tsv")).builtInGrammar("path").maxSize(5).build().run();
 * }</pre>
 */
public final class TreeSearch {
  private final SearchRequest request;
  private final Monitor monitor;

  private TreeSearch(SearchRequest request, Monitor monitor) {
    this.request = request;
    this.monitor = monitor;
  }

  /**
   * Begins a search in a table {@code source, target[, weight[, type]]}, a database's download or a
   * graph file. The content tells the format.
   */
  public static Builder in(Path network) {
    return in(NetworkInput.of(network));
  }

  public static Builder in(String uri) {
    return in(NetworkInput.of(uri));
  }

  /** Begins a search in edges from memory, or in a network that has been read for many searches. */
  public static Builder in(NetworkSource network) {
    return new Builder(network);
  }

  /**
   * Reads the inputs, searches, and writes the output folder if there is one.
   *
   * @throws BadInputException if a file is bad or the search would pass a limit
   * @throws UncheckedIOException if the results cannot be written
   */
  public SearchResult run() {
    return Operation.run(monitor, this::execute);
  }

  /**
   * Reads the inputs and plans the search, but does not run it, and writes nothing.
   *
   * @throws BadInputException if a file is bad or the search would pass a limit
   */
  public Estimate estimate() {
    return Operation.run(monitor, job -> new Estimate(new SearchJob(request, job).estimate()));
  }

  private SearchResult execute(JobContext job) {
    return SearchResult.of(new SearchJob(request, job).run());
  }

  /** Collects a search's options. Only the grammar has no default. Not thread-safe. */
  public static final class Builder extends TreeOperation<Builder, SearchResult> {
    private final List<TableSource> labels = new ArrayList<>();
    private final MemoryTable ownLabels = new MemoryTable("(labels)", "vertex", "label", "weight");
    private LabelReading labelReading = LabelReading.DEFAULT;
    private int top = 1000;
    private Optional<Distinct> distinct = Optional.empty();
    private double minScore = Double.NEGATIVE_INFINITY;
    private double maxOverlap = 1;
    private OptionalInt pool = OptionalInt.empty();
    private GivenNames requiredNames = GivenNames.NONE;
    private final List<Constraints.Count> counts = new ArrayList<>();
    private int permutations;
    private Optional<ShuffleScope> shuffle = Optional.empty();
    private int stability;
    private Plan plan = Plan.AUTO;
    private OptionalInt colors = OptionalInt.empty();
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalDouble checkpointSeconds = OptionalDouble.empty();
    private Optional<Location> previous = Optional.empty();
    private boolean parquet;

    private Builder(NetworkSource network) {
      super(network, 9);
    }

    /** How the label files are read: their format, their columns and the thresholds for genes. */
    public Builder labelReading(LabelReading reading) {
      labelReading = reading;
      return this;
    }

    /**
     * Adds a table {@code vertex, label[, weight]}, a list of genes, gene sets or a table of
     * differential expression.
     */
    public Builder addLabels(Path file) {
      labels.add(TableSource.of(Location.of(file)));
      return this;
    }

    public Builder addLabels(String uri) {
      labels.add(TableSource.of(locate(uri)));
      return this;
    }

    Builder addLabels(TableSource table) {
      labels.add(table);
      return this;
    }

    /** Labels a vertex, as a row of a label table would. */
    public Builder addLabel(String vertex, String label) {
      ownLabels.add(vertex, label);
      return this;
    }

    /** Labels and weighs a vertex. An empty label gives it the weight alone. */
    public Builder addLabel(String vertex, String label, double weight) {
      ownLabels.add(vertex, label, weight);
      return this;
    }

    /** How many trees to find, k; 1000 by default. */
    public Builder top(int trees) {
      top = trees;
      return this;
    }

    /**
     * When two trees count as one; by default {@link Distinct#EDGES}, but {@link Distinct#VERTICES}
     * for the module and signalling grammars.
     */
    public Builder distinct(Distinct distinct) {
      this.distinct = Optional.of(distinct);
      return this;
    }

    /** Keeps only trees that score at least this. */
    public Builder minScore(double score) {
      minScore = score;
      return this;
    }

    /** Every tree holds the vertices that this file lists, or else the vertex of this name. */
    public Builder require(String nameOrUri) {
      requiredNames = checked(() -> requiredNames.plus(nameOrUri));
      return this;
    }

    /** Every tree holds the vertices that the file lists, one on each line. */
    public Builder require(Path file) {
      requiredNames = requiredNames.plus(Location.of(file));
      return this;
    }

    /**
     * At least so many of a tree's vertices pass a test in the grammar's syntax, such as {@code [up
     * | down]}.
     */
    public Builder atLeast(int count, String test) {
      return atLeast(count + ":" + test);
    }

    /** The same in the form of the flag, as in {@code 3:kinase}. */
    public Builder atLeast(String countAndTest) {
      counts.add(checked(() -> Constraints.Count.parse(true, countAndTest)));
      return this;
    }

    /** At most so many of a tree's vertices pass the test. */
    public Builder atMost(int count, String test) {
      return atMost(count + ":" + test);
    }

    public Builder atMost(String countAndTest) {
      counts.add(checked(() -> Constraints.Count.parse(false, countAndTest)));
      return this;
    }

    /**
     * Lists trees that differ: each is the best of which no earlier one holds more than this share
     * of the vertices, the required ones aside. The default, 1, lists all.
     */
    public Builder maxOverlap(double share) {
      maxOverlap = share;
      return this;
    }

    /**
     * Makes {@link #maxOverlap} choose among so many of the best trees, in place of a search for
     * each.
     */
    public Builder pool(int trees) {
      pool = OptionalInt.of(trees);
      return this;
    }

    /**
     * Gives the trees p-values, from so many shuffles of the labels among vertices of like degree.
     */
    public Builder permutations(int shuffles) {
      permutations = shuffles;
      return this;
    }

    /**
     * Among which vertices the permutations move labels and weights; {@link Shuffle#ALL} by
     * default.
     */
    public Builder shuffle(Shuffle among) {
      shuffle = Optional.of(ShuffleScope.valueOf(among.name()));
      return this;
    }

    /**
     * Repeats the search so many times with edges dropped and weights jittered, and gives the share
     * of those lists that hold each gene and edge.
     */
    public Builder stability(int repeats) {
      stability = repeats;
      return this;
    }

    /** How the trees are found; {@link Plan#AUTO} by default. */
    public Builder plan(Plan plan) {
      this.plan = plan;
      return this;
    }

    /** Fixes the number of colors, which implies {@link Plan#COLOR}. */
    public Builder colors(int colors) {
      this.colors = OptionalInt.of(colors);
      return this;
    }

    /**
     * Ends the search, its permutations and its repeats for stability after this long, reading
     * aside, with the best trees so far. If that cuts the run short, its result is not {@linkplain
     * SearchResult#complete complete}, and a run with a longer limit goes on from the output
     * folder's checkpoint. By default there is no limit.
     */
    public Builder timeLimit(Duration limit) {
      timeLimit = Optional.of(limit);
      return this;
    }

    /** The least time between two checkpoints in the output folder; 60 by default. */
    public Builder checkpointSeconds(double seconds) {
      checkpointSeconds = OptionalDouble.of(seconds);
      return this;
    }

    /**
     * An earlier output folder, whose trees give a first threshold and are compared with the new.
     */
    public Builder previous(Path folder) {
      previous = Optional.of(Location.of(folder));
      return this;
    }

    public Builder previous(String uri) {
      previous = Optional.of(locate(uri));
      return this;
    }

    /** Whether the output folder also gets Parquet tables of trees, vertices and edges. */
    public Builder parquet(boolean parquet) {
      this.parquet = parquet;
      return this;
    }

    /**
     * Returns the search. No file is opened yet.
     *
     * @throws BadInputException if there is no grammar, or an option is out of range
     */
    public TreeSearch build() {
      return new TreeSearch(checked(this::request), monitor());
    }

    @Override
    SearchResult execute(JobContext job) {
      return build().execute(job);
    }

    private SearchRequest request() {
      NetworkRequest edges = networkRequest();
      GrammarChoice rules =
          required(
              grammar,
              "--grammar",
              "a file, rules, or tree, path, cascade, viral, module or signalling");
      if (out.isEmpty() && (parquet || checkpointSeconds.isPresent())) {
        throw new InputException(
            (parquet ? "--parquet" : "--checkpoint-seconds")
                + " needs a folder to write to. Give --out DIR.");
      }
      if (parquet) {
        SparkLibrary.PARQUET.require("--parquet", "Drop the flag and read the TSV tables");
      }
      double seconds = checkpointSeconds.orElse(SearchRequest.DEFAULT_CHECKPOINT_SECONDS);
      if (!Double.isFinite(seconds) || seconds < 0) {
        throw new InputException(
            "--checkpoint-seconds is " + seconds + ", but must be a number of at least 0.");
      }
      return new SearchRequest(
          edges,
          ownLabels.after(labels),
          labelReading.options(),
          rules,
          query(
              rules,
              top,
              distinct.orElse(rules.findsGeneSets() ? Distinct.VERTICES : Distinct.EDGES),
              minScore),
          requiredNames,
          counts,
          Thinning.of(maxOverlap, pool),
          new Repeats(permutations, ShuffleScope.of(shuffle, permutations), stability),
          engine(plan, epsilon, colors),
          timeLimit,
          out,
          Duration.ofNanos(Math.round(seconds * 1e9)),
          previous,
          parquet);
    }

    // Short cuts to the options of the network's input.

    /** As {@link NetworkInput#addFile}. */
    public Builder addNetwork(Path file) {
      network.input().addFile(file);
      return this;
    }

    public Builder addNetwork(String uri) {
      network.input().addFile(uri);
      return this;
    }

    /** As {@link NetworkInput#directed}. */
    public Builder directed(boolean directed) {
      network.input().directed(directed);
      return this;
    }

    /** As {@link NetworkInput#format}. */
    public Builder networkFormat(String name) {
      network.input().format(name);
      return this;
    }

    /** As {@link NetworkInput#sheet}. */
    public Builder networkSheet(String nameOrNumber) {
      network.input().sheet(nameOrNumber);
      return this;
    }

    /** As {@link NetworkInput#minWeight}. */
    public Builder minWeight(double weight) {
      network.input().minWeight(weight);
      return this;
    }

    /** As {@link NetworkInput#repeats}. */
    public Builder repeats(String kept) {
      network.input().repeats(kept);
      return this;
    }

    /** As {@link NetworkInput#maxDegree}. */
    public Builder maxDegree(int neighbors) {
      network.input().maxDegree(neighbors);
      return this;
    }

    /** As {@link NetworkInput#exclude}. */
    public Builder exclude(Path file) {
      network.input().exclude(file);
      return this;
    }

    public Builder exclude(String nameOrFile) {
      network.input().exclude(nameOrFile);
      return this;
    }

    /** As {@link NetworkInput#nameMap}. */
    public Builder nameMap(Path file) {
      network.input().nameMap(file);
      return this;
    }

    public Builder nameMap(String uri) {
      network.input().nameMap(uri);
      return this;
    }

    /** As {@link NetworkInput#dropRows}, but in place of any kinds that were named before. */
    public Builder dropRows(String... kinds) {
      network.input().keepRows().dropRows(kinds);
      return this;
    }

    /** As {@link NetworkInput#sourceColumn} and the three after it. */
    public Builder networkColumns(String source, String target, String weight, String type) {
      network
          .input()
          .sourceColumn(source)
          .targetColumn(target)
          .weightColumn(weight)
          .typeColumn(type);
      return this;
    }

    /** As {@link NetworkInput#mapFrom} and {@link NetworkInput#mapTo}. */
    public Builder mapColumns(String from, String to) {
      network.input().mapFrom(from).mapTo(to);
      return this;
    }

    // A program that was compiled against release 0.1.0 looks for these with this return type.

    @Override
    public Builder builtInGrammar(String name) {
      return super.builtInGrammar(name);
    }

    @Override
    public Builder grammarFile(Path file) {
      return super.grammarFile(file);
    }

    @Override
    public Builder grammarFile(String uri) {
      return super.grammarFile(uri);
    }

    @Override
    public Builder grammarText(String rules) {
      return super.grammarText(rules);
    }

    @Override
    public Builder minSize(int vertices) {
      return super.minSize(vertices);
    }

    @Override
    public Builder maxSize(int vertices) {
      return super.maxSize(vertices);
    }

    @Override
    public Builder vertexFactor(double factor) {
      return super.vertexFactor(factor);
    }

    @Override
    public Builder edgeFactor(double factor) {
      return super.edgeFactor(factor);
    }

    @Override
    public Builder ruleFactor(double factor) {
      return super.ruleFactor(factor);
    }

    @Override
    public Builder logEdgeWeights(boolean log) {
      return super.logEdgeWeights(log);
    }

    @Override
    public Builder mean(boolean mean) {
      return super.mean(mean);
    }

    @Override
    public Builder epsilon(double epsilon) {
      return super.epsilon(epsilon);
    }

    @Override
    public Builder seed(long seed) {
      return super.seed(seed);
    }

    @Override
    public Builder taskMemory(int megabytes) {
      return super.taskMemory(megabytes);
    }

    @Override
    public Builder master(String url) {
      return super.master(url);
    }

    @Override
    public Builder partitions(int partitions) {
      return super.partitions(partitions);
    }

    @Override
    public Builder outputFolder(Path folder) {
      return super.outputFolder(folder);
    }

    @Override
    public Builder outputFolder(String uri) {
      return super.outputFolder(uri);
    }

    @Override
    public Builder listener(SearchListener listener) {
      return super.listener(listener);
    }
  }
}
