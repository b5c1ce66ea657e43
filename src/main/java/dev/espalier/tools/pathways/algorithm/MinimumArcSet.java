package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.Optional;

/**
 * A minimum feedback arc set, as the edges that run against a best order of the vertices.
 *
 * <p>Of two opposite edges, exactly one runs against any order, so such pairs are set aside. That
 * undoes most of a metabolic pathway, whose reversible reactions make them. What is left falls into
 * smaller components. Each is shrunk to a {@link ReducedGraph}, and that is solved by {@link
 * CycleBranching}, or by {@link SubsetOrder} if it is small and dense. The paper's Algorithm 2
 * tries all sets of edges instead.
 */
final class MinimumArcSet {
  /** The most vertices in a component that is left without opposite edges. */
  static final int MAX_VERTICES = 1_000;

  /** The most edges that branching may look at for one kernel. */
  static final long MAX_STEPS = 200_000_000;

  private MinimumArcSet() {}

  /**
   * Each vertex's position in a best order, or nothing past a limit.
   *
   * @param preferred positions that are followed where the minimum leaves a choice
   */
  static Optional<int[]> positions(Digraph graph, int[] preferred, long maxSteps) {
    Digraph oneWay = withoutOpposites(graph);
    BitSet removed = new BitSet();
    for (StrongComponent component : StrongComponent.of(oneWay)) {
      Optional<int[]> position = solve(component.graph(), maxSteps);
      if (position.isEmpty()) {
        return position;
      }
      DepthFirstOrder.against(component.graph(), position.get()).stream()
          .forEach(edge -> removed.set(component.wholeEdge(edge)));
    }
    return Optional.of(sort(oneWay, removed, preferred));
  }

  private static Digraph withoutOpposites(Digraph graph) {
    LongArrayList pairs = new LongArrayList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int v = graph.source(edge);
      int w = graph.target(edge);
      if (graph.edge(w, v) < 0) {
        pairs.add(Digraph.pair(v, w));
      }
    }
    return Digraph.of(graph.vertexCount(), pairs.toLongArray());
  }

  private static Optional<int[]> solve(Digraph graph, long maxSteps) {
    if (graph.vertexCount() > MAX_VERTICES) {
      return Optional.empty();
    }
    ReducedGraph kernel = new ReducedGraph(graph);
    Digraph core = kernel.graph();
    int[] weights = kernel.weights(core);
    int size = core.vertexCount();
    boolean small = size <= SubsetOrder.MAX_VERTICES;
    // Branching is mostly far cheaper, so it may take as long as the subsets would.
    long steps = small ? Math.min(maxSteps, (long) size << size) : maxSteps;
    Optional<int[]> position =
        CycleBranching.lightest(core, weights, steps).map(cut -> sort(core, cut, new int[size]));
    if (position.isEmpty() && small) {
      position = Optional.of(SubsetOrder.positions(core, weights));
    }
    return position.map(kernel::expand);
  }

  /** A topological order of the graph without the removed edges. */
  private static int[] sort(Digraph graph, BitSet removed, int[] preferred) {
    int[] waiting = new int[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      waiting[graph.target(edge)] += removed.get(edge) ? 0 : 1;
    }
    IntHeapPriorityQueue free =
        new IntHeapPriorityQueue(
            (v, w) -> preferred[v] != preferred[w] ? preferred[v] - preferred[w] : v - w);
    for (int v = 0; v < waiting.length; v++) {
      if (waiting[v] == 0) {
        free.enqueue(v);
      }
    }
    int[] position = new int[waiting.length];
    for (int next = 0; next < position.length; next++) {
      int v = free.dequeueInt();
      position[v] = next;
      for (int edge = graph.firstEdge(v); edge < graph.firstEdge(v + 1); edge++) {
        if (!removed.get(edge) && --waiting[graph.target(edge)] == 0) {
          free.enqueue(graph.target(edge));
        }
      }
    }
    return position;
  }
}
