package dev.espalier.exec;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * How a running task learns that its result is no longer wanted. The {@link Engine} tells each
 * thread whom to ask, here or on an executor, so a task needs nothing but {@link #check}. An engine
 * within a task is stopped with that task.
 */
public final class Cancellation {

  private static final ThreadLocal<BooleanSupplier> WANTS_STOP =
      ThreadLocal.withInitial(() -> () -> false);

  private Cancellation() {}

  /**
   * Takes some tens of nanoseconds. A task should call it about once a millisecond, and let the
   * exception pass: its fold then gives nothing.
   *
   * @throws CancellationException if this thread's work is to stop, or the thread was interrupted
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted() || WANTS_STOP.get().getAsBoolean()) {
      throw stopped();
    }
  }

  static CancellationException stopped() {
    return new CancellationException("The work was stopped.");
  }

  /** Whom this thread asks. Other threads may ask it too. */
  static BooleanSupplier ofThisThread() {
    return WANTS_STOP.get();
  }

  /** Does the work on this thread, and has {@link #check} ask that source meanwhile. */
  static <T> T asking(BooleanSupplier wantsStop, Supplier<T> work) {
    BooleanSupplier before = WANTS_STOP.get();
    WANTS_STOP.set(wantsStop);
    try {
      return work.get();
    } finally {
      WANTS_STOP.set(before);
    }
  }
}
