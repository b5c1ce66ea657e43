package dev.espalier.cli;

import dev.espalier.Consensus;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import picocli.CommandLine.Command;

/** Finds many complexes in another network, each by the matches of its random subtrees. */
@Command(
    name = "consensus",
    description = "Find protein complexes in another species' network, and test their function.",
    customSynopsis = {
      "espalier consensus --complexes GMT --source-network FILE --network FILE",
      "         --similarity FILE [OPTION]..."
    },
    footer = {
      "",
      "Example:",
      "  espalier consensus --complexes mips.gmt --source-network yeast.tsv \\",
      "    --network fly.tsv --similarity blast.tsv --sets fly-go.gmt --out in-fly"
    })
final class ConsensusCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput network = new NetworkInput();
    Consensus consensus = Consensus.in(network);
    flags
        .section("The complexes")
        .file("--complexes GMT", "Each complex's members.", consensus::complexes)
        .file(
            "--source-network FILE",
            "The network of the complexes' species, which gives them their edges.",
            consensus::sourceNetwork)
        .count(
            "--trees N", "Align N random subtrees of each complex (default: 40).", consensus::trees)
        .count("--min-size N", "The fewest nodes in a subtree (default: 3).", consensus::minSize)
        .count("-m --max-size N", "The most nodes in a subtree (default: 8).", consensus::maxSize)
        .file(
            "--sets GMT",
            "GO terms or other gene sets of the searched species, for p and fdr.",
            consensus::sets)
        .count(
            "--random-sets N",
            "Compare each consensus with N random sets of genes (default: 10000).",
            consensus::randomSets);
    SharedFlags.alignment(flags, network, consensus);
    return consensus;
  }
}
