package dev.espalier.cli;

import dev.espalier.Enrich;
import dev.espalier.Operation;
import dev.espalier.Shuffle;
import picocli.CommandLine.Command;

/** Tests a result's genes against gene sets. */
@Command(
    name = "enrich",
    description = "Test the genes of a result's trees against gene sets.",
    customSynopsis = "espalier enrich DIR --sets GMT [OPTION]...",
    footer = {
      "",
      "The background is the network's vertices that are in some set, so the search's",
      "network is read again. The findings are added to DIR/report.html.",
      "",
      "Examples:",
      "  espalier enrich cascades --sets go.gmt --permutations 999",
      "  espalier enrich cascades --sets go.gmt --top 100 --term GO:0002376"
    })
final class EnrichCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    Enrich enrich = new Enrich();
    flags
        .file("--sets FILE", "Gene sets: GMT, GAF, or a table gene, set.", enrich::sets)
        .file(
            "--ontology FILE",
            "An OBO file, such as go-basic.obo. It carries annotations up to their ancestors, and names the terms.",
            enrich::ontology);
    SharedFlags.bestTrees(flags, enrich::result, enrich::top);
    flags
        .text(
            "--term NAME...",
            "Follow this set's share from k = 1 on, and test the best tree against the rest. May be repeated.",
            enrich::addTerm)
        .toggle("--curve", "Print that share for each k, instead of the tests.", enrich::curve)
        .toggle("--genes", "Add a column with each set's genes in the trees.", enrich::genes)
        .file(
            "--background FILE",
            "Compare with the genes of this list or table; with --network, those in the network.",
            enrich::background)
        .toggle(
            "--keep-unannotated",
            "Keep genes of no set in the background.",
            enrich::keepUnannotated)
        .count("--min-set-size N", "Test no smaller sets.", enrich::minSetSize)
        .count("--max-set-size N", "Test no larger sets.", enrich::maxSetSize)
        .toggle("--no-save", "Leave DIR as it is.", on -> enrich.save(!on));
    flags
        .section("Against shuffled labels")
        .count(
            "--permutations N",
            "Add empirical_p and empirical_fdr, from the trees of N shuffles of the labels. Try 999.",
            enrich::permutations)
        .value("--shuffle AMONG", Shuffle.class, SharedFlags.SHUFFLE, enrich::shuffle)
        .value(
            "--seed N",
            Long.class,
            "Fixes the shuffles (default: the search's seed).",
            enrich::seed)
        .number(
            "--time-limit SECONDS",
            "Give up the shuffles after this long.",
            seconds -> enrich.timeLimit(SearchCommand.timeLimit(seconds)))
        .count(
            "--task-memory MB",
            "Memory for one task's tables (default: as in the search).",
            enrich::taskMemory);
    SharedFlags.placement(flags, enrich::master, enrich::partitions);
    SharedFlags.movedNetwork(flags, "The search's inputs, if they have moved", enrich);
    flags
        .file("--labels FILE...", "Its label tables, for --permutations.", enrich::addLabels)
        .file("--grammar FILE", "Its grammar file, likewise.", enrich::grammarFile)
        .section("Running");
    return enrich;
  }
}
