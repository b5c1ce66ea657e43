package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/** A strongly connected component of two or more vertices, as a graph of its own. */
final class Component {
  private final Digraph whole;
  private final int[] vertices;
  private final Digraph graph;

  private Component(Digraph whole, int[] vertices) {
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

  /** The components, in order of their first vertices. */
  static List<Component> of(Digraph whole) {
    Graph<Integer, Integer> core = new DirectedPseudograph<>(null, null, false);
    int[] waiting = edgesBelowCycles(whole);
    for (int edge = 0; edge < whole.edgeCount(); edge++) {
      int source = whole.source(edge);
      int target = whole.target(edge);
      if (waiting[source] > 0 && whole.firstEdge(target) < whole.firstEdge(target + 1)) {
        core.addVertex(source);
        core.addVertex(target);
        core.addEdge(source, target, edge);
      }
    }
    List<Component> components = new ArrayList<>();
    if (!core.vertexSet().isEmpty()) {
      for (Set<Integer> set :
          new KosarajuStrongConnectivityInspector<>(core).stronglyConnectedSets()) {
        if (set.size() > 1) {
          components.add(new Component(whole, set.stream().mapToInt(v -> v).sorted().toArray()));
        }
      }
    }
    components.sort(Comparator.comparingInt(component -> component.vertices[0]));
    return components;
  }

  /** Each vertex's in-degree once all that no cycle leads to is peeled off: often all there is. */
  private static int[] edgesBelowCycles(Digraph graph) {
    int[] waiting = new int[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      waiting[graph.target(edge)]++;
    }
    int[] free = new int[waiting.length];
    int freeCount = 0;
    for (int v = 0; v < waiting.length; v++) {
      if (waiting[v] == 0) {
        free[freeCount++] = v;
      }
    }
    while (freeCount > 0) {
      int v = free[--freeCount];
      for (int edge = graph.firstEdge(v); edge < graph.firstEdge(v + 1); edge++) {
        if (--waiting[graph.target(edge)] == 0) {
          free[freeCount++] = graph.target(edge);
        }
      }
    }
    return waiting;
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
