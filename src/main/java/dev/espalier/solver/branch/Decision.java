package dev.espalier.solver.branch;

import java.util.Arrays;
import java.util.List;

/**
 * One side of a split of a branch, by the network's numbers, so that it holds in any graph.
 *
 * @param other the edge's other vertex, or the rule
 * @param yes whether the trees have the vertex, the edge, or that rule at the vertex
 */
record Decision(Kind kind, int vertex, int other, boolean yes) {
  /** How many ints one takes in a branch. */
  static final int WIDTH = 3;

  enum Kind {
    VERTEX,
    EDGE,
    RULE
  }

  /** In the order in which a branch numbers them. */
  private static final List<Kind> KINDS = List.of(Kind.VERTEX, Kind.EDGE, Kind.RULE);

  static Decision ofVertex(RuleGraph graph, int v) {
    return new Decision(Kind.VERTEX, graph.inNetwork[v], 0, true);
  }

  static Decision ofEdge(RuleGraph graph, int arc, boolean yes) {
    return new Decision(
        Kind.EDGE,
        graph.inNetwork[graph.vertex[graph.tail[arc]]],
        graph.inNetwork[graph.vertex[graph.head[arc]]],
        yes);
  }

  static Decision ofRule(RuleGraph graph, int node) {
    return new Decision(Kind.RULE, graph.inNetwork[graph.vertex[node]], graph.rule[node], false);
  }

  static Decision at(int[] branch, int index) {
    return new Decision(
        KINDS.get(branch[index] / 2), branch[index + 1], branch[index + 2], branch[index] % 2 == 0);
  }

  Decision opposite() {
    return new Decision(kind, vertex, other, !yes);
  }

  /** The branch with this decision after its own. */
  int[] after(int[] branch) {
    int[] longer = Arrays.copyOf(branch, branch.length + WIDTH);
    longer[branch.length] = 2 * KINDS.indexOf(kind) + (yes ? 0 : 1);
    longer[branch.length + 1] = vertex;
    longer[branch.length + 2] = other;
    return longer;
  }

  void applyTo(Subgraph left) {
    if (kind == Kind.EDGE && yes) {
      left.force(vertex, other);
    } else if (kind == Kind.EDGE) {
      left.removeEdge(vertex, other);
    } else if (yes) {
      left.require(vertex);
      left.remove(vertex, rule -> kind == Kind.RULE && rule != other);
    } else {
      left.remove(vertex, rule -> kind == Kind.VERTEX || rule == other);
    }
  }

  /** Whether the graph leaves both sides open. */
  boolean isOpenIn(RuleGraph graph) {
    int v = graph.find(vertex);
    if (v < 0 || kind == Kind.VERTEX) {
      return v >= 0 && !graph.required[v];
    }
    if (kind == Kind.EDGE) {
      int parent = graph.find(other);
      return parent >= 0
          && Arrays.binarySearch(graph.forced, RuleGraph.pair(vertex, other)) < 0
          && (graph.arc(v, parent) >= 0 || graph.arc(parent, v) >= 0);
    }
    return graph.firstNode[v + 1] - graph.firstNode[v] > 1 && graph.node(v, other) >= 0;
  }
}
