package dev.espalier.base;

/** Scores as whole billionths, so that sums are exact and do not depend on their order. */
public final class Fixed {
  public static final double SCALE = 1e9;

  /** The largest weight or rule score. Totals of such terms fit a long, or the search refuses. */
  public static final double MAX_TERM = 1e6;

  /** The score of what cannot be built. Three of these and a real total add up without overflow. */
  public static final long NONE = Long.MIN_VALUE / 4;

  /** Beyond every real total, and far from {@link #NONE}. */
  public static final long BEYOND = 1L << 58;

  private Fixed() {}

  public static long of(double value) {
    return Math.round(value * SCALE);
  }

  /** Whether a sum has no {@link #NONE} in it. */
  public static boolean exists(long sum) {
    return sum > NONE / 2;
  }

  /** Returns the sum, or exactly {@link #NONE} if it has one in it. */
  public static long settled(long sum) {
    return exists(sum) ? sum : NONE;
  }
}
