package dev.espalier.tools.index.algorithm;

import dev.espalier.network.Network;
import dev.espalier.tools.align.algorithm.Candidates;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Twins are vertices that can swap places and leave the network as it was, like the paralogs in one
 * box of a pathway. If they also have the same similarities, any alignment can be permuted among
 * them at no cost. So the nodes may take them in order, and the aligner need not try every order.
 */
final class TwinVertices {
  private TwinVertices() {}

  /** By vertex, the first of its twins, which may be itself. */
  static int[] of(Network network) {
    int size = network.vertexCount();
    LongArrayList[] arcs = new LongArrayList[size];
    Arrays.setAll(arcs, v -> new LongArrayList());
    Object2IntOpenHashMap<Double> weights = new Object2IntOpenHashMap<>();
    for (int v = 0; v < size; v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        int weight = weights.computeIfAbsent(network.weight(arc), unused -> weights.size());
        arcs[v].add(end(network.target(arc), weight, true));
        arcs[network.target(arc)].add(end(v, weight, false));
      }
    }
    Map<LongArrayList, Integer> first = new HashMap<>();
    int[] twins = new int[size];
    for (int v = 0; v < size; v++) {
      LongArrayList apart = distinct(arcs[v]);
      // Twins that are joined look alike once each is joined to itself. One weight is tried.
      arcs[v].add(end(v, 0, true));
      arcs[v].add(end(v, 0, false));
      LongArrayList joined = distinct(arcs[v]);
      twins[v] = first.getOrDefault(apart, first.getOrDefault(joined, v));
      first.putIfAbsent(apart, twins[v]);
      first.putIfAbsent(joined, twins[v]);
    }
    return twins;
  }

  /**
   * The candidates that leave the best score as it is. Of twins that k nodes are similar to, the
   * r-th node keeps only the r-th, or if they are fewer than k, those up to the r-th.
   *
   * @param twinOf by vertex, as {@link #of} gives it
   */
  static Candidates[] thinned(Candidates[] candidates, int vertexCount, IntUnaryOperator twinOf) {
    double[][] similarities = new double[vertexCount][];
    IntArrayList vertices = new IntArrayList();
    for (int node = 0; node < candidates.length; node++) {
      for (int i = 0; i < candidates[node].count(); i++) {
        int vertex = candidates[node].vertex(i);
        if (similarities[vertex] == null) {
          similarities[vertex] = new double[candidates.length];
          Arrays.fill(similarities[vertex], Double.NaN);
          vertices.add(vertex);
        }
        similarities[vertex][node] = candidates[node].similarity(i);
      }
    }
    List<IntArrayList> sets = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      setOf(vertices.getInt(i), sets, similarities, twinOf).add(vertices.getInt(i));
    }
    if (sets.size() == vertices.size()) {
      return candidates;
    }
    Candidates[] thinned = new Candidates[candidates.length];
    Arrays.setAll(thinned, node -> kept(node, sets, similarities));
    return thinned;
  }

  /** The set of the vertex's twins with the same similarities; a new one if there is none yet. */
  private static IntArrayList setOf(
      int vertex, List<IntArrayList> sets, double[][] similarities, IntUnaryOperator twinOf) {
    for (IntArrayList set : sets) {
      int other = set.getInt(0);
      if (twinOf.applyAsInt(other) == twinOf.applyAsInt(vertex)
          && Arrays.equals(similarities[other], similarities[vertex])) {
        return set;
      }
    }
    sets.add(new IntArrayList());
    return sets.get(sets.size() - 1);
  }

  private static Candidates kept(int node, List<IntArrayList> sets, double[][] similarities) {
    IntArrayList vertices = new IntArrayList();
    DoubleArrayList scores = new DoubleArrayList();
    for (IntArrayList set : sets) {
      double[] byNode = similarities[set.getInt(0)];
      if (!Double.isNaN(byNode[node])) {
        int rank = similarBefore(node, byNode);
        int from = set.size() >= similarBefore(byNode.length, byNode) ? rank : 0;
        for (int i = from; i <= rank && i < set.size(); i++) {
          vertices.add(set.getInt(i));
          scores.add(byNode[node]);
        }
      }
    }
    return Candidates.of(vertices.toIntArray(), scores.toDoubleArray());
  }

  private static int similarBefore(int node, double[] byNode) {
    int count = 0;
    for (int earlier = 0; earlier < node; earlier++) {
      count += Double.isNaN(byNode[earlier]) ? 0 : 1;
    }
    return count;
  }

  /** An arc as one of its ends sees it: the other end, the number of its weight, its direction. */
  private static long end(int other, int weight, boolean out) {
    return (long) other << Integer.SIZE | (long) weight << 1 | (out ? 1 : 0);
  }

  private static LongArrayList distinct(LongArrayList values) {
    Arrays.sort(values.elements(), 0, values.size());
    LongArrayList distinct = new LongArrayList(values.size());
    for (int i = 0; i < values.size(); i++) {
      if (i == 0 || values.getLong(i) != values.getLong(i - 1)) {
        distinct.add(values.getLong(i));
      }
    }
    return distinct;
  }
}
