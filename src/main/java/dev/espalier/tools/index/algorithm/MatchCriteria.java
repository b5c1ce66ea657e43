package dev.espalier.tools.index.algorithm;

import dev.espalier.base.InputException;
import java.io.Serializable;

/**
 * Which networks a query asks for. All three conditions hold at once.
 *
 * @param minScore negative infinity for any
 * @param minShare of the query's best possible score; 0 for any
 * @param top the most networks, the best first and ties by name
 */
public record MatchCriteria(double minScore, double minShare, int top) implements Serializable {
  public static final int ALL = Integer.MAX_VALUE;

  public MatchCriteria {
    if (Double.isNaN(minScore)) {
      throw new InputException("--min-score is not a number. Give a score.");
    }
    if (!(minShare >= 0 && minShare <= 1)) {
      throw new InputException(
          "--min-share is " + minShare + ", but must be from 0 to 1. For 80%, give 0.8.");
    }
    if (top < 1) {
      throw new InputException("-k is " + top + ", but must be at least 1.");
    }
  }

  public static MatchCriteria atLeast(double minScore) {
    return new MatchCriteria(minScore, 0, ALL);
  }

  public static MatchCriteria best(int top) {
    return new MatchCriteria(Double.NEGATIVE_INFINITY, 0, top);
  }

  public boolean hasThreshold() {
    return minScore > Double.NEGATIVE_INFINITY || minShare > 0;
  }

  /** The least score for a query that can reach so much. */
  double threshold(double bestPossible) {
    return minShare > 0 ? Math.max(minScore, minShare * bestPossible) : minScore;
  }
}
