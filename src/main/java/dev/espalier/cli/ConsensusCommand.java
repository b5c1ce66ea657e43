package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFolder;
import dev.espalier.tools.align.AlignInputs;
import dev.espalier.tools.align.AlignPage;
import dev.espalier.tools.align.AlignSettings;
import dev.espalier.tools.align.algorithm.TargetNetwork;
import dev.espalier.tools.consensus.ConsensusOptions;
import dev.espalier.tools.consensus.ConsensusRun;
import dev.espalier.tools.consensus.ConsensusSearch;
import dev.espalier.tools.consensus.ConsensusTests;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Finds many complexes in another network, each by the matches of its random subtrees. */
@Command(
    name = "consensus",
    description = "Find protein complexes in another species' network, and test their function.",
    customSynopsis = {
      "espalier consensus --complexes GMT --source-network FILE --network FILE",
      "         --similarity FILE [OPTION]..."
    },
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  espalier consensus --complexes mips.gmt --source-network yeast.tsv \\",
      "    --network fly.tsv --similarity blast.tsv --sets fly-go.gmt --out in-fly"
    })
final class ConsensusCommand implements Callable<Integer> {
  @ArgGroup(heading = "%nThe complexes:%n", validate = false, order = 1)
  Wanted wanted = new Wanted();

  @Mixin AlignmentFlags flags = new AlignmentFlags();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  static final class Wanted {
    @Option(names = "--complexes", paramLabel = "GMT", description = "Each complex's members.")
    @Nullable Location complexes;

    @Option(
        names = "--source-network",
        paramLabel = "FILE",
        description = "The network of the complexes' species, which gives them their edges.")
    @Nullable Location source;

    @Option(
        names = "--trees",
        paramLabel = "N",
        description = "Align N random subtrees of each complex (default: 40).")
    int trees = ConsensusOptions.PAPER.trees();

    @Option(
        names = "--min-size",
        paramLabel = "N",
        description = "The fewest nodes in a subtree (default: 3).")
    int minSize = ConsensusOptions.PAPER.minSize();

    @Option(
        names = {"-m", "--max-size"},
        paramLabel = "N",
        description = "The most nodes in a subtree (default: 8).")
    int maxSize = ConsensusOptions.PAPER.maxSize();

    @Option(
        names = "--sets",
        paramLabel = "GMT",
        description = "GO terms or other gene sets of the searched species, for p and fdr.")
    @Nullable Location terms;

    @Option(
        names = "--random-sets",
        paramLabel = "N",
        description = "Compare each consensus with N random sets of genes (default: 10000).")
    int randomSets = ConsensusOptions.PAPER.randomSets();

    ConsensusOptions options() {
      return new ConsensusOptions(trees, minSize, maxSize, randomSets);
    }
  }

  @Override
  public Integer call() throws IOException {
    Location complexes = wanted.complexes;
    Location source = wanted.source;
    if (complexes == null) {
      throw new InputException("--complexes is missing. Give a GMT file of their members.");
    }
    if (source == null) {
      throw new InputException("--source-network is missing. Give the complexes' own network.");
    }
    flags.check();
    ConsensusOptions options = wanted.options();
    try (ResultFolder folder = flags.prepare(ConsensusRun.resultFiles());
        Console console = new Console(spec, flags.output.quiet)) {
      ConsensusRun run = run(complexes, source, options, console);
      console.warn(run.warnings());
      List<String> summary = new ArrayList<>(run.summary());
      if (folder == null) {
        console.print(run.table()::writeTo);
      } else {
        summary.add(AlignmentFlags.write(folder, run.files(), AlignPage.of(run)));
      }
      console.summarize(summary);
    }
    return ExitCode.OK;
  }

  private ConsensusRun run(
      Location complexFile, Location sourceFile, ConsensusOptions options, Console console) {
    long start = System.nanoTime();
    console.report("reading", Double.NaN);
    NetworkFile network = flags.network.read();
    NetworkFile source = AlignInputs.readSource(sourceFile, flags.network.options());
    GeneSetFile complexes = GeneSetReader.read(complexFile, network.names());
    Optional<GeneSetFile> terms =
        Optional.ofNullable(wanted.terms).map(file -> GeneSetReader.read(file, network.names()));
    AlignInputs species =
        flags.species(network, Optional.of(source), name -> source.network().vertex(name) >= 0);
    AlignSettings settings = flags.settings(species);
    long read = System.nanoTime();
    TargetNetwork target =
        new TargetNetwork(
            network.network(), species.similarity().similarities(), settings.scoring());
    Engine workers =
        new Engine(flags.method.placement(), settings.strategy().taskMegabytes(), console);
    ConsensusSearch.Outcome outcome =
        new ConsensusSearch(complexes.sets(), source.network(), options, settings.strategy())
            .run(target, workers);
    console.report("testing enrichment", Double.NaN);
    long seed = settings.strategy().seed();
    Optional<ConsensusTests> tests =
        terms.map(
            file ->
                ConsensusTests.of(
                    outcome.complexes(),
                    network.network(),
                    file.sets(),
                    options.randomSets(),
                    seed));
    return new ConsensusRun(
        complexes,
        terms,
        species,
        settings,
        options,
        outcome,
        tests,
        workers.usedSpark(),
        Duration.ofNanos(read - start),
        Duration.ofNanos(System.nanoTime() - read));
  }
}
