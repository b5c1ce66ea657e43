package dev.espalier.testing;

import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A seeded small network, grammar and query. Between them, the seeds use every feature. */
public final class RandomCase {
  public final Network network;
  public final Labels labels;
  public final Grammar grammar;
  public final Query query;

  final boolean directed;
  final List<Edge> edges = new ArrayList<>();
  final Map<String, Set<String>> labelsOf = new HashMap<>();
  final Map<String, Double> weightOf = new HashMap<>();
  final RandomGrammar rules;
  private final long seed;

  record Edge(String source, String target, double weight, String type) {}

  public RandomCase(long seed) {
    this(seed, false);
  }

  /** If asked, the grammar has nested patterns and comparisons too. */
  public RandomCase(long seed, boolean nested) {
    this.seed = seed;
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    directed = random.nextInt(3) == 0;
    boolean tied = random.nextInt(3) == 0;
    boolean log = !tied && random.nextInt(6) == 0;
    int vertices = 6 + random.nextInt(5);
    NetworkBuilder builder = new NetworkBuilder(directed);
    for (int i = (directed ? 3 : 2) * vertices; i > 0; i--) {
      // A hub has more neighbors than the bounds treat exactly.
      String source = name(random.nextInt(4) == 0 ? 0 : random.nextInt(vertices));
      double weight = tied ? 1 : (random.nextInt(300) + (log ? 1 : -100)) / 100.0;
      String type = List.of("", "up", "down").get(random.nextInt(3));
      Edge edge = new Edge(source, name(random.nextInt(vertices)), weight, type);
      edges.add(edge);
      builder.add(edge.source(), edge.target(), weight, type);
    }
    network = builder.build();
    labels = randomLabels(random, tied);
    rules = new RandomGrammar(random, nested ? Optional.of(this::quantity) : Optional.empty());
    grammar = Grammar.parse(rules.text(), "random");
    query = randomQuery(random, log);
  }

  static String name(int vertex) {
    return "v" + vertex;
  }

  private double quantity(String quantity, String vertex) {
    if (quantity.equals("weight")) {
      return weightOf.get(vertex);
    }
    return edges.stream()
        .filter(edge -> edge.source().equals(vertex) != edge.target().equals(vertex))
        .map(edge -> edge.source().equals(vertex) ? edge.target() : edge.source())
        .distinct()
        .count();
  }

  private Labels randomLabels(Random random, boolean tied) {
    Labels.Builder builder = new Labels.Builder(network);
    for (int v = 0; v < network.vertexCount(); v++) {
      Set<String> own = new HashSet<>();
      for (String label : RandomGrammar.LABELS) {
        if (random.nextInt(5) < 3) {
          own.add(label);
          builder.label(v, label);
        }
      }
      double weight = tied ? 0 : random.nextInt(8) == 0 ? 20 : (random.nextInt(40) - 10) / 10.0;
      builder.weight(v, weight);
      labelsOf.put(network.name(v), own);
      weightOf.put(network.name(v), weight);
    }
    return builder.build();
  }

  private static Query randomQuery(Random random, boolean log) {
    List<Double> factors = List.of(1.0, 1.0, 1.0, 1.0, 0.0, -1.0, 0.25);
    int maxSize = random.nextInt(12) == 0 ? 1 + random.nextInt(3) : 4 + random.nextInt(3);
    Scoring scoring =
        new Scoring(
            factors.get(random.nextInt(factors.size())),
            factors.get(random.nextInt(factors.size())),
            factors.get(random.nextInt(factors.size())),
            log,
            maxSize > 1 && random.nextInt(4) == 0);
    return new Query(
        random.nextInt(3) == 0 ? 1 + random.nextInt(maxSize) : 1,
        maxSize,
        List.of(1, 5, 30, 200, 100_000).get(random.nextInt(5)),
        scoring,
        Distinct.values()[random.nextInt(Distinct.values().length)],
        random.nextInt(5) == 0 ? random.nextInt(8) - 2 : Double.NEGATIVE_INFINITY);
  }

  @Override
  public String toString() {
    return "case " + seed + ": " + query + "\n" + rules.text();
  }
}
