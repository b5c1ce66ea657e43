package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import java.util.Optional;

/**
 * Aligns a query of any shape, exactly. It goes through the counts of insertions and the sets of
 * deleted nodes, fewest first, and gives a {@link BagSearch} each skeleton whose best similarities
 * could still reach the list.
 */
final class SkeletonSearch {
  private final Aligner aligner;
  private final AlignProblem instance;
  private final Candidates[] candidates;
  private final Shortlist list;
  private final long maxBytes;
  private final Walks walks;
  private final DistinctVertices distinct;
  private final boolean[] used;

  /** For each node, the most that it and the later ones can add, if any of them may be deleted. */
  private final long[] onwards;

  private int inserted;

  /** For the counts in hand: the penalties, and with them a bound on the edges. */
  private long penalties;

  private long besidesNodes;

  SkeletonSearch(Aligner aligner, AlignProblem instance, Shortlist list, long maxBytes) {
    this.aligner = aligner;
    this.instance = instance;
    this.list = list;
    this.maxBytes = maxBytes;
    candidates = instance.candidates();
    walks = new Walks(instance, maxBytes / 2);
    distinct = new DistinctVertices(candidates);
    used = new boolean[instance.vertexCount()];
    onwards = new long[candidates.length + 1];
    for (int node = candidates.length - 1; node >= 0; node--) {
      onwards[node] = onwards[node + 1] + Math.max(0, candidates[node].best());
    }
  }

  /** Searches the alignments with exactly these counts. */
  void run(int insertions, int deletions) {
    inserted = insertions;
    penalties = instance.scoring().penalties(insertions, deletions);
    // A deletion takes one edge with it, unless it ends a whole connected part.
    int edges = instance.query().edges().size() + insertions;
    long most = instance.gains().most();
    besidesNodes = penalties + most * (edges - (most < 0 ? deletions : (deletions + 1) / 2));
    choose(0, 0, deletions, 0);
  }

  private void choose(int node, long deleted, int toDelete, long similarities) {
    if (besidesNodes + similarities + onwards[node] < list.least()
        || toDelete > Long.bitCount(aligner.deletable() >>> node)) {
      return;
    }
    if (node == candidates.length) {
      Optional<Decomposition> plan = aligner.decomposition(deleted);
      if (plan.isPresent()) {
        search(plan.get(), similarities);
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

  private void search(Decomposition plan, long similarities) {
    int edges = plan.skeleton.edges().size();
    long bound = similarities + penalties + (edges + inserted) * instance.gains().most();
    long slack = bound - list.least();
    if (slack < 0 || (edges == 0 && inserted > 0)) {
      return;
    }
    int[] limits = new int[candidates.length];
    for (Decomposition.Bag bag : plan.bags) {
      Candidates own = candidates[bag.node];
      limits[bag.node] = own.countAtLeast(own.best() - slack);
      requireKeys(bag, limits);
    }
    if (!distinct.exist(limits)) {
      return;
    }
    BagTables tables = new BagTables(instance, walks, plan, limits, maxBytes / 2);
    new BagSearch(instance, plan, tables, list, used).run(inserted, penalties);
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
