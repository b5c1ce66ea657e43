package dev.espalier.solver.plan;

import dev.espalier.solver.Threshold;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ColorRounds.Count;
import dev.espalier.solver.plan.ColorRounds.Palette;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Carries out a {@link Plan}: lowers the threshold until the list is full, and searches each
 * guess's forest by the exact pass or by color coding. It decides by counted work, never by the
 * clock or the number of cores.
 */
final class Planner {
  private final SearchState state;
  private final MissChance missChance;
  private final Plan plan;
  private final ColorRounds colorRounds;
  private boolean exact;
  private int kernelVertices;

  Planner(SearchState state, MissChance missChance, Strategy strategy) {
    this.state = state;
    this.missChance = missChance;
    plan = strategy.plan();
    colorRounds = new ColorRounds(state, missChance, strategy);
    exact = plan == Plan.AUTO || plan == Plan.EXACT;
  }

  /** Fills the list. */
  Count search() {
    Forest forest = lastForest(Long.MAX_VALUE).orElseThrow();
    if (!needsColorings(forest)) {
      return new Count(0, 0, 0, 0);
    }
    Count count = colorRounds.run(forest, colorRounds.choose(forest));
    if (count.errorBound() > 0) {
      state.marks.keep(); // A smaller epsilon can go on from here.
    }
    return count;
  }

  /** Leaves the best trees so far in the list of a search that was stopped. */
  Count stopped() {
    state.marks.keep();
    state.marks.offerAll(state.ranking);
    return colorRounds.soFar();
  }

  /** Does the work that comes before the counted colorings, as long as that is short. */
  Forecast forecast() {
    Optional<Forest> forest = lastForest(state.tuning.forecastSteps());
    Palette palette = new Palette(0, 0, 0);
    if (forest.isPresent() && needsColorings(forest.get())) {
      palette = colorRounds.choose(forest.get());
    }
    double steps = state.thresholds.steps() + palette.steps();
    return new Forecast(
        finishedBy(),
        state.engine.wantsSpark(Tuning.paysForSpark(palette.steps(), palette.iterations())),
        palette.colors(),
        palette.iterations(),
        missChance.paperIterations(),
        kernelVertices,
        forest.isPresent() ? OptionalDouble.of(steps) : OptionalDouble.empty());
  }

  /** An empty forest proves that no tree is missing, but the paper's plan runs all the same. */
  private boolean needsColorings(Forest forest) {
    return plan == Plan.PAPER || (!exact && !forest.isEmpty());
  }

  Plan finishedBy() {
    return exact ? Plan.EXACT : plan == Plan.PAPER ? Plan.PAPER : Plan.COLOR;
  }

  SearchMeter meter() {
    return state.meter;
  }

  UpperBound bound() {
    return state.bound;
  }

  long steps() {
    return state.thresholds.steps();
  }

  int kernelVertices() {
    return kernelVertices;
  }

  /**
   * Returns a forest that holds every tree that can still enter the list, or nothing if that takes
   * more steps than the limit. While {@link #exact} holds, the forest has been searched.
   */
  private Optional<Forest> lastForest(long limit) {
    state.thresholds.start();
    while (state.thresholds.steps() < limit) {
      state.report("finding the threshold", Double.NaN);
      Forest forest = state.thresholds.next(state.ranking);
      kernelVertices = forest.vertices().length;
      if (exact) {
        forest = searchExactly(forest, limit);
      }
      if (exact && state.thresholds.steps() < limit) {
        Threshold searched = forest.threshold;
        state.bound.lowerTotals(size -> searched.needed(size) - 1);
      }
      if (!exact) {
        forest = colorRounds.runBeams(forest);
      }
      if (state.thresholds.steps() < limit && state.thresholds.isFinal(forest, state.ranking)) {
        return Optional.of(forest);
      }
    }
    return Optional.empty();
  }

  /** Searches the forest to its end, or to the limit, or until color coding is cheaper. */
  private Forest searchExactly(Forest first, long limit) {
    Forest forest = first;
    ExactRounds pass = new ExactRounds(state, forest);
    while (!pass.runUntil(state.tuning.stepsBeforeSplit(forest))
        && state.thresholds.steps() < limit) {
      Optional<Forest> split = state.thresholds.pruner.splitAgain(forest, state.ranking);
      if (split.isEmpty()) {
        finishOrYield(pass, forest, limit);
        break;
      }
      forest = split.get();
      pass = new ExactRounds(state, forest);
    }
    return forest;
  }

  /**
   * Under {@link Plan#AUTO}, each time that the pass has doubled its work, it gives way if color
   * coding would cost less than it has spent.
   */
  private void finishOrYield(ExactRounds pass, Forest forest, long limit) {
    long budget = plan == Plan.AUTO ? state.tuning.exactHeadStart() : Long.MAX_VALUE;
    Forest forColors = null;
    while (!pass.runUntil(Math.min(budget, limit)) && budget < limit) {
      forColors =
          forColors == null
              ? state.thresholds.pruner.splitForColors(state.pruned(forest), state.ranking)
              : state.pruned(forColors);
      if (colorRounds.cheapest(forColors, (double) budget).isPresent()) {
        exact = false;
        return;
      }
      budget *= 2;
    }
  }
}
