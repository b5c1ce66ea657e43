package dev.espalier.tools.search;

import dev.espalier.base.Hashing;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Moves labels at random among vertices of like degree. A vertex's labels and weight move together.
 * A hub can only trade with other hubs, so trees that owe their score to hubs score as well after a
 * shuffle. In a directed network, in-degree and out-degree must both be alike.
 */
final class LabelShuffle implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Degrees are alike within a band, whose top is this many times its bottom. */
  private static final double BAND = 1.25;

  private final Network network;
  private final int[][] groups;
  private final String[][] labelsAt;
  private final double[] weights;

  LabelShuffle(Network network, Labels labels) {
    this.network = network;
    groups = groupsOfLikeDegree(network);
    int vertices = network.vertexCount();
    labelsAt =
        IntStream.range(0, vertices)
            .mapToObj(v -> labels.of(v).toArray(String[]::new))
            .toArray(String[][]::new);
    weights = IntStream.range(0, vertices).mapToDouble(labels::weight).toArray();
  }

  /** How many labelled vertices there are. */
  int labelled() {
    return (int) IntStream.range(0, labelsAt.length).filter(v -> labelsAt[v].length > 0).count();
  }

  /** How many of them keep their labels, since no other vertex has a like degree. */
  int unmovable() {
    return (int)
        Arrays.stream(groups)
            .filter(group -> group.length == 1 && labelsAt[group[0]].length > 0)
            .count();
  }

  /** The shuffle of that seed. All that keep each label within its group are equally likely. */
  Labels draw(long seed) {
    Labels.Builder shuffled = new Labels.Builder(network);
    long draws = 0;
    for (int[] group : groups) {
      int[] free = group.clone();
      int left = free.length;
      for (int from : group) {
        if (labelsAt[from].length > 0) {
          int pick = Hashing.below(left, seed, draws++);
          int to = free[pick];
          free[pick] = free[--left];
          shuffled.weight(to, weights[from]);
          for (String label : labelsAt[from]) {
            shuffled.label(to, label);
          }
        }
      }
    }
    return shuffled.build();
  }

  private static int[][] groupsOfLikeDegree(Network network) {
    int vertices = network.vertexCount();
    int[] out = new int[vertices];
    int[] in = new int[vertices];
    for (int v = 0; v < vertices; v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        // Edges of several types to one neighbor count once.
        if (arc == network.firstArc(v) || network.target(arc) != network.target(arc - 1)) {
          out[v]++;
          in[network.target(arc)]++;
        }
      }
    }
    Map<Long, List<Integer>> groups = new TreeMap<>();
    for (int v = 0; v < vertices; v++) {
      long key = (long) band(out[v]) << Integer.SIZE | band(in[v]);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(v);
    }
    return groups.values().stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private static int band(int degree) {
    return degree == 0 ? 0 : 1 + (int) (StrictMath.log(degree) / StrictMath.log(BAND));
  }
}
