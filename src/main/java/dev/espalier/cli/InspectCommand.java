package dev.espalier.cli;

import dev.espalier.Inspect;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import picocli.CommandLine.Command;

/** Shows how a file is understood, before a search depends on it. */
@Command(
    name = "inspect",
    description = "Show what is read from a network or a file of labels.",
    customSynopsis = "espalier inspect [FILE]... [--labels FILE]... [OPTION]...",
    footer = {
      "",
      "Examples:",
      "  espalier inspect network.tsv.gz",
      "  espalier inspect network.tsv.gz --labels stages.tsv",
      "  espalier inspect --labels stages.tsv"
    })
final class InspectCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput network = new NetworkInput();
    Inspect inspect = Inspect.of(network);
    // As text, since picocli would hide why one is no location.
    flags
        .text(
            "[FILE]...",
            "A network, or a file of labels. Several networks are merged.",
            inspect::addFile)
        .file(
            "--labels FILE...",
            "Labels: how they match the network, or without one, what they hold.",
            inspect::addLabels);
    NetworkFlags.declare(flags, "Network", network);
    new LabelFlags(inspect::labelReading).declare(flags.section("Labels"));
    flags.section("Running");
    return inspect;
  }
}
