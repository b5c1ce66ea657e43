package dev.espalier.exec;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.espalier.exec.spark.SparkFailure;
import dev.espalier.exec.spark.SparkLease;
import java.io.Serializable;
import java.util.PrimitiveIterator;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;

/**
 * Runs each fold as a Spark job. A partition takes every n-th task, and the partitions' results are
 * merged in a tree.
 */
final class SparkRunner implements AutoCloseable {
  /** The driver merges this many results sooner than a shuffle would start. */
  private static final int MERGED_BY_DRIVER = 64;

  /** How often the driver asks whether to stop, while it waits for a job. */
  private static final long POLL_MILLIS = 50;

  private final SparkLease lease;
  private final JavaSparkContext spark;
  private @Nullable Object sent;
  private @Nullable Broadcast<Serialized<Object>> broadcast;

  /**
   * Travels by Java's serialization even where a host's context uses Kryo, which reads no records.
   */
  @DefaultSerializer(JavaSerializer.class)
  private record Serialized<T>(T value) implements Serializable {}

  SparkRunner(SparkLease lease) {
    this.lease = lease;
    spark = lease.context();
  }

  int cores() {
    return spark.defaultParallelism();
  }

  /** {@code done} hears what share of the tasks is done, and may throw to stop them. */
  <D, R> R run(
      D data, Fold<D, R> fold, int partitions, DoubleConsumer done, BooleanSupplier wantsStop) {
    Watcher watcher = new Watcher(Math.max(1, Math.min(partitions, fold.count())), done);
    Thread poller = new Thread(() -> watcher.poll(wantsStop), "espalier-stop");
    poller.setDaemon(true);
    poller.start();
    try {
      return runJob(data, fold, watcher);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      CancellationException stop = watcher.stop;
      throw stop != null ? stop : new SparkFailure(spark.sc().isStopped(), e);
    } finally {
      watcher.jobEnded.countDown();
    }
  }

  private <D, R> R runJob(D data, Fold<D, R> fold, Watcher watcher) {
    int parts = watcher.parts;
    Broadcast<Serialized<D>> shared = broadcast(data);
    Broadcast<Serialized<Fold<D, R>>> tasks = spark.broadcast(new Serialized<>(fold));
    spark.addJobTag(watcher.tag);
    spark.sc().addSparkListener(watcher);
    try {
      return spark
          .parallelize(IntStream.range(0, parts).boxed().toList(), parts)
          .map(part -> runPart(shared.value().value, tasks.value().value, part, parts))
          .treeReduce(
              (one, other) -> new Serialized<>(tasks.value().value.merge(one.value, other.value)),
              parts > MERGED_BY_DRIVER ? 2 : 1)
          .value;
    } finally {
      spark.sc().removeSparkListener(watcher);
      spark.removeJobTag(watcher.tag);
      destroy(tasks);
    }
  }

  private static <D, R> Serialized<R> runPart(D data, Fold<D, R> fold, int part, int parts) {
    PrimitiveIterator.OfInt own =
        IntStream.iterate(part, task -> task < fold.count(), task -> task + parts).iterator();
    IntSupplier next =
        () -> {
          Cancellation.check();
          return own.hasNext() ? own.nextInt() : Fold.END;
        };
    // Spark flags the tasks of a job that is cancelled.
    return new Serialized<>(
        Cancellation.asking(TaskContext.get()::isInterrupted, () -> fold.run(data, next)));
  }

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // It holds this very data.
  private <D> Broadcast<Serialized<D>> broadcast(D data) {
    if (broadcast == null || data != sent) {
      destroy(broadcast);
      broadcast = spark.broadcast(new Serialized<>(data));
      sent = data;
    }
    return (Broadcast<Serialized<D>>) (Broadcast<?>) broadcast;
  }

  private void destroy(@Nullable Broadcast<?> spent) {
    if (spent != null && !spark.sc().isStopped()) {
      spent.destroy();
    }
  }

  @Override
  public void close() {
    try (lease) {
      destroy(broadcast);
    }
  }

  /** Reports on one job, and cancels it when told to. Spark calls a listener from one thread. */
  private final class Watcher extends SparkListener {
    final String tag = "espalier-" + UUID.randomUUID();
    final int parts;
    final CountDownLatch jobEnded = new CountDownLatch(1);
    private final DoubleConsumer done;
    private int ended;
    volatile @Nullable CancellationException stop;

    Watcher(int parts, DoubleConsumer done) {
      this.parts = parts;
      this.done = done;
    }

    /** Cancels again and again, since a job that is not yet submitted does not hear of it. */
    void poll(BooleanSupplier wantsStop) {
      try {
        while (!jobEnded.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          if (wantsStop.getAsBoolean()) {
            stop = Cancellation.stopped();
            cancel();
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    private void cancel() {
      try {
        spark.cancelJobsWithTag(tag);
      } catch (IllegalStateException e) {
        // Ctrl-C has stopped Spark itself, and the job with it.
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.taskInfo().successful() && ended < parts && stop == null) {
        try {
          done.accept((double) ++ended / parts);
        } catch (CancellationException e) {
          stop = e;
          cancel();
        }
      }
    }
  }
}
