package dev.espalier.solver;

import dev.espalier.base.Fixed;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The lowest score that is of interest, as the total that a tree of each size needs to reach it.
 * One number would do for a sum; a mean needs one for each size. Immutable.
 */
public final class Threshold implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] totals;

  private Threshold(long[] totals) {
    this.totals = totals;
  }

  /** The query's own limits on size and score. */
  public static Threshold of(Query query) {
    // A score counts as it is printed, so that one copied from a result selects its tree.
    double score = Math.ceil((query.minScore() - 0.5e-6) * Fixed.SCALE);
    long[] totals = new long[query.maxSize() + 1];
    Arrays.fill(totals, Fixed.BEYOND);
    for (int size = query.smallestSize(); size < totals.length; size++) {
      double total = score * ScoredTree.divisor(size, query.scoring().mean());
      totals[size] = (long) Math.max(-Fixed.BEYOND, Math.min(Fixed.BEYOND, total));
    }
    return new Threshold(totals);
  }

  public long needed(int size) {
    return totals[size];
  }

  /** This threshold, raised to admit only scores of at least that one. */
  public Threshold atLeast(long score, boolean mean) {
    long[] raised = totals.clone();
    for (int size = 1; size < raised.length; size++) {
      raised[size] = Math.max(raised[size], score * ScoredTree.divisor(size, mean));
    }
    return new Threshold(raised);
  }

  /** This threshold, with each total that it admits at all lowered by the margin. */
  public Threshold lowered(long margin) {
    long[] lowered = totals.clone();
    for (int size = 1; size < lowered.length; size++) {
      if (totals[size] < Fixed.BEYOND) {
        lowered[size] = Math.max(-Fixed.BEYOND, totals[size] - margin);
      }
    }
    return new Threshold(lowered);
  }

  /** This threshold, raised to admit only what could enter the list. */
  public Threshold above(Ranking ranking) {
    long[] raised = totals.clone();
    for (int size = 1; size < raised.length; size++) {
      raised[size] = Math.max(raised[size], ranking.needed(size));
    }
    return new Threshold(raised);
  }

  /** Whether this admits every tree that the other does. */
  public boolean covers(Threshold other) {
    for (int size = 1; size < totals.length; size++) {
      if (totals[size] > other.totals[size]) {
        return false;
      }
    }
    return true;
  }
}
