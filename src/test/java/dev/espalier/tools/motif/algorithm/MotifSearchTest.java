package dev.espalier.tools.motif.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.exec.Progress;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Scoring;
import dev.espalier.testing.Networks;
import dev.espalier.tools.motif.algorithm.MotifGraph.Edge;
import dev.espalier.tools.motif.algorithm.MotifRanking.Identity;
import dev.espalier.tools.motif.algorithm.MotifSearch.Findings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class MotifSearchTest {
  private static final List<String> TYPES = List.of("", "a", "b");

  @Test
  void agreesWithTryingEveryMapping() {
    int found = 0;
    int cut = 0;
    for (int seed = 0; seed < 2500; seed++) {
      Case one = new Case(new Random(seed));
      Findings findings = MotifSearch.run(one.problem(), Progress.SILENT);
      List<Double> all =
          one.best.values().stream()
              .filter(score -> score >= one.ranking.minScore() - 1e-7)
              .sorted(Comparator.reverseOrder())
              .toList();
      int top = one.ranking.top();
      assertThat(findings.matches()).as("seed %d", seed).hasSize(Math.min(top, all.size()));
      Set<Object> keys = new HashSet<>();
      for (int rank = 0; rank < findings.matches().size(); rank++) {
        MotifMatch match = findings.matches().get(rank);
        assertThat(match.score())
            .as("seed %d", seed)
            .isCloseTo(all.get(rank), within(1e-7))
            .isCloseTo(one.score(match.vertices()), within(1e-7))
            .isCloseTo(one.best.get(one.key(match.vertices())), within(1e-7));
        assertThat(keys.add(one.key(match.vertices()))).as("seed %d", seed).isTrue();
      }
      assertThat(findings.tiedAtCutoff())
          .as("seed %d", seed)
          .isEqualTo(all.size() > top && all.get(top - 1) - all.get(top) < 1e-10);
      found += all.isEmpty() ? 0 : 1;
      cut += all.size() > top ? 1 : 0;
    }
    assertThat(found).isBetween(1200, 2400);
    assertThat(cut).isGreaterThan(500);
  }

  @Test
  void aSymmetricMotifOfTheLargestSizeIsListedOnce() {
    int size = MotifGraph.MAX_NODES;
    assertThat(MotifSearch.run(cliqueIn(size, size + 1), Progress.SILENT).matches())
        .hasSize(size + 1);
  }

  @Test
  void aStoppedSearchGivesTheMatchesSoFar() {
    AtomicInteger reports = new AtomicInteger();
    Findings findings =
        MotifSearch.run(
            cliqueIn(5, 40),
            (stage, fraction) -> {
              if (reports.incrementAndGet() == 2) {
                throw new CancellationException();
              }
            });
    assertThat(findings.complete()).isFalse();
    assertThat(findings.matches()).isNotEmpty().allMatch(match -> match.score() == 10);
  }

  private static MotifProblem cliqueIn(int nodes, int vertices) {
    Network network = Networks.clique(vertices);
    List<Edge> edges = new ArrayList<>();
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < a; b++) {
        edges.add(new Edge(a, b, "", false));
      }
    }
    BitSet any = new BitSet();
    any.set(0, vertices);
    return new MotifProblem(
        new MotifGraph(network.names().subList(0, nodes), edges),
        Collections.nCopies(nodes, any),
        network,
        new Labels.Builder(network).build(),
        new MotifRanking(
            Scoring.SUM, MotifRanking.MAX_TOP, Identity.EDGES, Double.NEGATIVE_INFINITY));
  }

  /** A random network and motif, with the best score of each result, from the definition alone. */
  private static final class Case {
    final MotifRanking ranking;
    final Map<Object, Double> best = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<BitSet> allowed = new ArrayList<>();
    private final boolean directed;
    private final Network network;
    private final double[] weights;

    private record Row(int from, int to, double weight, String type) {}

    Case(Random random) {
      directed = random.nextBoolean();
      int vertices = 5 + random.nextInt(4);
      int levels = new int[] {1, 3, 1000}[random.nextInt(3)];
      NetworkBuilder builder = new NetworkBuilder(directed);
      for (int i = 0, count = vertices * (2 + random.nextInt(7)); i < count; i++) {
        int from = i % vertices;
        Row row =
            new Row(
                from,
                (from + 1 + random.nextInt(vertices - 1)) % vertices,
                (1 + random.nextInt(levels)) / 8.0,
                TYPES.get(random.nextInt(3)));
        rows.add(row);
        builder.add("v" + row.from, "v" + row.to, row.weight, row.type);
      }
      network = builder.build();
      weights = random.doubles(vertices).map(x -> Math.floor((x - 0.3) * levels) / 4).toArray();
      drawMotif(random, vertices);
      Scoring scoring =
          new Scoring(
              random.nextInt(4) - 1,
              random.nextInt(4) - 1,
              1,
              random.nextInt(5) == 0,
              random.nextInt(5) == 0,
              random.nextInt(3) / 4.0,
              random.nextInt(2));
      ranking =
          new MotifRanking(
              scoring,
              1 + random.nextInt(random.nextBoolean() ? 5 : 200),
              Identity.values()[random.nextInt(3)],
              random.nextInt(6) == 0 ? random.nextInt(9) - 6 : Double.NEGATIVE_INFINITY);
      tryAll(new ArrayList<>());
    }

    /** Rings and stars are symmetric, and the further edges break that now and then. */
    private void drawMotif(Random random, int vertices) {
      int size = 2 + random.nextInt(4);
      int shape = random.nextInt(3);
      Set<Edge> drawn = new LinkedHashSet<>();
      String type = TYPES.get(random.nextInt(2));
      for (int node = shape == 0 ? 0 : 1; shape < 2 && node < size; node++) {
        drawn.add(new Edge(node, shape == 0 ? (node + 1) % size : 0, type, directed));
      }
      for (int more = shape == 2 ? 1 + random.nextInt(2 * size) : random.nextInt(2);
          more > 0;
          more--) {
        int from = random.nextInt(size);
        drawn.add(
            new Edge(
                from,
                (from + 1 + random.nextInt(size - 1)) % size,
                TYPES.get(random.nextInt(3)),
                directed && random.nextInt(5) > 0));
      }
      for (Edge edge : drawn) {
        if (edge.directed()
            || !edges.contains(new Edge(edge.to(), edge.from(), edge.type(), false))) {
          edges.add(edge);
        }
      }
      for (int node = 0; node < size; node++) {
        BitSet passing = new BitSet();
        boolean tested = random.nextInt(6) == 0;
        for (int v = 0; v < vertices; v++) {
          passing.set(v, !tested || random.nextBoolean());
        }
        allowed.add(passing);
      }
    }

    MotifProblem problem() {
      Labels.Builder labels = new Labels.Builder(network);
      for (int v = 0; v < weights.length; v++) {
        labels.weight(v, weights[v]);
      }
      MotifGraph motif =
          new MotifGraph(List.of("A", "B", "C", "D", "E").subList(0, allowed.size()), edges);
      return new MotifProblem(motif, allowed, network, labels.build(), ranking);
    }

    private void tryAll(List<Integer> mapping) {
      if (mapping.size() == allowed.size()) {
        double score = score(mapping);
        if (score > Double.NEGATIVE_INFINITY) {
          best.merge(key(mapping), score, Math::max);
        }
        return;
      }
      for (int v = 0; v < weights.length; v++) {
        if (!mapping.contains(v)) {
          mapping.add(v);
          tryAll(mapping);
          mapping.remove(mapping.size() - 1);
        }
      }
    }

    double score(List<Integer> mapping) {
      Scoring scoring = ranking.scoring();
      double total = 0;
      for (Edge edge : edges) {
        total += gain(edge, mapping.get(edge.from()), mapping.get(edge.to()));
        if (total == Double.NEGATIVE_INFINITY) {
          return total;
        }
      }
      for (int node = 0; node < mapping.size(); node++) {
        int v = mapping.get(node);
        int neighbors = 0;
        for (Row row : rows) {
          neighbors |= row.from == v ? 1 << row.to : row.to == v ? 1 << row.from : 0;
        }
        total +=
            allowed.get(node).get(v)
                ? scoring.vertexFactor() * weights[v]
                    - scoring.vertexCost()
                    - scoring.hubPenalty() * Integer.bitCount(neighbors)
                : Double.NEGATIVE_INFINITY;
      }
      return scoring.mean() ? total / edges.size() : total;
    }

    /** Of repeated rows the heaviest is the edge, and of the edges that fit the best counts. */
    private double gain(Edge edge, int from, int to) {
      double[] heaviest = new double[2 * TYPES.size()];
      for (Row row : rows) {
        boolean against = row.from == to && row.to == from && !edge.directed();
        if (((row.from == from && row.to == to) || against)
            && (edge.type().isEmpty() || edge.type().equals(row.type))) {
          int at = 2 * TYPES.indexOf(row.type) + (against && directed ? 1 : 0);
          heaviest[at] = Math.max(heaviest[at], row.weight);
        }
      }
      double gain = Double.NEGATIVE_INFINITY;
      for (double weight : heaviest) {
        if (weight > 0) {
          // A term has nine decimals.
          double term =
              ranking.scoring().edgeFactor()
                  * (ranking.scoring().logEdges() ? StrictMath.log(weight) : weight);
          gain = Math.max(gain, Math.round(term * 1e9) / 1e9);
        }
      }
      return gain;
    }

    Object key(List<Integer> mapping) {
      Set<Object> parts = new HashSet<>(mapping);
      if (ranking.distinct() == Identity.EDGES) {
        edges.forEach(edge -> parts.add(Set.of(mapping.get(edge.from()), mapping.get(edge.to()))));
      }
      return ranking.distinct() == Identity.MAPPINGS ? List.copyOf(mapping) : parts;
    }
  }
}
