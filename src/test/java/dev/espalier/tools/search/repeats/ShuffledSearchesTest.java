package dev.espalier.tools.search.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Networks;
import dev.espalier.tools.search.request.Thinning;
import dev.espalier.tools.search.result.Significance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class ShuffledSearchesTest {
  private static final Grammar CASCADE = BuiltIn.CASCADE.grammar(List.of("t1", "t2"));
  private static final Query QUERY =
      new Query(1, 5, 3, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY);
  private static final Network NETWORK = Networks.random(1, 200, 600, Random::nextDouble).build();

  @Test
  void pIsUniformOnRandomLabels() {
    long[] counts = new long[10];
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<Integer> vertices = vertices(NETWORK);
      Collections.shuffle(vertices, random);
      Labels labels = staged(NETWORK, vertices.subList(0, 50), random).build();
      counts[(int) Math.round(10 * best(NETWORK, labels, 9, seed).p()) - 1]++;
    }
    assertThat(uniformity(counts)).isGreaterThan(0.01);
  }

  /** Shuffled among all vertices, these labels would always look significant. */
  @Test
  void hubsAreNotSignificantForBeingHubs() {
    List<Integer> byDegree = vertices(NETWORK);
    byDegree.sort(Comparator.comparingInt(v -> -degree(v)));
    long[] counts = new long[5];
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      List<Integer> hubs = new ArrayList<>(byDegree.stream().filter(v -> degree(v) >= 10).toList());
      Collections.shuffle(hubs, random);
      Labels labels = staged(NETWORK, hubs.subList(0, 25), random).build();
      counts[(int) Math.round(5 * best(NETWORK, labels, 4, seed).p()) - 1]++;
    }
    assertThat(uniformity(counts)).isGreaterThan(0.01);
  }

  @Test
  void aPlantedCascadeIsSignificant() {
    NetworkBuilder builder = Networks.random(2, 300, 700, Random::nextDouble);
    for (int i = 100; i < 104; i++) {
      builder.add("v" + i, "v" + (i + 1), 0.5, "");
    }
    Network network = builder.build();
    Random random = new Random(3);
    List<Integer> others = vertices(network);
    Collections.shuffle(others, random);
    Labels.Builder labels = staged(network, others.subList(0, 40), random);
    for (int i = 100; i <= 104; i++) {
      labels
          .label(network.vertex("v" + i), i < 102 ? "t1" : "t2")
          .weight(network.vertex("v" + i), 3);
    }

    assertThat(best(network, labels.build(), 199, 1).p()).isEqualTo(1.0 / 200);
  }

  @Test
  void aShuffleKeepsEachLabelWithItsWeightAtALikeDegree() {
    Labels.Builder builder = new Labels.Builder(NETWORK);
    for (int v = 0; v < NETWORK.vertexCount(); v += 2) {
      builder.label(v, "of" + v).label(v, "any").weight(v, v);
    }
    Labels shuffled = new LabelShuffle(NETWORK, builder.build()).draw(7);

    int moved = 0;
    for (int v = 0; v < NETWORK.vertexCount(); v += 2) {
      int to = shuffled.verticesWith("of" + v).nextSetBit(0);
      assertThat(shuffled.of(to)).containsExactly("any", "of" + v);
      assertThat(shuffled.weight(to)).isEqualTo(v);
      assertThat((double) degree(to) / degree(v)).isBetween(0.8, 1.25);
      moved += to == v ? 0 : 1;
    }
    assertThat(moved).isGreaterThan(NETWORK.vertexCount() / 3);
  }

  @Test
  void tiesCountAgainstTheTreeAndMissingTreesForIt() {
    List<double[]> shuffles = List.of(new double[] {5, 4}, new double[] {3}, new double[0]);

    assertThat(Significance.of(new double[] {5, 3}, shuffles))
        .containsExactly(
            new Significance(0.5, 0.5, 3, 5),
            new Significance(0.5, 0.75, Double.NEGATIVE_INFINITY, 4));
  }

  private static Significance best(Network network, Labels labels, int shuffles, long seed) {
    Strategy strategy = new Strategy(Plan.AUTO, 0.05, seed, OptionalInt.empty(), 64);
    double[] scores =
        new Search(network, labels, CASCADE, QUERY, strategy)
            .runAlone().matches().stream().mapToDouble(Match::score).toArray();
    ShuffledSearches test =
        new ShuffledSearches(
            network,
            new LabelShuffle(network, labels),
            CASCADE,
            QUERY,
            Constraints.NONE,
            strategy,
            Thinning.NONE,
            shuffles);
    return Significance.of(scores, IntStream.range(0, shuffles).mapToObj(test::run).toList())
        .get(0);
  }

  private static Labels.Builder staged(Network network, List<Integer> vertices, Random random) {
    Labels.Builder labels = new Labels.Builder(network);
    vertices.forEach(
        v -> labels.label(v, "t" + (1 + random.nextInt(2))).weight(v, random.nextDouble()));
    return labels;
  }

  private static List<Integer> vertices(Network network) {
    return new ArrayList<>(IntStream.range(0, network.vertexCount()).boxed().toList());
  }

  private static int degree(int vertex) {
    return NETWORK.firstArc(vertex + 1) - NETWORK.firstArc(vertex);
  }

  private static double uniformity(long[] counts) {
    double[] even = IntStream.range(0, counts.length).mapToDouble(i -> 1).toArray();
    return new ChiSquareTest().chiSquareTest(even, counts);
  }
}
