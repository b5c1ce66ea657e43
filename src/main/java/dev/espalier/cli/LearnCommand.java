package dev.espalier.cli;

import dev.espalier.Learn;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import dev.espalier.solver.plan.Strategy;
import picocli.CommandLine.Command;

/** Scores from known pathways. */
@Command(
    name = "learn",
    description = "Fit a grammar's scores, so that known pathways' edges rank first.",
    customSynopsis = "espalier learn --network FILE --grammar FILE --examples FILE [OPTION]...",
    footer = {
      "",
      "It prints the grammar, with the flags for search and its accuracy as comments.",
      "The flags of the score say where the learning starts.",
      "",
      "Example:",
      "  espalier learn --network ppi.tsv --grammar my.grammar -m 4 \\",
      "    --examples pathway-edges.tsv --labels pathway-roles.tsv > learned.grammar"
    })
final class LearnCommand extends BaseCommand {
  @Override
  Operation<?, ?> declare(Flags flags) {
    NetworkInput network = new NetworkInput();
    Learn learn = Learn.in(network);
    flags
        .file(
            "--examples FILE...",
            "Known edges: a table of pathway, source and target, or one pathway as a network. Repeatable.",
            learn::addExamples)
        .file(
            "--labels FILE...",
            "A table of pathway, vertex and label, or labels that hold for all pathways. Repeatable.",
            learn::addLabels)
        .text("--grammar FILE|NAME", "Rules, a file of them, or a built-in name.", learn::grammar)
        .count("-m --max-size M", "Most vertices in a tree (default: 9).", learn::maxSize)
        .count("--min-size N", "Fewest vertices in a tree (default: 1).", learn::minSize)
        .count("-k --top K", "How many trees each search lists (default: 1000).", learn::top)
        .count("--rounds N", "How often the scores are fitted (default: 3).", learn::rounds)
        .count(
            "--folds N", "Folds of the cross-validation, or 0 for none (default: 5).", learn::folds)
        .number(
            "--epsilon E",
            "Allowed chance that a search misses one of its best trees (default: "
                + Strategy.DEFAULT_EPSILON
                + ").",
            learn::epsilon);
    NetworkFlags.declare(flags, "Network", network);
    flags.section("Reading the labels");
    new LabelFlags(learn::labelReading).declare(flags);
    SharedFlags.treeScore(flags, learn);
    SharedFlags.engine(flags.section("Running"), learn);
    flags.file(
        "--checkpoints DIR",
        "Keep finished searches here, so that a stopped run resumes.",
        learn::checkpoints);
    return learn;
  }
}
