package dev.espalier.cli;

import dev.espalier.SearchListener;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or any signal that ends the JVM in order, into a request to stop, and holds the
 * JVM's exit until the command has ended.
 */
final class Interruption implements SearchListener, AutoCloseable {
  /** The exit status of a process that Ctrl-C ended. */
  static final int STATUS = 130;

  private static final long SAVING_SECONDS = 120;

  /** Enough to finish a write, or to give up a lock and Spark. */
  private static final long ENDING_SECONDS = 3;

  private final SearchListener display;
  private final boolean saves;
  private final CountDownLatch written = new CountDownLatch(1);
  private final Thread hook = new Thread(this::stop, "interruption");
  private volatile boolean working;
  private volatile boolean stopping;

  /** With {@code saves}, the stopped command still has a result to write. */
  Interruption(SearchListener display, boolean saves) {
    this.saves = saves;
    this.display = display;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void warning(String message) {
    display.warning(message);
  }

  @Override
  public void note(String message) {
    display.note(message);
  }

  @Override
  public void progress(String stage, double fraction) {
    display.progress(stage, fraction);
  }

  @Override
  public void scores(double best, double bound) {
    display.scores(best, bound);
  }

  @Override
  public boolean wantsStop() {
    if (!working) {
      working = true;
    }
    return stopping;
  }

  @Override
  public void close() {
    written.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is already on its way out, and the hook has just been released.
    }
  }

  private void stop() {
    stopping = true;
    if (!working) {
      return; // It is still reading, and holds nothing.
    }
    if (saves) {
      display.note("Stopping, and saving the best results so far.");
    }
    try {
      if (!written.await(saves ? SAVING_SECONDS : ENDING_SECONDS, TimeUnit.SECONDS) && saves) {
        display.warning("The search did not stop in time. Its last checkpoint stands.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
