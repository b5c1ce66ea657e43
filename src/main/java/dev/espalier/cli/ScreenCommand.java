package dev.espalier.cli;

import dev.espalier.exec.Engine;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.tool.Page;
import dev.espalier.tools.screen.PairSearches;
import dev.espalier.tools.screen.ScreenInputs;
import dev.espalier.tools.screen.ScreenPage;
import dev.espalier.tools.screen.ScreenRun;
import dev.espalier.tools.screen.ScreenTable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Every hit list against every gene set. */
@Command(
    name = "screen",
    description = "Find the best tree for every pair of a hit list and a gene set.",
    customSynopsis = "espalier screen --network FILE --sets GMT --hits FILE [OPTION]...",
    sortOptions = false,
    footer = {
      "",
      "A gene is labelled x if it is in the set and a hit, g if it is only in the set,",
      "and v if it is only a hit.",
      "",
      "Example:",
      "  espalier screen --network ppi.tsv.gz --sets kegg.gmt --hits viruses.tsv \\",
      "    --grammar viral -m 8 --out viruses"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the required fields.
final class ScreenCommand implements Callable<Integer> {
  @Option(
      names = "--sets",
      required = true,
      paramLabel = "GMT",
      description = "Gene sets, such as pathways.")
  Location sets;

  @Option(
      names = "--hits",
      required = true,
      paramLabel = "FILE",
      description = "Hit lists: a table of list and gene, a GMT file, or one bare list.")
  Location hits;

  @Option(
      names = "--grammar",
      paramLabel = "FILE|NAME",
      description = "A file of rules over x, g and v, or a built-in name (default: viral).")
  String grammar = "viral";

  @Option(
      names = {"-m", "--max-size"},
      paramLabel = "M",
      description = "Most vertices in a tree (default: 8).")
  int maxSize = 8;

  @Option(
      names = "--min-size",
      paramLabel = "N",
      description = "Fewest vertices in a tree (default: 1).")
  int minSize = 1;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description =
          "Allowed chance of missing a pair's best tree (default: "
              + Strategy.DEFAULT_EPSILON
              + ").")
  double epsilon = Strategy.DEFAULT_EPSILON;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write the table, the matrix and the heat map there (default: the table on standard output).")
  @Nullable Location out;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @ArgGroup(heading = "%nNetwork:%n", validate = false, order = 1)
  NetworkFlags network = new NetworkFlags();

  @ArgGroup(heading = ScoreFlags.HEADING, validate = false, order = 2)
  ScoreFlags score = new ScoreFlags();

  @ArgGroup(heading = "%nEngine:%n", validate = false, order = 3)
  EngineFlags engine = new EngineFlags();

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    List<ResultFile> coming = new ArrayList<>(ScreenRun.FILES);
    coming.add(Page.FILE);
    try (Console console = new Console(spec, quiet);
        ResultFolder folder = out == null ? null : ResultFolder.prepare(out, coming)) {
      ScreenRun run = screen(console);
      List<String> summary = new ArrayList<>(run.summary());
      if (folder == null) {
        console.print(run.table()::writePairs);
      } else {
        Map<ResultFile, Content> files = run.files();
        files.put(Page.FILE, ScreenPage.of(run));
        folder.write(files, List.of());
        summary.add(
            "Wrote:   results.tsv, matrix.tsv, unmatched.tsv, report.html and run.json in " + out);
      }
      console.summarize(summary);
    }
    return ExitCode.OK;
  }

  private ScreenRun screen(Console console) {
    GrammarChoice rules = GrammarChoice.fileOrBuiltIn(grammar, "--grammar ");
    Query query =
        new Query(
            minSize,
            maxSize,
            1,
            score.scoring(rules.weightFactor()),
            Distinct.EDGES,
            Double.NEGATIVE_INFINITY);
    Strategy strategy = engine.strategy(Plan.AUTO, epsilon, OptionalInt.empty());
    Engine workers = new Engine(engine.placement(), strategy.taskMegabytes(), console);
    long start = System.nanoTime();
    console.report("reading", Double.NaN);
    ScreenInputs inputs = ScreenInputs.read(rules, network::read, hits, sets);
    console.warn(inputs.warnings());
    long read = System.nanoTime();
    PairSearches screen =
        new PairSearches(
            inputs.network(),
            inputs.hits().sets(),
            inputs.sets().sets(),
            inputs.grammar(),
            query,
            strategy);
    ScreenTable table = new ScreenTable(screen, workers.run("screening", screen));
    return new ScreenRun(
        inputs,
        network.options(),
        rules.name(),
        table,
        workers.usedSpark(),
        Duration.ofNanos(read - start),
        Duration.ofNanos(System.nanoTime() - read));
  }
}
