package dev.espalier.tools.index.algorithm;

import java.util.Arrays;

/**
 * Maximum-weight bipartite matching by the Hungarian method, in O(n² m) for n rows and m columns.
 * JGraphT's would build a graph of objects for each of the millions of tiny cases in a training.
 */
final class BipartiteMatching {
  private BipartiteMatching() {}

  /**
   * The greatest total weight of pairs that share no row and no column. A row may stay unmatched.
   *
   * @param weights by row and column; 0 or less where the pair is of no use
   */
  static long heaviest(long[][] weights, int columns) {
    int width = Math.max(columns, weights.length);
    long[] rowPrice = new long[weights.length];
    long[] columnPrice = new long[width + 1];
    int[] rowOf = new int[width + 1];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < weights.length; row++) {
      rowOf[width] = row; // The last column is where each search starts.
      augment(weights, rowPrice, columnPrice, rowOf);
    }
    long total = 0;
    for (int column = 0; column < width; column++) {
      total += rowOf[column] < 0 ? 0 : weight(weights[rowOf[column]], column);
    }
    return total;
  }

  /** Finds the cheapest alternating path to a free column, and flips it. */
  private static void augment(long[][] weights, long[] rowPrice, long[] columnPrice, int[] rowOf) {
    int width = rowOf.length - 1;
    long[] slack = new long[width];
    Arrays.fill(slack, Long.MAX_VALUE);
    int[] cameFrom = new int[width];
    boolean[] seen = new boolean[width + 1];
    int at = width;
    while (rowOf[at] >= 0) {
      seen[at] = true;
      int row = rowOf[at];
      int next = -1;
      for (int column = 0; column < width; column++) {
        if (!seen[column]) {
          long cost = -weight(weights[row], column) - rowPrice[row] - columnPrice[column];
          if (cost < slack[column]) {
            slack[column] = cost;
            cameFrom[column] = at;
          }
          next = next < 0 || slack[column] < slack[next] ? column : next;
        }
      }
      long step = slack[next];
      for (int column = 0; column <= width; column++) {
        if (seen[column]) {
          rowPrice[rowOf[column]] += step;
          columnPrice[column] -= step;
        } else {
          slack[column] -= step;
        }
      }
      at = next;
    }
    for (; at != width; at = cameFrom[at]) {
      rowOf[at] = rowOf[cameFrom[at]];
    }
  }

  private static long weight(long[] row, int column) {
    return column < row.length ? Math.max(0, row[column]) : 0;
  }
}
