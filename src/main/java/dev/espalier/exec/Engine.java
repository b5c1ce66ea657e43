package dev.espalier.exec;

import dev.espalier.base.Heap;
import dev.espalier.base.SparkLibrary;
import dev.espalier.exec.spark.SparkLease;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs all the tasks of one command. With a master, they run on Spark. Without one they start on
 * threads, and move to embedded Spark once the job proves so long that its start hardly counts.
 * They never move onto a context that the host program runs, unless its master was asked for.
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

  /** Beside this much work, the start of Spark hardly counts. */
  private static final long LONG_JOB_NANOS = 60_000_000_000L;

  /** Spark refuses to start in a smaller heap. */
  private static final long SPARK_HEAP = 450L << 20;

  private final Placement placement;
  private final int taskMegabytes;
  private final Progress progress;
  private final PieceStore store;
  private final int threads;
  private final boolean mayStartSpark;
  private @Nullable SparkRunner spark;
  private long busyNanos;

  /**
   * Starts nothing yet. The progress may stop the work, by asking to or by a {@link
   * CancellationException}.
   */
  public Engine(Placement placement, int taskMegabytes, Progress progress) {
    this(placement, taskMegabytes, progress, PieceStore.NONE);
  }

  /** The same for a job that may resume. */
  public Engine(Placement placement, int taskMegabytes, Progress progress, PieceStore store) {
    this(
        placement,
        taskMegabytes,
        progress,
        store,
        Math.min(Runtime.getRuntime().availableProcessors(), Heap.tasksThatFit(taskMegabytes)),
        true);
  }

  private Engine(
      Placement placement,
      int taskMegabytes,
      Progress progress,
      PieceStore store,
      int threads,
      boolean mayStartSpark) {
    this.placement = placement;
    this.taskMegabytes = taskMegabytes;
    this.progress = progress;
    this.store = store;
    this.threads = threads;
    this.mayStartSpark = mayStartSpark;
  }

  /** An engine of the calling thread alone, for a search that is itself a piece of {@link Work}. */
  public static Engine alone() {
    return new Engine(Placement.DEFAULT, 1, Progress.SILENT, PieceStore.NONE, 1, false);
  }

  /** An engine like this one that stays on threads, and only says whether it would use Spark. */
  public Engine withoutSpark() {
    return new Engine(placement, taskMegabytes, progress, store, threads, false);
  }

  /** An engine of the calling thread that stops when this one does. */
  public Engine onThisThread() {
    return new Engine(Placement.DEFAULT, taskMegabytes, progress, store, 1, false);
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
      int parts = placement.partitions().orElse(Partitions.ofFold(fold.steps(), spark.cores()));
      return spark.run(data, fold, parts, (result, share) -> done.accept(share), wantsStop());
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
    progress.report(stage, 0);
    PieceStore.Kept<R> kept = store.open(stage, work);
    TreeMap<Integer, R> results = new TreeMap<>(kept.earlier());
    try {
      if (spark == null && !(mayStartSpark && wantsSpark(false))) {
        results.putAll(onThreads(stage, new Keeping<>(work, kept), missing(work, results)));
      }
      if (results.size() < work.count()) {
        results.putAll(onSpark(stage, work, kept, missing(work, results)));
      }
    } finally {
      kept.end(results.size() == work.count());
    }
    return new ArrayList<>(results.values());
  }

  /** Work on threads, where each piece is kept as it ends. It never travels. */
  private record Keeping<R>(Work<R> work, PieceStore.Kept<R> kept) implements Work<R> {
    @Override
    public int count() {
      return work.count();
    }

    @Override
    public R run(int index) {
      R result = work.run(index);
      kept.add(index, result);
      return result;
    }
  }

  private static <R> Pieces<R> missing(Work<R> work, Map<Integer, R> results) {
    List<Integer> indexes = new ArrayList<>();
    for (int index = 0; index < work.count(); index++) {
      if (!results.containsKey(index)) {
        indexes.add(index);
      }
    }
    return new Pieces<>(indexes);
  }

  /** Leaves the rest undone if it belongs on Spark. */
  private <R> Map<Integer, R> onThreads(String stage, Work<R> work, Pieces<R> pieces) {
    long start = System.nanoTime();
    Pieces.Done<R> done =
        new ThreadRunner<>(work, pieces, share -> report(stage, work, pieces, share), wantsStop())
            .run(threads, begun -> !movesToSpark(System.nanoTime() - start, begun, pieces.count()));
    done.requireNoRefusal();
    return done.results();
  }

  private <R> Map<Integer, R> onSpark(
      String stage, Work<R> work, PieceStore.Kept<R> kept, Pieces<R> pieces) {
    moveToSpark(true);
    Pieces.Done<R> done =
        Objects.requireNonNull(spark)
            .run(
                work,
                pieces,
                placement.partitions().orElse(Partitions.ofPieces(pieces.count())),
                (part, share) -> {
                  part.results().forEach(kept::add);
                  report(stage + " on Spark", work, pieces, share);
                },
                wantsStop());
    done.requireNoRefusal();
    return done.results();
  }

  private void report(String stage, Work<?> work, Pieces<?> pieces, double share) {
    progress.report(stage, 1 - (1 - share) * pieces.count() / work.count());
  }

  @Override
  public void close() {
    if (spark != null) {
      spark.close();
    }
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
