package dev.espalier.read.labels;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import java.util.List;

/** Caps infinite values, as a fold change is when a gene is absent from one condition. */
public final class Infinities {
  /** Cuffdiff writes infinity as the largest double. */
  private static final double HUGE = 1e300;

  private double largest;
  private int count;

  /** Infinity as R, Python or Java write it; NaN for any other text. */
  public static double parse(String text) {
    boolean negative = text.startsWith("-") || text.startsWith("−");
    String word = negative || text.startsWith("+") ? text.substring(1) : text;
    if (!word.equalsIgnoreCase("inf") && !word.equalsIgnoreCase("infinity")) {
      return Double.NaN;
    }
    return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Takes note of a value. All must be noted before any is capped. */
  public double note(double value) {
    if (Math.abs(value) > HUGE) {
      count++;
    } else if (Math.abs(value) > largest) {
      largest = Math.abs(value);
    }
    return value;
  }

  public double capped(double value) {
    return Math.abs(value) > HUGE ? Math.copySign(cap(), value) : value;
  }

  /** One warning if a value was capped. {@code what} is a noun such as "fold change". */
  public List<String> warnings(String file, String what) {
    return count == 0
        ? List.of()
        : List.of(
            String.format(
                "%s: %s capped at a size of %s.",
                file,
                Words.count(count, "infinite " + what + " was", "infinite " + what + "s were"),
                Decimals.shortest(cap())));
  }

  private double cap() {
    return largest == 0 ? 1 : largest;
  }
}
