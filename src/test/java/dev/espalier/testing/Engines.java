package dev.espalier.testing;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Placement;
import dev.espalier.exec.Progress;
import dev.espalier.solver.plan.Strategy;

/** Engines for tests that call an algorithm directly. */
public final class Engines {
  private Engines() {}

  /** Stays on threads however long the job, so it needs no closing. */
  public static Engine threads() {
    return on(Placement.DEFAULT).withoutSpark();
  }

  public static Engine on(Placement placement) {
    return new Engine(placement, Strategy.DEFAULT_TASK_MEGABYTES, Progress.SILENT);
  }
}
