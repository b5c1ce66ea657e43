package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.testing.Engines;
import dev.espalier.testing.Networks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Trees large enough for prices, splits and guesses that climb back, which the general brute force
 * cannot reach. The best tree on each set of vertices is found by dynamic programming over sets.
 */
class LargeTreesTest {
  private static final int CASES = Integer.getInteger("espalier.cases", 12);
  private static final int VERTICES = 17;
  private static final int NONE = Integer.MIN_VALUE / 2;
  private static final int TOP = 30;

  @ParameterizedTest
  @EnumSource(names = {"TREE", "PATH"})
  void theBestSetsOfVerticesAreFound(BuiltIn grammar) {
    for (int seed = 0; seed < CASES; seed++) {
      Network network = network(seed);
      Labels labels = heavyTailed(network, seed);
      int maxSize = 9 + seed % 5;
      Plan plan = seed % 3 == 0 ? Plan.COLOR : Plan.AUTO;
      List<Integer> expected = bestScores(network, labels, grammar == BuiltIn.PATH, maxSize);

      for (Tuning tuning :
          List.of(
              new Tuning(1, Tuning.Method.FORESTS),
              new Tuning(seed % 2 == 0 ? 100 : 10_000, Tuning.Method.FORESTS),
              new Tuning(seed % 2 == 0 ? 1 : 100, Tuning.Method.BRANCHES))) {
        Outcome outcome =
            search(network, labels, grammar, maxSize, Distinct.VERTICES, plan, tuning).runAlone();

        assertThat(outcome.matches().stream().map(match -> (int) match.score()))
            .as("seed %d, %s", seed, tuning)
            .containsExactlyElementsOf(expected);
      }
    }
  }

  @Test
  void aDryRunIsRightWithinAFactorOfThree() {
    for (int seed = 0; seed < CASES; seed++) {
      Network network = network(seed);
      Plan plan = List.of(Plan.AUTO, Plan.COLOR, Plan.PAPER).get(seed % 3);
      int maxSize = plan == Plan.PAPER ? 5 : 10;
      Search search =
          search(
              network,
              heavyTailed(network, seed),
              BuiltIn.TREE,
              maxSize,
              Distinct.EDGES,
              plan,
              Tuning.DEFAULT);

      double estimate = search.forecast(Engines.threads()).steps().orElseThrow();

      assertThat(estimate / search.runAlone().steps()).as("seed " + seed).isBetween(1 / 3.0, 3.0);
    }
  }

  private static Network network(int seed) {
    return Networks.random(seed, VERTICES, 30, random -> random.nextInt(100)).build();
  }

  private static Labels heavyTailed(Network network, int seed) {
    Random random = new Random(seed * 31L);
    Labels.Builder labels = new Labels.Builder(network);
    for (int v = 0; v < network.vertexCount(); v++) {
      labels.weight(v, Math.floor(100 / (0.05 + random.nextDouble())));
    }
    return labels.build();
  }

  private static Search search(
      Network network,
      Labels labels,
      BuiltIn grammar,
      int maxSize,
      Distinct distinct,
      Plan plan,
      Tuning tuning) {
    return new Search(
        network,
        labels,
        grammar.grammar(List.of()),
        new Query(1, maxSize, TOP, Scoring.SUM, distinct, Double.NEGATIVE_INFINITY),
        new Strategy(plan, 1e-4, 1, OptionalInt.empty(), 64),
        tuning);
  }

  /** Grows each set by one vertex: a tree from any of its vertices, and a path from its last. */
  private static List<Integer> bestScores(
      Network network, Labels labels, boolean path, int maxSize) {
    int count = network.vertexCount();
    int[] best = new int[count << count];
    Arrays.fill(best, NONE);
    for (int v = 0; v < count; v++) {
      best[(count << v) + v] = (int) labels.weight(v);
    }
    List<Integer> scores = new ArrayList<>();
    for (int set = 1; set < 1 << count; set++) {
      int ofSet = NONE;
      for (int last = 0; last < count; last++) {
        ofSet = Math.max(ofSet, best[set * count + last]);
      }
      if (ofSet == NONE || Integer.bitCount(set) > maxSize) {
        continue;
      }
      scores.add(ofSet);
      for (int from = 0; from < count; from++) {
        int before = path ? best[set * count + from] : (set >> from & 1) == 1 ? ofSet : NONE;
        for (int arc = network.firstArc(from);
            before != NONE && arc < network.firstArc(from + 1);
            arc++) {
          int to = network.target(arc);
          if ((set >> to & 1) == 0) {
            int cell = (set | 1 << to) * count + to;
            best[cell] =
                Math.max(best[cell], before + (int) (network.weight(arc) + labels.weight(to)));
          }
        }
      }
    }
    return scores.stream().sorted(Comparator.reverseOrder()).limit(TOP).toList();
  }
}
