package dev.espalier.solver.branch;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The vertices on which the trees of one branch's bounds disagree. Under quotas, the bound is that
 * of a mixture of such trees, so a split at one of these vertices lowers it on both sides.
 */
final class Doubts {
  /** A vertex without a charge counts as having one of this share of the largest gain. */
  private static final double LEAST_CHARGE = 0.05;

  private final int recent;

  /** By the network's numbers, as the graph shrinks between bounds. */
  private final Deque<IntSet> trees = new ArrayDeque<>();

  private final Int2DoubleOpenHashMap importance = new Int2DoubleOpenHashMap(2);

  /** It compares so many of the latest trees. */
  Doubts(int recent) {
    this.recent = recent;
  }

  boolean isEmpty() {
    return trees.isEmpty();
  }

  /** A vertex is the more important, the more children it has and the more it is charged. */
  void note(TightTree tree) {
    RuleGraph graph = tree.graph;
    IntSet vertices = new IntOpenHashSet(tree.size);
    int[] children = new int[graph.nodeCount()];
    for (int at = tree.nodes.size() - 1; at >= 0; at--) {
      int node = tree.nodes.getInt(at);
      if (tree.kept[node]) {
        int v = graph.vertex[node];
        double charge =
            LEAST_CHARGE * (double) graph.basis.scale()
                + Math.abs((double) tree.dual.multipliers.charge(graph, v));
        importance.mergeDouble(
            graph.inNetwork[v], charge * (1 + children[node]) * (1 + children[node]), Math::max);
        vertices.add(graph.inNetwork[v]);
        if (at > 0) {
          children[graph.tail[tree.arcInto[node]]]++;
        }
      }
    }
    trees.addLast(vertices);
    if (trees.size() > recent) {
      trees.removeFirst();
    }
  }

  /**
   * The split at the most important vertex in doubt, or else the usual one. That wins too if it
   * mends the grammar at a more important vertex.
   */
  @Nullable Decision prefer(@Nullable Decision usual, boolean mendsGrammar, RuleGraph graph) {
    Decision best = usual;
    double most = usual != null && mendsGrammar ? importance.get(usual.vertex()) : 0;
    for (int v = 0; v < graph.vertexCount() && !isEmpty(); v++) {
      double own = graph.required[v] ? 0 : importance.get(graph.inNetwork[v]);
      own = own > most ? own * doubt(graph.inNetwork[v]) : 0;
      if (own > most) {
        most = own;
        best = Decision.ofVertex(graph, v);
      }
    }
    return best;
  }

  /** From 0 if the trees agree, to 1 if half of them hold it. */
  private double doubt(int vertex) {
    int with = 0;
    for (IntSet tree : trees) {
      with += tree.contains(vertex) ? 1 : 0;
    }
    return 2.0 * Math.min(with, trees.size() - with) / trees.size();
  }
}
