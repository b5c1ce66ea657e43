package dev.espalier.cli;

import dev.espalier.Align;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import picocli.CommandLine.Command;

/** Aligns one query to a network. */
@Command(
    name = "align",
    description = "Find a known pathway or complex in another species' network.",
    customSynopsis = "espalier align --query FILE --network FILE --similarity FILE [OPTION]...",
    footer = {
      "",
      "Examples:",
      "  espalier align --query mapk.sif --network fly.tsv --similarity blast.tsv",
      "  espalier align --query genes.txt --source-network yeast.tsv \\",
      "    --network fly.tsv --similarity Orthogroups.tsv -k 50 --out in-fly"
    })
final class AlignCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput network = new NetworkInput();
    Align align = Align.in(network);
    flags
        .section("The query")
        .file(
            "--query FILE",
            "A small network in any format; or, with --source-network, a list of genes.",
            align::query)
        .file(
            "--source-network FILE",
            "The network of the query's species, which gives a list its edges.",
            align::sourceNetwork)
        .count("-k --top K", "How many alignments (default: 10).", align::top)
        .number("--min-score S", "Only alignments that score at least S.", align::minScore);
    SharedFlags.alignment(flags, network, align);
    return align;
  }

  @Override
  String finding() {
    return "alignment";
  }
}
