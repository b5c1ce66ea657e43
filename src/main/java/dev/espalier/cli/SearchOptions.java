package dev.espalier.cli;

import dev.espalier.Distinct;
import dev.espalier.Plan;
import dev.espalier.TreeSearch;
import dev.espalier.base.InputException;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.solver.Query;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import dev.espalier.tools.search.request.Thinning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The flags that describe a search, in the groups that the help shows. */
final class SearchOptions {
  @ArgGroup(heading = "%nNetwork:%n", validate = false, order = 0)
  NetworkFlags network = new NetworkFlags();

  @ArgGroup(heading = "%nLabels and grammar:%n", validate = false, order = 1)
  Inputs inputs = new Inputs();

  @ArgGroup(heading = "%nReading the labels:%n", validate = false, order = 1)
  LabelFlags labelFlags = new LabelFlags();

  @ArgGroup(heading = "%nWhich trees:%n", validate = false, order = 2)
  Trees trees = new Trees();

  @ArgGroup(heading = ScoreFlags.HEADING, validate = false, order = 3)
  ScoreFlags score = new ScoreFlags();

  @ArgGroup(heading = "%nMethod:%n", validate = false, order = 4)
  Method method = new Method();

  TreeSearch.Builder toBuilder() {
    TreeSearch.Builder search = network.beginSearch();
    inputs.applyTo(search);
    search.labelReading(labelFlags.reading());
    trees.applyTo(search);
    score.applyTo(search);
    method.applyTo(search);
    return search;
  }

  static final class Inputs {
    @Option(
        names = "--labels",
        paramLabel = "FILE",
        description =
            "A table of vertex, label[, weight], a gene list, GMT, GAF or a table of differential expression. May be repeated.")
    List<Location> labels = new ArrayList<>();

    @Option(
        names = "--grammar",
        paramLabel = "FILE|NAME",
        description = "A file of rules, or tree, path, cascade or viral.")
    @Nullable String grammar;

    void applyTo(TreeSearch.Builder search) {
      if (grammar == null) {
        throw new InputException(
            "--grammar is missing. Give a file, or tree, path, cascade or viral.");
      }
      for (Location file : labels) {
        search.addLabels(file.toString());
      }
      if (GrammarChoice.fileOrBuiltIn(grammar, "--grammar ").isBuiltIn()) {
        search.builtInGrammar(grammar);
      } else {
        search.grammarFile(grammar);
      }
    }
  }

  static final class Trees {
    @Option(
        names = {"-m", "--max-size"},
        paramLabel = "M",
        description = "Most vertices in a tree, up to " + Query.MAX_SIZE + " (default: 9).")
    @Nullable Integer maxSize;

    @Option(
        names = "--min-size",
        paramLabel = "N",
        description = "Fewest vertices in a tree (default: 1).")
    @Nullable Integer minSize;

    @Option(
        names = {"-k", "--top"},
        paramLabel = "K",
        description = "How many trees (default: 1000).")
    @Nullable Integer top;

    @Option(
        names = "--min-score",
        paramLabel = "S",
        description = "Only trees that score at least S.")
    @Nullable Double minScore;

    @Option(
        names = "--distinct",
        paramLabel = "BY",
        description =
            "Two trees are one result if they share: edges (default), trees (edges and root) or vertices.")
    @Nullable Distinct distinct;

    @Option(
        names = "--max-overlap",
        paramLabel = "SHARE",
        description =
            "List trees that differ: each shares at most that part (0 to 1) of its vertices with any before it.")
    @Nullable Double maxOverlap;

    @Option(
        names = "--pool",
        paramLabel = "N",
        description =
            "--max-overlap chooses from the N best (default: " + Thinning.DEFAULT_POOL + ").")
    @Nullable Integer pool;

    @Option(
        names = "--permutations",
        paramLabel = "N",
        description = "Add p-values, from N shuffles of the labels among vertices of like degree.")
    @Nullable Integer permutations;

    void applyTo(TreeSearch.Builder search) {
      ifGiven(maxOverlap, search::maxOverlap);
      ifGiven(pool, search::pool);
      ifGiven(permutations, search::permutations);
      ifGiven(maxSize, search::maxSize);
      ifGiven(minSize, search::minSize);
      ifGiven(top, search::top);
      ifGiven(minScore, search::minScore);
      ifGiven(distinct, search::distinct);
    }
  }

  static final class Method extends EngineFlags {
    @Option(
        names = "--plan",
        paramLabel = "PLAN",
        description =
            "auto (default): whatever is fastest. exact: the exact pass alone. color: color coding alone. paper: color coding with M colors, as in RTGnet.")
    @Nullable Plan plan;

    @Option(
        names = "--epsilon",
        paramLabel = "E",
        description =
            "Allowed chance of missing one of the K best (default: "
                + Strategy.DEFAULT_EPSILON
                + ").")
    @Nullable Double epsilon;

    @Option(
        names = "--colors",
        paramLabel = "C",
        description = "Use C colors, from M to " + Strategy.MAX_COLORS + ". Implies --plan color.")
    @Nullable Integer colors;

    void applyTo(TreeSearch.Builder search) {
      ifGiven(plan, search::plan);
      ifGiven(epsilon, search::epsilon);
      search.seed(seed).taskMemory(taskMemory);
      ifGiven(colors, search::colors);
      ifGiven(master, search::master);
      ifGiven(partitions, search::partitions);
    }
  }

  /** An absent flag leaves the API's default, so that there is only one. */
  static <T> void ifGiven(@Nullable T value, Consumer<T> setter) {
    if (value != null) {
      setter.accept(value);
    }
  }
}
