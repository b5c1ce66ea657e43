package dev.espalier.tools.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.base.Decimals;
import dev.espalier.base.Hashing;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.DegreeBands;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.network.Network;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.stats.SequentialTest;
import dev.espalier.testing.Networks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairTestsTest {
  private static final Grammar VIRAL = BuiltIn.VIRAL.grammar(PairSearches.LABELS);
  private static final Scoring RULES = new Scoring(0, 0, 1, false, false);
  private static final Network NETWORK = Networks.random(1, 300, 900, unused -> 1).build();

  @Test
  void theShortcutsGiveThePValueOfWholeSearches() {
    List<Grammar> grammars =
        List.of(
            VIRAL,
            Grammar.parse("S -> x(A A?) : 1\nA -> [!x & !v](S?) : 0.5\nA -> v : -0.25", "negated"),
            Grammar.parse("S -> [(x | v) & degree > 3](S* G?) : 2\nG -> g : 1", "hubs"));
    List<Scoring> scorings =
        List.of(
            RULES, new Scoring(0, 1, 1, false, true), new Scoring(0, 1, 1, true, false, 0.1, 0));
    Set<Double> seen = new HashSet<>();
    for (int seed = 0; seed < 54; seed++) {
      Random random = new Random(seed);
      Network network = Networks.random(seed, 30, 70, r -> 0.1 + r.nextDouble()).build();
      BitSet hits = some(network, v -> random.nextDouble() < 0.45);
      BitSet set = some(network, v -> random.nextDouble() < (hits.get(v) ? 0.6 : 0.4));
      Grammar grammar = grammars.get(seed % 3);
      Query query = query(2 + random.nextInt(6), scorings.get(seed / 3 % 3));
      PairSearches screen = screen(network, List.of(hits), set, grammar, query);
      PairTests tests = tests(screen, 39);
      double score = printed(screen);
      HitShuffle shuffle = new HitShuffle(DegreeBands.of(network), hits, set);

      SequentialTest expected =
          SequentialTest.run(
              39,
              number -> {
                BitSet drawn = shuffle.draw(Hashing.draw(tests.seed(0), number)).hits();
                double other = printed(screen(network, List.of(drawn), set, grammar, query));
                return other > score
                    || (other == score && overlap(drawn, set) >= overlap(hits, set));
              });

      if (Double.isFinite(score)) {
        assertThat(tests.run(0).p()).as("seed " + seed).isEqualTo(expected.p());
        seen.add(expected.p());
      }
    }
    assertThat(seen).hasSizeGreaterThan(15);
  }

  @Test
  void allListsOfTheSameDegreesAreEquallyLikely() {
    int[][] bands = {{0, 2, 4, 6, 7}, {1, 3, 5}};
    BitSet set = BitSet.valueOf(new long[] {0b10101});
    HitShuffle shuffle = new HitShuffle(bands, BitSet.valueOf(new long[] {0b111}), set);
    Map<BitSet, Integer> counts = new HashMap<>();
    for (int i = 0; i < 30_000; i++) {
      HitShuffle.Draw draw = shuffle.draw(Hashing.draw(1, i));
      assertThat(draw.overlap()).isEqualTo(overlap(draw.hits(), set));
      counts.merge(draw.hits(), 1, Integer::sum);
    }

    assertThat(counts).as("2 of 5, and 1 of 3").hasSize(30);
    assertThat(counts.values()).allSatisfy(count -> assertThat(count).isBetween(880, 1120));
    assertThat(shuffle.expectedOverlap()).isCloseTo(2 * 3 / 5.0, within(1e-12));
  }

  @Test
  void listsThatOnlyFavorHubsHaveUniformPValuesButForTies() {
    Random random = new Random(2);
    BitSet set = some(NETWORK, v -> random.nextDouble() < NETWORK.degree(v) / 25.0);
    List<BitSet> lists = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      lists.add(some(NETWORK, v -> random.nextDouble() < NETWORK.degree(v) / 35.0));
    }

    double[] p = pValues(screen(NETWORK, lists, set, VIRAL, query(6, RULES)), 99);

    for (double level : new double[] {0.01, 0.05, 0.1, 0.25, 0.5, 0.75}) {
      double noise = 3 * Math.sqrt(level * (1 - level) / p.length);
      assertThat(Arrays.stream(p).filter(one -> one <= level).count() / (double) p.length)
          .as("the share up to " + level)
          .isBetween(0.7 * level - noise, level + noise);
    }
  }

  @Test
  void aPlantedTreeIsSignificantWithoutMoreHitsInTheSet() {
    Random random = new Random(3);
    BitSet planted = new BitSet();
    planted.set(some(NETWORK, v -> NETWORK.degree(v) == 8).nextSetBit(0));
    while (planted.cardinality() < 8) {
      int arc = random.nextInt(NETWORK.arcCount());
      int vertex = NETWORK.target(arc);
      if (NETWORK.degree(vertex) < 9 && planted.stream().anyMatch(v -> NETWORK.hasArc(v, vertex))) {
        planted.set(vertex);
      }
    }
    BitSet everything = some(NETWORK, v -> true);

    assertThat(pValues(screen(NETWORK, List.of(planted), everything, VIRAL, query(8, RULES)), 199))
        .containsExactly(0.005);
  }

  @Test
  void signalShowsEvenWhereChanceReachesTheTopScore() {
    Random random = new Random(4);
    BitSet set = some(NETWORK, v -> random.nextDouble() < 0.4);
    BitSet chance = some(NETWORK, v -> random.nextDouble() < 0.6);
    BitSet planted = some(NETWORK, v -> random.nextDouble() < (set.get(v) ? 0.8 : 0.45));
    PairSearches screen = screen(NETWORK, List.of(chance, planted), set, VIRAL, query(4, RULES));
    PairTests tests = tests(screen, 999);

    assertThat(List.of(screen.run(0).score(), screen.run(1).score())).containsOnly(16.0);
    assertThat(tests.run(0).shuffles()).isLessThan(400);
    assertThat(tests.run(1).p()).isEqualTo(0.001);
  }

  private static double printed(PairSearches screen) {
    double score = screen.run(0).score();
    return Double.isFinite(score) ? Decimals.score(score).doubleValue() : score;
  }

  private static double[] pValues(PairSearches screen, int permutations) {
    PairTests tests = tests(screen, permutations);
    return IntStream.range(0, tests.count()).mapToDouble(i -> tests.run(i).p()).toArray();
  }

  private static PairTests tests(PairSearches screen, int permutations) {
    return new PairTests(
        screen, IntStream.range(0, screen.count()).mapToObj(screen::run).toList(), permutations);
  }

  private static Query query(int maxSize, Scoring scoring) {
    return new Query(1, maxSize, 1, scoring, Distinct.EDGES, Double.NEGATIVE_INFINITY);
  }

  private static PairSearches screen(
      Network network, List<BitSet> lists, BitSet set, Grammar grammar, Query query) {
    return new PairSearches(
        network,
        named(network, lists),
        named(network, List.of(set)),
        grammar,
        query,
        Strategy.of(Plan.AUTO));
  }

  private static GeneSets named(Network network, List<BitSet> sets) {
    List<GeneSet> all = new ArrayList<>();
    for (BitSet set : sets) {
      all.add(new GeneSet("s" + all.size(), "", set.stream().mapToObj(network::name).toList()));
    }
    return new GeneSets(all);
  }

  private static BitSet some(Network network, IntPredicate isIn) {
    BitSet vertices = new BitSet();
    IntStream.range(0, network.vertexCount()).filter(isIn).forEach(vertices::set);
    return vertices;
  }

  private static int overlap(BitSet hits, BitSet set) {
    return (int) hits.stream().filter(set::get).count();
  }
}
