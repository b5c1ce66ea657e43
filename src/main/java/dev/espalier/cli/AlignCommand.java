package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFolder;
import dev.espalier.tools.align.AlignInputs;
import dev.espalier.tools.align.AlignPage;
import dev.espalier.tools.align.AlignRun;
import dev.espalier.tools.align.AlignSettings;
import dev.espalier.tools.align.QueryFile;
import dev.espalier.tools.align.algorithm.AlignOutcome;
import dev.espalier.tools.align.algorithm.Aligner;
import dev.espalier.tools.align.algorithm.AlignmentSearch;
import dev.espalier.tools.align.algorithm.Obstacles;
import dev.espalier.tools.align.algorithm.TargetNetwork;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Aligns one query to a network. */
@Command(
    name = "align",
    description = "Find a known pathway or complex in another species' network.",
    customSynopsis = "espalier align --query FILE --network FILE --similarity FILE [OPTION]...",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  espalier align --query mapk.sif --network fly.tsv --similarity blast.tsv",
      "  espalier align --query genes.txt --source-network yeast.tsv \\",
      "    --network fly.tsv --similarity Orthogroups.tsv -k 50 --out in-fly"
    })
final class AlignCommand implements Callable<Integer> {
  private static final int DEFAULT_TOP = 10;

  @ArgGroup(heading = "%nThe query:%n", validate = false, order = 1)
  Wanted wanted = new Wanted();

  @Mixin AlignmentFlags flags = new AlignmentFlags();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  static final class Wanted {
    @Option(
        names = "--query",
        paramLabel = "FILE",
        description = "A small network in any format; or, with --source-network, a list of genes.")
    @Nullable Location query;

    @Option(
        names = "--source-network",
        paramLabel = "FILE",
        description = "The network of the query's species, which gives a list its edges.")
    @Nullable Location source;

    @Option(
        names = {"-k", "--top"},
        paramLabel = "K",
        description = "How many alignments (default: " + DEFAULT_TOP + ").")
    int top = DEFAULT_TOP;

    @Option(
        names = "--min-score",
        paramLabel = "S",
        description = "Only alignments that score at least S.")
    double minScore = Double.NEGATIVE_INFINITY;
  }

  @Override
  public Integer call() throws IOException {
    Location query = wanted.query;
    if (query == null) {
      throw new InputException("--query is missing. Give a small network, or a list of genes.");
    }
    flags.check();
    try (ResultFolder folder = flags.prepare(AlignRun.resultFiles());
        Console console = new Console(spec, flags.output.quiet)) {
      AlignRun run = run(query, console);
      List<String> summary = new ArrayList<>(run.summary());
      if (folder == null) {
        console.print(run::writeTable);
      } else {
        summary.add(AlignmentFlags.write(folder, run.files(), AlignPage.of(run.result())));
      }
      if (flags.output.quiet) {
        console.warn(run.whyEmpty().map(why -> "No alignment. " + why).stream().toList());
      }
      console.summarize(summary);
    }
    return ExitCode.OK;
  }

  private AlignRun run(Location location, Console console) {
    long start = System.nanoTime();
    console.report("reading", Double.NaN);
    NetworkFile network = flags.network.read();
    Optional<NetworkFile> source =
        Optional.ofNullable(wanted.source)
            .map(file -> AlignInputs.readSource(file, flags.network.options()));
    UnaryOperator<String> rename = network.names()::translate;
    QueryFile query =
        source.isPresent()
            ? QueryFile.read(location, source.get().network(), rename)
            : QueryFile.read(location, flags.network.directed, rename);
    Aligner aligner = new Aligner(query.query());
    AlignInputs species = flags.species(network, source, query.query().names()::contains);
    AlignSettings settings = flags.settings(species);
    long read = System.nanoTime();
    TargetNetwork target =
        new TargetNetwork(
            network.network(), species.similarity().similarities(), settings.scoring());
    Obstacles obstacles = new Obstacles(query.query(), target);
    console.warn(AlignRun.warnings(query, species, obstacles));
    AlignOutcome outcome =
        new AlignmentSearch(aligner, target, wanted.top, wanted.minScore, settings.strategy())
            .run(new Engine(flags.method.placement(), flags.method.taskMemory, console), console);
    return new AlignRun(
        query,
        aligner.treewidth(),
        species,
        settings,
        wanted.top,
        wanted.minScore,
        obstacles,
        outcome,
        Duration.ofNanos(read - start),
        Duration.ofNanos(System.nanoTime() - read));
  }
}
