package dev.espalier.cli;

import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import dev.espalier.Screen;
import dev.espalier.solver.plan.Strategy;
import picocli.CommandLine.Command;

/** Every hit list against every gene set. */
@Command(
    name = "screen",
    description = "Find the best tree for every pair of a hit list and a gene set.",
    customSynopsis = "espalier screen --network FILE --sets GMT --hits FILE [OPTION]...",
    footer = {
      "",
      "A gene is labelled x if it is in the set and a hit, g if it is only in the set,",
      "and v if it is only a hit.",
      "",
      "Example:",
      "  espalier screen --network ppi.tsv.gz --sets kegg.gmt --hits viruses.tsv \\",
      "    --grammar viral -m 8 --out viruses"
    })
final class ScreenCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput network = new NetworkInput();
    Screen screen = Screen.in(network);
    flags
        .file("--sets GMT", "Gene sets, such as pathways.", screen::sets)
        .file(
            "--hits FILE",
            "Hit lists: a table of list and gene, a GMT file, or one bare list.",
            screen::hits)
        .text(
            "--grammar FILE|NAME",
            "Rules over x, g and v, a file of them, or a built-in name (default: viral).",
            screen::grammar)
        .count("-m --max-size M", "Most vertices in a tree (default: 8).", screen::maxSize)
        .count("--min-size N", "Fewest vertices in a tree (default: 1).", screen::minSize)
        .count(
            "--permutations N",
            "Add p and fdr, from up to N random hit lists of like degrees for each pair. Try 999.",
            screen::permutations)
        .number(
            "--epsilon E",
            "Allowed chance of missing a pair's best tree (default: "
                + Strategy.DEFAULT_EPSILON
                + ").",
            screen::epsilon)
        .file(
            "--out DIR",
            "Write the table, the matrix and the heat map there (default: the table on standard output).",
            screen::outputFolder);
    NetworkFlags.declare(flags, "Network", network);
    SharedFlags.treeScore(flags, screen);
    SharedFlags.engine(flags.section("Running"), screen);
    return screen;
  }
}
