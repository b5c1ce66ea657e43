package dev.espalier.exec.spark;

import dev.espalier.base.InputException;
import dev.espalier.exec.Placement;
import dev.espalier.exec.Work;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.jspecify.annotations.Nullable;

/** Runs {@link Work} as one Spark job: one broadcast, and every n-th piece to a partition. */
public final class SparkWork {
  /** Pieces differ much in length, and spare partitions even that out. */
  private static final int PARTITIONS_PER_CORE = 16;

  /**
   * What a partition gave.
   *
   * @param refusal why it stopped at the piece {@code end}, if it did
   */
  private record Part<R>(List<R> results, int end, @Nullable String refusal)
      implements Serializable {}

  private SparkWork() {}

  /** Returns the results of the pieces from {@code first} on. */
  public static <R> List<R> run(
      SparkLease lease, Placement placement, Work<R> work, int first, DoubleConsumer done) {
    JavaSparkContext spark = lease.context();
    int left = work.count() - first;
    int wanted = placement.partitions().orElse(PARTITIONS_PER_CORE * spark.defaultParallelism());
    int count = Math.min(wanted, left);
    Broadcast<Serialized<Work<R>>> shared = spark.broadcast(new Serialized<>(work));
    SparkListener listener = new PartsDone(count, share -> done.accept(first + share * left));
    spark.sc().addSparkListener(listener);
    List<Part<R>> parts;
    try {
      parts =
          spark
              .parallelize(IntStream.range(first, first + count).boxed().toList(), count)
              .map(start -> new Serialized<>(runPart(shared.value().open(), start, count)))
              .collect()
              .stream()
              .map(Serialized::open)
              .toList();
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new SparkFailure(spark.sc().isStopped(), e);
    } finally {
      spark.sc().removeSparkListener(listener);
      if (!spark.sc().isStopped()) {
        shared.destroy();
      }
    }
    String refusal = parts.stream().min(Comparator.comparingInt(Part::end)).orElseThrow().refusal;
    if (refusal != null) {
      throw new InputException(refusal);
    }
    return IntStream.range(0, left)
        .mapToObj(i -> parts.get(i % count).results.get(i / count))
        .toList();
  }

  private static <R> Part<R> runPart(Work<R> work, int start, int stride) {
    List<R> results = new ArrayList<>();
    for (int index = start; index < work.count(); index += stride) {
      try {
        results.add(work.run(index));
      } catch (InputException e) { // Spark would try again, and then hide the message.
        return new Part<>(results, index, e.getMessage());
      }
    }
    return new Part<>(results, work.count(), null);
  }
}
