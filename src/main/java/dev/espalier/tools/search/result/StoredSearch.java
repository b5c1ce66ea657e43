package dev.espalier.tools.search.result;

import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Plan;
import dev.espalier.store.FileErrors;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A result folder, read back. run.json is read at once, and the trees when they are first asked
 * for, so ask before the folder is written again. Every fault is an {@link InputException}.
 */
public final class StoredSearch {
  private static final int NEWEST_FORMAT = 1;

  /**
   * A file that the search read.
   *
   * @param role {@code network}, {@code labels} or {@code grammar}
   * @param path as it was given, so perhaps relative to where the search ran
   */
  public record Input(String role, String path, String sha256) {}

  /**
   * The options that decide which trees are the best.
   *
   * @param grammar a built-in grammar's name, or what messages call the grammar's text
   */
  public record Options(String grammar, boolean directed, Query query, double maxOverlap) {}

  private final Location folder;
  private final JsonObject run;
  private final Options options;
  private final List<Input> inputs;
  private @Nullable List<ListedTree> trees;

  private StoredSearch(Location folder, JsonObject run) {
    this.folder = folder;
    this.run = run;
    options = readOptions(run);
    inputs =
        run.objects("inputs").stream()
            .map(input -> new Input(input.text("role"), input.text("path"), input.text("sha256")))
            .toList();
    if (inputs("network").isEmpty()) {
      throw run.error("inputs", "names no network");
    }
  }

  /** Opens a folder that must hold a result. */
  public static StoredSearch read(Location folder) {
    return find(folder).orElseThrow(() -> noResult(folder));
  }

  /** The command that wrote a folder, which must hold some command's result. */
  public static String commandOf(Location folder) {
    JsonObject run = findRun(folder).orElseThrow(() -> noResult(folder));
    return run.optionalText("command").orElse(RunFile.SEARCH);
  }

  /** Opens a folder's result, or returns nothing if there is no run.json. */
  public static Optional<StoredSearch> find(Location folder) {
    return findRun(folder).map(run -> ofSearch(folder, run));
  }

  private static Optional<JsonObject> findRun(Location folder) {
    Location file = folder.resolve(RunFile.NAME);
    try {
      if (!file.exists()) {
        return Optional.empty();
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(file.toString(), e);
    }
    JsonObject run = JsonObject.parse(TextFile.readString(file), file.toString(), 0, name -> true);
    if (!run.has("tool") || !run.text("tool").equals("espalier")) {
      throw new InputException(
          file + " is not a result of Espalier's. Give a folder that 'search --out' wrote.");
    }
    return Optional.of(run);
  }

  private static StoredSearch ofSearch(Location folder, JsonObject run) {
    if (run.has("command")) {
      throw new InputException(
          folder
              + " holds the result of '"
              + run.text("command")
              + "'. Give a folder that 'search --out' wrote.");
    }
    if (run.count("formatVersion") > NEWEST_FORMAT) {
      throw new InputException(
          run.place("formatVersion")
              + ": the folder has format "
              + run.count("formatVersion")
              + ", and this Espalier reads up to format "
              + NEWEST_FORMAT
              + ". Use the newer release that wrote it.");
    }
    return new StoredSearch(folder, run);
  }

  private static InputException noResult(Location folder) {
    try {
      if (!folder.exists()) {
        return new InputException(
            "There is no folder " + folder + ". Give one that 'search --out' wrote.");
      }
      if (!folder.isDirectory()) {
        return new InputException(
            folder + " is a file. Give the whole folder that 'search --out' wrote.");
      }
    } catch (IOException e) {
      return FileErrors.unreadable(folder.toString(), e);
    }
    return new InputException(
        folder
            + " has no run.json, so it is incomplete or no result folder. Let its search finish, or"
            + " give a folder that 'search --out' wrote.");
  }

  private static Options readOptions(JsonObject run) {
    JsonObject options = run.object("options");
    double vertexFactor = options.number("vertexFactor");
    double edgeFactor = options.number("edgeFactor");
    double ruleFactor = options.number("ruleFactor");
    boolean logEdges = options.text("edgeTransform").equals("log");
    boolean mean = options.flag("mean");
    int minSize = options.count("minSize");
    int maxSize = options.count("maxSize");
    int top = options.count("top");
    Distinct distinct = options.choice("distinct", Distinct.class);
    double minScore =
        options.has("minScore") ? options.number("minScore") : Double.NEGATIVE_INFINITY;
    Query query;
    try {
      Scoring scoring = new Scoring(vertexFactor, edgeFactor, ruleFactor, logEdges, mean);
      query = new Query(minSize, maxSize, top, scoring, distinct, minScore);
    } catch (InputException e) {
      // Its own message would blame a flag of the present call.
      throw run.error("options", "has a value that no search accepts");
    }
    double maxOverlap = options.has("maxOverlap") ? options.number("maxOverlap") : 1;
    return new Options(options.text("grammar"), options.flag("directed"), query, maxOverlap);
  }

  public Location folder() {
    return folder;
  }

  /** The release that wrote the folder. */
  public String version() {
    return run.text("version");
  }

  public Options options() {
    return options;
  }

  public List<Input> inputs() {
    return inputs;
  }

  /** The inputs of one role, in the order they were given. */
  public List<Input> inputs(String role) {
    return inputs.stream().filter(input -> input.role().equals(role)).toList();
  }

  /** A digest of the inputs and of the options that shape the result, apart from epsilon. */
  public Optional<String> searchKey() {
    return run.optionalText("searchKey");
  }

  /** False if the search was interrupted, and left the best list so far. */
  public boolean complete() {
    return !run.has("complete") || run.flag("complete");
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

  public int colors() {
    return run.count("colors");
  }

  public long iterations() {
    return run.whole("iterations");
  }

  public long paperIterations() {
    return run.whole("paperIterations");
  }

  public int kernelVertices() {
    return run.count("kernelVertices");
  }

  public Plan finishedBy() {
    return run.choice("finishedBy", Plan.class);
  }

  public boolean usedSpark() {
    return run.text("engine").equals("spark");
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
      trees = StoredTrees.read(folder, run.count("trees"));
    }
    return trees;
  }

  /** Reads the trees with their labels, weights and rules. */
  public TreeCatalog catalog() {
    return StoredTrees.readCatalog(folder, run.count("trees"), options.directed());
  }

  /** The trees in the order of their ranks, by their vertices' names alone. */
  public List<NamedTree> sketches() {
    return trees().stream().map(ListedTree::sketch).toList();
  }
}
