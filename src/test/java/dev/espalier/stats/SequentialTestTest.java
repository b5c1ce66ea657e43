package dev.espalier.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SequentialTestTest {
  @Test
  void itStopsAtTheTwentiethShuffleThatDoesAsWell() {
    assertThat(SequentialTest.run(999, i -> true)).isEqualTo(new SequentialTest(1, 20));
    assertThat(SequentialTest.run(999, i -> i % 4 == 3)).isEqualTo(new SequentialTest(0.25, 80));
    assertThat(SequentialTest.run(999, i -> i < 4)).isEqualTo(new SequentialTest(0.005, 999));
  }

  @Test
  void withoutTiesOrSignalThePValueIsUniform() {
    Random random = new Random(1);
    double[] p = new double[40_000];
    for (int i = 0; i < p.length; i++) {
      double real = random.nextDouble();
      p[i] = SequentialTest.run(999, unused -> random.nextDouble() >= real).p();
    }

    for (double level : new double[] {0.001, 0.01, 0.02, 0.05, 0.1, 0.5, 0.8}) {
      assertThat(Arrays.stream(p).filter(one -> one <= level).count() / (double) p.length)
          .isCloseTo(level, within(3.5 * Math.sqrt(level * (1 - level) / p.length)));
    }
  }
}
