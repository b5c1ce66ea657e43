package dev.espalier.tools.learn;

import dev.espalier.Learn;
import dev.espalier.NetworkInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Files of random pathways. The log odds that an edge is known are the planted score of its best
 * tree, which is found by trying all trees.
 */
final class PlantedCase {
  static final String GRAMMAR = "S -> a(a); S -> a(b); S -> b(b); S -> a(c(b))";
  static final List<Integer> SIZES = List.of(2, 2, 2, 3);
  private static final int VERTICES = 120;

  final double[] rules = new double[SIZES.size()];
  final double vertexFactor;
  final double edgeFactor;
  final double hubPenalty;
  final Path network;
  final Path examples;
  final Path labels;

  private final Random random;
  private final List<Map<Integer, Double>> neighbors = new ArrayList<>();
  private final List<String> edgeRows = new ArrayList<>(List.of("pathway\tsource\ttarget"));
  private final List<String> labelRows = new ArrayList<>(List.of("pathway\tvertex\tlabel\tweight"));

  PlantedCase(long seed, int pathways, Path folder) throws IOException {
    random = new Random(seed * 1_000_003);
    for (int i = 0; i < rules.length; i++) {
      rules[i] = random.nextDouble(-2, 1);
    }
    vertexFactor = random.nextDouble(-2, 2);
    edgeFactor = random.nextDouble(1, 3);
    hubPenalty = random.nextDouble(0.04, 0.12);
    network = Files.write(folder.resolve("network.tsv"), networkRows());
    for (int i = 0; i < pathways; i++) {
      addPathway("p" + i);
    }
    examples = Files.write(folder.resolve("edges.tsv"), edgeRows);
    labels = Files.write(folder.resolve("roles.tsv"), labelRows);
  }

  Learn learn() {
    return learn(examples);
  }

  Learn learn(Path known) {
    return Learn.in(NetworkInput.of(network))
        .grammarText(GRAMMAR)
        .maxSize(3)
        .addExamples(known)
        .addLabels(labels);
  }

  private List<String> networkRows() {
    List<String> rows = new ArrayList<>(List.of("source\ttarget\tweight"));
    for (int v = 0; v < VERTICES; v++) {
      neighbors.add(new TreeMap<>());
      for (int i = 0; i < 4 && v > 0; i++) {
        int other = random.nextInt(v);
        double weight = random.nextInt(1, 1000) / 1000.0;
        if (neighbors.get(v).putIfAbsent(other, weight) == null) {
          neighbors.get(other).put(v, weight);
          rows.add("v" + v + "\tv" + other + "\t" + weight);
        }
      }
    }
    return rows;
  }

  private void addPathway(String name) {
    char[] label = new char[VERTICES];
    double[] term = new double[VERTICES];
    for (int v = 0; v < VERTICES; v++) {
      label[v] = "abc".charAt(random.nextInt(3));
      double weight = random.nextInt(-500, 500) / 500.0;
      term[v] = vertexFactor * weight - hubPenalty * neighbors.get(v).size();
      labelRows.add(name + "\tv" + v + "\t" + label[v] + "\t" + weight);
    }
    Map<String, Double> best = new TreeMap<>();
    for (int u = 0; u < VERTICES; u++) {
      for (int v : neighbors.get(u).keySet()) {
        double pair = term[u] + term[v] + edgeFactor * neighbors.get(u).get(v);
        int rule = List.of("aa", "ab", "bb").indexOf("" + label[u] + label[v]);
        if (rule >= 0) {
          best.merge(edge(u, v), pair + rules[rule], Math::max);
        }
        for (int w : neighbors.get(v).keySet()) {
          if (label[u] == 'a' && label[v] == 'c' && label[w] == 'b') {
            double score = pair + term[w] + edgeFactor * neighbors.get(v).get(w) + rules[3];
            best.merge(edge(u, v), score, Math::max);
            best.merge(edge(v, w), score, Math::max);
          }
        }
      }
    }
    double constant = random.nextDouble(-1, 1);
    best.forEach(
        (edge, score) -> {
          if (random.nextDouble() < 1 / (1 + Math.exp(-score - constant))) {
            edgeRows.add(name + "\t" + edge);
          }
        });
  }

  private static String edge(int one, int other) {
    return "v" + Math.min(one, other) + "\tv" + Math.max(one, other);
  }
}
