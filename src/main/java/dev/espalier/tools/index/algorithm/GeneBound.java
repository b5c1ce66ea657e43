package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;

/**
 * A true upper bound for all networks of a part at once, from the lists of who holds which gene or
 * group. Each node gets its best similarity, and a node without any must be deleted. The time is
 * that of reading the lists of the query's keys.
 */
final class GeneBound {
  private GeneBound() {}

  /** By network, in fixed point; {@link Fixed#NONE} where no alignment can exist. */
  static long[] of(ScoredPart scored, SimilarKeys similarKeys, EdgeAndGapBound edgesAndGaps) {
    IntRows holders = scored.part.keys.holders;
    int size = scored.part.size();
    int[] matched = new int[size];
    long[] nodeBest = new long[size];
    long[] bounds = new long[size];
    for (int node = 0; node < edgesAndGaps.nodes; node++) {
      for (int i = 0; i < similarKeys.byNode[node].length; i++) {
        int key = similarKeys.byNode[node][i];
        long score = Math.max(0, Fixed.of(similarKeys.scores[node][i]));
        for (int at = holders.first[key]; at < holders.first[key + 1]; at++) {
          int network = holders.values[at];
          long before = (matched[network] >>> node & 1) == 0 ? 0 : nodeBest[network];
          nodeBest[network] = Math.max(before, score);
          bounds[network] += nodeBest[network] - before;
          matched[network] |= 1 << node;
        }
      }
    }
    for (int network = 0; network < size; network++) {
      int missing = edgesAndGaps.all() & ~matched[network];
      bounds[network] =
          edgesAndGaps.mayDelete(missing)
              ? bounds[network]
                  + edgesAndGaps.from(Integer.bitCount(missing), scored.mostGain(network))
              : Fixed.NONE;
    }
    return bounds;
  }
}
