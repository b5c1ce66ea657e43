package dev.espalier.solver.plan;

import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ColorRounds.Count;
import dev.espalier.solver.plan.ColorRounds.Palette;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Carries out a {@link Plan}: lowers the floor until the list is full, and searches each floor's
 * forest by the exact pass or by color coding. It decides by counted work, never by the clock or
 * the number of cores.
 */
final class Planner {
  /** The exact pass gets this long before any time is spent on pricing color coding. */
  private static final long HEAD_START = 50_000_000;

  /** A forecast gives up after this many steps. */
  private static final long FORECAST_STEPS = 200_000_000;

  private final SearchState bench;
  private final MissChance guarantee;
  private final Plan plan;
  private final ColorRounds coloring;
  private boolean exact;
  private int kernelVertices;

  Planner(SearchState bench, MissChance guarantee, Strategy strategy) {
    this.bench = bench;
    this.guarantee = guarantee;
    plan = strategy.plan();
    coloring = new ColorRounds(bench, guarantee, strategy);
    exact = plan == Plan.AUTO || plan == Plan.EXACT;
  }

  /** Fills the list. */
  Count search() {
    Forest forest = descend(Long.MAX_VALUE).orElseThrow();
    if (!needsColorings(forest)) {
      return new Count(0, 0, 0, 0);
    }
    Count count = coloring.run(forest, coloring.choose(forest));
    if (count.errorBound() > 0) {
      bench.journal.keep(); // A smaller epsilon can go on from here.
    }
    return count;
  }

  /** Leaves the best trees so far in the list of a search that was stopped. */
  Count stopped() {
    bench.journal.keep();
    bench.journal.offerAll(bench.ranking);
    return coloring.soFar();
  }

  /** Does the work that comes before the counted colorings, as long as that is short. */
  Forecast forecast() {
    Optional<Forest> forest = descend(FORECAST_STEPS);
    Palette palette = new Palette(0, 0, 0);
    if (forest.isPresent() && needsColorings(forest.get())) {
      palette = coloring.choose(forest.get());
    }
    double steps = bench.descent.steps() + palette.steps();
    return new Forecast(
        finishedBy(),
        bench.engine.wantsSpark(SearchState.isLong(palette.steps(), palette.iterations())),
        palette.colors(),
        palette.iterations(),
        guarantee.paperIterations(),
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

  long steps() {
    return bench.descent.steps();
  }

  int kernelVertices() {
    return kernelVertices;
  }

  /**
   * Returns a forest that holds every tree that can still enter the list, or nothing if that takes
   * more steps than the limit. While {@link #exact} holds, the forest has been searched.
   */
  private Optional<Forest> descend(long limit) {
    while (bench.descent.steps() < limit) {
      bench.report("finding the threshold", Double.NaN);
      Forest forest = bench.descent.next(bench.ranking);
      kernelVertices = forest.vertices().length;
      if (exact) {
        forest = searchExactly(forest, limit);
      }
      if (!exact) {
        forest = coloring.pilot(forest);
      }
      if (bench.descent.steps() < limit && bench.descent.isFinal(forest, bench.ranking)) {
        return Optional.of(forest);
      }
    }
    return Optional.empty();
  }

  /** Searches the forest to its end, or to the limit, or until color coding is cheaper. */
  private Forest searchExactly(Forest first, long limit) {
    Forest forest = first;
    ExactRounds pass = new ExactRounds(bench, forest);
    while (!pass.runUntil(Tightener.patience(forest)) && bench.descent.steps() < limit) {
      Optional<Forest> tighter = bench.descent.tightener().splitAgain(forest, bench.ranking);
      if (tighter.isEmpty()) {
        finishOrYield(pass, forest, limit);
        break;
      }
      forest = tighter.get();
      pass = new ExactRounds(bench, forest);
    }
    return forest;
  }

  /**
   * Under {@link Plan#AUTO}, each time that the pass has doubled its work, it gives way if color
   * coding would cost less than it has spent.
   */
  private void finishOrYield(ExactRounds pass, Forest forest, long limit) {
    long budget = plan == Plan.AUTO ? HEAD_START : Long.MAX_VALUE;
    Forest forColors = null;
    while (!pass.runUntil(Math.min(budget, limit)) && budget < limit) {
      forColors =
          forColors == null
              ? bench.descent.tightener().tightenForColors(bench.pruned(forest), bench.ranking)
              : bench.pruned(forColors);
      if (coloring.cheapest(forColors, (double) budget).isPresent()) {
        exact = false;
        return;
      }
      budget *= 2;
    }
  }
}
