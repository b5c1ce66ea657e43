package dev.espalier.network.pathway;

import java.io.Serializable;
import java.util.Arrays;

/**
 * An immutable directed graph without self-loops or repeated edges. Vertices are numbered from 0,
 * and so are edges, in order of source and then target.
 */
public final class Digraph implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The edges of v are those from {@code firstEdge[v]} up to {@code firstEdge[v + 1]}. */
  private final int[] firstEdge;

  private final int[] sources;
  private final int[] targets;

  /** Takes over the arrays, which must be in the order of the edges. */
  public Digraph(int vertexCount, int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
    firstEdge = new int[vertexCount + 1];
    for (int source : sources) {
      firstEdge[source + 1]++;
    }
    for (int v = 0; v < vertexCount; v++) {
      firstEdge[v + 1] += firstEdge[v];
    }
  }

  /** The graph of those distinct {@link #pair pairs}, given in any order. */
  public static Digraph of(int vertexCount, long[] pairs) {
    long[] sorted = pairs.clone();
    Arrays.sort(sorted);
    int[] sources = new int[sorted.length];
    int[] targets = new int[sorted.length];
    for (int edge = 0; edge < sorted.length; edge++) {
      sources[edge] = (int) (sorted[edge] >>> Integer.SIZE);
      targets[edge] = (int) sorted[edge];
    }
    return new Digraph(vertexCount, sources, targets);
  }

  public static long pair(int source, int target) {
    return (long) source << Integer.SIZE | target;
  }

  public int vertexCount() {
    return firstEdge.length - 1;
  }

  public int edgeCount() {
    return targets.length;
  }

  /** The first edge out of the vertex. Its last one comes just before the next vertex's first. */
  public int firstEdge(int vertex) {
    return firstEdge[vertex];
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** The edge from the one to the other, or a negative number if there is none. */
  public int edge(int source, int target) {
    return Arrays.binarySearch(targets, firstEdge[source], firstEdge[source + 1], target);
  }
}
