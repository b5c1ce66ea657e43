package dev.espalier.exec;

/**
 * Into how many Spark tasks a job is cut. Each costs the driver a few milliseconds, whatever it
 * holds, so the cut follows the counted work. It never changes a result.
 */
public final class Partitions {
  /** Spare partitions even out unequal tasks, and let progress show. */
  private static final int MOST_PER_CORE = 4;

  /** So many cost the driver next to nothing, however little they hold. */
  private static final int FREE = 64;

  /** The steps of a partition in a long job, which take about ten seconds. */
  private static final double AMPLE_STEPS = 2e9;

  /** The steps that a core takes while the driver hands out one partition. */
  private static final double STEPS_TO_HAND_OUT = 4e5;

  /** Up to this many pieces of work get a partition each. */
  private static final int SINGLE_PIECES = 1024;

  /** Further pieces share a partition with up to so many, until there are very many partitions. */
  private static final int SHARING_PIECES = 16;

  private static final int MOST_FOR_PIECES = 16_384;

  private Partitions() {}

  /**
   * For a fold of that many steps. While each core can have ample partitions, all get equally many.
   * A shorter fold takes as many cores as end it soonest: p partitions take p h + steps / p, where
   * handing one out takes h.
   */
  public static int ofFold(double steps, int cores) {
    double each = Math.floor(steps / AMPLE_STEPS / cores);
    double parts = each >= 1 ? each * cores : Math.min(cores, Math.sqrt(steps / STEPS_TO_HAND_OUT));
    return (int) Math.min((double) MOST_PER_CORE * cores, Math.max(FREE, parts));
  }

  /**
   * For pieces of work. The cores play no part, since a cluster may grow once it sees the tasks.
   */
  static int ofPieces(int count) {
    return Math.min(
        count, Math.max(SINGLE_PIECES, Math.min(MOST_FOR_PIECES, count / SHARING_PIECES)));
  }
}
