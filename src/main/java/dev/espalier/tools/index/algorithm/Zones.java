package dev.espalier.tools.index.algorithm;

import java.io.Serializable;

/**
 * How many networks fell into each of the paper's three sets.
 *
 * @param filtered ruled out by an upper bound
 * @param certain the result set: a lower bound showed that they match
 * @param twilight left to a full alignment
 */
public record Zones(int filtered, int certain, int twilight) implements Serializable {
  public static final Zones EMPTY = new Zones(0, 0, 0);

  public Zones plus(Zones other) {
    return new Zones(filtered + other.filtered, certain + other.certain, twilight + other.twilight);
  }

  public double shareFiltered() {
    return filtered / Math.max(1.0, (double) filtered + certain + twilight);
  }
}
