package dev.espalier.tools.index.algorithm;

import java.io.Serializable;

/**
 * How many networks fell into each of the paper's three sets.
 *
 * @param filtered ruled out by an upper bound
 * @param certain the result set: a lower bound showed that they match
 * @param twilight left to a full alignment
 */
public record FilterCounts(int filtered, int certain, int twilight) implements Serializable {
  public static final FilterCounts EMPTY = new FilterCounts(0, 0, 0);

  public FilterCounts plus(FilterCounts other) {
    return new FilterCounts(
        filtered + other.filtered, certain + other.certain, twilight + other.twilight);
  }

  public double shareFiltered() {
    return filtered / Math.max(1.0, (double) filtered + certain + twilight);
  }
}
