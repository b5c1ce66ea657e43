package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;

/**
 * The guesses of a {@link BranchSearch}, as scores in fixed point. Above the best tree, a fall is
 * sized by what the last guess cost. Below it, by how fast the trees have multiplied.
 */
final class BranchGuess {
  private final long bottom;
  private final long grain;
  private final Ranking ranking;
  private final Tuning tuning;

  /** The last guess, or the first bound. */
  private long score;

  private boolean bestIsProven;
  private double fall;
  private long stepsBefore;
  private long lastCost;

  /** How far below the best tree the last guess lay, and how many trees reached it. */
  private double lastDepth;

  private int lastCount;

  /**
   * The bound is {@link Fixed#NONE} if the list's best tree is proven. No tree scores below the
   * bottom.
   */
  BranchGuess(long bound, long bottom, long grain, Ranking ranking, Tuning tuning) {
    this.bottom = bottom;
    this.grain = grain;
    this.ranking = ranking;
    this.tuning = tuning;
    bestIsProven = !Fixed.exists(bound);
    score = bestIsProven ? best() : bound;
    fall =
        bestIsProven
            ? firstDepth()
            : ((double) score - (double) best()) * Tuning.FIRST_SHARE_OF_GAP;
    if (!bestIsProven && (ranking.size() == 0 || !ranking.kind().quotas.isEmpty())) {
      // Under quotas, the first trees may be far below the best.
      fall = Math.min(fall, Math.max((double) grain, Math.abs((double) score) * Tuning.WIDE_GAP));
    }
  }

  long score() {
    return score;
  }

  boolean bestIsProven() {
    return bestIsProven;
  }

  /** Moves to the next guess, when the search has taken that many steps. */
  long next(long steps) {
    stepsBefore = steps;
    long next = score - Math.max(grain, (long) fall);
    // A guess that would leave only a sliver above the best tree is not worth its own pass.
    score = !bestIsProven && (double) (next - best()) < fall / 2 ? best() : Math.max(bottom, next);
    return score;
  }

  /**
   * Hears that every wanted tree that reaches the guess has been found. Returns whether the k best
   * are known.
   */
  boolean searchedOut(long steps, int top) {
    int count = 0;
    for (ScoredTree tree : ranking.trees()) {
      count += tree.total() >= score * tree.divisor ? 1 : 0;
    }
    // Until the best is proven, only the part of the graph that can hold it is searched.
    if (count >= top && (bestIsProven || top == 1)) {
      return true;
    }
    if (score <= bottom && (bestIsProven || count == 0)) {
      return true;
    }
    long cost = steps - stepsBefore;
    if (bestIsProven) {
      deepen(count, top);
    } else if (count > 0) {
      bestIsProven = true;
      score = best();
      fall = firstDepth();
    } else {
      fall *=
          cost < tuning.cheapGuess()
              ? Tuning.MAX_FALL_FACTOR
              : Math.max(
                  Tuning.MIN_FALL_FACTOR,
                  Math.min(
                      Tuning.MAX_FALL_FACTOR,
                      StrictMath.log(Tuning.WORK_GROWTH)
                          / StrictMath.log(
                              Math.max(
                                  1.01,
                                  (double) cost / (double) (lastCost + tuning.cheapGuess())))));
    }
    lastCost = cost;
    return false;
  }

  /** The count of trees is taken to grow as some power of the depth. */
  private void deepen(int count, int top) {
    double depth = Math.max((double) grain, (double) best() - (double) score);
    double factor = Tuning.WORK_GROWTH;
    if (count >= Tuning.FEW_TREES / 2 && lastCount > 0) {
      double power =
          Math.max(
              1, StrictMath.log((double) count / lastCount) / StrictMath.log(depth / lastDepth));
      double wanted = Math.min(Tuning.MAX_TREE_GROWTH, Tuning.SPARE_FALL * top / count);
      factor = Math.min(Tuning.MAX_FALL_FACTOR, StrictMath.pow(wanted, 1 / power));
    }
    lastDepth = depth;
    lastCount = count;
    fall = depth * (factor - 1);
  }

  private double firstDepth() {
    return Math.abs((double) best()) * Tuning.FIRST_DEPTH;
  }

  /** Rounded down. */
  private long best() {
    return ranking.best().map(tree -> Math.floorDiv(tree.total(), tree.divisor)).orElse(bottom);
  }
}
