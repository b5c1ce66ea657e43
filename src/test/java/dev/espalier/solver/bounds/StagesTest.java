package dev.espalier.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Match;
import dev.espalier.solver.Meter;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.color.BeamColoring;
import dev.espalier.solver.color.Colorings;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.exact.Branches;
import dev.espalier.solver.exact.ExactPass;
import dev.espalier.solver.exact.PassEstimate;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import dev.espalier.solver.forest.Prices;
import dev.espalier.solver.forest.Pricing;
import dev.espalier.solver.forest.Probe;
import dev.espalier.solver.forest.ReachFilter;
import dev.espalier.solver.forest.Splitter;
import dev.espalier.solver.forest.Unfolding;
import dev.espalier.testing.BruteForce;
import dev.espalier.testing.RandomCase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Each stage alone against the brute force. The planner would use most of them only on inputs too
 * large for one, and one stage's finds would hide another's misses.
 */
class StagesTest {
  private static final int CASES = Integer.getInteger("espalier.cases", 160);

  /** The few longer lists would take most of the time. The tests of whole plans have them. */
  private static final int LONGEST_LIST = 500;

  private static final long MEMORY = 64 << 20;
  private static final Pricing.Policy PRICING = new Pricing.Policy(40, 3, 3, 0.125, 0.6, 0.5, 0.9);

  /** Starts early and forgets often. */
  private static final ExactPass.CachePolicy CACHE = new ExactPass.CachePolicy(1, 1, 64);

  private static final List<Solved> SOLVED = new ArrayList<>();

  /** A case with its answer. */
  private static final class Solved {
    final RandomCase given;
    final BruteForce truth;
    final Problem problem;
    final Threshold threshold;

    Solved(int seed) {
      given = new RandomCase(seed);
      truth = new BruteForce(given);
      Query query = given.query;
      problem =
          new Problem(
              given.network,
              given.labels,
              given.grammar.curry(query.maxSize(), query.scoring().ruleFactor()),
              query);
      // As high as the answer allows, so that a bound that is too low loses a tree.
      List<Double> scores = truth.scores();
      threshold =
          scores.size() < query.top()
              ? Threshold.of(query)
              : Threshold.of(query)
                  .atLeast(Fixed.of(scores.get(query.top() - 1) - 1e-7), query.scoring().mean());
    }

    Choices choices(Rules rules, int keyCount) {
      KeyNeighbors keys = new KeyNeighbors(problem.graph, keyCount, Meter.NONE);
      return new Choices(new Bounds(keys, rules, given.query.maxSize()), 1, MEMORY);
    }

    Forest forest(Rules rules, int keyCount) {
      return Unfolding.of(
              choices(rules, keyCount), threshold, Integer.MAX_VALUE, new ForestBuilder(Meter.NONE))
          .orElseThrow();
    }

    Forest forest() {
      return forest(problem.rules, KeyNeighbors.MOST);
    }

    Ranking searchExactly(Forest forest, long stepsEach) {
      Ranking ranking = problem.emptyRanking(1);
      Deque<int[]> branches = new ArrayDeque<>(Branches.all(forest));
      while (!branches.isEmpty()) {
        TaskResults tally =
            new Branches(List.of(branches.pop()), stepsEach, CACHE)
                .runner(forest, ranking)
                .apply(0);
        ranking.offerAll(tally.trees());
        tally.unexplored().forEach(branches::push);
      }
      return ranking;
    }

    void verify(Ranking ranking) {
      truth.verify(
          ranking.trees().stream().limit(given.query.top()).map(problem::explain).toList());
    }
  }

  @BeforeAll
  static void solveCases() {
    for (int seed = 0; seed < CASES; seed++) {
      Solved solved = new Solved(1_000_000 + seed);
      if (Math.min(solved.given.query.top(), solved.truth.scores().size()) <= LONGEST_LIST) {
        SOLVED.add(solved);
      }
    }
  }

  @Test
  void boundsLoseNoTreeWithAnyNumberOfKeys() {
    for (Solved solved : SOLVED) {
      for (int keys = 0; keys <= KeyNeighbors.MOST; keys += 2) {
        solved.verify(solved.searchExactly(solved.forest(solved.problem.rules, keys), 1 << 30));
      }
    }
  }

  @Test
  void theVertexBoundLosesNoTreeAndThinsGraphs() {
    int thinned = 0;
    for (Solved solved : SOLVED) {
      Problem problem = solved.problem;
      int maxSize = problem.query.maxSize();
      SearchGraph part =
          new VertexBound(problem.graph, problem.rules, maxSize).part(solved.threshold, 1 << 30);
      Choices choices =
          new Choices(
              new Bounds(new KeyNeighbors(part, 2, Meter.NONE), problem.rules, maxSize), 1, MEMORY);
      Forest forest =
          Unfolding.of(choices, solved.threshold, 1 << 30, new ForestBuilder(Meter.NONE))
              .orElseThrow();
      solved.verify(solved.searchExactly(forest, 1 << 30));
      thinned += part.arcCount() < problem.graph.arcCount() ? 1 : 0;
    }
    assertThat(thinned).isGreaterThan(CASES / 25);
  }

  @Test
  void exactPassCanBeCutIntoTinyTasks() {
    for (Solved solved : SOLVED) {
      solved.verify(solved.searchExactly(solved.forest(), 5));
    }
  }

  @Test
  void trackingVerticesInTheBoundsLosesNoTree() {
    for (Solved solved : SOLVED) {
      Forest forest =
          solved.forest(solved.problem.rules.tracking(0).tracking(2), KeyNeighbors.MOST);
      solved.verify(solved.searchExactly(forest, 1 << 30));
    }
  }

  @Test
  void splittingOnEveryVertexLeavesExactlyTheTrees() {
    for (Solved solved : SOLVED) {
      Forest forest = solved.forest();
      Splitter splitter = new Splitter(new ForestBuilder(Meter.NONE));
      for (int v = 0; v < forest.networkSize; v++) {
        forest = splitter.split(forest, v, solved.threshold);
      }
      Ranking empty = solved.problem.emptyRanking(1);
      assertThat(new PassEstimate(forest, empty, Branches.all(forest), 200).validShare())
          .isEqualTo(1);
      solved.verify(solved.searchExactly(forest, 1 << 30));
    }
  }

  @Test
  void theReachFilterLosesNoTreeAndCutsSmallComponents() {
    int cut = 0;
    for (Solved solved : SOLVED) {
      Forest forest = solved.forest();
      Forest counted = ReachFilter.prune(forest, new ForestBuilder(Meter.NONE));
      solved.verify(solved.searchExactly(counted, 1 << 30));
      cut += counted.choiceCount() < forest.choiceCount() ? 1 : 0;
    }
    assertThat(cut).isGreaterThan(CASES / 25);
  }

  @Test
  void anyPricesLoseNoTree() {
    Random random = new Random(5);
    for (Solved solved : SOLVED) {
      Forest forest = solved.forest();
      int[] indexes = IntStream.rangeClosed(1, forest.networkSize).toArray();
      long[] prices = random.longs(indexes.length, 0, Fixed.of(2)).toArray();
      Pricing pricing =
          new Pricing(
              forest,
              solved.threshold,
              new Prices.Snapshot(indexes, prices),
              new ForestBuilder(Meter.NONE));
      solved.verify(solved.searchExactly(pricing.cutOnce(), 1 << 30));
    }
  }

  @Test
  void goodPricesLoseNoTreeAndShrinkForests() {
    int shrunk = 0;
    for (Solved solved : SOLVED) {
      Forest forest =
          new Splitter(new ForestBuilder(Meter.NONE)).prune(solved.forest(), solved.threshold);
      Forest priced =
          new Pricing(forest, solved.threshold, Prices.Snapshot.FREE, new ForestBuilder(Meter.NONE))
              .run(1, PRICING);
      solved.verify(solved.searchExactly(priced, 1 << 30));
      shrunk += priced.choiceCount() < forest.choiceCount() ? 1 : 0;
    }
    assertThat(shrunk).isGreaterThan(CASES / 25);
  }

  @Test
  void coloringsAloneFindTheBestTrees() {
    for (Solved solved : SOLVED) {
      Forest forest = solved.forest();
      Ranking ranking = solved.problem.emptyRanking(1);
      // With 16 colors, 6 vertices are colorful with chance 0.34.
      Colorings colorings =
          new Colorings(7, 16, Restriction.NONE, 0, 50, MEMORY, Colorings.NO_TRIAL);
      IntFunction<TaskResults> runner = colorings.runner(forest, solved.problem.emptyRanking(1));
      for (int i = 0; i < colorings.count(); i++) {
        ranking.offerAll(runner.apply(i).trees());
      }
      solved.verify(ranking);
    }
  }

  @Test
  void narrowBeamsReportOnlyTrueScores() {
    int narrowed = 0;
    for (Solved solved : SOLVED) {
      TaskResults tally =
          new BeamColoring(3, 2, MEMORY)
              .runner(solved.forest(), solved.problem.emptyRanking(1))
              .apply(0);
      narrowed += tally.overflowed() ? 1 : 0;
      for (ScoredTree tree : tally.trees()) {
        Match best = solved.problem.explain(tree);
        assertThat(best.nodes().stream().map(Match.Node::vertex)).doesNotHaveDuplicates();
        assertThat(tree.total / Fixed.SCALE / tree.divisor).isLessThan(best.score() + 1e-7);
      }
    }
    assertThat(narrowed).isGreaterThan(CASES / 4);
  }

  @Test
  void probeWithoutLimitFindsTheBestTrees() {
    for (Solved solved : SOLVED) {
      Ranking ranking = solved.problem.emptyRanking(1);
      new Probe(solved.choices(solved.problem.rules, KeyNeighbors.MOST), solved.threshold, ranking)
          .run(1L << 40, 1);
      solved.verify(ranking);
    }
  }
}
