package dev.espalier.exec.spark;

import dev.espalier.base.InputException;
import java.util.Optional;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The use of this JVM's one Spark context. The first lease starts it and the last one stops it,
 * unless it was running before: a caller's own context is left running.
 */
public final class SparkLease implements AutoCloseable {
  private static int leases;
  private static boolean startedHere;

  private final JavaSparkContext context;
  private boolean closed;

  private SparkLease(JavaSparkContext context) {
    this.context = context;
  }

  /** Whether a context is running that no lease has started. */
  public static synchronized boolean hostRunsSpark() {
    return !startedHere && SparkEnv.get() != null;
  }

  /** A lease on that master, or else on spark-submit's, or else on embedded Spark. */
  public static SparkLease open(Optional<String> master, int taskMegabytes) {
    return open(master, taskMegabytes, () -> {});
  }

  /**
   * The same for work that may be stopped.
   *
   * @param checkStop may throw to end the wait for a cluster's first executor
   */
  public static synchronized SparkLease open(
      Optional<String> master, int taskMegabytes, Runnable checkStop) {
    SparkLease lease = take(master, taskMegabytes);
    try {
      ExecutorHeaps.require(lease.context, taskMegabytes, checkStop);
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
    return lease;
  }

  /**
   * Keeps the context of spark-submit's cluster running for later leases. It awaits no executor.
   */
  public static synchronized SparkLease hold() {
    return take(Optional.empty(), 1);
  }

  private static SparkLease take(Optional<String> master, int taskMegabytes) {
    JavaSparkContext context;
    if (SparkEnv.get() == null) {
      context =
          SparkSetup.start(
              master.orElse(System.getProperty("spark.master", "local[*]")), taskMegabytes);
      startedHere = true;
    } else {
      SparkVersions.requireSupported();
      context = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate());
      if (master.isPresent() && !master.get().equals(context.master())) {
        throw new InputException(
            "--master is "
                + master.get()
                + ", but this JVM already runs Spark on "
                + context.master()
                + ". Drop --master.");
      }
    }
    leases++;
    return new SparkLease(context);
  }

  public String applicationId() {
    return context.sc().applicationId();
  }

  public JavaSparkContext context() {
    return context;
  }

  @Override
  public void close() {
    synchronized (SparkLease.class) {
      if (!closed && --leases == 0 && startedHere) {
        startedHere = false;
        context.stop();
      }
      closed = true;
    }
  }
}
