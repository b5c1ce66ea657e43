package dev.espalier.exec;

import dev.espalier.base.Heap;
import dev.espalier.base.SparkLibrary;
import dev.espalier.exec.spark.SparkLease;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs all the tasks of one command. With a master, they run on Spark. Without one they start on
 * threads, and move to embedded Spark once the job proves long enough to pay for its start. They
 * never move onto a context that the host program runs, unless its master was asked for.
 *
 * <p>One thread calls it at a time. Closing it stops the Spark that it has started.
 */
public final class Engine implements AutoCloseable {
  /** Until the JVM has optimized a fold's tasks, threads slow each other down on its counters. */
  private static final long COLD_NANOS = 150_000_000;

  /**
   * By then the JVM is warm, and the pace so far tells how long the rest of some work will take.
   */
  private static final long TRIAL_NANOS = 10_000_000_000L;

  /** Work with this much left pays for the start of Spark. */
  private static final long LONG_JOB_NANOS = 60_000_000_000L;

  /** Spare partitions even out unequal tasks, and let progress show. */
  private static final int FOLD_PARTITIONS_PER_CORE = 4;

  /** Pieces differ much more in length than the tasks of a fold. */
  private static final int WORK_PARTITIONS_PER_CORE = 16;

  /** Spark refuses to start in a smaller heap. */
  private static final long SPARK_HEAP = 450L << 20;

  private final Placement placement;
  private final int taskMegabytes;
  private final Progress progress;
  private final int threads;
  private final boolean mayStartSpark;
  private @Nullable SparkRunner spark;
  private long busyNanos;

  /**
   * Starts nothing yet. The progress may stop the work, by asking to or by a {@link
   * CancellationException}.
   */
  public Engine(Placement placement, int taskMegabytes, Progress progress) {
    this(
        placement,
        taskMegabytes,
        progress,
        Math.min(Runtime.getRuntime().availableProcessors(), Heap.tasksThatFit(taskMegabytes)),
        true);
  }

  private Engine(
      Placement placement,
      int taskMegabytes,
      Progress progress,
      int threads,
      boolean mayStartSpark) {
    this.placement = placement;
    this.taskMegabytes = taskMegabytes;
    this.progress = progress;
    this.threads = threads;
    this.mayStartSpark = mayStartSpark;
  }

  /** An engine of the calling thread alone, for a search that is itself a piece of {@link Work}. */
  public static Engine alone() {
    return new Engine(Placement.DEFAULT, 1, Progress.SILENT, 1, false);
  }

  /** An engine like this one that stays on threads, and only says whether it would use Spark. */
  public Engine withoutSpark() {
    return new Engine(placement, taskMegabytes, progress, threads, false);
  }

  /** An engine of the calling thread that stops when this one does. */
  public Engine onThisThread() {
    return new Engine(Placement.DEFAULT, taskMegabytes, progress, 1, false);
  }

  /** Whether a job of that length belongs on Spark. */
  public boolean wantsSpark(boolean longJob) {
    return placement.master().isPresent()
        || ((System.getProperty("spark.master") != null || (longJob && Heap.holds(SPARK_HEAP)))
            && SparkLibrary.SPARK.isInstalled()
            && !SparkLease.hostRunsSpark());
  }

  /** Hears whether the job ahead is long, and starts Spark now if it belongs there. */
  public void expect(boolean longJob) {
    moveToSpark(longJob && hasTimeForSpark());
  }

  /**
   * What {@link Cancellation#check} is to a task, for the thread that hands tasks out.
   *
   * @throws CancellationException if the work is to stop
   */
  public void checkStop() {
    Cancellation.check();
    if (progress.wantsStop()) {
      throw Cancellation.stopped();
    }
  }

  /** The time until a limit stops the work, or {@link Long#MAX_VALUE}. */
  public long nanosLeft() {
    return progress.nanosLeft();
  }

  private void moveToSpark(boolean longJob) {
    if (spark == null && mayStartSpark && wantsSpark(longJob)) {
      checkStop(); // Spark's start takes seconds, and cannot be stopped.

      Heap.require(SPARK_HEAP, "Spark needs", "");
      spark = new SparkRunner(SparkLease.open(placement.master(), taskMegabytes, this::checkStop));
    }
  }

  /** Whether the tasks have moved to Spark. */
  public boolean usedSpark() {
    return spark != null;
  }

  /** How many tasks can run at once. */
  public int parallelism() {
    return spark == null ? threads : spark.cores();
  }

  /**
   * Runs the tasks, and merges what they gave.
   *
   * @param done hears what share is done, from any thread, and may throw a {@link
   *     CancellationException} to stop them
   */
  public <D, R> R fold(D data, Fold<D, R> fold, DoubleConsumer done) {
    expect(false);
    if (spark != null) {
      return spark.run(data, fold, partitions(FOLD_PARTITIONS_PER_CORE), done, wantsStop());
    }
    ThreadRunner<D, R> runner = new ThreadRunner<>(data, fold, done, wantsStop());
    long start = System.nanoTime();
    try {
      if (threads == 1 || busyNanos >= COLD_NANOS) {
        return runner.run(threads, begun -> true);
      }
      R cold = runner.run(1, begun -> busyNanos + System.nanoTime() - start < COLD_NANOS);
      return runner.left() == 0 ? cold : fold.merge(cold, runner.run(threads, begun -> true));
    } finally {
      busyNanos += System.nanoTime() - start;
    }
  }

  /**
   * Returns what each piece gave, by index. The message of a piece's {@link InputException} reaches
   * the caller as it is.
   *
   * @param stage what the progress display calls the work
   */
  public <R> List<R> run(String stage, Work<R> work) {
    int count = work.count();
    progress.report(stage, 0);
    List<R> results = new ArrayList<>(count);
    if (spark == null && !(mayStartSpark && wantsSpark(false))) {
      long start = System.nanoTime();
      results.addAll(
          new ThreadRunner<>(
                  work,
                  new Pieces<R>(0, count),
                  share -> progress.report(stage, share),
                  wantsStop())
              .run(threads, begun -> !movesToSpark(System.nanoTime() - start, begun, count))
              .inOrder());
    }
    int first = results.size();
    if (first < count) {
      moveToSpark(true);
      DoubleConsumer done =
          share -> progress.report(stage + " on Spark", (first + share * (count - first)) / count);
      results.addAll(
          Objects.requireNonNull(spark)
              .run(
                  work,
                  new Pieces<R>(first, count - first),
                  partitions(WORK_PARTITIONS_PER_CORE),
                  done,
                  wantsStop())
              .inOrder());
    }
    return results;
  }

  @Override
  public void close() {
    if (spark != null) {
      spark.close();
    }
  }

  private int partitions(int perCore) {
    return placement.partitions().orElse(perCore * parallelism());
  }

  private boolean movesToSpark(long nanos, int begun, int count) {
    return nanos > TRIAL_NANOS
        && (double) nanos * (count - begun) > (double) LONG_JOB_NANOS * begun
        && mayStartSpark
        && hasTimeForSpark()
        && wantsSpark(true);
  }

  private boolean hasTimeForSpark() {
    return nanosLeft() > LONG_JOB_NANOS;
  }

  /** The caller may itself be a task of another engine. */
  private BooleanSupplier wantsStop() {
    BooleanSupplier outer = Cancellation.ofThisThread();
    return () -> progress.wantsStop() || outer.getAsBoolean();
  }
}
