package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;

/**
 * The order of vertices against which the least weight runs, by dynamic programming.
 *
 * <p>Invariant: {@code least[set]} is the least weight that runs backward among the vertices of the
 * set. For n vertices: O(2^n n) time and O(2^n) space, however dense the graph is.
 */
final class SubsetOrder {
  static final int MAX_VERTICES = 22;

  private static final int HALF = MAX_VERTICES / 2;
  private static final int LOW_HALF = (1 << HALF) - 1;

  /** The weight from a vertex into a set of the lower vertices, and into one of the higher. */
  private final int[][] intoLow;

  private final int[][] intoHigh;
  private final int[] least;

  private SubsetOrder(Digraph graph, int[] weights) {
    int count = graph.vertexCount();
    intoLow = new int[count][1 << Math.min(count, HALF)];
    intoHigh = new int[count][1 << Math.max(0, count - HALF)];
    for (int edge = 0; edge < weights.length; edge++) {
      int target = graph.target(edge);
      int[] into = (target < HALF ? intoLow : intoHigh)[graph.source(edge)];
      for (int set = 0; set < into.length; set++) {
        into[set] += (set >> (target % HALF) & 1) * weights[edge];
      }
    }
    least = new int[1 << count];
    for (int set = 1; set < least.length; set++) {
      least[set] = costWithLast(set, bestLast(set));
    }
  }

  /** Each vertex's position. */
  static int[] positions(Digraph graph, int[] weights) {
    SubsetOrder table = new SubsetOrder(graph, weights);
    int[] position = new int[graph.vertexCount()];
    for (int set = table.least.length - 1; set != 0; ) {
      int last = table.bestLast(set);
      set &= ~(1 << last);
      position[last] = Integer.bitCount(set);
    }
    return position;
  }

  private int bestLast(int set) {
    int best = 0;
    int bestCost = Integer.MAX_VALUE;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int last = Integer.numberOfTrailingZeros(rest);
      int cost = costWithLast(set, last);
      if (cost < bestCost) {
        best = last;
        bestCost = cost;
      }
    }
    return best;
  }

  private int costWithLast(int set, int last) {
    return least[set & ~(1 << last)] + intoLow[last][set & LOW_HALF] + intoHigh[last][set >> HALF];
  }
}
