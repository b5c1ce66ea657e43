package dev.espalier.cli;

import dev.espalier.IndexBuild;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import dev.espalier.tools.index.algorithm.ReferencePlan;
import picocli.CommandLine.Command;

/** Builds an index from folders of networks. */
@Command(
    name = "build",
    description = "Index a folder of networks or pathways.",
    customSynopsis = "espalier index build --networks DIR --similarity FILE --out DIR [OPTION]...")
final class IndexBuildCommand extends BaseCommand {
  static final String NETWORKS =
      "A folder of networks in any format, KGML included, or one file. It may be repeated.";

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput networks = new NetworkInput();
    IndexBuild build = IndexBuild.of(networks);
    flags
        .file("--networks DIR...", NETWORKS, networks::addFile)
        .file(
            "--out DIR",
            "The index's folder. An index that is there is replaced.",
            build::outputFolder);
    SharedFlags.similarity(flags, "Scoring, which the index keeps", build);
    NetworkFlags.declareReading(flags.section("Reading the networks"), networks);
    flags
        .section("References, which only --bound paper uses")
        .count(
            "--references N",
            "Keep N references (default: 0; Gulsoy and Kahveci, 2011, suggest about 30).",
            build::references)
        .count(
            "--reference-size T",
            "The nodes of each (default: " + ReferencePlan.DEFAULT_SIZE + ").",
            build::referenceSize)
        .count(
            "--candidates N",
            "Choose them from up to N random walks (default: "
                + ReferencePlan.DEFAULT_CANDIDATES
                + ").",
            build::candidates)
        .count(
            "--training-queries N",
            "Choose by the recall of N random queries, or with 0 at random (default: "
                + ReferencePlan.DEFAULT_TRAINING_QUERIES
                + ").",
            build::trainingQueries);
    SharedFlags.engine(flags.section("Running"), build);
    return build;
  }
}
