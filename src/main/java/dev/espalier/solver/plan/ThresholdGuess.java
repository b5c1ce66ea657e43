package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.bounds.ScoreRange;
import java.util.List;

/**
 * The guess at the k-th best score, and the step by which it falls. Work grows about exponentially
 * as it falls. Each step is sized to multiply the work by a small factor, so that all the floors
 * together cost little more than the last.
 */
final class ThresholdGuess {
  private static final double GROWTH = 4;
  private static final double FIRST_STEP = 1e-3;
  private static final double LEAST_STEP_FACTOR = 0.4;
  private static final double MOST_STEP_FACTOR = 3;

  /** How much shorter than the last step, or than the first, a step may be. */
  private static final int SHORTEST = 16;

  /** Work too small to say how it grows. */
  private static final long NEGLIGIBLE = 3000;

  /** Past this much work for a floor, a step too long is costly. */
  private static final long SMALL_WORK = 30_000;

  /** The number of trees grows more slowly as the floor falls. */
  private static final double SPARE_FALL = 1.3;

  /** A floor this many first steps below the best tree may be far below the k-th. */
  private static final int OVERSHOOT = 8;

  private final ScoreRange range;

  /** The last floor that was searched; until then, the first to try. */
  private long level = Fixed.BEYOND;

  private boolean searched;
  private double step;
  private long costOfEarlierFloor;

  /** After a leap, the longest step to follow it. */
  private double stepAfterLeap = Double.POSITIVE_INFINITY;

  ThresholdGuess(ScoreRange range) {
    this.range = range;
  }

  long level() {
    return level;
  }

  boolean wasSearched() {
    return searched;
  }

  /** The floor to try next, in whole grains below the last. */
  long next() {
    return ahead(1);
  }

  /** The floor after that many steps of the present length. */
  long ahead(int steps) {
    return searched ? level - steps * ((long) step / range.grain() * range.grain()) : level;
  }

  /** Whether every tree reaches that floor. */
  boolean isBottom(long floor) {
    return floor <= range.bottom();
  }

  void descend() {
    level = next();
    searched = true;
  }

  /** Starts afresh from a bound on the best score, if that is below the floor. */
  void dropTo(long bound) {
    long top = Math.max(range.bottom(), bound);
    if (top < level) {
      level = top;
      searched = false;
      step = firstStep();
    }
  }

  /**
   * Hears that no tree is more than the gap above the next floor. If that is far, and there are too
   * few trees to show how far the k-th is, starts afresh from that bound and returns true.
   */
  boolean climbBack(long gap, Ranking ranking) {
    boolean blind = ranking.size() < Math.min(Ranking.FEW_TREES, ranking.kind.capacity);
    long bound = Math.min(level - range.grain(), next() + gap / range.grain() * range.grain());
    if (!searched || !blind || bound - next() < OVERSHOOT * firstStep()) {
      return false;
    }
    dropTo(bound);
    return true;
  }

  /** Skips the floors above some known trees, best first, which show where the scores are. */
  void leapTo(List<ScoredTree> trees) {
    double best = trees.get(0).score();
    double spread = best - trees.get(trees.size() / 2).score();
    // A little below the last, since k trees leave the list one short of full.
    double belowLast = trees.get(trees.size() - 1).score() - spread / SHORTEST;
    setStep(level - Math.max(belowLast, best - 2 * spread));
    searched = true;
    stepAfterLeap = Math.max(spread, firstStep());
  }

  /** Sizes the next step by what the last floor cost, in choices, and by the trees found. */
  void resize(long cost, Ranking ranking) {
    double growth = (double) (cost + NEGLIGIBLE) / (costOfEarlierFloor + NEGLIGIBLE);
    double factor = StrictMath.log(GROWTH) / StrictMath.log(Math.max(growth, 1.01));
    double mostFactor = cost < SMALL_WORK ? MOST_STEP_FACTOR : MOST_STEP_FACTOR / 2;
    double byWork = step * Math.max(LEAST_STEP_FACTOR, Math.min(mostFactor, factor));
    double byTrees = SPARE_FALL * ranking.expectedFall(level);
    setStep(Math.min(stepAfterLeap, Math.max(step / SHORTEST, Math.min(byWork, byTrees))));
    stepAfterLeap = Double.POSITIVE_INFINITY;
    costOfEarlierFloor = cost;
  }

  /** Takes a third of the step, or returns false if it is as short as is of any use. */
  boolean shorten() {
    if (!searched || step < 2 * Math.max(firstStep() / SHORTEST, (double) range.grain())) {
      return false;
    }
    setStep(step / 3);
    return true;
  }

  private double firstStep() {
    return Math.max((double) range.grain(), FIRST_STEP * Math.abs(level));
  }

  private void setStep(double wanted) {
    step = Math.max((double) range.grain(), Math.min(wanted, (double) (level - range.bottom())));
  }
}
