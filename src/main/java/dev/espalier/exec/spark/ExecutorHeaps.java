package dev.espalier.exec.spark;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.status.ExecutorSummaryWrapper;
import org.apache.spark.status.api.v1.ExecutorSummary;
import org.slf4j.LoggerFactory;

/**
 * Refuses an executor whose heap cannot hold the tables of all its task slots. It sees those that
 * have joined by the time one has run a task. Later ones are alike if spark.executor.cores is set.
 */
final class ExecutorHeaps {
  /** Tasks seldom all reach their limit at once. */
  private static final double SHARE_NEEDED = 0.9;

  private static final int POLL_MILLIS = 100;

  /** A warning comes after this many polls, which is 45 seconds. */
  private static final int PATIENT_POLLS = 450;

  private ExecutorHeaps() {}

  static void require(JavaSparkContext spark, int taskMegabytes, Runnable checkStop) {
    if (spark.isLocal()) {
      return;
    }
    long heap = spark.sc().executorMemory(); // SPARK_EXECUTOR_MEMORY may have set it.
    List<ExecutorSummary> executors;
    try {
      if (executors(spark).isEmpty()) {
        awaitExecutor(spark, heap, checkStop);
      }
      executors = executors(spark);
    } catch (CancellationException e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SparkFailure(true, e);
    } catch (ExecutionException e) {
      throw new SparkFailure(
          spark.sc().isStopped(), e.getCause() instanceof Exception cause ? cause : e);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new SparkFailure(spark.sc().isStopped(), e);
    }
    for (ExecutorSummary executor : executors) {
      require(
          executor.id() + " on " + executor.hostPort(), heap, executor.maxTasks(), taskMegabytes);
    }
  }

  static void require(String executor, long heapMegabytes, int slots, int taskMegabytes) {
    long wanted = (long) slots * taskMegabytes;
    if (heapMegabytes >= SHARE_NEEDED * wanted) {
      return;
    }
    long slotsThatFit = heapMegabytes / taskMegabytes;
    throw new InputException(
        "Executor "
            + executor
            + " has a heap of "
            + heapMegabytes
            + " MB, too little for "
            + Words.count(slots, "task slot")
            + " of "
            + taskMegabytes
            + " MB. Raise spark.executor.memory to "
            + wanted
            + "m, or lower "
            + (slotsThatFit > 0 ? "spark.executor.cores to " + slotsThatFit + " or " : "")
            + "--task-memory to "
            + heapMegabytes / slots
            + ".");
  }

  /** An empty job makes Spark ask for an executor, and warms it up for the first real one. */
  private static void awaitExecutor(JavaSparkContext spark, long heap, Runnable checkStop)
      throws InterruptedException, ExecutionException {
    Future<Long> job = spark.parallelize(List.of(0), 1).countAsync();
    try {
      for (long polls = 0; !awaitBriefly(job); polls++) {
        checkStop.run();
        if (polls == PATIENT_POLLS) {
          LoggerFactory.getLogger(ExecutorHeaps.class)
              .warn(
                  "Still waiting for an executor. The cluster may be busy, or have no worker with"
                      + " spark.executor.memory ({} MB) and spark.executor.cores to spare.",
                  heap);
        }
      }
    } catch (CancellationException e) {
      job.cancel(true);
      throw e;
    }
  }

  private static boolean awaitBriefly(Future<Long> job)
      throws InterruptedException, ExecutionException {
    try {
      job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  /** The store's own list is a Scala collection, whose type differs between Spark 3.5 and 4. */
  private static List<ExecutorSummary> executors(JavaSparkContext spark) throws Exception {
    List<ExecutorSummary> executors = new ArrayList<>();
    for (ExecutorSummaryWrapper entry :
        spark.sc().statusStore().store().view(ExecutorSummaryWrapper.class)) {
      if (entry.info().isActive() && entry.info().maxTasks() > 0) {
        executors.add(entry.info());
      }
    }
    return executors;
  }
}
