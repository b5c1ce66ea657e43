package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.QueryGraph;

/**
 * The most that an alignment of one query can earn apart from its similarities, in fixed point.
 * Each deletion takes an edge away and each insertion adds one, and no edge gains more than the
 * network's best. Immutable.
 */
final class EdgeAndGapBound {
  final int nodes;
  final int mostInsertions;

  /** By node, the set of those that its edges lead to. */
  final int[] successors;

  /** The set of nodes whose degree lets them be deleted. */
  private final int deletable;

  private final int mostDeletions;
  private final int edges;
  private final boolean connected;
  private final long insertionPenalty;
  private final long deletionPenalty;

  EdgeAndGapBound(QueryGraph query, AlignScoring scoring) {
    nodes = query.size();
    mostInsertions = scoring.insertions();
    mostDeletions = Math.min(scoring.deletions(), nodes - 1);
    edges = query.edges().size();
    insertionPenalty = Fixed.of(scoring.insertionPenalty());
    deletionPenalty = Fixed.of(scoring.deletionPenalty());
    successors = new int[nodes];
    for (QueryGraph.Edge edge : query.edges()) {
      successors[edge.from()] |= 1 << edge.to();
      successors[edge.to()] |= query.isDirected() ? 0 : 1 << edge.from();
    }
    deletable = (int) query.deletable();
    connected = query.isConnected();
  }

  /** The set of all nodes. */
  int all() {
    return -1 >>> (Integer.SIZE - nodes);
  }

  boolean mayDelete(int set) {
    return (set & ~deletable) == 0 && Integer.bitCount(set) <= mostDeletions;
  }

  /** With exactly that many deletions, and at least that many insertions. */
  long of(int deletions, int insertions, long gain) {
    // Deleting a whole connected part spares one edge, so two deletions may cost only one.
    int lost = connected || gain < 0 ? deletions : (deletions + 1) / 2;
    long insertion = insertionPenalty + gain;
    return deletions * deletionPenalty
        + (edges - lost) * gain
        + (insertion > 0 ? mostInsertions : insertions) * insertion;
  }

  /** With that many deletions or more. */
  long from(int deletions, long gain) {
    long most = Fixed.NONE;
    for (int count = deletions; count <= mostDeletions; count++) {
      most = Math.max(most, of(count, 0, gain));
    }
    return most;
  }

  /** The most that one more deletion adds to {@link #of}. */
  long perDeletion(long gain) {
    return deletionPenalty - (connected || gain < 0 ? gain : 0);
  }
}
