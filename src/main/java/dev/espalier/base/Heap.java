package dev.espalier.base;

/** What the Java heap has room for. */
public final class Heap {
  private Heap() {}

  public static boolean holds(long bytes) {
    return bytes <= Runtime.getRuntime().maxMemory();
  }

  /** How many tasks may run at once beside the driver, which counts as one. */
  public static int tasksThatFit(int taskMegabytes) {
    return (int) Math.max(1, (Runtime.getRuntime().maxMemory() >> 20) / taskMegabytes - 1);
  }

  /**
   * Refuses work that the heap is sure to be too small for.
   *
   * @param whatNeeds the message's subject and verb
   * @param otherRemedy a sentence with its leading space, or nothing
   */
  public static void require(long bytes, String whatNeeds, String otherRemedy) {
    if (!holds(bytes)) {
      throw new InputException(
          whatNeeds
              + " at least "
              + (bytes >> 20)
              + " MB, but the Java heap is "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Raise it, for instance with ESPALIER_JAVA_OPTS=-Xmx"
              + (1 + ((2 * bytes) >> 30))
              + "g."
              + otherRemedy);
    }
  }
}
