package dev.espalier.solver.bounds;

import dev.espalier.solver.Meter;
import java.util.Arrays;

/**
 * For each vertex, the few neighbors that add most to a score. They are the ones that a relaxed
 * tree is tempted to count twice.
 */
final class KeyNeighbors {
  static final int MOST = 4;

  /** The rank of a neighbor that is no key. */
  static final int OTHER = MOST;

  /** For each arc, the rank of its target among its source's keys. */
  final byte[] rankOfChild;

  /** For each arc, the rank of its source among its target's keys. */
  final byte[] rankOfParent;

  final SearchGraph graph;
  final Meter meter;
  private final int most;

  /** At {@code vertex * MOST + rank}, the key neighbor, or -1. */
  private final int[] keys;

  KeyNeighbors(SearchGraph graph, int most, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    this.most = most;
    keys = new int[graph.vertexCount() * MOST];
    Arrays.fill(keys, -1);
    rankOfChild = new byte[graph.arcCount()];
    rankOfParent = new byte[graph.arcCount()];
    long[] gains = new long[MOST];
    for (int v = 0; v < graph.vertexCount() && most > 0; v++) {
      choose(v, gains);
      meter.add(graph.degree(v) / 2);
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      rankArcs(v);
      meter.add(graph.degree(v));
    }
  }

  int count(int vertex) {
    return Math.min(most, graph.degree(vertex));
  }

  private void choose(int vertex, long[] gains) {
    Arrays.fill(gains, Long.MIN_VALUE);
    int base = vertex * MOST;
    for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
      long gain = graph.gain(arc);
      if (gain > gains[most - 1]) {
        int rank = most - 1;
        for (; rank > 0 && gain > gains[rank - 1]; rank--) {
          gains[rank] = gains[rank - 1];
          keys[base + rank] = keys[base + rank - 1];
        }
        gains[rank] = gain;
        keys[base + rank] = graph.target[arc];
      }
    }
  }

  private void rankArcs(int vertex) {
    for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
      rankOfChild[arc] = rank(vertex, graph.target[arc]);
      rankOfParent[arc] = rank(graph.target[arc], vertex);
    }
  }

  private byte rank(int vertex, int neighbor) {
    byte rank = 0;
    while (rank < MOST && keys[vertex * MOST + rank] != neighbor) {
      rank++;
    }
    return rank;
  }
}
