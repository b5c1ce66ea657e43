package dev.espalier.tools.align.algorithm;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Optional;

/**
 * Elimination orders of least width, for graphs of up to 32 nodes. Eliminating a node joins all its
 * neighbors, and an order's width is the most neighbors that a node has when its turn comes. The
 * least width is the treewidth.
 *
 * <p>The search is over sets of eliminated nodes. It never backtracks over an almost simplicial
 * node (Bodlaender, Koster and van den Eijkhof, Comput. Intell. 21(3), 2005), which settles most
 * pathways without any branching.
 */
final class Treewidth {
  /** The sets that may be tried to name a width that is past the limit anyway. */
  private static final int MOST_DEAD_ENDS = 100_000;

  private static final int NODE_BITS = 6;

  private final long[] original;
  private final int[] priorities;
  private final int width;
  private final int mostDeadEnds;
  private final int[] order;
  private final LongOpenHashSet deadEnds = new LongOpenHashSet();

  private Treewidth(long[] neighbors, long nodes, int[] priorities, int width, int mostDeadEnds) {
    this.priorities = priorities;
    original = neighbors;
    this.width = width;
    this.mostDeadEnds = mostDeadEnds;
    order = new int[Long.bitCount(nodes)];
  }

  /**
   * The nodes in an elimination order of least width, unless that is more than the limit.
   *
   * @param priorities for each node, a number below 32; where there is a choice, the lowest goes
   *     first
   */
  static Optional<int[]> order(long[] neighbors, long nodes, int[] priorities, int limit) {
    for (int width = 1; width <= limit; width++) {
      Treewidth search = new Treewidth(neighbors, nodes, priorities, width, Integer.MAX_VALUE);
      if (search.eliminate(neighbors, nodes)) {
        return Optional.of(search.order);
      }
    }
    return Optional.empty();
  }

  /** The treewidth of a graph that is past the limit, or a range if it is too hard to tell. */
  static String describe(long[] neighbors, long nodes, int limit) {
    for (int known = Long.bitCount(nodes) - 1; ; known--) {
      Treewidth search =
          new Treewidth(neighbors, nodes, new int[neighbors.length], known - 1, MOST_DEAD_ENDS);
      if (!search.eliminate(neighbors, nodes)) {
        boolean exact = search.deadEnds.size() < MOST_DEAD_ENDS || known == limit + 1;
        return exact ? Integer.toString(known) : "between " + (limit + 1) + " and " + known;
      }
    }
  }

  static boolean isConnected(long[] neighbors, long nodes) {
    return reached(neighbors, nodes, Long.lowestOneBit(nodes)) == nodes;
  }

  /** The graph once the node is gone and its neighbors are joined. */
  static long[] without(long[] neighbors, int node) {
    long[] filled = neighbors.clone();
    for (long rest = neighbors[node]; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      filled[other] = (filled[other] | neighbors[node]) & ~(1L << other | 1L << node);
    }
    return filled;
  }

  private boolean eliminate(long[] filled, long left) {
    if (left == 0) {
      return true;
    }
    if (deadEnds.contains(left)) {
      return false;
    }
    for (int ranked : ranked(filled, left)) {
      int node = ranked & ((1 << NODE_BITS) - 1);
      order[order.length - Long.bitCount(left)] = node;
      if (eliminate(without(filled, node), left & ~(1L << node))) {
        return true;
      }
      if (isAlmostSimplicial(filled, node) || deadEnds.size() >= mostDeadEnds) {
        break;
      }
    }
    deadEnds.add(left);
    return false;
  }

  /**
   * The nodes that may go next, each under its rank. Those that leave the rest connected are
   * preferred: an alignment is built in the reverse order, and is best grown along edges.
   */
  private int[] ranked(long[] filled, long left) {
    int[] ranked = new int[Long.bitCount(left)];
    int count = 0;
    for (long rest = left; rest != 0; rest &= rest - 1) {
      int node = Long.numberOfTrailingZeros(rest);
      int degree = Long.bitCount(filled[node]);
      if (degree <= width) {
        int risk = (isAlmostSimplicial(filled, node) ? 0 : 2) + (cuts(node, left) ? 1 : 0);
        ranked[count++] =
            ((risk << NODE_BITS | priorities[node]) << NODE_BITS | degree) << NODE_BITS | node;
      }
    }
    Arrays.sort(ranked, 0, count);
    return Arrays.copyOf(ranked, count);
  }

  private boolean cuts(int node, long left) {
    long around = original[node] & left;
    return (around & ~reached(original, left & ~(1L << node), Long.lowestOneBit(around))) != 0;
  }

  /** Whether all the node's neighbors but one form a clique. */
  private static boolean isAlmostSimplicial(long[] filled, int node) {
    for (long rest = filled[node]; rest != 0; rest &= rest - 1) {
      if (isClique(filled, filled[node] & ~Long.lowestOneBit(rest))) {
        return true;
      }
    }
    return filled[node] == 0;
  }

  private static boolean isClique(long[] neighbors, long nodes) {
    for (long rest = nodes; rest != 0; rest &= rest - 1) {
      if ((nodes & ~neighbors[Long.numberOfTrailingZeros(rest)]) != Long.lowestOneBit(rest)) {
        return false;
      }
    }
    return true;
  }

  private static long reached(long[] neighbors, long within, long start) {
    long reached = start;
    for (long open = start; open != 0; ) {
      long fresh = neighbors[Long.numberOfTrailingZeros(open)] & within & ~reached;
      open = (open & (open - 1)) | fresh;
      reached |= fresh;
    }
    return reached;
  }
}
