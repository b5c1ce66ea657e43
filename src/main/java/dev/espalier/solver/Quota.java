package dev.espalier.solver;

import java.io.Serializable;
import java.util.BitSet;

/** A limit on how many of a tree's vertices belong to some set. Immutable. */
public final class Quota implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Lets 0.58 of 50 be 29, which the product of doubles just misses. */
  private static final double SLACK = 1e-9;

  /** 1 for at most, and -1 for at least. */
  public final int sign;

  final BitSet members;
  private final int count;
  private final double share;
  private final int exempt;

  private Quota(int sign, BitSet members, int count, double share, int exempt) {
    this.sign = sign;
    this.members = members;
    this.count = count;
    this.share = share;
    this.exempt = exempt;
  }

  /** Each of these takes over the set. */
  public static Quota atLeast(int count, BitSet members) {
    return new Quota(-1, members, count, 0, 0);
  }

  public static Quota atMost(int count, BitSet members) {
    return new Quota(1, members, count, 0, 0);
  }

  /** At most that share of a tree's vertices, of which so many are not counted. */
  public static Quota atMostShare(double share, int exempt, BitSet members) {
    return new Quota(1, members, 0, share, exempt);
  }

  /** How many whole vertices that share of so many is. */
  public static int shareOf(double share, int vertices) {
    return (int) (share * vertices + SLACK);
  }

  /** The limit for a tree of that size. It never falls as the size grows. */
  public int limit(int size) {
    return count + shareOf(share, Math.max(0, size - exempt));
  }

  /** By how much a tree of that size with so many members meets it; negative if it fails. */
  public int slack(int size, int held) {
    return sign * (limit(size) - held);
  }
}
