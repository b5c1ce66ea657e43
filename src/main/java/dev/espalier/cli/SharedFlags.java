package dev.espalier.cli;

import dev.espalier.AlignmentOperation;
import dev.espalier.CollectionOperation;
import dev.espalier.EngineOperation;
import dev.espalier.NetworkInput;
import dev.espalier.Plan;
import dev.espalier.RereadingOperation;
import dev.espalier.SimilarityOperation;
import dev.espalier.TreeOperation;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.align.algorithm.AlignmentSearch;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import java.util.function.Consumer;

/** The flags of the options that several operations inherit. */
final class SharedFlags {
  static final String OUT =
      "Write results.tsv, report.html and more there (default: the table on standard output).";

  static final String SHUFFLE =
      "all (default): labels and weights move among all vertices. labelled: only among those that have one.";

  private enum EdgeTransform {
    NONE,
    LOG
  }

  private SharedFlags() {}

  static void engine(Flags flags, EngineOperation<?, ?> operation) {
    flags
        .value(
            "--seed N",
            Long.class,
            "Fixes the random choices (default: " + Strategy.DEFAULT_SEED + ").",
            operation::seed)
        .count(
            "--task-memory MB",
            "Memory for one task's tables (default: " + Strategy.DEFAULT_TASK_MEGABYTES + ").",
            operation::taskMemory);
    placement(flags, operation::master, operation::partitions);
  }

  static void placement(Flags flags, Consumer<String> master, Consumer<Integer> partitions) {
    flags
        .text(
            "--master URL",
            "Run on this Spark master (default: threads for a short job, embedded Spark for a long one).",
            master)
        .count("--partitions P", "Split each round of tasks into P parts.", partitions);
  }

  static void treeScore(Flags flags, TreeOperation<?, ?> operation) {
    flags
        .section("Score = vertex weights + edge weights + rule scores")
        .number(
            "--vertex-factor F",
            "Multiplies vertex weights (default: 1; viral: 0).",
            operation::vertexFactor)
        .number(
            "--edge-factor F",
            "Multiplies edge weights (default: 1; viral, module, signalling: 0).",
            operation::edgeFactor)
        .number("--rule-factor F", "Multiplies rule scores (default: 1).", operation::ruleFactor)
        .number(
            "--hub-penalty X",
            "Each vertex costs X for each of its neighbors. Try 0.01.",
            operation::hubPenalty)
        .number(
            "--vertex-cost X",
            "Each vertex costs X, so that the data choose the size.",
            operation::vertexCost);
    scoreForm(flags, operation::logEdgeWeights, operation::mean);
  }

  static void scoreForm(Flags flags, Consumer<Boolean> logEdgeWeights, Consumer<Boolean> mean) {
    flags
        .value(
            "--edge-transform T",
            EdgeTransform.class,
            "none (default), or log: use ln(weight), which ranks products of probabilities.",
            transform -> logEdgeWeights.accept(transform == EdgeTransform.LOG))
        .toggle("--mean", "Divide the score by the number of edges.", mean);
  }

  static void similarity(Flags flags, String scoreHeading, SimilarityOperation<?, ?> operation) {
    flags
        .section("Similarity")
        .file(
            "--similarity FILE...",
            "BLAST or DIAMOND hits, a table of query, target and evalue or score, or orthology groups. Repeat it to merge several.",
            operation::addSimilarity)
        .number(
            "--max-evalue E",
            "Hits with a higher E-value do not count (default: 1e-7).",
            operation::maxEvalue)
        .number(
            "--group-score S",
            "The similarity of two genes in one orthology group (default: 100).",
            operation::groupScore)
        .section(scoreHeading)
        .count(
            "--insertions N",
            "At most N vertices that match no query node (default: 2).",
            operation::insertions)
        .count(
            "--deletions N",
            "At most N query nodes, of degree 1 or 2, without a match (default: 2).",
            operation::deletions)
        .number(
            "--insertion-penalty P",
            "Added to the score for each insertion (default: -100).",
            operation::insertionPenalty)
        .number(
            "--deletion-penalty P",
            "Added to the score for each deletion (default: -100).",
            operation::deletionPenalty)
        .number(
            "--edge-factor C",
            "Multiplies edge weights (default: an average edge counts as the median similarity).",
            operation::edgeFactor);
  }

  /** All that {@code align} and {@code consensus} share. */
  static void alignment(Flags flags, NetworkInput network, AlignmentOperation<?> operation) {
    NetworkFlags.declare(flags, "The network to search", network);
    flags
        .section("The two species")
        .file(
            "--source-map FILE",
            "Translate the names of the query's species by this table, and only the network's by --map.",
            operation::sourceMap)
        .text(
            "--source-map-from C",
            "Its column of the names in the inputs.",
            operation::sourceMapFrom)
        .text("--source-map-to C", "Its column of their translations.", operation::sourceMapTo)
        .text(
            "--query-species C",
            "The query's column in a table of orthologs (default: the names tell).",
            operation::querySpecies)
        .text("--network-species C", "The network's column in it.", operation::networkSpecies);
    similarity(flags, "Score", operation);
    flags
        .section("Method")
        .value(
            "--plan PLAN",
            Plan.class,
            "For trees. auto (default): whatever is fastest. exact: the exact pass alone. color: color coding alone. paper: the same with the few colors of Dost et al. (2008).",
            operation::plan)
        .number(
            "--epsilon E",
            "Allowed chance of missing a best alignment (default: "
                + AlignmentSearch.DEFAULT_EPSILON
                + ").",
            operation::epsilon)
        .count(
            "--colors C", "Color coding with C colors; implies --plan color.", operation::colors);
    engine(flags, operation);
    flags.section("Output").file("--out DIR", OUT, operation::outputFolder);
  }

  static void collection(Flags flags, CollectionOperation<?> operation) {
    flags
        .file(
            "--pathways DIR",
            "A folder of KGML, GPML or network files, subfolders included.",
            operation::pathways)
        .text(
            "--organism NAME,...",
            "Only these organisms, such as hsa,mmu or yeast.",
            operation::addOrganism)
        .text(
            "--kind KIND,...",
            "Only these kinds: metabolic, non-metabolic, genetic, signalling, disease, other.",
            operation::addKind)
        .text(
            "--method METHOD",
            CycleMethod.class,
            "How cycles are broken: exact (default) or heuristic.",
            operation::method)
        .file(
            "--cache DIR",
            "Keep the preprocessed pathways here%n(default: ~/.cache/espalier).",
            operation::cache)
        .toggle("--no-cache", "Preprocess afresh, and keep nothing.", operation::noCache);
  }

  /** A search's result folder, and how many of its trees a command takes. */
  static void bestTrees(Flags flags, Consumer<String> folder, Consumer<Integer> top) {
    flags
        .file("DIR", "A folder that 'search --out' wrote.", folder)
        .count("-k --top N", "Take only the best N trees (default: all).", top);
  }

  /** Where a stored search's network is now. */
  static void movedNetwork(Flags flags, String heading, RereadingOperation<?> operation) {
    flags
        .section(heading)
        .file(
            "--network FILE...", "Its networks, with the flag before each.", operation::addNetwork)
        .file("--map FILE", "Its mapping table.", operation::nameMap)
        .file("--exclude FILE...", "Its lists of vertices to leave out.", operation::exclude);
  }
}
