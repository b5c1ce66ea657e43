package dev.espalier.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BetaUniformMixtureTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void agreesWithExpectationMaximization(int seed) {
    Random random = new Random(seed);
    double[] p =
        sample(random, 1000, 0.3 + 0.6 * random.nextDouble(), 0.02 + 0.3 * random.nextDouble());
    double lambda = 0.5;
    double a = 0.5;
    for (int round = 0; round < 600; round++) {
      double signal = 0;
      double logs = 0;
      for (double each : p) {
        double share = 1 - lambda / density(each, lambda, a);
        signal += share;
        logs += share * Math.log(each);
      }
      lambda = 1 - signal / p.length;
      a = -signal / logs;
    }

    BetaUniformMixture fit = BetaUniformMixture.fit(p);

    assertThat(fit.lambda()).isCloseTo(lambda, within(1e-5));
    assertThat(fit.a()).isCloseTo(a, within(1e-5));
    assertThat(fit.logLikelihood())
        .isCloseTo(
            Arrays.stream(p).map(x -> Math.log(density(x, fit.lambda(), fit.a()))).sum(),
            within(1e-6));
  }

  @Test
  void changesSignWhereTheFalseDiscoveryRateIsReached() {
    BetaUniformMixture mixture = new BetaUniformMixture(0.6, 0.25, 100);
    double threshold = Math.exp(mixture.logThreshold(0.01));
    double below = 0.6 * threshold + 0.4 * Math.pow(threshold, 0.25);

    assertThat(density(1, 0.6, 0.25) * threshold / below).isCloseTo(0.01, within(1e-12));
    assertThat(mixture.weight(threshold, 0.01)).isCloseTo(0, within(1e-12));
    assertThat(mixture.weight(threshold / Math.E, 0.01)).isCloseTo(0.75, within(1e-12));
    assertThat(mixture.logThreshold(0.9)).isZero();
  }

  @Test
  void tellsNoiseAndSurvivesTheSmallestNumbers() {
    double[] even = IntStream.rangeClosed(1, 500).mapToDouble(i -> i / 500.0).toArray();
    assertThat(BetaUniformMixture.fit(even).hasSignal()).isFalse();
    assertThat(BetaUniformMixture.fit(new double[] {1, 1, 1}).hasSignal()).isFalse();

    Arrays.fill(even, 0, 5, Double.MIN_VALUE);
    BetaUniformMixture fit = BetaUniformMixture.fit(even);
    assertThat(fit.lambda()).isCloseTo(0.99, within(0.002));
    assertThat(fit.weight(Double.MIN_VALUE, 0.05)).isFinite().isPositive();
  }

  private static double density(double p, double lambda, double a) {
    return lambda + (1 - lambda) * a * Math.pow(p, a - 1);
  }

  private static double[] sample(Random random, int count, double lambda, double a) {
    return IntStream.range(0, count)
        .mapToDouble(
            i -> Math.pow(1 - random.nextDouble(), random.nextDouble() < lambda ? 1 : 1 / a))
        .toArray();
  }
}
