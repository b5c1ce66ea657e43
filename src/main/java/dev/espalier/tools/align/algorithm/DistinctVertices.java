package dev.espalier.tools.align.algorithm;

import java.util.Arrays;

/**
 * Hall's condition, by augmenting paths: whether some nodes can have a candidate each, all
 * distinct. Where paralogs outnumber their vertices, a search would try every order of them to find
 * that out.
 */
final class DistinctVertices {
  private final Candidates[] candidates;

  /** By node, its vertex so far, or -1. */
  private final int[] vertexOf;

  private long tried;

  DistinctVertices(Candidates[] candidates) {
    this.candidates = candidates;
    vertexOf = new int[candidates.length];
  }

  /** The fewest nodes that must go without a vertex, and so be deleted. */
  static int shortage(Candidates[] candidates) {
    int[] counts = Arrays.stream(candidates).mapToInt(Candidates::count).toArray();
    long without = Arrays.stream(counts).filter(count -> count == 0).count();
    return (int) without + new DistinctVertices(candidates).unplaced(counts);
  }

  /** Only the first {@code limits[node]} candidates count. A node with none is not asked about. */
  boolean exist(int[] limits) {
    return unplaced(limits) == 0;
  }

  private int unplaced(int[] limits) {
    Arrays.fill(vertexOf, -1);
    int unplaced = 0;
    for (int node = 0; node < limits.length; node++) {
      tried = 0;
      // With a candidate for every node, it finds one free whatever the others take.
      if (limits[node] > 0 && limits[node] < limits.length && !place(node, limits)) {
        unplaced++;
      }
    }
    return unplaced;
  }

  private boolean place(int node, int[] limits) {
    tried |= 1L << node;
    for (int i = 0; i < limits[node]; i++) {
      int vertex = candidates[node].vertices[i];
      int holder = holderOf(vertex);
      if (holder < 0 || ((tried >> holder & 1) == 0 && place(holder, limits))) {
        vertexOf[node] = vertex;
        return true;
      }
    }
    return false;
  }

  private int holderOf(int vertex) {
    int node = vertexOf.length - 1;
    while (node >= 0 && vertexOf[node] != vertex) {
      node--;
    }
    return node;
  }
}
