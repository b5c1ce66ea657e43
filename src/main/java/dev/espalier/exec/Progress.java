package dev.espalier.exec;

/** Hears how work is going, and may ask it to stop. Calls may come from any thread, and often. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (stage, fraction) -> {};

  /**
   * Reports on a stage.
   *
   * @param stage a few words; a change of them begins a new stage
   * @param fraction the share of the stage that is done, or NaN if that is unknown
   */
  void report(String stage, double fraction);

  /**
   * Reports that a search has found a better tree, or lowered its bound.
   *
   * @param best the best score so far, or negative infinity if there is no tree yet
   * @param bound no tree scores more; negative infinity if there is none
   */
  default void scores(double best, double bound) {}

  /** Asked often, also from within tasks. Once true, it stays true. */
  default boolean wantsStop() {
    return false;
  }

  /** The time until a limit stops the work. It may decide where and in what batches tasks run. */
  default long nanosLeft() {
    return Long.MAX_VALUE;
  }
}
