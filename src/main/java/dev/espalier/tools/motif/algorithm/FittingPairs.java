package dev.espalier.tools.motif.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import dev.espalier.solver.bounds.Weights;
import java.util.Arrays;
import java.util.BitSet;

/** The ordered pairs of vertices that can stand for two joined nodes, and what their edges gain. */
final class FittingPairs {
  /**
   * The pairs from v are those from {@code first[v]} up to {@code first[v + 1]}, sorted by target.
   */
  final int[] first;

  final int[] target;
  final long[] gain;

  private FittingPairs(int vertices, int room) {
    first = new int[vertices + 1];
    target = new int[room];
    gain = new long[room];
  }

  /** Of parallel arcs with a fitting type, the one that gains most counts. */
  static FittingPairs of(Network network, Weights weights, boolean[] fittingTypes) {
    FittingPairs pairs = new FittingPairs(network.vertexCount(), network.arcCount());
    int end = 0;
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        if (!fittingTypes[network.type(arc) - Network.UNTYPED]) {
          continue;
        }
        if (end > pairs.first[v] && pairs.target[end - 1] == network.target(arc)) {
          pairs.gain[end - 1] = Math.max(pairs.gain[end - 1], weights.arc(arc));
        } else {
          pairs.target[end] = network.target(arc);
          pairs.gain[end++] = weights.arc(arc);
        }
      }
      pairs.first[v + 1] = end;
    }
    return pairs;
  }

  private int vertices() {
    return first.length - 1;
  }

  int count() {
    return first[vertices()];
  }

  int countFrom(int vertex) {
    return first[vertex + 1] - first[vertex];
  }

  /** The index of a pair, or a negative number. */
  int find(int from, int to) {
    return Arrays.binarySearch(target, first[from], first[from + 1], to);
  }

  boolean joinsAny(BitSet sources, BitSet targets) {
    for (int v = sources.nextSetBit(0); v >= 0; v = sources.nextSetBit(v + 1)) {
      for (int pair = first[v]; pair < first[v + 1]; pair++) {
        if (targets.get(target[pair])) {
          return true;
        }
      }
    }
    return false;
  }

  FittingPairs reversed() {
    FittingPairs back = new FittingPairs(vertices(), count());
    for (int pair = 0; pair < count(); pair++) {
      back.first[target[pair] + 1]++;
    }
    for (int v = 0; v < vertices(); v++) {
      back.first[v + 1] += back.first[v];
    }
    int[] next = back.first.clone();
    for (int v = 0; v < vertices(); v++) {
      for (int pair = first[v]; pair < first[v + 1]; pair++) {
        int at = next[target[pair]]++;
        back.target[at] = v;
        back.gain[at] = gain[pair];
      }
    }
    return back;
  }

  /** The pairs that both have, with the sum of their gains. */
  FittingPairs and(FittingPairs other) {
    return merge(other, true);
  }

  /** The pairs that either has, with the better gain. */
  FittingPairs or(FittingPairs other) {
    return merge(other, false);
  }

  private FittingPairs merge(FittingPairs other, boolean both) {
    FittingPairs merged = new FittingPairs(vertices(), count() + (both ? 0 : other.count()));
    int end = 0;
    for (int v = 0; v < vertices(); v++) {
      int i = first[v];
      int j = other.first[v];
      while (i < first[v + 1] || j < other.first[v + 1]) {
        int mine = i < first[v + 1] ? target[i] : Integer.MAX_VALUE;
        int theirs = j < other.first[v + 1] ? other.target[j] : Integer.MAX_VALUE;
        long one = mine <= theirs ? gain[i++] : Fixed.NONE;
        long two = theirs <= mine ? other.gain[j++] : Fixed.NONE;
        if (!both || mine == theirs) {
          merged.target[end] = Math.min(mine, theirs);
          merged.gain[end++] = both ? one + two : Math.max(one, two);
        }
      }
      merged.first[v + 1] = end;
    }
    return merged;
  }
}
