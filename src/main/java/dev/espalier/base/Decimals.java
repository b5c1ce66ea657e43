package dev.espalier.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Decimals {
  private static final int SCORE_DECIMALS = 6;

  /** So many digits, and as high a power of ten, are exact in a double. */
  private static final int EXACT_DIGITS = 15;

  private Decimals() {}

  /** A score as every output shows it: with six decimals, and never a negative zero. */
  public static BigDecimal score(double value) {
    double millionths = value * 1e6;
    long rounded = Math.round(millionths);
    // Away from a tie, the error of the product cannot change the result.
    if (Math.abs(millionths) < 1e12 && Math.abs(millionths - (double) rounded) < 0.49) {
      return BigDecimal.valueOf(rounded, SCORE_DECIMALS);
    }
    return BigDecimal.valueOf(value).setScale(SCORE_DECIMALS, RoundingMode.HALF_UP);
  }

  /** The least number with a score's decimals that is not below the value. */
  static BigDecimal scoreRoundedUp(double value) {
    return BigDecimal.valueOf(value).setScale(SCORE_DECIMALS, RoundingMode.CEILING);
  }

  /** The value with no more digits than it needs. */
  public static String shortest(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) < 1e15 && digits.scale() < 0
        ? digits.toPlainString()
        : digits.toString();
  }

  /** Returns the value of a finite decimal number, or NaN for any other text. */
  public static double parse(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  /** The same for a range of UTF-8. The usual forms allocate nothing. */
  public static double parse(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    long digits = 0;
    int digitCount = 0;
    double divisor = 0; // Until the point is met.
    for (int i = negative ? from + 1 : from; i < to; i++) {
      byte c = bytes[i];
      if (c >= '0' && c <= '9' && digitCount++ < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        divisor *= 10;
      } else if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return parseSlowly(new String(bytes, from, to - from, UTF_8).replace('−', '-'));
      }
    }
    return digitCount == 0 ? Double.NaN : (negative ? -digits : digits) / Math.max(1, divisor);
  }

  private static double parseSlowly(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.+-eE".indexOf(text.charAt(i)) < 0) {
        return Double.NaN; // Java would take "1d", "0x1p3" and "Infinity".
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value + 0.0 : Double.NaN; // The sum turns -0 into 0.
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
