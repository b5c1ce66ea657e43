package dev.espalier.solver;

import dev.espalier.base.InputException;
import java.io.Serializable;

/**
 * Which trees are wanted, apart from the grammar.
 *
 * @param minSize the fewest vertices in a tree
 * @param maxSize the most vertices in a tree, m
 * @param top how many trees, k
 * @param minScore the least score, or negative infinity
 */
public record Query(
    int minSize, int maxSize, int top, Scoring scoring, Distinct distinct, double minScore)
    implements Serializable {
  public static final int MAX_SIZE = 500;
  public static final int MAX_TOP = 1_000_000;

  public Query {
    if (maxSize < 1 || maxSize > MAX_SIZE) {
      throw new InputException(
          "-m is " + maxSize + ", but the limit is 1 to " + MAX_SIZE + " vertices. Change -m.");
    }
    if (minSize < 1 || minSize > maxSize) {
      throw new InputException(
          "--min-size is " + minSize + ", but must be from 1 to -m, which is " + maxSize + ".");
    }
    if (top < 1 || top > MAX_TOP) {
      throw new InputException(
          "-k is " + top + ", but the limit is 1 to " + MAX_TOP + " trees. Change -k.");
    }
    if (scoring.mean() && maxSize < 2) {
      throw new InputException("--mean divides by the number of edges. Give -m 2 or more.");
    }
    if (Double.isNaN(minScore) || minScore == Double.POSITIVE_INFINITY) {
      throw new InputException("--min-score is " + minScore + ". Give a finite number.");
    }
  }

  public Query withTop(int trees) {
    return new Query(minSize, maxSize, trees, scoring, distinct, minScore);
  }

  public Query withMinScore(double score) {
    return new Query(minSize, maxSize, top, scoring, distinct, score);
  }

  /** The fewest vertices in a result: a mean needs an edge. */
  public int smallestSize() {
    return scoring.mean() ? Math.max(2, minSize) : minSize;
  }
}
