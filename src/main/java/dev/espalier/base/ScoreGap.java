package dev.espalier.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The best score found and a bound on all scores, as every output shows them.
 *
 * @param best negative infinity if nothing was found
 * @param bound finite, and at least the best
 */
public record ScoreGap(double best, double bound) {
  private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);

  /** Rounded up, so that it is still a bound, unless it is the best score. */
  public BigDecimal shownBound() {
    return bound == best ? Decimals.score(best) : Decimals.scoreRoundedUp(bound);
  }

  /** Whether the bound shows that nothing scores more than the best. */
  public boolean isClosed() {
    return Double.isFinite(best) && shownBound().compareTo(Decimals.score(best)) <= 0;
  }

  /** How far the bound is above the best score, in percent of that score's size, unless it is 0. */
  public Optional<String> percent() {
    if (!Double.isFinite(best) || Decimals.score(best).signum() == 0) {
      return Optional.empty();
    }
    BigDecimal shown = Decimals.score(best);
    BigDecimal share = shownBound().subtract(shown).divide(shown.abs(), TWO_DIGITS_UP);
    return Optional.of(share.movePointRight(2).stripTrailingZeros().toPlainString() + "%");
  }
}
