package dev.espalier.tool;

import dev.espalier.exec.Progress;

/** Hears from a job while it runs, and may ask it to stop. Calls may come from any thread. */
public interface Monitor extends Progress {
  void warning(String message);

  /** Something worth knowing that is no fault. */
  void note(String message);

  @Override
  boolean wantsStop();
}
