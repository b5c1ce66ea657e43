package dev.espalier.solver.plan;

import dev.espalier.exec.spark.PartsDone;
import dev.espalier.exec.spark.SparkFailure;
import dev.espalier.exec.spark.SparkLease;
import dev.espalier.solver.Tally;
import dev.espalier.solver.forest.Forest;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.jspecify.annotations.Nullable;

/**
 * Runs a batch as a Spark job. A forest is broadcast once for all its rounds, each partition folds
 * its tasks into one k-best list, and the lists are merged by canonical code in a tree.
 */
final class SparkRunner implements Runner {
  /** Spare partitions even out unequal tasks, and let progress show. */
  private static final int PARTITIONS_PER_CORE = 4;

  /** The driver merges this many lists sooner than a shuffle would start. */
  private static final int MERGED_BY_DRIVER = 64;

  private final SparkLease lease;
  private final JavaSparkContext spark;
  private final OptionalInt partitions;
  private @Nullable Forest sent;
  private @Nullable Broadcast<Forest> broadcast;

  SparkRunner(SparkLease lease, OptionalInt partitions) {
    this.lease = lease;
    spark = lease.context();
    this.partitions = partitions;
  }

  @Override
  public Tally run(Batch batch, DoubleConsumer done) {
    try {
      return runJob(batch, done);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new SparkFailure(spark.sc().isStopped(), e);
    }
  }

  private Tally runJob(Batch batch, DoubleConsumer done) {
    int wanted = partitions.orElse(PARTITIONS_PER_CORE * parallelism());
    int parts = Math.max(1, Math.min(wanted, batch.size()));
    int depth = parts > MERGED_BY_DRIVER ? 2 : 1;
    Broadcast<Forest> kernel = broadcast(batch.forest());
    Broadcast<Round> round = spark.broadcast(new Round(batch));
    SparkListener listener = new PartsDone(parts, done);
    spark.sc().addSparkListener(listener);
    List<Integer> numbers = IntStream.range(0, parts).boxed().toList();
    try {
      return spark
          .parallelize(numbers, parts)
          .map(part -> round.value().fold(kernel.value(), part, parts))
          .treeReduce((one, other) -> round.value().merge(one, other), depth);
    } finally {
      spark.sc().removeSparkListener(listener);
      if (!spark.sc().isStopped()) {
        round.destroy();
      }
    }
  }

  private Broadcast<Forest> broadcast(Forest forest) {
    if (broadcast == null || !forest.equals(sent)) {
      if (broadcast != null) {
        broadcast.destroy();
      }
      broadcast = spark.broadcast(forest);
      sent = forest;
    }
    return broadcast;
  }

  @Override
  public int parallelism() {
    return spark.defaultParallelism();
  }

  @Override
  public void close() {
    if (broadcast != null && !spark.sc().isStopped()) {
      broadcast.destroy();
    }
    lease.close();
  }
}
