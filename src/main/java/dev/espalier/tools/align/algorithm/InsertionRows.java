package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import java.util.Arrays;

/**
 * Rows that hold, at index i, the best score of some part of an alignment with exactly i
 * insertions, or {@link Fixed#NONE}. Penalties are not included.
 */
final class InsertionRows {
  private InsertionRows() {}

  /** The row of what cannot be built with up to that many insertions. */
  static long[] impossible(int most) {
    long[] row = new long[most + 1];
    Arrays.fill(row, Fixed.NONE);
    return row;
  }

  /** Makes the row that of a part with no insertions and that score. */
  static void reset(long[] row, int most, long score) {
    Arrays.fill(row, 1, most + 1, Fixed.NONE);
    row[0] = score;
  }

  /**
   * Joins a second part, whose row starts at the offset, to the first.
   *
   * @param from the fewest insertions that the first may have a score for; the second's row is read
   *     up to {@code most - from}
   * @return the fewest insertions with which both can be built, or else one more than the most
   */
  static int join(long[] row, int from, long[] other, int offset, int most) {
    int fewest = most + 1;
    for (int total = most; total >= from; total--) {
      long best = Fixed.NONE;
      for (int own = from; own <= total; own++) {
        best = Math.max(best, row[own] + other[offset + total - own]);
      }
      row[total] = Fixed.settled(best);
      fewest = Fixed.exists(best) ? total : fewest;
    }
    return fewest;
  }
}
