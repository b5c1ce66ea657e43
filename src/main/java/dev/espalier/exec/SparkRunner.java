package dev.espalier.exec;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.espalier.exec.spark.SparkFailure;
import dev.espalier.exec.spark.SparkLease;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * Runs each fold as a Spark job of one stage. A partition takes every n-th task. The calling thread
 * merges the partitions' results as they arrive, so none waits for the job's end to be kept.
 */
final class SparkRunner implements AutoCloseable {
  /** How often the driver asks whether to stop, while it waits for a job. */
  private static final long POLL_MILLIS = 50;

  private final SparkLease lease;
  private final JavaSparkContext spark;
  private final String tag = "espalier-" + UUID.randomUUID();

  /** Spark blocks the thread that starts a job. */
  private final ExecutorService starter =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "espalier-jobs");
            thread.setDaemon(true);
            return thread;
          });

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

  /**
   * {@code arrived} hears what each partition gave and what share of them is done, and may throw to
   * stop the rest.
   */
  <D, R> R run(
      D data,
      Fold<D, R> fold,
      int partitions,
      ObjDoubleConsumer<R> arrived,
      BooleanSupplier wantsStop) {
    int parts = Math.max(1, Math.min(partitions, fold.count()));
    BlockingQueue<R> results = new LinkedBlockingQueue<>();
    Future<?> job = starter.submit(() -> runJob(data, fold, parts, results));
    try {
      Deque<R> merged = new ArrayDeque<>();
      for (int done = 1; done <= parts; done++) {
        R result = next(results, job, wantsStop);
        arrived.accept(result, (double) done / parts);
        // Like the carries of a counter, so that only results of like size are merged.
        for (int carries = Integer.numberOfTrailingZeros(done); carries > 0; carries--) {
          result = fold.merge(merged.pop(), result);
        }
        merged.push(result);
      }
      job.get();
      return merged.stream().reduce(fold::merge).orElseThrow();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cancellation.stopped();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error; // The caller explains running out of memory.
      }
      throw new SparkFailure(
          spark.sc().isStopped(), e.getCause() instanceof Exception cause ? cause : e);
    } finally {
      cancel(job);
    }
  }

  private static <R> R next(BlockingQueue<R> results, Future<?> job, BooleanSupplier wantsStop)
      throws InterruptedException, ExecutionException {
    while (!wantsStop.getAsBoolean()) {
      R result = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (result != null) {
        return result;
      }
      if (job.isDone()) {
        job.get();
      }
    }
    throw Cancellation.stopped();
  }

  /** Cancels again and again, since a job that is not yet submitted does not hear of it. */
  private void cancel(Future<?> job) {
    try {
      while (!job.isDone()) {
        spark.cancelJobsWithTag(tag);
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
    } catch (IllegalStateException e) {
      // Ctrl-C has stopped Spark itself, and the job with it.
    }
  }

  private <D, R> void runJob(D data, Fold<D, R> fold, int parts, BlockingQueue<R> results) {
    Broadcast<Serialized<D>> shared = broadcast(data);
    Broadcast<Serialized<Fold<D, R>>> tasks = spark.broadcast(new Serialized<>(fold));
    spark.addJobTag(tag);
    try {
      // The one form of runJob that has the same signature in Spark 3.5 and 4.
      spark
          .sc()
          .runJob(
              spark.<Integer>parallelize(List.of(), parts).rdd(),
              new Partition<>(shared, tasks, parts),
              new AbstractFunction2<Object, Serialized<R>, BoxedUnit>() {
                @Override
                public BoxedUnit apply(Object part, Serialized<R> result) {
                  results.add(result.value);
                  return BoxedUnit.UNIT;
                }
              },
              ClassTag$.MODULE$.<Serialized<R>>apply(Serialized.class));
    } finally {
      destroy(tasks);
    }
  }

  /** A class, since Spark would parse the bytecode of a lambda for every job. */
  private static final class Partition<D, R>
      extends AbstractFunction2<TaskContext, Iterator<Integer>, Serialized<R>>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Serialized<D>> data;
    private final Broadcast<Serialized<Fold<D, R>>> tasks;
    private final int parts;

    Partition(Broadcast<Serialized<D>> data, Broadcast<Serialized<Fold<D, R>>> tasks, int parts) {
      this.data = data;
      this.tasks = tasks;
      this.parts = parts;
    }

    @Override
    public Serialized<R> apply(TaskContext context, Iterator<Integer> nothing) {
      Fold<D, R> fold = tasks.value().value;
      PrimitiveIterator.OfInt own =
          IntStream.iterate(
                  context.partitionId(), task -> task < fold.count(), task -> task + parts)
              .iterator();
      IntSupplier next =
          () -> {
            Cancellation.check();
            return own.hasNext() ? own.nextInt() : Fold.END;
          };
      // Spark flags the tasks of a job that is cancelled.
      return new Serialized<>(
          Cancellation.asking(context::isInterrupted, () -> fold.run(data.value().value, next)));
    }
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
    starter.shutdown();
    try (lease) {
      destroy(broadcast);
    }
  }
}
