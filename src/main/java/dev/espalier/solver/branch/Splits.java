package dev.espalier.solver.branch;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to split a branch: where the bound's own tree breaks the grammar, else at a vertex,
 * and at an edge only once the vertices are settled. Vertices and edges have no direction and no
 * rule, so the many derivations and roots of one tree stay in one branch.
 */
final class Splits {
  /** A later test may close the best split, so some more are kept. */
  private static final int KEPT = 4;

  /** A vertex outside the kept part comes after nearly all within it. */
  private static final double UNKEPT = 1e-3;

  private Splits() {}

  /** The most promising splits for this bound, best first. */
  static List<Decision> propose(
      DualAscent dual, TightTree tree, Subgraph left, boolean breaksGrammar) {
    List<Decision> splits = new ArrayList<>();
    if (dual.graph.basis.anyRoot()) {
      atRoot(dual, left, splits);
    }
    if (breaksGrammar) {
      atBreaches(tree, splits);
    }
    atVertices(dual, tree, left, splits);
    if (splits.isEmpty()) {
      atSpareEdge(dual, tree, left, splits);
    }
    return splits;
  }

  /**
   * The first of them that is open, or any other; null if the graph is down to one tree's edges.
   */
  static @Nullable Decision choose(List<Decision> proposed, RuleGraph graph) {
    for (Decision split : proposed) {
      if (split.isOpenIn(graph)) {
        return split;
      }
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (!graph.required[v]) {
        return Decision.ofVertex(graph, v);
      }
    }
    LongOpenHashSet pairs = new LongOpenHashSet();
    int open = -1;
    for (int arc = 0; arc < graph.tail.length; arc++) {
      pairs.add(graph.pair(arc));
      open = graph.isForced(arc) ? open : arc;
    }
    return pairs.size() < graph.vertexCount() ? null : Decision.ofEdge(graph, open, false);
  }

  /** Until a vertex that may be the root is required, the likeliest such. */
  private static void atRoot(DualAscent dual, Subgraph left, List<Decision> splits) {
    RuleGraph graph = dual.graph;
    int best = -1;
    for (int node = 0; node < graph.nodeCount(); node++) {
      int v = graph.vertex[node];
      if (left.mayBeRoot[node] && !left.goneNode[node]) {
        if (left.required[v]) {
          return;
        }
        best = best < 0 || dual.slack[v] > dual.slack[best] ? v : best;
      }
    }
    if (best >= 0) {
      splits.add(Decision.ofVertex(graph, best));
    }
  }

  private static void atBreaches(TightTree tree, List<Decision> splits) {
    RuleGraph graph = tree.graph;
    boolean[] used = new boolean[graph.vertexCount()];
    for (int at = 0; at < tree.nodes.size() && splits.size() < 3 * KEPT; at++) {
      int node = tree.nodes.getInt(at);
      if (tree.kept[node]) {
        int v = graph.vertex[node];
        int broken = -1;
        for (int i = 0; i < graph.counts(node).length; i++) {
          broken = tree.surplus(node, i) < 0 ? i : broken;
        }
        if (used[v] || broken >= 0) {
          splits.add(Decision.ofVertex(graph, v));
          splits.add(Decision.ofRule(graph, node));
        }
        if (broken >= 0) {
          atChild(tree, node, broken, splits);
        }
        used[v] = true;
      }
    }
  }

  /** An edge to a child that the count is about: one that the node lacks, or one too many. */
  private static void atChild(TightTree tree, int node, int index, List<Decision> splits) {
    RuleGraph graph = tree.graph;
    boolean lacks = graph.counts(node)[index].atLeast();
    int best = -1;
    for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
      int arc = graph.outArc[at];
      boolean has = tree.kept[graph.head[arc]] && tree.arcInto[graph.head[arc]] == arc;
      if ((graph.counted[arc] >> index & 1) == 1
          && has != lacks
          && !graph.isForced(arc)
          && (best < 0 || tree.dual.reduced[arc] < tree.dual.reduced[best])) {
        best = arc;
      }
    }
    if (best >= 0) {
      splits.add(Decision.ofEdge(graph, best, true));
    }
  }

  /** The vertices that cost most and carry most children, as both sides of such a split lose. */
  private static void atVertices(
      DualAscent dual, TightTree tree, Subgraph left, List<Decision> splits) {
    RuleGraph graph = dual.graph;
    double[] score = new double[graph.vertexCount()];
    double[] below = new double[graph.nodeCount()];

    for (int at = tree.nodes.size() - 1; at >= 0; at--) {
      int node = tree.nodes.getInt(at);
      int v = graph.vertex[node];
      int arc = tree.arcInto[node];
      double paid = arc < 0 ? 0 : (double) dual.cost[arc];
      if (!left.required[v] && !left.goneNode[node]) {
        double own = (1 + paid) * (1 + below[node]);
        score[v] = Math.max(score[v], tree.kept[node] ? own : own * UNKEPT);
      }
      if (arc >= 0 && tree.kept[node]) {
        below[graph.tail[arc]] += 1;
      }
    }
    for (int i = 0; i < KEPT; i++) {
      int best = 0;
      for (int v = 1; v < score.length; v++) {
        best = score[v] > score[best] ? v : best;
      }
      if (score[best] > 0) {
        splits.add(Decision.ofVertex(graph, best));
        score[best] = 0;
      }
    }
  }

  /**
   * The cheapest edge that the tree lacks. Every other tree has one such, so no split is in vain.
   */
  private static void atSpareEdge(
      DualAscent dual, TightTree tree, Subgraph left, List<Decision> splits) {
    RuleGraph graph = dual.graph;
    int[] parent = new int[graph.vertexCount()];
    Arrays.fill(parent, -1);
    for (int at = tree.nodes.size() - 1; at > 0; at--) {
      int node = tree.nodes.getInt(at);
      if (tree.kept[node]) {
        parent[graph.vertex[node]] = graph.vertex[graph.tail[tree.arcInto[node]]];
      }
    }
    int best = -1;
    for (int arc = 0; arc < graph.tail.length; arc++) {
      int from = graph.vertex[graph.tail[arc]];
      int to = graph.vertex[graph.head[arc]];
      boolean spare =
          parent[to] != from
              && parent[from] != to
              && !left.goneArc[arc]
              && !left.goneNode[graph.head[arc]];
      if (spare
          && left.required[from]
          && left.required[to]
          && (best < 0 || dual.reduced[arc] < dual.reduced[best])
          && !graph.isForced(arc)) {
        best = arc;
      }
    }
    if (best >= 0) {
      splits.add(Decision.ofEdge(graph, best, false));
    }
  }
}
