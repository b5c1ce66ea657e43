package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.exec.Progress;
import dev.espalier.testing.BruteForce;
import dev.espalier.testing.Engines;
import dev.espalier.testing.RandomCase;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Every plan against the brute force. */
class PlansTest {
  private static final int CASES = Integer.getInteger("espalier.cases", 400);

  /** So small that a miss among all the cases would be a fault, not bad luck. */
  private static final double EPSILON = 1e-7;

  @Test
  void everyPlanFindsTheBestTrees() {
    int withResults = 0;
    int withMoreThanFit = 0;
    for (int seed = 0; seed < CASES; seed++) {
      RandomCase given = new RandomCase(seed);
      BruteForce truth = new BruteForce(given);
      List<Double> scores = truth.scores();
      int top = given.query.top();
      for (Plan plan : Plan.values()) {
        if (plan == Plan.PAPER && Math.min(top, scores.size()) > 200) {
          continue; // Its thousands of colorings would each list thousands of trees.
        }
        Outcome outcome = run(given, plan, seed);
        truth.verify(outcome.matches());
        assertThat(outcome.whyEmpty().isPresent()).isEqualTo(scores.isEmpty());
        assertThat(outcome.errorBound()).isBetween(0.0, outcome.plan() == Plan.EXACT ? 0 : EPSILON);
        if (!given.query.scoring().logEdges()) { // Rounding may part logarithms that tie.
          boolean tied = scores.size() > top && scores.get(top - 1) - scores.get(top) < 1e-9;
          assertThat(outcome.tiedAtCutoff()).as("%s", given).isEqualTo(tied);
        }
      }
      withResults += scores.isEmpty() ? 0 : 1;
      withMoreThanFit += scores.size() > top ? 1 : 0;
    }
    assertThat(withResults).isGreaterThan(CASES * 2 / 3);
    assertThat(withMoreThanFit).isGreaterThan(CASES / 4);
  }

  private static Outcome run(RandomCase given, Plan plan, long seed) {
    Strategy strategy = new Strategy(plan, EPSILON, seed, OptionalInt.empty(), 64);
    return new Search(given.network, given.labels, given.grammar, given.query, strategy)
        .run(Engines.threads(), Progress.SILENT);
  }
}
