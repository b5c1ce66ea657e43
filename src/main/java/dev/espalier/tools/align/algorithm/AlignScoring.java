package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * How an alignment is scored, and how far it may stray from its query.
 *
 * @param insertions the most vertices that are matched to no node
 * @param deletions the most nodes that are matched to no vertex
 * @param insertionPenalty what an insertion adds to the score, so usually negative
 * @param edgeFactor what each edge's weight is multiplied by
 */
public record AlignScoring(
    int insertions,
    int deletions,
    double insertionPenalty,
    double deletionPenalty,
    double edgeFactor)
    implements Serializable {

  /** QNet's cap on insertions, and on deletions. */
  public static final int DEFAULT_INDELS = 2;

  public static final double DEFAULT_PENALTY = -100;

  private static final int MAX_INSERTIONS = 8;

  /** Few enough digits that the factor can be copied from a summary. */
  private static final MathContext FACTOR_DIGITS = new MathContext(3, RoundingMode.DOWN);

  public AlignScoring {
    requireCount("--insertions", insertions, 0, MAX_INSERTIONS);
    requireCount("--deletions", deletions, 0, QueryGraph.MAX_NODES);
    requireTerm("--insertion-penalty", insertionPenalty);
    requireTerm("--deletion-penalty", deletionPenalty);
    requireTerm("--edge-factor", edgeFactor);
  }

  /** QNet's settings, with that edge factor. */
  public static AlignScoring paper(double edgeFactor) {
    return new AlignScoring(
        DEFAULT_INDELS, DEFAULT_INDELS, DEFAULT_PENALTY, DEFAULT_PENALTY, edgeFactor);
  }

  /**
   * The edge factor at which an average edge is worth a typical similarity. It is lowered, if need
   * be, until the heaviest edge repays only half of an insertion, or else alignments would take
   * detours for the sake of their edges.
   */
  public static double balancedEdgeFactor(
      double typicalSimilarity, double meanWeight, double maxWeight, double insertionPenalty) {
    double factor = meanWeight == 0 ? 1 : Math.abs(typicalSimilarity / meanWeight);
    if (insertionPenalty < 0 && maxWeight > 0) {
      factor = Math.min(factor, -insertionPenalty / 2 / maxWeight);
    }
    return BigDecimal.valueOf(Math.min(factor, Fixed.MAX_TERM)).round(FACTOR_DIGITS).doubleValue();
  }

  /** The sum of the penalties, in fixed point. */
  long penalties(int inserted, int deleted) {
    return inserted * Fixed.of(insertionPenalty) + deleted * Fixed.of(deletionPenalty);
  }

  public static void requireCount(String flag, int count, int least, int most) {
    if (count < least || count > most) {
      throw new InputException(
          flag + " is " + count + ", but must be from " + least + " to " + most + ".");
    }
  }

  private static void requireTerm(String flag, double term) {
    if (!(Math.abs(term) <= Fixed.MAX_TERM)) {
      throw new InputException(flag + " is " + term + ", but must be within 1,000,000 of 0.");
    }
  }
}
