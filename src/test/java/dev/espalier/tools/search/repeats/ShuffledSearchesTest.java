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
import dev.espalier.tools.search.request.ShuffleScope;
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
    Labels shuffled =
        new LabelShuffle(search(NETWORK, builder.build(), CASCADE, 1), ShuffleScope.ALL).draw(7);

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

  @Test
  void pIsUniformOnRandomWeightsWithoutLabels() {
    Grammar any = BuiltIn.TREE.grammar(List.of());
    long[] counts = new long[5];
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Labels.Builder weights = new Labels.Builder(NETWORK);
      vertices(NETWORK).stream()
          .filter(v -> random.nextInt(3) == 0)
          .forEach(v -> weights.weight(v, random.nextGaussian()));
      counts[
          (int)
                  Math.round(
                      5
                          * best(search(NETWORK, weights.build(), any, seed), ShuffleScope.ALL, 4)
                              .p())
              - 1]++;
    }
    assertThat(uniformity(counts)).isGreaterThan(0.01);
  }

  @Test
  void stagesInRandomOrderAreSignificantOnlyAmongAllVertices() {
    Network network = withCluster();
    long[] counts = new long[5];
    int lowestAmongAll = 0;
    for (int seed = 0; seed < 100; seed++) {
      Labels labels = staged(network, cluster(network), new Random(seed)).build();
      RepeatedSearch search = search(network, labels, CASCADE, seed);
      counts[(int) Math.round(5 * best(search, ShuffleScope.LABELLED, 4).p()) - 1]++;
      lowestAmongAll += best(search, ShuffleScope.ALL, 4).p() == 0.2 ? 1 : 0;
    }
    assertThat(uniformity(counts)).isGreaterThan(0.01);
    assertThat(lowestAmongAll).isGreaterThan(80);
  }

  @Test
  void aPlantedOrderIsSignificantAmongTheLabelled() {
    Network network = withCluster();
    List<Integer> cluster = cluster(network);
    Labels.Builder labels = staged(network, cluster.subList(5, cluster.size()), new Random(1));
    for (int i = 0; i < 5; i++) {
      labels.label(cluster.get(i), i < 2 ? "t1" : "t2").weight(cluster.get(i), 3);
    }
    assertThat(best(search(network, labels.build(), CASCADE, 1), ShuffleScope.LABELLED, 199).p())
        .isLessThan(0.02);
  }

  @Test
  void labelsStayAmongTheLabelledOnTheirSideOfTheBackgroundAndOnRequiredVertices() {
    Labels.Builder builder = new Labels.Builder(NETWORK);
    for (int v = 0; v < NETWORK.vertexCount(); v += 2) {
      builder.weight(v, v);
    }
    RepeatedSearch plain = search(NETWORK, builder.build(), CASCADE, 1);
    Constraints required = new Constraints(List.of(NETWORK.name(50)), List.of(), 1);
    RepeatedSearch search =
        new RepeatedSearch(
            NETWORK, plain.labels(), CASCADE, QUERY, required, plain.strategy(), Thinning.NONE);
    LabelShuffle shuffle = new LabelShuffle(search, ShuffleScope.LABELLED, v -> v < 100);
    for (int index = 0; index < 10; index++) {
      Labels shuffled = shuffle.draw(index);
      assertThat(shuffled.labelledOrWeighted()).isEqualTo(plain.labels().labelledOrWeighted());
      assertThat(shuffled.weight(50)).isEqualTo(50);
      assertThat(IntStream.range(0, 50).mapToObj(i -> (int) shuffled.weight(2 * i)).toList())
          .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 50).mapToObj(i -> 2 * i).toList())
          .isNotEqualTo(IntStream.range(0, 50).mapToObj(i -> 2 * i).toList());
    }
  }

  /**
   * A sparse network, of whose vertices v100 to v139 are also joined in a chain with short cuts.
   */
  private static Network withCluster() {
    NetworkBuilder builder = Networks.random(4, 400, 700, random -> 0.1 * random.nextDouble());
    for (int i = 100; i < 139; i++) {
      builder.add("v" + i, "v" + (i + 1), 0.1, "").add("v" + i, "v" + (100 + i * 7 % 40), 0.1, "");
    }
    return builder.build();
  }

  private static List<Integer> cluster(Network network) {
    return IntStream.range(100, 140).mapToObj(i -> network.vertex("v" + i)).toList();
  }

  private static RepeatedSearch search(Network network, Labels labels, Grammar grammar, long seed) {
    Strategy strategy = new Strategy(Plan.AUTO, 0.05, seed, OptionalInt.empty(), 64);
    return new RepeatedSearch(
        network, labels, grammar, QUERY, Constraints.NONE, strategy, Thinning.NONE);
  }

  private static Significance best(Network network, Labels labels, int shuffles, long seed) {
    return best(search(network, labels, CASCADE, seed), ShuffleScope.ALL, shuffles);
  }

  private static Significance best(RepeatedSearch search, ShuffleScope scope, int shuffles) {
    double[] scores =
        new Search(search.network(), search.labels(), search.grammar(), QUERY, search.strategy())
            .runAlone().matches().stream().mapToDouble(Match::score).toArray();
    ShuffledSearches test = new ShuffledSearches(search, new LabelShuffle(search, scope), shuffles);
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
