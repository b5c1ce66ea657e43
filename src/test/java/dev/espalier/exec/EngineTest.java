package dev.espalier.exec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.exec.spark.Logging;
import dev.espalier.testing.Deadline;
import dev.espalier.testing.Engines;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class EngineTest {
  private record Squares(int count, List<Integer> refused) implements Work<List<Integer>> {
    @Override
    public List<Integer> run(int index) {
      if (refused.contains(index)) {
        throw new InputException("Piece " + index + " is bad.");
      }
      return List.of(index, index * index);
    }
  }

  /** The caller's pieces fail, and a helper's last until they are interrupted. */
  private record Stuck(int count) implements Work<Integer> {
    @Override
    public Integer run(int index) {
      if (!Thread.currentThread().getName().startsWith("espalier-")) {
        throw new CancellationException();
      }
      while (!Thread.currentThread().isInterrupted()) {
        LockSupport.park();
      }
      return index;
    }
  }

  /** Pieces that end only by a stop, each within an engine of its own. They share this JVM. */
  private record Endless(int count) implements Work<Integer> {
    static final AtomicInteger RUNNING = new AtomicInteger();

    @Override
    public Integer run(int index) {
      RUNNING.incrementAndGet();
      try {
        return Engine.alone().run("inner", new Spinning()).get(0);
      } finally {
        RUNNING.decrementAndGet();
      }
    }
  }

  private record Spinning() implements Work<Integer> {
    @Override
    public int count() {
      return 1;
    }

    @Override
    public Integer run(int index) {
      while (true) {
        Cancellation.check();
      }
    }
  }

  @Test
  @Timeout(60)
  void aStopReachesIntoRunningTasks() {
    assertStopsWithin(Placement.DEFAULT);
  }

  @Test
  void threadsKeepTheOrderAndTheFirstRefusal() {
    assertWorks(Placement.DEFAULT, false);
  }

  @Test
  @Timeout(60)
  void noThreadOutlivesAStop() {
    assertThatThrownBy(() -> Engines.threads().run("stuck", new Stuck(1000)))
        .isInstanceOf(CancellationException.class);

    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().matches("espalier-\\d+"));
  }

  @Test
  void aHostsContextIsUsedOnlyIfItsMasterIsAskedFor() {
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("host")
            .set("spark.ui.enabled", "false")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    Placement asked = new Placement(Optional.of("local[2]"), OptionalInt.of(70));
    Logging.silence();
    try (JavaSparkContext host = new JavaSparkContext(conf);
        Engine unasked = Engines.on(Placement.DEFAULT)) {
      System.setProperty("spark.master", host.master()); // As spark-submit does.
      unasked.expect(true);
      assertThat(unasked.run("squares", new Squares(3, List.of()))).hasSize(3);
      assertThat(unasked.usedSpark()).isFalse();

      assertWorks(asked, true);
      assertStops(asked);
      assertStopsWithin(asked);
      assertThat(host.sc().isStopped()).isFalse();
    } finally {
      System.clearProperty("spark.master");
    }
    assertThat(Engines.on(Placement.DEFAULT).wantsSpark(true)).isTrue();
  }

  private static void assertWorks(Placement placement, boolean onSpark) {
    try (Engine engine = Engines.on(placement)) {
      assertThat(engine.run("none", new Squares(0, List.of()))).isEmpty();
      assertThat(engine.run("squares", new Squares(100, List.of())))
          .isEqualTo(IntStream.range(0, 100).mapToObj(i -> List.of(i, i * i)).toList());
      assertThat(engine.usedSpark()).isEqualTo(onSpark);
      assertThatThrownBy(() -> engine.run("squares", new Squares(100, List.of(70, 41, 42))))
          .isInstanceOf(InputException.class)
          .hasMessage("Piece 41 is bad.");
    }
  }

  private static void assertStops(Placement placement) {
    Progress stopping =
        (stage, fraction) -> {
          if (fraction > 0) {
            throw new CancellationException();
          }
        };
    try (Engine engine =
        new Engine(new Placement(placement.master(), OptionalInt.of(20_000)), 1, stopping)) {
      assertThatThrownBy(() -> engine.run("squares", new Squares(20_000, List.of())))
          .isInstanceOf(CancellationException.class);
    }
  }

  private static void assertStopsWithin(Placement placement) {
    Progress onceRunning =
        new Progress() {
          private volatile boolean asked;

          @Override
          public void report(String stage, double fraction) {}

          @Override
          public boolean wantsStop() {
            if (Endless.RUNNING.get() > 0) {
              asked = true;
            }
            return asked;
          }
        };
    try (Engine engine = new Engine(placement, 1, onceRunning)) {
      assertThatThrownBy(() -> engine.run("endless", new Endless(4)))
          .isInstanceOf(CancellationException.class);
    }
    long deadline = System.nanoTime() + Deadline.LIMIT.toNanos();
    while (Endless.RUNNING.get() > 0) { // Spark does not wait for the tasks that it cancels.
      assertThat(System.nanoTime()).as("the end of the tasks").isLessThan(deadline);
      LockSupport.parkNanos(1_000_000);
    }
    Cancellation.check(); // The caller's thread is free again.
  }
}
