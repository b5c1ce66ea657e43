package dev.espalier.solver.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Meter;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.bounds.Relaxation;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import dev.espalier.solver.forest.Unfolding;
import dev.espalier.testing.Networks;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissChanceTest {
  private static final long MEMORY = 64 << 20;

  @ParameterizedTest
  @CsvSource({"9, 10569", "12, 636", "20, 79", "32, 30", "64, 13"})
  void countsTheFewestColoringsThatMeetEpsilon(int colors, long iterations) {
    MissChance missChance = new MissChance(9, 1000, 0.05);
    assertThat(missChance.iterations(colors)).isEqualTo(iterations);
    assertThat(missChance.errorBound(colors, iterations)).isLessThanOrEqualTo(0.05);
    assertThat(missChance.errorBound(colors, iterations - 1)).isGreaterThan(0.05);
  }

  @Test
  void roundsThePapersCountUp() {
    assertThat(new MissChance(9, 1000, 0.05).paperIterations()).isEqualTo(80_249);
  }

  @Test
  void neverMistakesATinyBoundForAProof() {
    MissChance missChance = new MissChance(9, 1000, Double.MIN_VALUE);
    assertThat(missChance.errorBound(64, 100 * missChance.iterations(64))).isPositive();
  }

  /** The chances are worked out by hand: 6!/6^6, 8!/(2!·8^6) and 16!/(10!·16^6). */
  @ParameterizedTest
  @CsvSource({"6, 40, 0.0154321", "8, 10, 0.0769043", "16, 1, 0.3436661", "16, 6, 0.3436661"})
  void tooFewColoringsMissAPlantedTreeAsOftenAsTheorySays(int colors, int iterations, double p) {
    NetworkBuilder builder = Networks.random(1, 40, 120, Random::nextDouble);
    List.of("1-2", "1-3", "3-4", "3-5", "5-6")
        .forEach(pair -> builder.add("v" + pair.charAt(0), "v" + pair.charAt(2), 10, ""));
    Network network = builder.build();
    Query query = new Query(1, 6, 1, Scoring.SUM, Distinct.EDGES, 50);
    Problem problem =
        new Problem(
            network,
            new Labels.Builder(network).build(),
            BuiltIn.TREE.grammar(List.of()).curry(6),
            query);
    Threshold threshold = Threshold.of(query);
    Relaxation relaxation =
        new Relaxation(problem, 1, MEMORY, new Relaxation.Policy(4, 16, 4), Meter.NONE);
    Forest forest =
        Unfolding.of(
                relaxation.choices(threshold),
                threshold,
                Integer.MAX_VALUE,
                new ForestBuilder(Meter.NONE))
            .orElseThrow();
    int seeds = 4000;
    int misses = 0;
    for (int seed = 0; seed < seeds; seed++) {
      IntFunction<TaskResults> colorings =
          new Colorings(seed, colors, Restriction.NONE, 0, iterations, MEMORY, Colorings.NO_TRIAL)
              .runner(forest, problem.emptyRanking(seed));
      misses +=
          IntStream.range(0, iterations).allMatch(i -> colorings.apply(i).trees().isEmpty())
              ? 1
              : 0;
    }
    double expected = Math.pow(1 - p, iterations);
    double deviation = Math.sqrt(expected * (1 - expected) / seeds);
    assertThat((double) misses / seeds).isCloseTo(expected, within(4 * deviation));
    assertThat(new MissChance(6, 1, 0.5).errorBound(colors, iterations))
        .isCloseTo(expected, within(1e-5));
  }
}
