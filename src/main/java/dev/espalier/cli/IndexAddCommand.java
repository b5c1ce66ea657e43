package dev.espalier.cli;

import dev.espalier.IndexAdd;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import picocli.CommandLine.Command;

/** Adds networks to an index. */
@Command(
    name = "add",
    description = "Add networks to an index, without a rebuild.",
    customSynopsis = "espalier index add --index DIR --networks DIR [OPTION]...")
final class IndexAddCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput networks = new NetworkInput();
    IndexAdd add = IndexAdd.of(networks);
    flags
        .file("--index DIR", "The index.", add::index)
        .file("--networks DIR...", IndexBuildCommand.NETWORKS, networks::addFile)
        .file(
            "--similarity FILE...",
            "Further similarities, such as those of new genes. The index keeps them.",
            add::addSimilarity)
        .toggle("--replace", "Replace networks whose names the index has.", add::replace)
        .section("Reading the networks (direction is the index's)");
    NetworkFlags.declareReading(flags, networks);
    SharedFlags.engine(flags.section("Running"), add);
    return add;
  }
}
