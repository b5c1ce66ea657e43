package dev.espalier.cli;

import dev.espalier.Motif;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import picocli.CommandLine.Command;

/** Ranks the matches of one small graph. */
@Command(
    name = "motif",
    description = "Rank feed-forward loops, feedback loops and other small graphs.",
    customSynopsis = "espalier motif --query FILE --network FILE [OPTION]...",
    footer = {
      "",
      "Examples:",
      "  printf 'X activation Y\\nY activation Z\\nX _ Z\\n' > loop.sif",
      "  espalier motif --query loop.sif --network signalling.tsv --directed \\",
      "    --labels deseq2.csv --node X=up --node Z==STAT1 --out loops"
    })
final class MotifCommand extends BaseCommand {
  /** With the word that {@code search} has for its finest choice. */
  private enum DistinctChoice {
    EDGES,
    VERTICES,
    MAPPINGS,
    TREES
  }

  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput network = new NetworkInput();
    Motif motif = Motif.in(network);
    flags
        .section("The query")
        .file(
            "--query FILE",
            "A small network in any format. An edge's type asks for that type, and _ for any.",
            motif::query)
        .text(
            "--node NAME=TEST...",
            "Only vertices that pass the test fit the node, as in X=kinase, X==STAT1 or 'X=[up & !kinase]'. Repeatable.",
            text -> addTest(motif, text))
        .file(
            "--labels FILE...",
            "Labels and weights of vertices. Repeat it to merge several.",
            motif::addLabels)
        .count("-k --top K", "How many matches (default: 1000).", motif::top)
        .number("--min-score S", "Only matches that score at least S.", motif::minScore)
        .value(
            "--distinct WHAT",
            DistinctChoice.class,
            "Matches are one if they have the same edges (default), vertices or mappings.",
            choice ->
                motif.distinct(
                    choice == DistinctChoice.TREES
                        ? Motif.Sameness.MAPPINGS
                        : Motif.Sameness.valueOf(choice.name())));
    NetworkFlags.declare(flags, "The network", network);
    flags.section("Reading the labels");
    new LabelFlags(motif::labelReading).declare(flags);
    flags
        .section("Score = vertex weights + edge weights")
        .number("--vertex-factor F", "Multiplies vertex weights (default: 1).", motif::vertexFactor)
        .number("--edge-factor F", "Multiplies edge weights (default: 1).", motif::edgeFactor)
        .number(
            "--hub-penalty X",
            "Each vertex costs X for each of its neighbors. Try 0.01.",
            motif::hubPenalty)
        .number("--vertex-cost X", "Each vertex costs X.", motif::vertexCost);
    SharedFlags.scoreForm(flags, motif::logEdgeWeights, motif::mean);
    flags
        .section("Running")
        .number(
            "--time-limit SECONDS",
            "End after this long, reading aside, with the best matches so far.",
            seconds -> motif.timeLimit(SearchCommand.timeLimit(seconds)))
        .file("--out DIR", SharedFlags.OUT, motif::outputFolder);
    return motif;
  }

  private static void addTest(Motif motif, String text) {
    int sign = text.indexOf('=');
    if (sign <= 0) {
      throw new InputException(
          "--node is " + Words.excerpt(text) + ". Give a node, = and a test, as in X=kinase.");
    }
    motif.node(text.substring(0, sign).strip(), text.substring(sign + 1));
  }

  @Override
  String finding() {
    return "match";
  }

  @Override
  boolean savesWhenStopped() {
    return true;
  }
}
