package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.bounds.ScoreRange;
import java.util.List;

/**
 * The guess at the threshold, and the length of its next fall. Work grows about exponentially as it
 * falls. Each fall is sized to multiply the work by a small factor, so that all the guesses
 * together cost little more than the last.
 */
final class ThresholdGuess {
  private final ScoreRange range;
  private final Tuning tuning;

  /** The last guess that was searched; until then, the first to try. */
  private long score = Fixed.BEYOND;

  private boolean searched;
  private double fall;
  private long costOfEarlierGuess;

  /** After a leap, the longest fall to follow it. */
  private double fallAfterLeap = Double.POSITIVE_INFINITY;

  ThresholdGuess(ScoreRange range, Tuning tuning) {
    this.range = range;
    this.tuning = tuning;
  }

  long score() {
    return score;
  }

  boolean wasSearched() {
    return searched;
  }

  /** The guess to try next, in whole grains below the last. */
  long next() {
    return ahead(1);
  }

  /** The guess after that many falls of the present length. */
  long ahead(int falls) {
    return searched ? score - falls * ((long) fall / range.grain() * range.grain()) : score;
  }

  /** Whether every tree reaches that guess. */
  boolean isBottom(long guess) {
    return guess <= range.bottom();
  }

  void moveToNext() {
    score = next();
    searched = true;
  }

  /** Starts afresh from a bound on the best score, if that is below the guess. */
  void dropTo(long bound) {
    long top = Math.max(range.bottom(), bound);
    if (top < score) {
      score = top;
      searched = false;
      fall = firstFall();
    }
  }

  /**
   * Hears that no tree is more than the gap above the next guess. If that is far, and there are too
   * few trees to show how far the k-th is, starts afresh from that bound and returns true.
   */
  boolean climbBack(long gap, Ranking ranking) {
    boolean fewTrees = ranking.size() < Math.min(Tuning.FEW_TREES, ranking.kind.capacity);
    long bound = Math.min(score - range.grain(), next() + gap / range.grain() * range.grain());
    if (!searched || !fewTrees || bound - next() < Tuning.OVERSHOOT * firstFall()) {
      return false;
    }
    dropTo(bound);
    return true;
  }

  /** Skips the guesses above some known trees, best first, which show where the scores are. */
  void leapTo(List<ScoredTree> trees) {
    double best = trees.get(0).score();
    double spread = best - trees.get(trees.size() / 2).score();
    // A little below the last, since k trees leave the list one short of full.
    double belowLast = trees.get(trees.size() - 1).score() - spread / Tuning.MAX_FALL_DIVISOR;
    setFall(score - Math.max(belowLast, best - 2 * spread));
    searched = true;
    fallAfterLeap = Math.max(spread, firstFall());
  }

  /** Sizes the next fall by what the last guess cost, in choices, and by the trees found. */
  void resize(long cost, Ranking ranking) {
    long negligible = tuning.negligibleWork();
    double growth = (double) (cost + negligible) / (costOfEarlierGuess + negligible);
    double factor = StrictMath.log(Tuning.WORK_GROWTH) / StrictMath.log(Math.max(growth, 1.01));
    double maxFactor = Tuning.MAX_FALL_FACTOR / (cost < tuning.smallWork() ? 1 : 2);
    double byWork = fall * Math.max(Tuning.MIN_FALL_FACTOR, Math.min(maxFactor, factor));
    double byTrees = Tuning.SPARE_FALL * fallToFill(ranking);
    double shortest = fall / Tuning.MAX_FALL_DIVISOR;
    setFall(Math.min(fallAfterLeap, Math.max(shortest, Math.min(byWork, byTrees))));
    fallAfterLeap = Double.POSITIVE_INFINITY;
    costOfEarlierGuess = cost;
  }

  /** Takes a third of the fall, or returns false if it is as short as is of any use. */
  boolean shorten() {
    double shortest = Math.max(firstFall() / Tuning.MAX_FALL_DIVISOR, (double) range.grain());
    if (!searched || fall < 2 * shortest) {
      return false;
    }
    setFall(fall / 3);
    return true;
  }

  /**
   * How far below the guess the list will be full, if the number of trees goes on growing as it has
   * above the guess; or infinity if that cannot be told.
   */
  private double fallToFill(Ranking ranking) {
    List<ScoredTree> above = ranking.trees();
    above.removeIf(tree -> tree.score() < score);
    int count = above.size();
    if (count < Tuning.FEW_TREES) {
      return Double.POSITIVE_INFINITY;
    }
    double lastQuadrupling = above.get(count / 4).score() - above.get(count - 1).score();
    double needed = StrictMath.log((double) ranking.kind.capacity / count) / StrictMath.log(4);
    return lastQuadrupling > 0 ? lastQuadrupling * (needed + 0.2) : Double.POSITIVE_INFINITY;
  }

  private double firstFall() {
    return Math.max((double) range.grain(), Tuning.FIRST_FALL * Math.abs(score));
  }

  private void setFall(double wanted) {
    fall = Math.max((double) range.grain(), Math.min(wanted, (double) (score - range.bottom())));
  }
}
