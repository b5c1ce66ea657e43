package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.tools.align.algorithm.Candidates;

/**
 * A true upper bound for one packed network, which also knows how far apart the candidates lie.
 *
 * <p>If no walk of up to s arcs leads from a candidate of one node to a candidate of the next, the
 * edge between them needs s insertions at least. The bound is the best, over all sets of deleted
 * nodes, of the best similarities with the insertions that the remaining edges need. Walks from all
 * nodes advance together, as bit sets, in O(arcs) a step, and only as far as it matters. An
 * instance serves one thread.
 */
final class DistanceBound {
  /** A query with more sets of deletions than this is left to the aligner. */
  private static final int MOST_STEPS = 4096;

  private final ScoredPart scored;
  private final EdgeAndGapBound edgesAndGaps;
  private final boolean directed;

  /** By node: its best similarity, and the most that it and the later nodes can add. */
  private final long[] best;

  private final long[] onwards;

  /** By insertions and node, the set of nodes from which a walk with no more of them leads here. */
  private final int[][] near;

  /** How many rows of {@link #near} are known. */
  private int depth;

  private long gain;
  private long bound;
  private int insertionsAtBound;
  private int steps;

  DistanceBound(ScoredPart scored, EdgeAndGapBound edgesAndGaps) {
    this.scored = scored;
    this.edgesAndGaps = edgesAndGaps;
    directed = scored.part.graphs.directed;
    best = new long[edgesAndGaps.nodes];
    onwards = new long[edgesAndGaps.nodes + 1];
    near = new int[edgesAndGaps.mostInsertions + 1][edgesAndGaps.nodes];
  }

  /** Whether the network may hold an alignment with that total, in fixed point. */
  boolean mayReach(int network, Candidates[] candidates, long least) {
    gain = scored.mostGain(network);
    int[] front = new int[scored.part.graphs.vertexCount(network)];
    for (int node = candidates.length - 1; node >= 0; node--) {
      Candidates own = candidates[node];
      best[node] = own.count() == 0 ? Fixed.NONE : Fixed.of(own.similarity(0));
      onwards[node] = onwards[node + 1] + Math.max(0, best[node]);
      for (int i = 0; i < own.count(); i++) {
        front[own.vertex(i)] |= 1 << node;
      }
    }
    for (depth = 1; depth <= near.length; depth++) {
      front = advance(network, front);
      noteArrivals(front, candidates);
      bound = least - 1;
      steps = 0;
      choose(0, 0, 0);
      if (steps > MOST_STEPS || bound < least || insertionsAtBound < depth) {
        break;
      }
    }
    return steps > MOST_STEPS || bound >= least;
  }

  private int[] advance(int network, int[] front) {
    int[] first = scored.part.graphs.arcs.first;
    int[] targets = scored.part.graphs.arcs.values;
    int base = scored.part.graphs.firstVertex[network];
    int[] next = new int[front.length];
    for (int v = 0; v < front.length; v++) {
      int origins = front[v];
      if (origins != 0) {
        for (int arc = first[base + v]; arc < first[base + v + 1]; arc++) {
          next[targets[arc]] |= origins;
        }
      }
    }
    return next;
  }

  private void noteArrivals(int[] front, Candidates[] candidates) {
    for (int node = 0; node < candidates.length; node++) {
      int origins = depth == 1 ? 0 : near[depth - 2][node];
      for (int i = 0; i < candidates[node].count(); i++) {
        origins |= front[candidates[node].vertex(i)];
      }
      near[depth - 1][node] = origins;
    }
  }

  private void choose(int node, int deleted, long similarities) {
    int deletions = Integer.bitCount(deleted);
    if (++steps > MOST_STEPS
        || similarities + onwards[node] + edgesAndGaps.from(deletions, gain) <= bound) {
      return;
    }
    if (node == edgesAndGaps.nodes) {
      int insertions = insertionsNeeded(deleted);
      long total = similarities + edgesAndGaps.of(deletions, insertions, gain);
      if (insertions <= edgesAndGaps.mostInsertions && total > bound) {
        bound = total;
        insertionsAtBound = insertions;
      }
      return;
    }
    if (best[node] != Fixed.NONE) {
      choose(node + 1, deleted, similarities + best[node]);
    }
    if (edgesAndGaps.mayDelete(deleted | 1 << node)) {
      choose(node + 1, deleted | 1 << node, similarities);
    }
  }

  private int insertionsNeeded(int deleted) {
    int insertions = 0;
    for (int left = edgesAndGaps.all() & ~deleted; left != 0; left &= left - 1) {
      int from = Integer.numberOfTrailingZeros(left);
      // An undirected edge is counted at its lower end.
      int ends = successorsPast(from, deleted) & (directed ? -1 : -1 << from);
      for (; ends != 0; ends &= ends - 1) {
        int to = Integer.numberOfTrailingZeros(ends);
        for (int row = 0; row < depth && (near[row][to] >>> from & 1) == 0; row++) {
          insertions++;
        }
      }
    }
    return insertions;
  }

  /** The other nodes that the node's edges lead to, once the deleted ones are smoothed away. */
  private int successorsPast(int node, int deleted) {
    int reached = edgesAndGaps.successors[node];
    int passed = 0;
    for (int open = reached & deleted; open != 0; open = reached & deleted & ~passed) {
      passed |= Integer.lowestOneBit(open);
      reached |= edgesAndGaps.successors[Integer.numberOfTrailingZeros(open)];
    }
    return reached & ~deleted & ~(1 << node);
  }
}
