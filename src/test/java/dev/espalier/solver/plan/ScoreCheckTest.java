package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.Decimals;
import dev.espalier.network.Labels;
import dev.espalier.solver.Query;
import dev.espalier.solver.bounds.MarkedProblems;
import dev.espalier.testing.BruteForce;
import dev.espalier.testing.RandomCase;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ScoreCheckTest {
  @Test
  void theBestScoreIsReachedAndNoHigherOne() {
    int checked = 0;
    for (int seed = 0; seed < 120; seed++) {
      RandomCase given = new RandomCase(seed);
      OptionalDouble best = new BruteForce(given).scores().stream().mapToDouble(s -> s).max();
      if (best.isPresent()) {
        double printed = Decimals.score(best.getAsDouble()).doubleValue();
        assertThat(isReached(given, printed)).as("seed " + seed).isTrue();
        assertThat(isReached(given, printed + 1e-6)).as("seed " + seed).isFalse();
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(40);
  }

  private static boolean isReached(RandomCase given, double score) {
    Query asked = given.query;
    Query query =
        new Query(asked.minSize(), asked.maxSize(), 1, asked.scoring(), asked.distinct(), score);
    MarkedProblems problems =
        new MarkedProblems(
            given.network,
            given.labels,
            new Labels.Builder(given.network).build(),
            given.grammar.curry(query.maxSize(), query.scoring().ruleFactor()),
            query);
    return ScoreCheck.isReached(problems.marking(new BitSet(), query), Strategy.of(Plan.AUTO));
  }
}
