package dev.espalier.solver;

/**
 * Counts the work of a stage on the driver as it goes, in steps of very roughly 10 ns. The amounts
 * and the points at which they are added depend on the work alone, never on the clock or the cores.
 * A meter serves one thread.
 */
@FunctionalInterface
public interface Meter {
  /** Counts nothing, and never ends a stage. */
  Meter NONE = steps -> {};

  /** About a millisecond's work: a check for a stop costs nothing beside it. */
  long STEPS_PER_CHECK = 1 << 16;

  /** May throw to end the stage, which is then left half done and cannot be used again. */
  void add(long steps);
}
