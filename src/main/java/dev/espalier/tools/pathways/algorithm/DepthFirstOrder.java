package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Orders vertices by depth-first search. The edges that run against such an order are the search's
 * back edges, which are a feedback arc set.
 */
final class DepthFirstOrder {
  private final Digraph graph;

  /** Each vertex's edges, in the order in which they are tried. */
  private final int[] edges;

  private final int[] stack;
  private final int[] nextEdge;

  private DepthFirstOrder(Digraph graph) {
    this.graph = graph;
    edges = identity(graph.edgeCount());
    stack = new int[graph.vertexCount()];
    nextEdge = new int[graph.vertexCount()];
  }

  /** Each vertex's position after one search that takes vertices and edges as they are numbered. */
  static int[] plain(Digraph graph) {
    return new DepthFirstOrder(graph).positions(identity(graph.vertexCount()));
  }

  /**
   * Each vertex's position by QSEA's Algorithm 1. A search from every vertex tries edges by their
   * betweenness, and then by their targets'. The one with the fewest back edges wins, then the one
   * whose back edges have the least betweenness, then the one whose start has the most. O(|V| |E|).
   *
   * @param scores of the whole graph
   */
  static int[] guided(StrongComponent component, Betweenness scores) {
    Digraph graph = component.graph();
    double[] ofEdge = new double[graph.edgeCount()];
    double[] ofVertex = new double[graph.vertexCount()];
    Arrays.setAll(ofEdge, edge -> scores.ofEdge(component.wholeEdge(edge)));
    Arrays.setAll(ofVertex, v -> scores.ofVertex(component.wholeVertex(v)));
    DepthFirstOrder search = new DepthFirstOrder(graph);
    search.sortEdges(ofEdge, ofVertex);
    int[] starts = identity(graph.vertexCount());
    IntArrays.mergeSort(starts, (v, w) -> Betweenness.compare(ofVertex[w], ofVertex[v]));

    int[] best = starts;
    int fewest = Integer.MAX_VALUE;
    double least = 0;
    for (int start : starts) {
      int[] position = search.positions(new int[] {start});
      int count = 0;
      double sum = 0;
      for (int edge = 0; edge < ofEdge.length; edge++) {
        if (position[graph.source(edge)] > position[graph.target(edge)]) {
          count++;
          sum += ofEdge[edge];
        }
      }
      if (count < fewest || (count == fewest && Betweenness.compare(sum, least) < 0)) {
        best = position;
        fewest = count;
        least = sum;
      }
    }
    return best;
  }

  /** The edges that lead to an earlier position. */
  static BitSet against(Digraph graph, int[] position) {
    BitSet backward = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (position[graph.source(edge)] > position[graph.target(edge)]) {
        backward.set(edge);
      }
    }
    return backward;
  }

  private void sortEdges(double[] ofEdge, double[] ofVertex) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      IntArrays.mergeSort(
          edges,
          graph.firstEdge(v),
          graph.firstEdge(v + 1),
          (e, f) -> {
            int byEdge = Betweenness.compare(ofEdge[f], ofEdge[e]);
            return byEdge != 0
                ? byEdge
                : Betweenness.compare(ofVertex[graph.target(f)], ofVertex[graph.target(e)]);
          });
    }
  }

  /** The reverse of the order in which vertices are finished. The starts must reach them all. */
  private int[] positions(int[] starts) {
    int[] position = new int[graph.vertexCount()];
    int free = position.length;
    Arrays.fill(nextEdge, -1);
    for (int start : starts) {
      int depth = 0;
      if (nextEdge[start] < 0) {
        nextEdge[start] = graph.firstEdge(start);
        stack[depth++] = start;
      }
      while (depth > 0) {
        int v = stack[depth - 1];
        if (nextEdge[v] == graph.firstEdge(v + 1)) {
          position[v] = --free;
          depth--;
        } else {
          int w = graph.target(edges[nextEdge[v]++]);
          if (nextEdge[w] < 0) {
            nextEdge[w] = graph.firstEdge(w);
            stack[depth++] = w;
          }
        }
      }
    }
    return position;
  }

  private static int[] identity(int length) {
    return IntStream.range(0, length).toArray();
  }
}
