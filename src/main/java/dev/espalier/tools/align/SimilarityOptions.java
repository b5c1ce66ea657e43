package dev.espalier.tools.align;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;

/**
 * How similarity files become scores.
 *
 * @param maxEvalue pairs with a higher E-value are not similar
 * @param groupScore the similarity of two genes in one orthology group
 */
public record SimilarityOptions(double maxEvalue, double groupScore) {
  /** QNet's cutoff, and a score that weighs as much as its penalties. */
  public static final SimilarityOptions DEFAULT = new SimilarityOptions(1e-7, 100);

  public SimilarityOptions {
    if (!(maxEvalue >= 0 && Double.isFinite(maxEvalue))) {
      throw new InputException("--max-evalue is " + maxEvalue + ". Give a number of 0 or more.");
    }
    if (!(Math.abs(groupScore) <= Fixed.MAX_TERM)) {
      throw new InputException(
          "--group-score is " + groupScore + ", but must be within 1,000,000 of 0.");
    }
  }
}
