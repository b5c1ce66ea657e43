package dev.espalier.tools.motif.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.solver.Scoring;

/**
 * Which matches are asked for.
 *
 * @param minScore the least score as it is printed, or negative infinity
 */
public record MotifRanking(Scoring scoring, int top, Identity distinct, double minScore) {
  public static final int MAX_TOP = 1_000_000;

  /** Half of the last digit that is printed. */
  private static final double ROUNDING = 0.5e-6;

  /** When two matches count as one result, of which the best is kept. */
  public enum Identity {
    /** The same vertices, joined by the same pairs. */
    EDGES,
    /** The same vertices. */
    VERTICES,
    /** The same vertex for each node. */
    MAPPINGS
  }

  public MotifRanking {
    if (top < 1 || top > MAX_TOP) {
      throw new InputException("-k is " + top + ". Give 1 to " + MAX_TOP + ".");
    }
    if (Double.isNaN(minScore) || minScore == Double.POSITIVE_INFINITY) {
      throw new InputException("--min-score is " + minScore + ". Give a finite number.");
    }
  }

  double score(long total, MotifGraph motif) {
    return total / Fixed.SCALE / divisor(motif);
  }

  long leastTotal(MotifGraph motif) {
    double total = Math.ceil((minScore - ROUNDING) * Fixed.SCALE * divisor(motif));
    return (long) Math.max(-Fixed.BEYOND, Math.min(Fixed.BEYOND, total));
  }

  private int divisor(MotifGraph motif) {
    return scoring.mean() ? motif.edges().size() : 1;
  }
}
