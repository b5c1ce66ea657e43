package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.Fixed;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.testing.BruteForce;
import dev.espalier.testing.Engines;
import dev.espalier.testing.RandomCase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The meter, the upper bound, and searches that are stopped at any moment. */
class StopsTest {
  /** The brute force adds doubles, and the search whole billionths. */
  private static final double ROUNDING = 1e-7;

  /** Under this, every addition to the meter is a tick. */
  private static final int SHRUNK = 1_000_000;

  /** Asks to stop from its n-th question on. */
  private static final class StopAt implements Checkpointing {
    final AtomicInteger asked = new AtomicInteger();
    private final int question;

    StopAt(int question) {
      this.question = question;
    }

    @Override
    public boolean wantsStop() {
      return asked.getAndIncrement() >= question;
    }
  }

  /** Keeps every bound reported, which is what a stop at any tick in between would give. */
  private static final class ReportedBounds implements Progress {
    final List<Double> reported = new ArrayList<>();

    @Override
    public void report(String stage, double fraction) {}

    @Override
    public void scores(double best, double bound) {
      assertThat(bound).isGreaterThanOrEqualTo(best).isLessThan(Fixed.BEYOND / Fixed.SCALE);
      reported.add(bound);
    }
  }

  @Test
  void theBoundOnlyFallsAndNeverBelowTheOptimum() {
    int loose = 0;
    int provenEarly = 0;
    for (int seed = 0; seed < 300; seed++) {
      RandomCase given = new RandomCase(seed);
      List<Double> scores = new BruteForce(given).scores();
      double optimum = scores.isEmpty() ? Double.NEGATIVE_INFINITY : scores.get(0);
      Plan plan = seed % 3 == 0 && given.query.top() <= 30 ? Plan.COLOR : Plan.EXACT;
      Search search =
          search(
              given,
              plan,
              seed % 4 == 0
                  ? Tuning.DEFAULT
                  : new Tuning(
                      SHRUNK,
                      given.query.top() > 30
                          ? Tuning.Method.FORESTS
                          : Tuning.Method.values()[seed % 4 - 1]));

      StopAt never = new StopAt(Integer.MAX_VALUE);
      ReportedBounds bounds = new ReportedBounds();
      search.run(Engine.alone(), bounds, never, List.of());
      assertThat(bounds.reported)
          .as("%s", given)
          .isNotEmpty()
          .isSortedAccordingTo(Comparator.reverseOrder())
          .allMatch(bound -> bound >= optimum - ROUNDING);

      for (int question = 0; question < never.asked.get(); question += 1 + question) {
        Outcome stopped =
            search.run(Engine.alone(), Progress.SILENT, new StopAt(question), List.of());
        assertThat(stopped.complete()).isFalse();
        assertThat(stopped.upperBound())
            .as("%s", given)
            .isLessThan(1e6)
            .isGreaterThanOrEqualTo(optimum - ROUNDING);
        if (!stopped.matches().isEmpty()) {
          double best = stopped.matches().get(0).score();
          assertThat(stopped.upperBound()).isGreaterThanOrEqualTo(best);
          loose += stopped.upperBound() > best ? 1 : 0;
          provenEarly += stopped.upperBound() == best ? 1 : 0;
        }
      }
    }
    assertThat(loose).isPositive();
    assertThat(provenEarly).isPositive();
  }

  @Test
  void theMethodsTakeTheSameTurnsOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 60; seed++) {
      RandomCase given = new RandomCase(seed);
      if (given.query.top() <= 200) {
        Search search = search(given, Plan.EXACT, new Tuning(seed % 2 == 0 ? 3000 : 30_000));

        assertThat(search.run(Engines.threads(), Progress.SILENT))
            .isEqualTo(search.run(Engine.alone(), Progress.SILENT));
      }
    }
  }

  private static Search search(RandomCase given, Plan plan, Tuning tuning) {
    return new Search(
        given.network, given.labels, given.grammar, given.query, Strategy.of(plan), tuning);
  }
}
