package dev.espalier.base;

/** Seeded randomness without state: every draw is a function of what it is drawn for. */
public final class Hashing {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private Hashing() {}

  /** The value at that index of the SplitMix64 stream that starts from the seed. */
  public static long draw(long seed, long index) {
    long z = seed + (index + 1) * GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** A draw from 0 up to the bound, uniform to within bound / 2^63. */
  public static int below(int bound, long seed, long index) {
    return (int) Math.multiplyHigh(draw(seed, index) >>> 1, 2L * bound);
  }
}
