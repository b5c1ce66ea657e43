package dev.espalier.tools.align.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Networks;
import dev.espalier.tools.align.algorithm.AlignCase.Shape;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignmentSearchTest {
  private static final int CASES = Integer.getInteger("cases", 300);
  private static final double ANY = Double.NEGATIVE_INFINITY;

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "COLOR", "PAPER"})
  void treesAgreeWithBruteForce(Plan plan) {
    int matched = 0;
    int cases = plan == Plan.AUTO ? CASES : CASES / 4;
    for (int seed = 0; seed < cases; seed++) {
      AlignCase problem = AlignCase.random(1000L * plan.name().length() + seed, Shape.TREE);
      AllAlignments all = new AllAlignments(problem);
      int count = all.scores().size();
      double least = count > 0 && seed % 3 == 0 ? all.scores().get(count / 2) : ANY;
      AlignmentSearch search =
          new AlignmentSearch(
              new Aligner(problem.query()), problem.target(), problem.top(), least, sure(plan));

      assertThat(search.isTreeSearch()).isTrue();
      all.check(search.runAlone().alignments(), least, "seed " + seed);
      matched += count > 0 ? 1 : 0;
    }
    assertThat(matched).isGreaterThan(cases / 3);
  }

  @Test
  void theBenchmarksBaselineFindsTheBestScore() {
    int checked = 0;
    for (int seed = 0; checked < 25; seed++) {
      AlignCase problem = AlignCase.random(seed, Shape.TREE);
      int colors = problem.query().size() + problem.scoring().insertions();
      if (problem.network().isDirected() || colors > 6) {
        continue;
      }
      StandardColoring baseline = new StandardColoring(problem.query(), problem.target());
      Random random = new Random(seed);
      double best = ANY;
      for (int i = 0; i < 12 / Restriction.distinctChance(colors, colors); i++) {
        best = Math.max(best, baseline.iterate(random));
      }
      double expected = new AllAlignments(problem).scores().stream().findFirst().orElse(ANY);
      assertThat(best).as("seed " + seed).isCloseTo(expected, within(1e-6));
      checked++;
    }
  }

  @Test
  void endsAmongMassiveTies() {
    Network clique = Networks.clique(60);
    QueryGraph.Builder query = new QueryGraph.Builder(false);
    Similarities.Builder similar = new Similarities.Builder();
    for (int i = 0; i < clique.vertexCount(); i++) {
      similar.member("all", clique.name(i), 1).member("all", "q" + i, 1);
      query.edge("q" + i % 16, "q" + i % 16 / 3);
    }
    TargetNetwork target = new TargetNetwork(clique, similar.build(), AlignScoring.paper(0));

    AlignOutcome outcome =
        new AlignmentSearch(new Aligner(query.build()), target, 5, ANY, sure(Plan.AUTO)).runAlone();

    assertThat(outcome.alignments()).hasSize(5).allMatch(alignment -> alignment.score() == 16);
    assertThat(outcome.tiedAtCutoff()).isTrue();
  }

  @Test
  void restrictedColoringHasThePapersChance() {
    int[] nineLoneNodes = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    double bound = Math.pow(9 / 11.0, 9) * Math.pow(2 / 11.0, 2) * 2 / 4;

    assertThat(new Restriction(new int[0], nineLoneNodes, 2).colorfulChance(11))
        .isCloseTo(bound, within(1e-15));
    assertThat(new Restriction(new int[0], new int[] {3, 0, 2}, 0).colorfulChance(5))
        .isCloseTo(6 / 27.0 * 2 / 4, within(1e-15));
  }

  @Test
  void restrictsOnlyWhenThatIsMoreLikelyToSucceed() {
    AlignOutcome apart = pathInLadder(false);
    AlignOutcome shared = pathInLadder(true);

    assertThat(apart.restricted()).isTrue();
    assertThat(shared.restricted()).isFalse();
    assertThat(apart.iterations()).isLessThan(shared.iterations() / 2);
    assertThat(apart.alignments()).hasSize(16);
  }

  /** A path of four nodes, each similar to two vertices of its own or else to all eight. */
  private static AlignOutcome pathInLadder(boolean shared) {
    NetworkBuilder network = new NetworkBuilder(false);
    QueryGraph.Builder query = new QueryGraph.Builder(false);
    Similarities.Builder similar = new Similarities.Builder();
    for (int i = 0; i < 4; i++) {
      String group = shared ? "all" : "g" + i;
      similar.member(group, "q" + i, 1).member(group, "a" + i, 1).member(group, "b" + i, 1);
      if (i > 0) {
        query.edge("q" + (i - 1), "q" + i);
        for (String ends : new String[] {"aa", "ab", "ba", "bb"}) {
          network.add("" + ends.charAt(0) + (i - 1), "" + ends.charAt(1) + i, 1, "");
        }
      }
    }
    TargetNetwork target =
        new TargetNetwork(network.build(), similar.build(), new AlignScoring(0, 0, 0, 0, 1));
    return new AlignmentSearch(new Aligner(query.build()), target, 1000, ANY, sure(Plan.PAPER))
        .runAlone();
  }

  private static Strategy sure(Plan plan) {
    return new Strategy(plan, 1e-6, 1, OptionalInt.empty(), 64);
  }
}
