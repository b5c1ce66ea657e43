package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Threshold;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The cheapest bound, which ignores the grammar and the graph's shape: a tree scores at most what
 * the best root and the best distinct children add. An arc that adds too little to reach a
 * threshold even beside those can go. That leaves a sliver of a network whose best weights lie
 * close together, as confidences do. It takes one pass over the arcs.
 */
final class VertexBound {
  private final SearchGraph graph;
  private final long bestTransition;

  /** By size: a bound on a tree's total, or {@link Fixed#NONE}. */
  private final long[] total;

  private long leastGain = Fixed.BEYOND;
  private long mostGain = Fixed.NONE;

  VertexBound(SearchGraph graph, Rules rules, int maxSize) {
    this.graph = graph;
    bestTransition = VertexRules.most(rules.transitionScores());
    long[] asChild = new long[graph.vertexCount()];
    Arrays.fill(asChild, Fixed.NONE);
    total = new long[maxSize + 1];
    Arrays.fill(total, Fixed.NONE);
    for (int v = 0; v < asChild.length; v++) {
      total[1] = Math.max(total[1], graph.ownGain[v]);
      enterArcs(v, asChild);
    }
    for (long gain : asChild) {
      enterChild(gain);
    }
    for (int size = 2; size <= maxSize; size++) {
      total[size] = Fixed.settled(total[size - 1] + total[size] + bestTransition);
    }
  }

  long total(int size) {
    return total[size];
  }

  /** How much more the best arc adds than the worst. */
  long spread() {
    return Math.max(0, mostGain - leastGain);
  }

  /** How much less than the best arc an arc may add, in a tree that reaches the threshold. */
  long depth(Threshold threshold) {
    return Math.max(0, mostGain - neededGain(threshold));
  }

  /**
   * What trees that reach the threshold may use, or the whole graph if that is more than so many
   * arcs.
   */
  SearchGraph part(Threshold threshold, int mostArcs) {
    long needed = neededGain(threshold);
    BitSet vertices = new BitSet(graph.vertexCount());
    BitSet arcs = new BitSet(graph.arcCount());
    int count = 0;
    for (int v = 0; v < graph.vertexCount() && count <= mostArcs; v++) {
      if (graph.ownGain[v] >= threshold.needed(1)) {
        vertices.set(v);
      }
      count += markArcs(v, needed, vertices, arcs);
    }
    return count > mostArcs ? graph : graph.part(vertices, arcs);
  }

  private long neededGain(Threshold threshold) {
    long needed = Fixed.BEYOND;
    for (int size = 2; size < total.length && Fixed.exists(total[size]); size++) {
      needed = Math.min(needed, threshold.needed(size) - total[size - 1] - bestTransition);
    }
    return needed;
  }

  private void enterArcs(int vertex, long[] asChild) {
    for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
      long gain = graph.gain(arc);
      if (Fixed.exists(gain)) {
        asChild[graph.target[arc]] = Math.max(asChild[graph.target[arc]], gain);
        leastGain = Math.min(leastGain, gain);
        mostGain = Math.max(mostGain, gain);
      }
    }
  }

  /** Keeps the best gains, falling, from size 2 on. */
  private void enterChild(long gain) {
    int size = total.length;
    for (; size > 2 && gain > total[size - 1]; size--) {
      if (size < total.length) {
        total[size] = total[size - 1];
      }
    }
    if (size < total.length) {
      total[size] = gain;
    }
  }

  private int markArcs(int vertex, long needed, BitSet vertices, BitSet arcs) {
    int count = 0;
    for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
      if (graph.gain(arc) >= needed) {
        arcs.set(arc);
        vertices.set(vertex);
        vertices.set(graph.target[arc]);
        count++;
      }
    }
    return count;
  }
}
