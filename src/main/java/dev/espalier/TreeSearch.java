package dev.espalier;

import dev.espalier.base.InputException;
import dev.espalier.exec.Placement;
import dev.espalier.read.databases.RowKind;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.names.Mapping;
import dev.espalier.read.networks.NetworkColumns;
import dev.espalier.read.networks.NetworkFilter;
import dev.espalier.read.networks.NetworkFormat;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.table.TableSource;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import dev.espalier.tools.search.InputReader;
import dev.espalier.tools.search.SearchJob;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.request.Thinning;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
  private final InputReader reader;
  private final SearchListener listener;

  private TreeSearch(SearchRequest request, InputReader reader, SearchListener listener) {
    this.request = request;
    this.reader = reader;
    this.listener = listener;
  }

  /**
   * Begins a search in a table {@code source, target[, weight[, type]]}, a database's download or a
   * graph file. The content tells the format.
   */
  public static Builder in(Path network) {
    return in(TableSource.of(Location.of(network)));
  }

  /** The same for a Hadoop URI such as {@code hdfs:///data/network.tsv}, or a path. */
  public static Builder in(String networkUri) {
    return in(TableSource.of(locate(networkUri)));
  }

  static Builder in(TableSource network) {
    return new Builder(network);
  }

  /**
   * Reads the inputs, searches, and writes the output folder if there is one.
   *
   * @throws BadInputException if a file is bad or the search would pass a limit
   * @throws UncheckedIOException if the results cannot be written
   */
  public SearchResult run() {
    return checked(() -> new SearchJob(request, reader, listener).run());
  }

  /**
   * Reads the inputs and plans the search, but does not run it, and writes nothing.
   *
   * @throws BadInputException if a file is bad or the search would pass a limit
   */
  public Estimate estimate() {
    return checked(() -> new SearchJob(request, reader, listener).estimate());
  }

  private static Location locate(String uri) {
    return checked(() -> Location.of(uri));
  }

  /** Shows the caller's mistakes under the API's own exception. */
  private static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new BadInputException(e);
    }
  }

  /** Collects a search's options. Only the grammar has no default. Not thread-safe. */
  public static final class Builder {
    private final List<TableSource> networks = new ArrayList<>();
    private final List<TableSource> labels = new ArrayList<>();
    private @Nullable GrammarChoice grammar;
    private boolean directed;
    private String format = NetworkFormat.AUTO.toString();
    private String sheet = "";
    private NetworkColumns columns = NetworkColumns.DEFAULT;
    private double minWeight = NetworkFilter.NONE.minWeight();
    private int maxDegree = NetworkFilter.NONE.maxDegree();
    private List<String> droppedRows = List.of();
    private Optional<Location> excluded = Optional.empty();
    private Optional<Location> nameMap = Optional.empty();
    private String mapFrom = "";
    private String mapTo = "";
    private LabelReading labelReading = LabelReading.DEFAULT;
    private int minSize = 1;
    private int maxSize = 9;
    private int top = 1000;
    private Distinct distinct = Distinct.EDGES;
    private double minScore = Double.NEGATIVE_INFINITY;
    private OptionalDouble vertexFactor = OptionalDouble.empty();
    private OptionalDouble edgeFactor = OptionalDouble.empty();
    private double ruleFactor = 1;
    private boolean logEdgeWeights;
    private boolean mean;
    private double maxOverlap = 1;
    private int pool = Thinning.DEFAULT_POOL;
    private int permutations;
    private Plan plan = Plan.AUTO;
    private double epsilon = Strategy.DEFAULT_EPSILON;
    private long seed = Strategy.DEFAULT_SEED;
    private OptionalInt colors = OptionalInt.empty();
    private int taskMegabytes = Strategy.DEFAULT_TASK_MEGABYTES;
    private Optional<String> master = Optional.empty();
    private OptionalInt partitions = OptionalInt.empty();
    private Optional<Location> outputFolder = Optional.empty();
    private OptionalDouble checkpointSeconds = OptionalDouble.empty();
    private Optional<Location> previous = Optional.empty();
    private boolean parquet;
    private SearchListener listener = new SearchListener() {};

    private Builder(TableSource network) {
      networks.add(network);
    }

    /** Merges another network into the first. There may be any number. */
    public Builder addNetwork(Path file) {
      networks.add(TableSource.of(Location.of(file)));
      return this;
    }

    /** The same for a Hadoop URI or a path. */
    public Builder addNetwork(String uri) {
      networks.add(TableSource.of(locate(uri)));
      return this;
    }

    /** Reads the networks in this format, such as {@code sif}. By default their content tells. */
    public Builder networkFormat(String name) {
      format = name;
      return this;
    }

    /** Reads this sheet of a workbook, by its name or its number from 1. */
    public Builder networkSheet(String nameOrNumber) {
      sheet = nameOrNumber;
      return this;
    }

    /**
     * Chooses the networks' columns, each by its heading or its number from 1. Empty text leaves
     * one to the format, and {@code none} turns the weight or the type off.
     */
    public Builder networkColumns(String source, String target, String weight, String type) {
      columns = new NetworkColumns(source, target, weight, type);
      return this;
    }

    /** Leaves out the edges that weigh less than this. */
    public Builder minWeight(double weight) {
      minWeight = weight;
      return this;
    }

    /** Leaves out the vertices that have more neighbors than this after the other filters. */
    public Builder maxDegree(int neighbors) {
      maxDegree = neighbors;
      return this;
    }

    /**
     * Leaves out a database's {@code genetic}, {@code cross-species}, {@code non-protein} or {@code
     * complex} rows.
     */
    public Builder dropRows(String... kinds) {
      droppedRows = List.of(kinds);
      return this;
    }

    /** Leaves out the vertices that a file lists, one on each line. */
    public Builder exclude(Path file) {
      excluded = Optional.of(Location.of(file));
      return this;
    }

    /** The same for a Hadoop URI or a path. */
    public Builder exclude(String uri) {
      excluded = Optional.of(locate(uri));
      return this;
    }

    /** Translates the names of networks and labels by a table, such as STRING's protein.info. */
    public Builder nameMap(Path file) {
      nameMap = Optional.of(Location.of(file));
      return this;
    }

    /** The same for a Hadoop URI or a path. */
    public Builder nameMap(String uri) {
      nameMap = Optional.of(locate(uri));
      return this;
    }

    /** Chooses that table's columns, by heading or number from 1; empty for the usual one. */
    public Builder mapColumns(String from, String to) {
      mapFrom = from;
      mapTo = to;
      return this;
    }

    /** How the label files are read: their format, their columns and the thresholds for genes. */
    public Builder labelReading(LabelReading reading) {
      labelReading = reading;
      return this;
    }

    /**
     * Adds a table {@code vertex, label[, weight]}, a list of genes, gene sets or a table of
     * differential expression. There may be any number.
     */
    public Builder addLabels(Path file) {
      return addLabels(TableSource.of(Location.of(file)));
    }

    /** The same for a Hadoop URI or a path. */
    public Builder addLabels(String uri) {
      return addLabels(TableSource.of(locate(uri)));
    }

    Builder addLabels(TableSource table) {
      labels.add(table);
      return this;
    }

    /**
     * Uses the grammar {@code tree}, {@code path}, {@code cascade} or {@code viral}.
     *
     * @throws BadInputException for any other name
     */
    public Builder builtInGrammar(String name) {
      grammar = checked(() -> GrammarChoice.builtIn(name));
      return this;
    }

    /** Uses the grammar in a file. */
    public Builder grammarFile(Path file) {
      grammar = GrammarChoice.file(Location.of(file));
      return this;
    }

    /** The same for a Hadoop URI or a path. */
    public Builder grammarFile(String uri) {
      grammar = GrammarChoice.file(locate(uri));
      return this;
    }

    /** Uses these rules as the grammar. */
    public Builder grammarText(String rules) {
      grammar = GrammarChoice.text(rules);
      return this;
    }

    /** Whether edges run from parent to child only, unless their file calls them undirected. */
    public Builder directed(boolean directed) {
      this.directed = directed;
      return this;
    }

    /** The fewest vertices in a tree; 1 by default. */
    public Builder minSize(int vertices) {
      minSize = vertices;
      return this;
    }

    /** The most vertices in a tree, m; 9 by default. */
    public Builder maxSize(int vertices) {
      maxSize = vertices;
      return this;
    }

    /** How many trees to find, k; 1000 by default. */
    public Builder top(int trees) {
      top = trees;
      return this;
    }

    /** When two trees count as one; {@link Distinct#EDGES} by default. */
    public Builder distinct(Distinct distinct) {
      this.distinct = distinct;
      return this;
    }

    /** Keeps only trees that score at least this. */
    public Builder minScore(double score) {
      minScore = score;
      return this;
    }

    /** Multiplies the sum of vertex weights; 1 by default, but 0 for the viral grammar. */
    public Builder vertexFactor(double factor) {
      vertexFactor = OptionalDouble.of(factor);
      return this;
    }

    /** Multiplies the sum of edge weights; 1 by default, but 0 for the viral grammar. */
    public Builder edgeFactor(double factor) {
      edgeFactor = OptionalDouble.of(factor);
      return this;
    }

    /** Multiplies the sum of rule scores; 1 by default. */
    public Builder ruleFactor(double factor) {
      ruleFactor = factor;
      return this;
    }

    /** Whether an edge counts as ln(weight), which ranks products of probabilities. */
    public Builder logEdgeWeights(boolean log) {
      logEdgeWeights = log;
      return this;
    }

    /** Whether the score is divided by the number of edges. */
    public Builder mean(boolean mean) {
      this.mean = mean;
      return this;
    }

    /**
     * Lists trees that differ, chosen greedily: a tree is listed unless a better one in the list
     * holds more than this share of its vertices. The default, 1, lists all.
     */
    public Builder maxOverlap(double share) {
      maxOverlap = share;
      return this;
    }

    /** How many of the best trees {@link #maxOverlap} chooses from; 20,000 by default. */
    public Builder pool(int trees) {
      pool = trees;
      return this;
    }

    /**
     * Gives the trees p-values, from so many shuffles of the labels among vertices of like degree.
     */
    public Builder permutations(int shuffles) {
      permutations = shuffles;
      return this;
    }

    /** How the trees are found; {@link Plan#AUTO} by default. */
    public Builder plan(Plan plan) {
      this.plan = plan;
      return this;
    }

    /** The greatest allowed chance of missing one of the best trees; 0.05 by default. */
    public Builder epsilon(double epsilon) {
      this.epsilon = epsilon;
      return this;
    }

    /** Fixes the random choices; 1 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Fixes the number of colors, which implies {@link Plan#COLOR}. */
    public Builder colors(int colors) {
      this.colors = OptionalInt.of(colors);
      return this;
    }

    /** The memory that one task's tables may take; 512 MB by default. */
    public Builder taskMemory(int megabytes) {
      taskMegabytes = megabytes;
      return this;
    }

    /** Runs on this Spark master. By default a long job starts an embedded Spark. */
    public Builder master(String url) {
      master = Optional.of(url);
      return this;
    }

    /** Fixes into how many parts a round of tasks is split. It never changes a result. */
    public Builder partitions(int partitions) {
      this.partitions = OptionalInt.of(partitions);
      return this;
    }

    /** Also writes the result folder, with its tables and its report, here. */
    public Builder outputFolder(Path folder) {
      outputFolder = Optional.of(Location.of(folder));
      return this;
    }

    /** The same for a Hadoop URI or a path. */
    public Builder outputFolder(String uri) {
      outputFolder = Optional.of(locate(uri));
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

    /** The same for a Hadoop URI or a path. */
    public Builder previous(String uri) {
      previous = Optional.of(locate(uri));
      return this;
    }

    /** Whether the output folder also gets Parquet tables of trees, vertices and edges. */
    public Builder parquet(boolean parquet) {
      this.parquet = parquet;
      return this;
    }

    /** Who hears of warnings and progress. */
    public Builder listener(SearchListener listener) {
      this.listener = listener;
      return this;
    }

    /**
     * Returns the search. No file is opened yet.
     *
     * @throws BadInputException if there is no grammar, or an option is out of range
     */
    public TreeSearch build() {
      return checked(this::assemble);
    }

    private TreeSearch assemble() {
      if (grammar == null) {
        throw new InputException(
            "The search has no grammar. Call builtInGrammar, grammarFile or grammarText.");
      }
      if (outputFolder.isEmpty() && (parquet || checkpointSeconds.isPresent())) {
        throw new InputException(
            (parquet ? "--parquet" : "--checkpoint-seconds")
                + " needs a folder to write to. Give --out DIR.");
      }
      SearchRequest request =
          new SearchRequest(
              networks.stream().map(TableSource::name).toList(),
              labels.stream().map(TableSource::name).toList(),
              grammar.name(),
              reading(),
              labelReading.options(),
              query(grammar.weightFactor()),
              new Thinning(maxOverlap, pool),
              permutations,
              strategy(),
              new Placement(master, partitions),
              outputFolder,
              checkpointInterval(),
              previous,
              parquet);
      return new TreeSearch(
          request,
          new InputReader(networks, request.reading(), labels, request.labelOptions(), grammar),
          listener);
    }

    private NetworkOptions reading() {
      NetworkFilter filter =
          new NetworkFilter(minWeight, maxDegree, RowKind.named(droppedRows), excluded);
      return new NetworkOptions(
          directed,
          NetworkFormat.named(format),
          sheet,
          columns,
          filter,
          new Mapping(nameMap, mapFrom, mapTo));
    }

    private Duration checkpointInterval() {
      double seconds = checkpointSeconds.orElse(SearchRequest.DEFAULT_CHECKPOINT_SECONDS);
      if (!Double.isFinite(seconds) || seconds < 0) {
        throw new InputException(
            "--checkpoint-seconds is " + seconds + ", but must be a number of at least 0.");
      }
      return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    private Query query(double weightFactor) {
      Scoring scoring =
          new Scoring(
              vertexFactor.orElse(weightFactor),
              edgeFactor.orElse(weightFactor),
              ruleFactor,
              logEdgeWeights,
              mean);
      var sameness = dev.espalier.solver.Distinct.valueOf(distinct.name());
      return new Query(minSize, maxSize, top, scoring, sameness, minScore);
    }

    private Strategy strategy() {
      var enginePlan = dev.espalier.solver.plan.Plan.valueOf(plan.name());
      return new Strategy(enginePlan, epsilon, seed, colors, taskMegabytes);
    }
  }
}
