package dev.espalier.stats;

import java.io.Serializable;
import java.util.function.IntPredicate;

/**
 * A Monte Carlo test that stops once enough shuffles have done as well as the real data (Besag and
 * Clifford, Biometrika 78(2), 1991). Under the null, P(p ≤ a) ≤ a for every a, as without stopping.
 *
 * @param shuffles how many were drawn
 */
public record SequentialTest(double p, int shuffles) implements Serializable {
  /** The paper's h. A p-value that stopped early has a standard error of about 1 / √h of itself. */
  public static final int ENOUGH = 20;

  /** Asks about shuffle 0, 1, and so on, up to the most that are allowed. */
  public static SequentialTest run(int most, IntPredicate doesAsWell) {
    int asGood = 0;
    for (int drawn = 1; drawn <= most; drawn++) {
      if (doesAsWell.test(drawn - 1) && ++asGood == ENOUGH) {
        return new SequentialTest((double) ENOUGH / drawn, drawn);
      }
    }
    return new SequentialTest((asGood + 1.0) / (most + 1), most);
  }
}
