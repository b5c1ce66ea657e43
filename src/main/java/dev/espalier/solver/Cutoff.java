package dev.espalier.solver;

import dev.espalier.base.Fixed;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The least total that a tree of each size must have to be of interest. One number would do for a
 * sum; a mean needs one for each size. Immutable.
 */
public final class Cutoff implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] least;

  private Cutoff(long[] least) {
    this.least = least;
  }

  /** The query's own limits on size and score. */
  public static Cutoff of(Query query) {
    // A score counts as it is printed, so that one copied from a result selects its tree.
    double score = Math.ceil((query.minScore() - 0.5e-6) * Fixed.SCALE);
    long[] least = new long[query.maxSize() + 1];
    Arrays.fill(least, Fixed.BEYOND);
    for (int size = query.smallestSize(); size < least.length; size++) {
      double total = score * ScoredTree.divisor(size, query.scoring().mean());
      least[size] = (long) Math.max(-Fixed.BEYOND, Math.min(Fixed.BEYOND, total));
    }
    return new Cutoff(least);
  }

  public long least(int size) {
    return least[size];
  }

  /** This cutoff, raised to admit only scores of at least the floor. */
  public Cutoff atLeast(long floor, boolean mean) {
    long[] raised = least.clone();
    for (int size = 1; size < raised.length; size++) {
      raised[size] = Math.max(raised[size], floor * ScoredTree.divisor(size, mean));
    }
    return new Cutoff(raised);
  }

  /** This cutoff, with each total that it admits at all lowered by the margin. */
  public Cutoff lowered(long margin) {
    long[] lowered = least.clone();
    for (int size = 1; size < lowered.length; size++) {
      if (least[size] < Fixed.BEYOND) {
        lowered[size] = Math.max(-Fixed.BEYOND, least[size] - margin);
      }
    }
    return new Cutoff(lowered);
  }

  /** This cutoff, raised to admit only what could enter the list. */
  public Cutoff above(Ranking ranking) {
    long[] raised = least.clone();
    for (int size = 1; size < raised.length; size++) {
      raised[size] = Math.max(raised[size], ranking.least(size));
    }
    return new Cutoff(raised);
  }

  /** Whether this admits every tree that the other does. */
  public boolean covers(Cutoff other) {
    for (int size = 1; size < least.length; size++) {
      if (least[size] > other.least[size]) {
        return false;
      }
    }
    return true;
  }
}
