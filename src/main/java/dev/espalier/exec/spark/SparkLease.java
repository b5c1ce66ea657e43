package dev.espalier.exec.spark;

import dev.espalier.base.InputException;
import dev.espalier.exec.Placement;
import dev.espalier.solver.plan.Strategy;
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

  /** A lease on the placement's master, or else on embedded Spark. */
  public static synchronized SparkLease open(Placement placement, Strategy strategy) {
    Optional<String> master = placement.masterInEffect();
    JavaSparkContext context;
    if (SparkEnv.get() == null) {
      context = SparkSetup.start(master.orElse("local[*]"), strategy.taskBytes());
      startedHere = true;
    } else {
      SparkVersions.requireSupported();
      context = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate());
      if (placement.master().isPresent() && !placement.master().get().equals(context.master())) {
        throw new InputException(
            "--master is "
                + placement.master().get()
                + ", but this JVM already runs Spark on "
                + context.master()
                + ". Drop --master.");
      }
    }
    leases++;
    SparkLease lease = new SparkLease(context);
    try {
      ExecutorHeaps.require(context, strategy.taskMegabytes());
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
    return lease;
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
