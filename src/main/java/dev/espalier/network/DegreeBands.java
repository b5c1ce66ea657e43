package dev.espalier.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Groups vertices of like degree. In a directed network, in-degree and out-degree must agree. */
public final class DegreeBands {
  /** Degrees are alike within a band, whose top is this many times its bottom. */
  private static final double BAND = 1.25;

  private DegreeBands() {}

  /** The vertices of each band, rising. */
  public static int[][] of(Network network) {
    int vertices = network.vertexCount();
    int[] out = new int[vertices];
    int[] in = new int[vertices];
    for (int v = 0; v < vertices; v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        // Edges of several types to one neighbor count once.
        if (arc == network.firstArc(v) || network.target(arc) != network.target(arc - 1)) {
          out[v]++;
          in[network.target(arc)]++;
        }
      }
    }
    Map<Long, List<Integer>> groups = new TreeMap<>();
    for (int v = 0; v < vertices; v++) {
      long key = (long) band(out[v]) << Integer.SIZE | band(in[v]);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(v);
    }
    return groups.values().stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private static int band(int degree) {
    return degree == 0 ? 0 : 1 + (int) (StrictMath.log(degree) / StrictMath.log(BAND));
  }
}
