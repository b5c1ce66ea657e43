package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import java.util.Optional;

/**
 * Aligns a query of any shape, exactly. It goes through the counts of insertions and the sets of
 * deleted nodes, fewest first, and gives a {@link BagSearch} each smoothed query whose best
 * similarities could still reach the results.
 */
final class DecompositionSearch {
  private final Aligner aligner;
  private final AlignProblem problem;
  private final Candidates[] candidates;
  private final BestAlignments results;
  private final long maxBytes;
  private final HeaviestWalks walks;
  private final DistinctVertices distinct;
  private final boolean[] used;

  /** For each node, the most that it and the later ones can add, if any of them may be deleted. */
  private final long[] onwards;

  private int inserted;

  /** For the counts in hand: the penalties, and with them a bound on the edges. */
  private long penalties;

  private long besidesNodes;

  DecompositionSearch(
      Aligner aligner, AlignProblem problem, BestAlignments results, long maxBytes) {
    this.aligner = aligner;
    this.problem = problem;
    this.results = results;
    this.maxBytes = maxBytes;
    candidates = problem.candidates();
    walks = new HeaviestWalks(problem, maxBytes / 2);
    distinct = new DistinctVertices(candidates);
    used = new boolean[problem.vertexCount()];
    onwards = new long[candidates.length + 1];
    for (int node = candidates.length - 1; node >= 0; node--) {
      onwards[node] = onwards[node + 1] + Math.max(0, candidates[node].best());
    }
  }

  /** Searches the alignments with exactly these counts. */
  void run(int insertions, int deletions) {
    inserted = insertions;
    penalties = problem.scoring().penalties(insertions, deletions);
    // A deletion takes one edge with it, unless it ends a whole connected part.
    int edges = problem.query().edges().size() + insertions;
    long most = problem.gains().most();
    besidesNodes = penalties + most * (edges - (most < 0 ? deletions : (deletions + 1) / 2));
    choose(0, 0, deletions, 0);
  }

  private void choose(int node, long deleted, int toDelete, long similarities) {
    if (besidesNodes + similarities + onwards[node] < results.least()
        || toDelete > Long.bitCount(aligner.deletable() >>> node)) {
      return;
    }
    if (node == candidates.length) {
      Optional<Decomposition> decomposition = aligner.decomposition(deleted);
      if (decomposition.isPresent()) {
        search(decomposition.get(), similarities);
      }
      return;
    }
    if (candidates[node].count() > 0) {
      choose(node + 1, deleted, toDelete, similarities + candidates[node].best());
    }
    if (toDelete > 0 && (aligner.deletable() >> node & 1) != 0) {
      choose(node + 1, deleted | 1L << node, toDelete - 1, similarities);
    }
  }

  private void search(Decomposition decomposition, long similarities) {
    int edges = decomposition.smoothed.edges().size();
    long bound = similarities + penalties + (edges + inserted) * problem.gains().most();
    long slack = bound - results.least();
    if (slack < 0 || (edges == 0 && inserted > 0)) {
      return;
    }
    int[] limits = new int[candidates.length];
    for (Decomposition.Bag bag : decomposition.bags) {
      Candidates own = candidates[bag.node];
      limits[bag.node] = own.countAtLeast(own.best() - slack);
      requireKeys(bag, limits);
    }
    if (!distinct.exist(limits)) {
      return;
    }
    BagTables tables = new BagTables(problem, walks, decomposition, limits, maxBytes / 2);
    new BagSearch(problem, decomposition, tables, results, used).run(inserted, penalties);
  }

  /** A table's key has a digit for each node of the separator. */
  private static void requireKeys(Decomposition.Bag bag, int[] limits) {
    double keys = 1;
    for (int node : bag.separator) {
      keys *= limits[node];
    }
    if (keys >= (double) Fixed.BEYOND) {
      throw new InputException(
          "The query's nodes have too many similar vertices for a query with so many cycles."
              + " Keep only the best similarities, or query a part.");
    }
  }
}
