package dev.espalier.tools.search.result;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.base.Version;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.RunInputs;
import dev.espalier.store.SearchKey;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.StoredRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A result folder, read back. run.json is read at once, and the trees when they are first asked
 * for, so ask before the folder is written again. Every fault is an {@link InputException}.
 */
public final class StoredSearch {
  /**
   * The options that decide which trees are the best.
   *
   * @param grammar a built-in grammar's name, or what messages call the grammar's text
   */
  public record Options(String grammar, boolean directed, Query query, Constraints constraints) {}

  private final StoredRun stored;
  private final JsonObject run;
  private final Options options;
  private final RunInputs inputs;
  private @Nullable List<ListedTree> trees;

  /** Refuses another command's run. */
  public StoredSearch(StoredRun stored) {
    this.stored = stored.require(SearchFiles.FORMAT);
    run = stored.json();
    options = readOptions(run);
    inputs = stored.inputs();
    if (inputs.of("network").isEmpty()) {
      throw run.error("inputs", "names no network");
    }
  }

  /** Opens a folder that must hold a result. */
  public static StoredSearch read(Location folder) {
    return new StoredSearch(StoredRun.read(folder));
  }

  /** Opens a folder's result, or returns nothing if there is no run.json. */
  public static Optional<StoredSearch> find(Location folder) {
    return StoredRun.find(folder).map(StoredSearch::new);
  }

  /**
   * Opens the result whose best trees a job is to take, and warns if better ones may be missing.
   */
  public static StoredSearch readBest(Location folder, int top, JobContext job) {
    if (top < 1) {
      throw new InputException("--top is " + top + ". Give 1 or more.");
    }
    StoredSearch result = read(folder);
    if (!result.searchEnded()) {
      job.warn("the search in " + folder + " was interrupted, so better trees may be missing.");
    }
    return result;
  }

  private static Options readOptions(JsonObject run) {
    JsonObject options = run.object("options");
    double vertexFactor = options.number("vertexFactor");
    double edgeFactor = options.number("edgeFactor");
    double ruleFactor = options.number("ruleFactor");
    boolean logEdges = options.text("edgeTransform").equals("log");
    boolean mean = options.flag("mean");
    double hubPenalty = options.has("hubPenalty") ? options.number("hubPenalty") : 0;
    double vertexCost = options.has("vertexCost") ? options.number("vertexCost") : 0;
    int minSize = options.count("minSize");
    int maxSize = options.count("maxSize");
    int top = options.count("top");
    Distinct distinct = options.choice("distinct", Distinct.class);
    double minScore =
        options.has("minScore") ? options.number("minScore") : Double.NEGATIVE_INFINITY;
    Query query;
    List<Constraints.Count> counts = new ArrayList<>();
    try {
      texts(options, "atLeast").forEach(text -> counts.add(Constraints.Count.parse(true, text)));
      texts(options, "atMost").forEach(text -> counts.add(Constraints.Count.parse(false, text)));
      Scoring scoring =
          new Scoring(vertexFactor, edgeFactor, ruleFactor, logEdges, mean, hubPenalty, vertexCost);
      query = new Query(minSize, maxSize, top, scoring, distinct, minScore);
    } catch (InputException e) {
      // Its own message would blame a flag of the present call.
      throw run.error("options", "has a value that no search accepts");
    }
    double maxOverlap = options.has("maxOverlap") ? options.number("maxOverlap") : 1;
    return new Options(
        options.text("grammar"),
        options.flag("directed"),
        query,
        new Constraints(texts(options, "require"), counts, maxOverlap));
  }

  private static List<String> texts(JsonObject options, String name) {
    return options.has(name) ? options.texts(name) : List.of();
  }

  public StoredRun run() {
    return stored;
  }

  public Location folder() {
    return stored.folder();
  }

  public Options options() {
    return options;
  }

  /** The grammar's rules, one on each line, if the folder holds them. */
  public Optional<String> rules() {
    JsonObject asked = run.object("options");
    return asked.has(RunJson.RULES)
        ? Optional.of(String.join("\n", asked.texts(RunJson.RULES)))
        : Optional.empty();
  }

  /** Whether the search asked for trees that differ, with or without a pool. */
  public boolean differing() {
    return run.object("options").has("maxOverlap");
  }

  /** The inputs of one role, in the order they were given. */
  public List<RunInputs.Input> inputs(String role) {
    return inputs.of(role);
  }

  /** A digest of the inputs and of the options that shape the result, apart from epsilon. */
  public Optional<String> searchKey() {
    return run.optionalText("searchKey");
  }

  /** False if the search itself was stopped, and left the best list so far. */
  public boolean searchEnded() {
    return stored.complete() || run.has(RunJson.STOPPED_IN);
  }

  public long seed() {
    return run.whole("seed");
  }

  public double epsilon() {
    return run.number("epsilon");
  }

  public double errorBound() {
    return run.number("errorBound");
  }

  /**
   * No tree scores more. Where run.json gives no bound, a proof gives one, or else it is infinite.
   */
  public double upperBound() {
    if (run.has("upperBound")) {
      return run.number("upperBound");
    }
    if (errorBound() > 0) {
      return Double.POSITIVE_INFINITY;
    }
    return trees().isEmpty() ? Double.NEGATIVE_INFINITY : trees().get(0).score().doubleValue();
  }

  /** The same with all the digits of the best match, if it is that one's score. */
  private double upperBound(List<Match> matches) {
    double bound = upperBound();
    double best = matches.stream().mapToDouble(Match::score).max().orElse(bound);
    return matches.isEmpty() || Decimals.score(best).doubleValue() < bound ? bound : best;
  }

  /** How many shuffles gave the p-values; 0 if there are none. */
  public int permutations() {
    JsonObject asked = run.object("options");
    return stored.complete() && asked.has("permutations") ? asked.count("permutations") : 0;
  }

  /** The stored outcome, if this very code found it for this very search, as surely as is asked. */
  public Optional<Outcome> outcomeFor(SearchKey key, Strategy strategy, Search search) {
    boolean sureEnough =
        (strategy.plan() == Plan.PAPER ? epsilon() : errorBound()) <= strategy.epsilon();
    if (!searchEnded()
        || !sureEnough
        || !run.optionalText("build").equals(Optional.of(Version.build()))
        || !searchKey().equals(Optional.of(key.digest()))) {
      return Optional.empty();
    }
    return search
        .explain(namedTrees())
        .map(
            matches ->
                new Outcome(
                    matches,
                    tiedAtCutoff(),
                    whyEmpty(),
                    run.choice("finishedBy", Plan.class),
                    run.text("engine").equals("spark"),
                    errorBound(),
                    upperBound(matches),
                    run.count("colors"),
                    run.whole("iterations"),
                    run.whole("paperIterations"),
                    run.count("kernelVertices"),
                    0,
                    true,
                    run.whole("iterations")));
  }

  public boolean tiedAtCutoff() {
    return run.flag("tiedAtCutoff");
  }

  public Optional<String> whyEmpty() {
    return run.optionalText("whyEmpty");
  }

  /** The trees in the order of their ranks. */
  public synchronized List<ListedTree> trees() {
    if (trees == null) {
      trees = StoredTrees.read(folder(), run.count("trees"));
    }
    return trees;
  }

  /** Reads the trees with their labels, weights and rules. */
  public TreeCatalog catalog() {
    return StoredTrees.readCatalog(folder(), run.count("trees"), options.directed());
  }

  /** The trees in the order of their ranks, by their vertices' names alone. */
  public List<NamedTree> namedTrees() {
    return trees().stream().map(ListedTree::shape).toList();
  }
}
