package dev.espalier.solver.branch;

/**
 * Removes what a {@link DualAscent} shows to lose more than a gap, and requires what would lose
 * more by its absence. Every tree within the gap stays, so the tests hold for any k.
 *
 * <p>A tree that holds an arc pays the reduced costs from its root to there. Below the arc it
 * either goes on to a terminal, and pays those too; or it has no terminal, and loses that part's
 * whole cost.
 */
final class ReducedCostTests {
  private final DualAscent dual;
  private final RuleGraph graph;
  private final long gap;
  private final NodeQueue queue = new NodeQueue();

  /** By node, the least reduced cost from a root and to a terminal; more than the gap if it is. */
  private final long[] above;

  private final long[] below;

  private ReducedCostTests(DualAscent dual, long gap) {
    this.dual = dual;
    this.gap = gap;
    graph = dual.graph;
    above = new long[graph.nodeCount()];
    below = new long[graph.nodeCount()];
  }

  static Subgraph apply(DualAscent dual, long gap) {
    ReducedCostTests tests = new ReducedCostTests(dual, gap);
    tests.findAbove();
    tests.findBelow();
    return tests.cut();
  }

  private void findAbove() {
    for (int node = 0; node < above.length; node++) {
      above[node] = Math.min(gap + 1, dual.bestRoot - dual.asRoot[node]);
      if (above[node] <= gap) {
        queue.add(node, above[node]);
      }
    }
    while (!queue.isEmpty()) {
      long here = queue.firstKey();
      int node = queue.removeFirst();
      for (int at = graph.firstOut[node];
          here == above[node] && at < graph.firstOut[node + 1];
          at++) {
        int arc = graph.outArc[at];
        if (here + dual.reduced[arc] < above[graph.head[arc]]) {
          above[graph.head[arc]] = here + dual.reduced[arc];
          queue.add(graph.head[arc], here + dual.reduced[arc]);
        }
      }
    }
  }

  private void findBelow() {
    for (int node = 0; node < below.length; node++) {
      below[node] = above[node] <= gap && dual.endsAPath(node) ? 0 : gap + 1;
      if (below[node] == 0) {
        queue.add(node, 0);
      }
    }
    while (!queue.isEmpty()) {
      long here = queue.firstKey();
      int node = queue.removeFirst();
      for (int arc = graph.firstIn[node];
          here == below[node] && arc < graph.firstIn[node + 1];
          arc++) {
        int from = graph.tail[arc];
        long there = here + dual.reduced[arc];
        if (there < below[from] && there + above[from] <= gap) {
          below[from] = there;
          queue.add(from, there);
        }
      }
    }
  }

  private Subgraph cut() {
    Subgraph left = new Subgraph(graph);
    long withoutTerminals = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      left.required[v] |= dual.slack[v] > gap;
      withoutTerminals =
          Math.min(gap + 1, left.required[v] ? gap + 1 : withoutTerminals + dual.slack[v]);
    }
    for (int node = 0; node < above.length; node++) {
      left.goneNode[node] = above[node] > gap;
      if (!left.goneNode[node]) {
        left.mayBeRoot[node] &=
            dual.bestRoot - dual.asRoot[node] + Math.min(below[node], withoutTerminals) <= gap;
        long toLeaf = graph.basis.rules().mayBeLeaf(graph.rule[node]) ? 0 : cheapestChild(node);
        for (int arc = graph.firstIn[node]; arc < graph.firstIn[node + 1]; arc++) {
          left.goneArc[arc] =
              above[graph.tail[arc]]
                      + Math.min(dual.reduced[arc] + below[node], dual.cost[arc] + toLeaf)
                  > gap;
        }
      }
    }
    return left;
  }

  /** Among those that are no terminals. */
  private long cheapestChild(int node) {
    long least = gap + 1;
    for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
      int arc = graph.outArc[at];
      if (dual.cost[arc] < least && !dual.endsAPath(graph.head[arc])) {
        least = dual.cost[arc];
      }
    }
    return least;
  }
}
