package dev.espalier.exec;

/** Hears how work is going. Calls may come from any thread, and often. */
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
}
