package dev.espalier;

/** Hears from a search, or any other operation, while it runs. Override what is of interest. */
public interface SearchListener {
  /** Something in the inputs that may not be meant. Warnings come before the search proper. */
  default void warning(String message) {}

  /** Something worth knowing that is no fault, such as that the search resumes a checkpoint. */
  default void note(String message) {}

  /**
   * Asked often once the inputs are read, from any thread. When it is true, a tree search soon ends
   * with the best trees so far, and leaves a checkpoint if there is an output folder. Any other
   * operation throws a {@link java.util.concurrent.CancellationException}.
   */
  default boolean wantsStop() {
    return false;
  }

  /**
   * How the work is going. Calls may come from any thread, and often.
   *
   * @param stage a few words for people; a change of them begins a new stage
   * @param fraction the share of the stage that is done, or NaN if that is unknown
   */
  default void progress(String stage, double fraction) {}

  /**
   * A tree search has found a better tree, or lowered its bound. Scores are not rounded.
   *
   * @param best the best score so far, or negative infinity if there is no tree yet
   * @param bound no tree scores more; negative infinity if there is none
   */
  default void scores(double best, double bound) {}
}
