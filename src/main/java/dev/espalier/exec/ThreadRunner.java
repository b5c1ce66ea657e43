package dev.espalier.exec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One fold on the caller's thread and some more, which take its tasks in order as they come free.
 * No thread outlives the call that started it, however that ends.
 */
final class ThreadRunner<D, R> {
  private final D data;
  private final Fold<D, R> fold;
  private final DoubleConsumer done;
  private final BooleanSupplier wantsStop;
  private final AtomicInteger next = new AtomicInteger();

  /** {@code done} hears what share of the tasks is done, and may throw to stop them. */
  ThreadRunner(D data, Fold<D, R> fold, DoubleConsumer done, BooleanSupplier wantsStop) {
    this.data = data;
    this.fold = fold;
    this.done = done;
    this.wantsStop = wantsStop;
  }

  /** How many tasks no thread has taken. */
  int left() {
    return Math.max(0, fold.count() - next.get());
  }

  /**
   * Runs tasks until none is left, or one thread gives up, and merges what they gave.
   *
   * @param goOn is asked before each task, with the number of those begun
   */
  R run(int threads, IntPredicate goOn) {
    AtomicBoolean over = new AtomicBoolean();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Thread> helpers = new ArrayList<>();
    List<R> results = Collections.synchronizedList(new ArrayList<>());
    BooleanSupplier givenUp = () -> failure.get() != null || wantsStop.getAsBoolean();
    IntSupplier tasks = tasks(begun -> !over.get() && goOn.test(begun));
    Runnable drain =
        () -> {
          try {
            results.add(Cancellation.asking(givenUp, () -> fold.run(data, tasks)));
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            helpers.forEach(Thread::interrupt); // A task may be waiting.
          } finally {
            over.set(true);
          }
        };
    while (helpers.size() + 1 < Math.min(threads, left())) {
      helpers.add(new Thread(drain, "espalier-" + (helpers.size() + 1)));
    }
    for (Thread helper : helpers) {
      helper.setDaemon(true);
      helper.start();
    }
    drain.run();
    join(helpers);
    if (failure.get() instanceof Error error) {
      throw error; // The caller explains running out of memory.
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    R total = results.get(0);
    for (R result : results.subList(1, results.size())) {
      total = fold.merge(total, result);
    }
    return total;
  }

  private IntSupplier tasks(IntPredicate goOn) {
    return () -> {
      int task = goOn.test(next.get()) ? next.getAndIncrement() : fold.count();
      if (task >= fold.count()) {
        return Fold.END;
      }
      Cancellation.check();
      done.accept((double) task / fold.count());
      return task;
    };
  }

  /** An interrupt of the caller passes to the helpers, and is kept. */
  private static void join(List<Thread> helpers) {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          helpers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
