package dev.espalier.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs one loop on the caller's thread and on some more. */
public final class Threads {
  private Threads() {}

  /** Returns what each thread's loop gave, or throws what one of them threw. */
  public static <T> List<T> each(int threads, Supplier<T> loop) {
    List<FutureTask<T>> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      FutureTask<T> helper = new FutureTask<>(loop::get);
      Thread thread = new Thread(helper, "espalier-" + i);
      thread.setDaemon(true);
      thread.start();
      helpers.add(helper);
    }
    try {
      List<T> results = new ArrayList<>();
      results.add(loop.get());
      for (FutureTask<T> helper : helpers) {
        results.add(helper.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error; // The caller explains running out of memory.
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    }
  }

  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  private static CancellationException interrupted() {
    return new CancellationException("The search was interrupted.");
  }
}
