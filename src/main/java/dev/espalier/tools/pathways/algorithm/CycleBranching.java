package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The lightest set of edges that meets every cycle, by branch and bound.
 *
 * <p>A branch takes a cycle, removes one of its edges, and keeps the ones before that for good, so
 * no set is met twice. The bound packs cycles, short ones first: each uses up as much of all its
 * edges' weights as the lightest has left, and at least that much must be removed for it.
 */
final class CycleBranching {
  /** The weight of an edge that must stay. A removed one weighs 0. */
  private static final int KEPT = Integer.MAX_VALUE;

  /** Bounds the recursion. A deeper search would not end within any limit of steps. */
  private static final int MAX_DEPTH = 500;

  private final Digraph graph;
  private final int[] weights;
  private final int[] queue;
  private final int[] reachedBy;
  private final int[] depth;
  private long stepsLeft;
  private int bestCost = Integer.MAX_VALUE;
  private final BitSet best = new BitSet();

  /** Of the cycles last packed, one with the fewest edges that may go. */
  private int[] narrowest = new int[0];

  private CycleBranching(Digraph graph, int[] weights, long maxSteps) {
    this.graph = graph;
    this.weights = weights.clone();
    queue = new int[graph.vertexCount()];
    reachedBy = new int[graph.vertexCount()];
    depth = new int[graph.vertexCount()];
    stepsLeft = maxSteps;
  }

  /** Returns the edges, or nothing if that takes more steps. All weights must be positive. */
  static Optional<BitSet> lightest(Digraph graph, int[] weights, long maxSteps) {
    CycleBranching search = new CycleBranching(graph, weights, maxSteps);
    search.branch(0, 0);
    return search.stepsLeft < 0 ? Optional.empty() : Optional.of(search.best);
  }

  private void branch(int cost, int level) {
    if (level > MAX_DEPTH) {
      stepsLeft = -1;
    }
    int[] spare = weights.clone();
    long bound = cost + pack(spare, bestCost - cost);
    if (stepsLeft < 0 || bound >= bestCost) {
      return;
    }
    if (bound == cost) {
      bestCost = cost;
      for (int edge = 0; edge < weights.length; edge++) {
        best.set(edge, weights[edge] == 0);
      }
      return;
    }
    int[] cycle = narrowest;
    int[] before = weights.clone();
    // An edge that the packing has used up lies on many cycles, so it is tried first.
    IntArrays.mergeSort(cycle, (e, f) -> Integer.compare(spare[e], spare[f]));
    for (int edge : cycle) {
      if (before[edge] != KEPT && bound + spare[edge] < bestCost) {
        weights[edge] = 0;
        branch(cost + before[edge], level + 1);
      }
      weights[edge] = KEPT;
    }
    System.arraycopy(before, 0, weights, 0, weights.length);
  }

  /** Uses up the weights, and returns the bound. It stops early once that is enough. */
  private long pack(int[] spare, int enough) {
    long bound = 0;
    int fewestChoices = Integer.MAX_VALUE;
    boolean[] onNoCycle = new boolean[graph.vertexCount()];
    for (int longest = 3; longest < 2 * onNoCycle.length; longest += longest / 2) {
      for (int start = 0; start < onNoCycle.length; start++) {
        while (!onNoCycle[start] && bound < enough && stepsLeft >= 0) {
          int[] cycle = shortestCycle(start, longest, spare, onNoCycle);
          if (cycle.length == 0) {
            break;
          }
          int lightest = KEPT;
          int choices = 0;
          for (int edge : cycle) {
            lightest = Math.min(lightest, spare[edge]);
            choices += spare[edge] == KEPT ? 0 : 1;
          }
          for (int edge : cycle) {
            spare[edge] -= spare[edge] == KEPT ? 0 : lightest;
          }
          bound += lightest;
          if (choices < fewestChoices) {
            fewestChoices = choices;
            narrowest = cycle;
          }
        }
      }
    }
    return bound;
  }

  /** Returns its edges, or none. Marks the start if no longer cycle passes through it either. */
  private int[] shortestCycle(int start, int longest, int[] spare, boolean[] onNoCycle) {
    Arrays.fill(depth, 0);
    stepsLeft -= depth.length / Long.BYTES;
    int reached = 0;
    queue[reached++] = start;
    for (int next = 0; next < reached; next++) {
      int v = queue[next];
      if (depth[v] == longest) {
        return new int[0];
      }
      stepsLeft -= graph.firstEdge(v + 1) - graph.firstEdge(v);
      for (int edge = graph.firstEdge(v); edge < graph.firstEdge(v + 1); edge++) {
        int w = graph.target(edge);
        if (spare[edge] > 0 && depth[w] == 0 && !onNoCycle[w]) {
          depth[w] = depth[v] + 1;
          reachedBy[w] = edge;
          if (w == start) {
            return traceBack(start);
          }
          queue[reached++] = w;
        }
      }
    }
    onNoCycle[start] = true;
    return new int[0];
  }

  private int[] traceBack(int start) {
    int[] cycle = new int[depth[start]];
    for (int i = 0, v = start; i < cycle.length; v = graph.source(cycle[i++])) {
      cycle[i] = reachedBy[v];
    }
    return cycle;
  }
}
