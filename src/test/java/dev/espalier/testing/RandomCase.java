package dev.espalier.testing;

import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Constraints;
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
import java.util.function.Predicate;

/** A seeded small network, grammar and query. Between them, the seeds use every feature. */
public final class RandomCase {
  public final Network network;
  public final Labels labels;
  public final Grammar grammar;
  public final Query query;

  /** Only the {@link #constrained} cases have any. */
  public Constraints constraints = Constraints.NONE;

  /** What they ask of a tree's vertices, in other words than the product's. */
  Predicate<Set<String>> meetsConstraints = vertices -> true;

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

  /**
   * The case of that seed, with required vertices, counts, a limit on overlap, or several of these.
   */
  public static RandomCase constrained(long seed) {
    RandomCase given = new RandomCase(seed);
    Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
    int kinds = 1 + random.nextInt(7);
    List<String> required = new ArrayList<>();
    for (int i = (kinds & 1) == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
      required.add(given.network.name(random.nextInt(given.network.vertexCount())));
    }
    given.meetsConstraints = vertices -> vertices.containsAll(required);
    List<Constraints.Count> counts = new ArrayList<>();
    for (int i = (kinds & 2) == 0 ? 0 : 1 + random.nextInt(2); i > 0; i--) {
      boolean atLeast = random.nextBoolean();
      boolean has = random.nextBoolean();
      int count = random.nextInt(4);
      String label = RandomGrammar.LABELS.get(random.nextInt(RandomGrammar.LABELS.size()));
      counts.add(
          Constraints.Count.parse(atLeast, count + (has ? ":[\"" : ":[!\"") + label + "\"]"));
      given.meetsConstraints =
          given.meetsConstraints.and(
              vertices -> {
                long passing =
                    vertices.stream()
                        .filter(name -> given.labelsOf.get(name).contains(label) == has)
                        .count();
                return atLeast ? passing >= count : passing <= count;
              });
    }
    given.constraints =
        new Constraints(
            required,
            counts,
            (kinds & 4) == 0 ? 1 : List.of(0.0, 0.3, 0.5, 0.75, 0.9).get(random.nextInt(5)));
    return given;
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

  private Query randomQuery(Random random, boolean log) {
    List<Double> factors = List.of(1.0, 1.0, 1.0, 1.0, 0.0, -1.0, 0.25);
    int maxSize = random.nextInt(12) == 0 ? 1 + random.nextInt(3) : 4 + random.nextInt(3);
    Scoring scoring =
        new Scoring(
            factors.get(random.nextInt(factors.size())),
            factors.get(random.nextInt(factors.size())),
            factors.get(random.nextInt(factors.size())),
            log,
            maxSize > 1 && random.nextInt(4) == 0,
            seed % 7 == 3 ? 0.25 : 0,
            seed % 5 == 3 ? 0.5 : 0);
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
    return "case " + seed + ": " + query + " " + constraints + "\n" + rules.text();
  }
}
