package dev.espalier.tools.motif.algorithm;

import dev.espalier.network.Network;
import java.util.Arrays;

/**
 * The vertices that a place may take, each with a bound on what it adds. Sorted, they are best
 * first.
 */
final class VertexOptions {
  int[] vertex;
  long[] bound;
  int size;

  VertexOptions(int room) {
    vertex = new int[Math.max(1, room)];
    bound = new long[vertex.length];
  }

  void add(int option, long itsBound) {
    if (size == vertex.length) {
      vertex = Arrays.copyOf(vertex, 2 * size);
      bound = Arrays.copyOf(bound, 2 * size);
    }
    vertex[size] = option;
    bound[size++] = itsBound;
  }

  /** Of equal bounds, the vertex with fewer neighbors is first, so that hubs do not win ties. */
  VertexOptions sort(Network network) {
    if (size > 1) {
      it.unimi.dsi.fastutil.Arrays.quickSort(0, size, (i, j) -> compare(i, j, network), this::swap);
    }
    return this;
  }

  private int compare(int i, int j, Network network) {
    if (bound[i] != bound[j]) {
      return Long.compare(bound[j], bound[i]);
    }
    int byDegree = Integer.compare(network.degree(vertex[i]), network.degree(vertex[j]));
    return byDegree != 0 ? byDegree : Integer.compare(vertex[i], vertex[j]);
  }

  private void swap(int i, int j) {
    int option = vertex[i];
    vertex[i] = vertex[j];
    vertex[j] = option;
    long itsBound = bound[i];
    bound[i] = bound[j];
    bound[j] = itsBound;
  }
}
