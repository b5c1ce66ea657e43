package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.forest.Forest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * What is known of the best score: it is at least that of the list's best tree, and at most this
 * bound. It reports both whenever one has moved, and steers nothing. An instance serves one thread.
 *
 * <p>A bound that it is told need only hold for the trees that beat the list's best, so one that
 * falls to that tree's score, or below it, proves the tree.
 */
final class UpperBound {
  private final Query query;
  private final Threshold limits;
  private final Ranking ranking;
  private final Progress progress;
  private final List<Ranking> others = new ArrayList<>();

  /** The least bounds told, in fixed point: on the total for each size, and on the score. */
  private final long[] totals;

  private long score = Fixed.BEYOND;

  private double reportedBest = Double.NaN;
  private double reportedBound = Double.NaN;

  UpperBound(Query query, Ranking ranking, Progress progress) {
    this.query = query;
    this.ranking = ranking;
    this.progress = progress;

    limits = Threshold.of(query);
    totals = new long[query.maxSize() + 1];
    Arrays.fill(totals, Fixed.BEYOND);
  }

  /** Counts the trees of another list as found. */
  void alsoKnows(Ranking list) {
    others.add(list);
  }

  /** Hears a bound on the score, in fixed point and rounded up; {@link Fixed#NONE} for no tree. */
  void lowerTo(long most) {
    // BEYOND stands for no bound, and is no number to show.
    if (most < Fixed.BEYOND) {
      score = Math.min(score, most);
      report();
    }
  }

  /** Hears a bound on the total for each size. */
  void lowerTotals(IntToLongFunction most) {
    for (int size = query.smallestSize(); size < totals.length; size++) {
      totals[size] = Math.min(totals[size], most.applyAsLong(size));
    }
    report();
  }

  /** A tree is in the forest, or falls short of its threshold. */
  void lowerToBestOf(Forest forest) {
    lowerTotals(
        size -> forest.threshold.needed(size) + Math.max(-1, forest.room(size, -Fixed.BEYOND)));
  }

  /** No tree scores more, in the user's units. Negative infinity if there is no tree. */
  double value() {
    return Math.max(best(), ofBetterTrees()) / Fixed.SCALE;
  }

  /** Tells the progress the best score and the bound, unless it knows them. */
  void report() {
    double best = best() / Fixed.SCALE;
    double bound = value();
    if (best != reportedBest || bound != reportedBound) {
      reportedBest = best;
      reportedBound = bound;
      progress.scores(best, bound);
    }
  }

  /** In fixed point. */
  double best() {
    double best = bestOf(ranking);
    for (Ranking other : others) {
      best = Math.max(best, bestOf(other));
    }
    return best;
  }

  private static double bestOf(Ranking list) {
    return list.best().map(ScoredTree::score).orElse(Double.NEGATIVE_INFINITY);
  }

  private double ofBetterTrees() {
    double most = Double.NEGATIVE_INFINITY;
    for (int size = query.smallestSize(); size < totals.length && Fixed.exists(score); size++) {
      if (totals[size] >= limits.needed(size)) {
        most =
            Math.max(
                most, (double) totals[size] / ScoredTree.divisor(size, query.scoring().mean()));
      }
    }
    return Math.min(most, (double) score);
  }
}
