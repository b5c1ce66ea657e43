package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.ScoredTree;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A rooted tree of distinct vertices of a {@link RuleGraph}, without rules. Each place comes after
 * its parent's.
 */
final class VertexTree {
  final RuleGraph graph;
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList arcs = new IntArrayList();

  /** By vertex: one more than its place, or 0. */
  private final int[] placeAfter;

  VertexTree(RuleGraph graph) {
    this.graph = graph;
    placeAfter = new int[graph.vertexCount()];
  }

  /** All that the graph's arcs lead to from the root. */
  static VertexTree spanning(RuleGraph graph, int root) {
    VertexTree tree = new VertexTree(graph);
    tree.add(root, TightTree.NO_ARC);
    for (int place = 0; place < tree.size(); place++) {
      int v = tree.vertex(place);
      for (int at = graph.firstOut[graph.firstNode[v]];
          at < graph.firstOut[graph.firstNode[v + 1]];
          at++) {
        int arc = graph.outArc[at];
        if (!tree.has(graph.vertex[graph.head[arc]])) {
          tree.add(graph.vertex[graph.head[arc]], arc);
        }
      }
    }
    return tree;
  }

  /**
   * The first vertex is the root, and has no arc. Any arc from the parent's vertex will do for the
   * others.
   */
  void add(int vertex, int arc) {
    assert !has(vertex) && (size() == 0 || has(graph.vertex[graph.tail[arc]]));
    vertices.add(vertex);
    arcs.add(arc);
    placeAfter[vertex] = vertices.size();
  }

  int size() {
    return vertices.size();
  }

  boolean has(int vertex) {
    return placeAfter[vertex] > 0;
  }

  int placeOf(int vertex) {
    return placeAfter[vertex] - 1;
  }

  int vertex(int place) {
    return vertices.getInt(place);
  }

  int arc(int place) {
    return arcs.getInt(place);
  }

  /** The parent's place; -1 for the root. */
  int parent(int place) {
    return place == 0 ? -1 : placeOf(graph.vertex[graph.tail[arc(place)]]);
  }

  /** The best edge of that type from the parent. */
  long edgeWeight(int place, int type) {
    return graph.edgeWeight[type][graph.edge[arc(place)]];
  }

  /** As a {@link ScoredTree} takes them. */
  long[] links() {
    long[] links = new long[size()];
    for (int place = 0; place < links.length; place++) {
      links[place] =
          ScoredTree.link(
              graph.inNetwork[vertex(place)],
              place == 0 ? -1 : graph.inNetwork[vertex(parent(place))]);
    }
    return links;
  }

  /** The total of its best derivation, or {@link Fixed#NONE} if the grammar refuses it. */
  long total() {
    RuleTable rules = graph.basis.rules();
    Int2LongOpenHashMap[] byState = new Int2LongOpenHashMap[size()];
    long[] byHead = new long[rules.headCount];
    for (int place = size() - 1; place >= 0; place--) {
      Arrays.fill(byHead, Fixed.NONE);
      for (Int2LongMap.Entry state : readings(place, byState).int2LongEntrySet()) {
        int head = rules.stateHead[state.getIntKey()];
        byHead[head] =
            Math.max(
                byHead[head],
                Fixed.settled(state.getLongValue() + rules.stopScore[state.getIntKey()]));
      }
      if (place > 0) {
        Int2LongOpenHashMap longer = new Int2LongOpenHashMap(2);
        for (Int2LongMap.Entry state : readings(parent(place), byState).int2LongEntrySet()) {
          for (int t = rules.firstTransition[state.getIntKey()];
              t < rules.firstTransition[state.getIntKey() + 1];
              t++) {
            long child =
                byHead[rules.symbol[t] / rules.typeCount]
                    + edgeWeight(place, rules.symbol[t] % rules.typeCount);
            if (Fixed.exists(child)) {
              keepBest(
                  longer, rules.nextState[t], state.getLongValue() + rules.takeScore[t] + child);
            }
          }
        }
        byState[parent(place)] = longer;
      }
    }
    return byHead[0];
  }

  /** The best total in each state, with the children that have been taken so far. */
  private Int2LongOpenHashMap readings(int place, Int2LongOpenHashMap[] byState) {
    if (byState[place] == null) {
      RuleTable rules = graph.basis.rules();
      byState[place] = new Int2LongOpenHashMap(2);
      for (int rule : graph.rulesAt[vertex(place)]) {
        keepBest(
            byState[place],
            rules.firstState[rule],
            graph.weight[vertex(place)] + rules.score[rule]);
      }
    }
    return byState[place];
  }

  private static void keepBest(Int2LongOpenHashMap byState, int state, long total) {
    byState.put(state, Math.max(total, byState.getOrDefault(state, Fixed.NONE)));
  }
}
