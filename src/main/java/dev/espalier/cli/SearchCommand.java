package dev.espalier.cli;

import dev.espalier.Distinct;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import dev.espalier.Plan;
import dev.espalier.Result;
import dev.espalier.Shuffle;
import dev.espalier.TreeSearch;
import dev.espalier.base.InputException;
import dev.espalier.solver.Query;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.search.request.SearchRequest;
import java.time.Duration;
import picocli.CommandLine.Command;

/** The main job. It is a thin layer over {@link TreeSearch}. */
@Command(
    name = "search",
    description = "Find the k best subtrees of a network that a grammar accepts.",
    customSynopsis = "espalier search --network FILE --grammar FILE|NAME [OPTION]...",
    footer = {
      "",
      "Examples:",
      "  espalier search --network ppi.tsv.gz --grammar path -m 6 -k 20",
      "  espalier search --network ppi.tsv.gz --labels stages.tsv \\",
      "    --grammar cascade -m 9 -k 1000 --out cascades",
      "  espalier search --network signalling.tsv --labels roles.tsv --directed \\",
      "    --grammar relay.grammar --edge-transform log --min-size 4"
    })
final class SearchCommand extends BaseCommand {
  private final NetworkInput network = new NetworkInput();
  private final TreeSearch.Builder search = TreeSearch.in(network);
  private boolean dryRun;

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkFlags.declare(flags, "Network", network);
    flags
        .section("Labels and grammar")
        .file(
            "--labels FILE...",
            "A table of vertex, label[, weight], a gene list, GMT, GAF or a table of differential expression. May be repeated.",
            search::addLabels)
        .text(
            "--grammar FILE|NAME",
            "A file of rules; the rules themselves, as in 'S -> a(B+); B -> b'; or tree, path, cascade, viral, module or signalling.",
            search::grammar)
        .section("Reading the labels");
    new LabelFlags(search::labelReading).declare(flags);
    flags
        .section("Which trees")
        .count(
            "-m --max-size M",
            "Most vertices in a tree, up to " + Query.MAX_SIZE + " (default: 9).",
            search::maxSize)
        .count("--min-size N", "Fewest vertices in a tree (default: 1).", search::minSize)
        .count("-k --top K", "How many trees (default: 1000).", search::top)
        .number("--min-score S", "Only trees that score at least S.", search::minScore)
        .value(
            "--distinct BY",
            Distinct.class,
            "Two trees are one result if they share: edges (default), trees (edges and root) or vertices (default for module and signalling).",
            search::distinct)
        .text(
            "--require NAME|FILE...",
            "Every tree holds this vertex, or those of the file. May be repeated.",
            search::require)
        .text(
            "--at-least N:TEST...",
            "At least N of a tree's vertices pass the test, as in 3:kinase. May be repeated.",
            search::atLeast)
        .text("--at-most N:TEST...", "At most N do, as in '2:[!up & !down]'.", search::atMost)
        .number(
            "--max-overlap SHARE",
            "List trees that differ: each is the best that shares at most that part (0 to 1) of its vertices with any before it. Try 0.3 with -k 10.",
            search::maxOverlap)
        .count(
            "--pool N",
            "--max-overlap chooses among the N best trees, and does not search for more.",
            search::pool)
        .section("Statistics")
        .count(
            "--permutations N",
            "Add p-values, from N shuffles of the labels among vertices of like degree.",
            search::permutations)
        .value("--shuffle AMONG", Shuffle.class, SharedFlags.SHUFFLE, search::shuffle)
        .count(
            "--stability N",
            "Repeat the search N times with edges dropped and weights jittered, and add each gene's and edge's share of those lists to the folder.",
            search::stability);
    SharedFlags.treeScore(flags, search);
    declareMethod(flags);
    declareOutput(flags);
    return search;
  }

  private void declareMethod(Flags flags) {
    flags
        .section("Method")
        .value(
            "--plan PLAN",
            Plan.class,
            "auto (default): whatever is fastest. exact: the exact methods alone. color: color coding alone. paper: color coding with M colors, as in Smoly et al. (2016).",
            search::plan)
        .number(
            "--epsilon E",
            "Allowed chance of missing one of the K best (default: "
                + Strategy.DEFAULT_EPSILON
                + ").",
            search::epsilon)
        .count(
            "--colors C",
            "Use C colors, from M to " + Strategy.MAX_COLORS + ". Implies --plan color.",
            search::colors)
        .number(
            "--time-limit SECONDS",
            "End after this long, reading aside, with the best trees so far and a bound on the best score.",
            seconds -> search.timeLimit(timeLimit(seconds)));
    SharedFlags.engine(flags, search);
  }

  private void declareOutput(Flags flags) {
    flags
        .section("Output")
        .file("--out DIR", SharedFlags.OUT, search::outputFolder)
        .toggle(
            "--parquet",
            "With --out, also write trees, vertices and edges as Parquet tables.",
            search::parquet)
        .number(
            "--checkpoint-seconds S",
            "With --out, save progress every S seconds; the same command resumes (default: "
                + SearchRequest.DEFAULT_CHECKPOINT_SECONDS
                + ").",
            search::checkpointSeconds)
        .file(
            "--previous DIR",
            "An earlier result: start from its trees, and write what has changed.",
            search::previous)
        .toggle("--dry-run", "Show the plan and its estimated work, and stop.", on -> dryRun = on);
  }

  static Duration timeLimit(double seconds) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          "--time-limit is " + seconds + ", but must be a finite number of seconds above 0.");
    }
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }

  @Override
  Result run(Operation<?, ?> operation) {
    return dryRun ? search.build().estimate() : search.run();
  }

  @Override
  String finding() {
    return "tree";
  }

  @Override
  boolean savesWhenStopped() {
    return !dryRun;
  }
}
