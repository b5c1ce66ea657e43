package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import dev.espalier.solver.ScoredTree;
import java.io.Serializable;
import java.util.Arrays;

/** Compressed rows with one arc for each ordered pair: the one that adds most to a score. */
final class ScoredArcs implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The arcs out of v are those from {@code first[v]} up to {@code first[v + 1]}, by target. */
  final int[] first;

  final int[] target;

  /** The weight times the edge factor, in fixed point. */
  final long[] gain;

  final double[] weight;

  private ScoredArcs(int vertices, int room) {
    first = new int[vertices + 1];
    target = new int[room];
    gain = new long[room];
    weight = new double[room];
  }

  static ScoredArcs of(Network network, double factor) {
    ScoredArcs arcs = new ScoredArcs(network.vertexCount(), network.arcCount());
    for (int v = 0; v < network.vertexCount(); v++) {
      arcs.first[v + 1] = arcs.first[v];
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        double weight = network.weight(arc);
        arcs.append(v, network.target(arc), Fixed.of(factor * weight), weight);
      }
    }
    return arcs;
  }

  int vertexCount() {
    return first.length - 1;
  }

  int arcCount() {
    return first[vertexCount()];
  }

  /** The arc between the two, or a negative number. */
  int find(int from, int to) {
    return Arrays.binarySearch(target, first[from], first[from + 1], to);
  }

  ScoredArcs reversed() {
    ScoredArcs back = new ScoredArcs(vertexCount(), arcCount());
    for (int arc = 0; arc < arcCount(); arc++) {
      back.first[target[arc] + 1]++;
    }
    for (int v = 0; v < vertexCount(); v++) {
      back.first[v + 1] += back.first[v];
    }
    int[] next = back.first.clone();
    for (int v = 0; v < vertexCount(); v++) {
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        back.set(next[target[arc]]++, v, gain[arc], weight[arc]);
      }
    }
    return back;
  }

  /** The arcs of both, over the same vertices. */
  ScoredArcs union(ScoredArcs other) {
    ScoredArcs both = new ScoredArcs(vertexCount(), arcCount() + other.arcCount());
    for (int v = 0; v < vertexCount(); v++) {
      both.first[v + 1] = both.first[v];
      int own = first[v];
      int theirs = other.first[v];
      while (own < first[v + 1] || theirs < other.first[v + 1]) {
        boolean ownIsNext =
            theirs == other.first[v + 1]
                || (own < first[v + 1] && target[own] <= other.target[theirs]);
        ScoredArcs source = ownIsNext ? this : other;
        int arc = ownIsNext ? own++ : theirs++;
        both.append(v, source.target[arc], source.gain[arc], source.weight[arc]);
      }
    }
    return both;
  }

  /**
   * The arcs along the edges of a tree, with the vertices numbered afresh.
   *
   * @param vertices the tree's vertices, sorted
   */
  ScoredArcs within(ScoredTree tree, int[] vertices) {
    long[] joined = new long[vertices.length];
    for (int i = 1; i < vertices.length; i++) {
      int child = Arrays.binarySearch(vertices, tree.vertex(i));
      int parent = Arrays.binarySearch(vertices, tree.parentOf(i));
      joined[child] |= 1L << parent;
      joined[parent] |= 1L << child;
    }
    ScoredArcs kept = new ScoredArcs(vertices.length, 2 * vertices.length);
    for (int v = 0; v < vertices.length; v++) {
      kept.first[v + 1] = kept.first[v];
      for (long rest = joined[v]; rest != 0; rest &= rest - 1) {
        int to = Long.numberOfTrailingZeros(rest);
        int arc = find(vertices[v], vertices[to]);
        if (arc >= 0) {
          kept.append(v, to, gain[arc], weight[arc]);
        }
      }
    }
    return kept;
  }

  /** Adds to the last row so far. Targets must come in order. */
  private void append(int from, int to, long arcGain, double arcWeight) {
    int last = first[from + 1] - 1;
    if (last < first[from] || target[last] != to) {
      set(first[from + 1]++, to, arcGain, arcWeight);
    } else if (arcGain > gain[last]) {
      set(last, to, arcGain, arcWeight);
    }
  }

  private void set(int arc, int to, long arcGain, double arcWeight) {
    target[arc] = to;
    gain[arc] = arcGain;
    weight[arc] = arcWeight;
  }
}
