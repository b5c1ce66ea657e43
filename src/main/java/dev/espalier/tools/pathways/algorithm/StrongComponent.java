package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A strongly connected component of two or more vertices, as a graph of its own. */
final class StrongComponent {
  private final Digraph whole;
  private final int[] vertices;
  private final Digraph graph;

  private StrongComponent(Digraph whole, int[] vertices) {
    this.whole = whole;
    this.vertices = vertices;
    LongArrayList pairs = new LongArrayList();
    for (int own = 0; own < vertices.length; own++) {
      int v = vertices[own];
      for (int edge = whole.firstEdge(v); edge < whole.firstEdge(v + 1); edge++) {
        int target = Arrays.binarySearch(vertices, whole.target(edge));
        if (target >= 0) {
          pairs.add(Digraph.pair(own, target));
        }
      }
    }
    graph = Digraph.of(vertices.length, pairs.toLongArray());
  }

  /**
   * The components, in order of their first vertices. This is Kosaraju's algorithm: in the order of
   * a depth-first search, a vertex that is in no component yet takes all such that lead to it.
   */
  static List<StrongComponent> of(Digraph whole) {
    long[] pairs = new long[whole.edgeCount()];
    Arrays.setAll(
        pairs,
        edge -> Digraph.pair(/* source= */ whole.target(edge), /* target= */ whole.source(edge)));
    Digraph reversed = Digraph.of(whole.vertexCount(), pairs);
    int[] position = DepthFirstOrder.plain(whole);
    int[] order = new int[position.length];
    for (int v = 0; v < order.length; v++) {
      order[position[v]] = v;
    }
    boolean[] taken = new boolean[order.length];
    List<StrongComponent> components = new ArrayList<>();
    for (int start : order) {
      if (!taken[start]) {
        int[] members = takeReachable(reversed, start, taken);
        if (members.length > 1) {
          Arrays.sort(members);
          components.add(new StrongComponent(whole, members));
        }
      }
    }
    components.sort(Comparator.comparingInt(component -> component.vertices[0]));
    return components;
  }

  private static int[] takeReachable(Digraph graph, int start, boolean[] taken) {
    IntArrayList reached = IntArrayList.of(start);
    taken[start] = true;
    for (int next = 0; next < reached.size(); next++) {
      int v = reached.getInt(next);
      for (int edge = graph.firstEdge(v); edge < graph.firstEdge(v + 1); edge++) {
        if (!taken[graph.target(edge)]) {
          taken[graph.target(edge)] = true;
          reached.add(graph.target(edge));
        }
      }
    }
    return reached.toIntArray();
  }

  Digraph graph() {
    return graph;
  }

  int wholeVertex(int vertex) {
    return vertices[vertex];
  }

  int wholeEdge(int edge) {
    return whole.edge(vertices[graph.source(edge)], vertices[graph.target(edge)]);
  }
}
