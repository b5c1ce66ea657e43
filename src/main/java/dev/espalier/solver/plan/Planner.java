package dev.espalier.solver.plan;

import dev.espalier.solver.Threshold;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ColorRounds.Count;
import dev.espalier.solver.plan.ColorRounds.Palette;
import java.util.Optional;

/**
 * Carries out a {@link Plan} in forests: lowers the threshold until the list is full, and searches
 * each guess's forest by the exact pass or by color coding. It decides by counted work, never by
 * the clock or the number of cores.
 */
final class Planner {
  private final SearchState state;
  private final Plan plan;
  private final ColorRounds colorRounds;
  private boolean exact;
  private int kernelVertices;

  Planner(SearchState state, MissChance missChance, Strategy strategy) {
    this.state = state;
    plan = strategy.plan();
    colorRounds = new ColorRounds(state, missChance, strategy);
    exact = plan == Plan.AUTO || plan == Plan.EXACT;
  }

  /** Fills the list. */
  Count search() {
    Forest forest = lastForest();
    if (!needsColorings(forest)) {
      return Count.PROVEN;
    }
    Count count = colorRounds.run(forest, colorRounds.choose(forest));
    if (count.errorBound() > 0) {
      state.marks.keep(); // A smaller epsilon can go on from here.
    }
    return count;
  }

  /** What the colorings of a stopped search guarantee. */
  Count coloringsSoFar() {
    return colorRounds.soFar();
  }

  /** Does the work that comes before the counted colorings, and returns those. */
  Palette palette() {
    Forest forest = lastForest();
    return needsColorings(forest) ? colorRounds.choose(forest) : new Palette(0, 0, 0);
  }

  /** False once it has turned to color coding. */
  boolean isExact() {
    return exact;
  }

  /** An empty forest proves that no tree is missing, but the paper's plan runs all the same. */
  private boolean needsColorings(Forest forest) {
    return plan == Plan.PAPER || (!exact && !forest.isEmpty());
  }

  Plan finishedBy() {
    return exact ? Plan.EXACT : plan == Plan.PAPER ? Plan.PAPER : Plan.COLOR;
  }

  long steps() {
    return state.thresholds.steps();
  }

  int kernelVertices() {
    return kernelVertices;
  }

  /**
   * Returns a forest that holds every tree that can still enter the list. While {@link #exact}
   * holds, it has been searched.
   */
  private Forest lastForest() {
    state.thresholds.start();
    while (true) {
      state.report("finding the threshold", Double.NaN);
      Forest forest = state.thresholds.next(state.ranking);
      kernelVertices = forest.vertices().length;
      if (exact) {
        forest = searchExactly(forest);
      }
      if (exact) {
        Threshold searched = forest.threshold;
        state.bound.lowerTotals(size -> searched.needed(size) - 1);
      }
      if (!exact) {
        forest = colorRounds.runBeams(forest);
      }
      if (state.thresholds.isFinal(forest, state.ranking)) {
        return forest;
      }
    }
  }

  /** Searches the forest to its end, or until color coding is cheaper. */
  private Forest searchExactly(Forest first) {
    Forest forest = first;
    ExactRounds pass = new ExactRounds(state, forest);
    while (!pass.runUntil(state.tuning.stepsBeforeSplit(forest))) {
      Optional<Forest> split = state.thresholds.pruner.splitAgain(forest, state.ranking);
      if (split.isEmpty()) {
        finishOrYield(pass, forest);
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
  private void finishOrYield(ExactRounds pass, Forest forest) {
    long budget = plan == Plan.AUTO ? state.tuning.exactHeadStart() : Long.MAX_VALUE;
    Forest forColors = null;
    while (!pass.runUntil(budget)) {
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
