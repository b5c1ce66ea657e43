package dev.espalier.testing;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for a child process, and kills it if it hangs. */
public final class Deadline {
  /** Only a hang reaches this, however busy the machine is. */
  public static final Duration LIMIT = Duration.ofMinutes(6);

  private Deadline() {}

  /**
   * Returns what a call that blocks on the child gives. If the call throws, or has not returned in
   * time, the child is killed with its descendants.
   *
   * @param what completes "waiting for"
   */
  public static <T> T await(Process child, String what, Callable<T> blocking) throws Exception {
    return await(child, what, blocking, LIMIT);
  }

  static <T> T await(Process child, String what, Callable<T> blocking, Duration limit)
      throws Exception {
    try {
      return inBackground(blocking).get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      kill(child);
      throw new AssertionError(
          "Killed process "
              + child.pid()
              + " after waiting "
              + limit.toSeconds()
              + " s for "
              + what
              + ".",
          e);
    } catch (ExecutionException | InterruptedException e) {
      kill(child);
      throw e;
    }
  }

  /** Kills the child and its descendants, without waiting for their end. */
  public static void kill(Process child) {
    List<ProcessHandle> descendants = child.descendants().toList();
    child.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /**
   * A read from a pipe cannot be interrupted, so it gets a thread that the JVM need not wait for.
   */
  static <T> Future<T> inBackground(Callable<T> blocking) {
    FutureTask<T> task = new FutureTask<>(blocking);
    Thread thread = new Thread(task, "child process");
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
