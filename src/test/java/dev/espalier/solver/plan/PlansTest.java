package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.exec.Progress;
import dev.espalier.testing.BruteForce;
import dev.espalier.testing.Engines;
import dev.espalier.testing.Integration;
import dev.espalier.testing.RandomCase;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/**
 * Every plan against the brute force. Each case also runs with shrunk {@link Tuning}, under which
 * its small forests are given up, shared, priced and split as large ones are, and its branches are
 * cut into many tasks and annealed. Each exact method is forced, and they also take turns.
 */
class PlansTest {
  /** So small that a miss among all the cases would be a fault, not bad luck. */
  private static final double EPSILON = 1e-7;

  private static final List<Tuning> SHRUNK =
      List.of(new Tuning(300), new Tuning(10_000), new Tuning(1_000_000));

  @Test
  void everyPlanFindsTheBestTrees() {
    compareWithBruteForce(200, 1);
  }

  @Integration
  @Test
  void everyPlanFindsLongListsToo() {
    compareWithBruteForce(Integer.getInteger("espalier.cases", 250), 40);
  }

  @Test
  void everyPlanMeetsEveryConstraint() {
    int cases = Integer.getInteger("espalier.cases", 200);
    int withResults = 0;
    for (int seed = 0; seed < cases; seed++) {
      RandomCase given = RandomCase.constrained(seed);
      BruteForce truth = new BruteForce(given);
      int divisor = SHRUNK.get(seed % SHRUNK.size()).divisor();
      int listed = Math.min(given.query.top(), truth.scores().size());

      check(
          given,
          truth,
          Plan.EXACT,
          seed,
          new Tuning(seed % 2 == 0 ? 1 : divisor, Tuning.Method.FORESTS));
      if (listed <= 200 || given.constraints.maxOverlap() < 1) {
        check(given, truth, Plan.AUTO, seed, Tuning.DEFAULT);
        check(given, truth, Plan.AUTO, seed, new Tuning(divisor));
        check(given, truth, Plan.COLOR, seed, Tuning.DEFAULT);
      }
      if (listed <= 5) {
        check(given, truth, Plan.PAPER, seed, Tuning.DEFAULT);
      }
      withResults += listed > 0 ? 1 : 0;
    }
    assertThat(withResults).isBetween(cases / 2, cases - 1);
  }

  /**
   * Every coloring lists the best trees again, so the plans with many colorings skip long lists.
   *
   * @param listFactor multiplies the lengths of the lists that they do take
   */
  private static void compareWithBruteForce(int cases, int listFactor) {
    int withResults = 0;
    int withMoreThanFit = 0;

    for (int seed = 0; seed < cases; seed++) {
      RandomCase given = new RandomCase(seed);
      BruteForce truth = new BruteForce(given);
      int results = truth.scores().size();
      Tuning shrunk = SHRUNK.get(seed % SHRUNK.size());
      int listed = Math.min(given.query.top(), results);

      check(given, truth, Plan.AUTO, seed, Tuning.DEFAULT);
      check(given, truth, Plan.EXACT, seed, new Tuning(shrunk.divisor(), Tuning.Method.FORESTS));
      if (listed <= 200 * listFactor) {
        check(
            given,
            truth,
            Plan.AUTO,
            seed,
            new Tuning(seed % 2 == 0 ? 1 : shrunk.divisor(), Tuning.Method.BRANCHES));
        check(
            given,
            truth,
            Plan.AUTO,
            seed,
            seed % 2 == 0 ? shrunk : new Tuning(shrunk.divisor(), Tuning.Method.FORESTS));
        check(given, truth, Plan.COLOR, seed, seed % 2 == 0 ? shrunk : Tuning.DEFAULT);
      }
      if (listed <= 5 * listFactor) {
        check(given, truth, Plan.PAPER, seed, Tuning.DEFAULT);
      }
      withResults += results > 0 ? 1 : 0;
      withMoreThanFit += results > given.query.top() ? 1 : 0;
    }
    assertThat(withResults).isGreaterThan(cases * 2 / 3);
    assertThat(withMoreThanFit).isGreaterThan(cases / 4);
  }

  private static void check(
      RandomCase given, BruteForce truth, Plan plan, long seed, Tuning tuning) {
    Strategy strategy = new Strategy(plan, EPSILON, seed, OptionalInt.empty(), 64);
    Outcome outcome =
        new Search(
                given.network,
                given.labels,
                given.grammar,
                given.query,
                given.constraints,
                strategy,
                tuning)
            .run(Engines.threads(), Progress.SILENT);

    truth.verify(outcome.matches());
    List<Double> scores = truth.scores();
    double optimum = scores.isEmpty() ? Double.NEGATIVE_INFINITY : outcome.matches().get(0).score();
    assertThat(outcome.upperBound()).as("%s", given).isGreaterThanOrEqualTo(optimum);
    if (outcome.errorBound() == 0) {
      assertThat(outcome.upperBound()).as("%s", given).isEqualTo(optimum);
    }
    int top = given.query.top();
    assertThat(outcome.upperBound())
        .isGreaterThanOrEqualTo(scores.isEmpty() ? Double.NEGATIVE_INFINITY : scores.get(0) - 1e-7);
    assertThat(outcome.whyEmpty().isPresent()).isEqualTo(scores.isEmpty());
    assertThat(outcome.errorBound()).isBetween(0.0, outcome.plan() == Plan.EXACT ? 0 : EPSILON);
    if (!given.query.scoring().logEdges()
        && given.constraints.maxOverlap() == 1) { // Rounding may part logarithms that tie.
      boolean tied = scores.size() > top && scores.get(top - 1) - scores.get(top) < 1e-9;
      assertThat(outcome.tiedAtCutoff()).as("%s", given).isEqualTo(tied);
    }
  }
}
