package dev.espalier.exec;

import dev.espalier.exec.spark.SparkLease;
import dev.espalier.exec.spark.SparkWork;
import dev.espalier.solver.plan.Heap;
import dev.espalier.solver.plan.RoundEngine;
import dev.espalier.solver.plan.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;

/**
 * Runs {@link Work}. With a master, that is one Spark job. Without one it starts on threads, and
 * hands what is left to embedded Spark if that proves long enough to pay for Spark's start.
 */
public final class Engine {
  /** By then the JVM is warm, and the pace so far tells how long the rest will take. */
  private static final long TRIAL_NANOS = 10_000_000_000L;

  private static final long LONG_JOB_NANOS = 60_000_000_000L;

  private final Placement placement;
  private final Strategy strategy;
  private final Progress progress;
  private boolean usedSpark;

  /** The strategy tells how much memory one piece may take. */
  public Engine(Placement placement, Strategy strategy, Progress progress) {
    this.placement = placement;
    this.strategy = strategy;
    this.progress = progress;
  }

  /**
   * Returns what each piece gave, by index. A piece's {@link dev.espalier.base.InputException}
   * reaches the caller as it is.
   *
   * @param stage what the progress display calls the work
   */
  public <R> List<R> run(String stage, Work<R> work) {
    int count = work.count();
    progress.report(stage, 0);
    List<R> results = new ArrayList<>(count);
    if (placement.masterInEffect().isEmpty()) {
      results.addAll(onThreads(work, pieces -> progress.report(stage, pieces / count)));
    }
    if (results.size() < count) {
      RoundEngine.requireRoomForSpark();
      try (SparkLease lease = SparkLease.open(placement, strategy)) {
        usedSpark = true;
        DoubleConsumer done = pieces -> progress.report(stage + " on Spark", pieces / count);
        results.addAll(SparkWork.run(lease, placement, work, results.size(), done));
      }
    }
    return results;
  }

  /** Whether any work so far ran on Spark. */
  public boolean usedSpark() {
    return usedSpark;
  }

  /** Returns the results of all pieces, or of the first ones if Spark should take over. */
  private <R> List<R> onThreads(Work<R> work, DoubleConsumer done) {
    int count = work.count();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Failure> firstFailure = new AtomicReference<>();
    long start = System.nanoTime();
    Threads.each(
        Math.min(count, Heap.threads(strategy.taskBytes())),
        () -> {
          while (firstFailure.get() == null && !isLong(start, next.get(), count)) {
            int index = next.getAndIncrement();
            if (index >= count) {
              break;
            }
            try {
              Threads.checkInterrupt();
              results.set(index, work.run(index));
              done.accept(index);
            } catch (RuntimeException e) {
              firstFailure.accumulateAndGet(
                  new Failure(index, e),
                  (old, own) -> old != null && old.index < index ? old : own);
            }
          }
          return true;
        });
    Failure failure = firstFailure.get();
    if (failure != null) {
      throw failure.cause;
    }
    List<R> finished = new ArrayList<>();
    for (int index = 0; index < Math.min(count, next.get()); index++) {
      finished.add(results.get(index));
    }
    return finished;
  }

  private static boolean isLong(long start, int begun, int count) {
    long nanos = System.nanoTime() - start;
    return nanos > TRIAL_NANOS
        && (double) nanos * (count - begun) > (double) LONG_JOB_NANOS * begun
        && RoundEngine.sparkFits();
  }

  /** The one of the lowest index is shown, so that the message does not depend on timing. */
  private record Failure(int index, RuntimeException cause) {}
}
