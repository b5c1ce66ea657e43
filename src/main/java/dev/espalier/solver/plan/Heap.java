package dev.espalier.solver.plan;

import dev.espalier.base.InputException;
import dev.espalier.solver.Query;

/** Refuses, before the work starts, a search that the heap is sure to be too small for. */
public final class Heap {
  /** A tree in the list and as a match, and what each of its vertices adds to that. */
  private static final int BYTES_PER_TREE = 250;

  private static final int BYTES_PER_VERTEX = 50;

  private Heap() {}

  static void requireForList(Query query) {
    long heap = Runtime.getRuntime().maxMemory();
    long list = (long) query.top() * (BYTES_PER_TREE + BYTES_PER_VERTEX * query.maxSize());
    if (list > heap) {
      throw new InputException(
          tooSmall("The " + query.top() + " trees of -k need", list) + " Or lower -k.");
    }
  }

  static void requireForBounds(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          tooSmall("The bounds for this network and grammar need", bytes) + " Or lower -m.");
    }
  }

  /** How many tasks may run at once beside the driver, which counts as one. */
  public static int tasksThatFit(long taskBytes) {
    return (int) Math.max(1, Runtime.getRuntime().maxMemory() / taskBytes - 1);
  }

  /** How many threads the cores and the heap allow. */
  public static int threads(long taskBytes) {
    return Math.min(Runtime.getRuntime().availableProcessors(), tasksThatFit(taskBytes));
  }

  static String tooSmall(String whatNeeds, long bytes) {
    long suggested = 1 + ((2 * bytes) >> 30);
    return whatNeeds
        + " at least "
        + (bytes >> 20)
        + " MB, but the Java heap is "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. Raise it, for instance with ESPALIER_JAVA_OPTS=-Xmx"
        + suggested
        + "g.";
  }
}
