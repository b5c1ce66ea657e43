package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Which query genes are similar to which network genes, and how much. A pair is similar if it is
 * listed, from query to target, or if both genes are in one orthology group. The highest score
 * counts. Groups take memory for their members, not for their pairs. Immutable.
 */
public final class Similarities implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<String, Map<String, Double>> pairs;

  /** For each gene, its groups and their scores. */
  private final Map<String, Map<String, Double>> groups;

  private Similarities(Builder builder) {
    pairs = copy(builder.pairs);
    groups = copy(builder.groups);
  }

  /** The pair's score, if it is similar. */
  public OptionalDouble score(String query, String target) {
    double best = listedFor(query).getOrDefault(target, Double.NEGATIVE_INFINITY);
    for (Map.Entry<String, Double> group : groupsOf(query).entrySet()) {
      if (groupsOf(target).containsKey(group.getKey())) {
        best = Math.max(best, group.getValue());
      }
    }
    return Double.isInfinite(best) ? OptionalDouble.empty() : OptionalDouble.of(best);
  }

  /** The genes that are first in a listed pair, in no order. */
  public Set<String> listedQueries() {
    return Collections.unmodifiableSet(pairs.keySet());
  }

  /** The targets that are listed for the gene, with their scores, in no order. */
  public Map<String, Double> listedFor(String query) {
    return pairs.getOrDefault(query, Map.of());
  }

  /** The genes that are in some group, in no order. */
  public Set<String> groupedGenes() {
    return Collections.unmodifiableSet(groups.keySet());
  }

  /** The gene's groups, with their scores, in no order. */
  public Map<String, Double> groupsOf(String gene) {
    return groups.getOrDefault(gene, Map.of());
  }

  /** The median score of the listed pairs and the groups' members, or 0 if there are none. */
  public double median() {
    DoubleArrayList all = new DoubleArrayList();
    pairs.values().forEach(scores -> all.addAll(scores.values()));
    groups.values().forEach(scores -> all.addAll(scores.values()));
    double[] sorted = all.toDoubleArray();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private static Map<String, Map<String, Double>> copy(Map<String, Map<String, Double>> rows) {
    Map<String, Map<String, Double>> copy = new HashMap<>();
    rows.forEach((gene, scores) -> copy.put(gene, Map.copyOf(scores)));
    return copy;
  }

  /** Collects pairs and groups in any order. */
  public static final class Builder {
    private final Map<String, Map<String, Double>> pairs = new HashMap<>();
    private final Map<String, Map<String, Double>> groups = new HashMap<>();

    public Builder pair(String query, String target, double score) {
      return keepBest(pairs, query, target, score);
    }

    /** Puts the gene into the group. As a query, it scores that much with each of the members. */
    public Builder member(String group, String gene, double score) {
      return keepBest(groups, gene, group, score);
    }

    public Similarities build() {
      return new Similarities(this);
    }

    private Builder keepBest(
        Map<String, Map<String, Double>> rows, String row, String column, double score) {
      if (!(Math.abs(score) <= Fixed.MAX_TERM)) {
        throw new IllegalArgumentException(row + " and " + column + " score " + score);
      }
      rows.computeIfAbsent(row, unused -> new HashMap<>()).merge(column, score, Math::max);
      return this;
    }
  }
}
