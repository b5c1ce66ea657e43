package dev.espalier.solver.plan;

import dev.espalier.base.InputException;
import dev.espalier.exec.Placement;
import dev.espalier.exec.spark.SparkLease;
import dev.espalier.solver.Tally;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Decides where rounds run. With a master, that is Spark throughout. Without one, they start on
 * threads, and move to embedded Spark once the job proves long enough to pay for its start.
 */
public final class RoundEngine implements Runner {
  /** About as many steps as threads take while Spark starts. */
  static final double LONG_JOB_STEPS = 1e9;

  /** So many colorings make a long job, however small each is. */
  static final long LONG_JOB_COLORINGS = 50_000;

  /** Spark refuses to start in a smaller heap. */
  private static final long SPARK_HEAP = 450L << 20;

  private final Placement placement;
  private final Optional<String> master;
  private final Strategy strategy;
  private final boolean mayStartSpark;
  private Runner runner;
  private boolean onSpark;

  private RoundEngine(Placement placement, Strategy strategy, boolean mayStartSpark) {
    this.mayStartSpark = mayStartSpark;
    this.placement = placement;
    master = placement.masterInEffect();
    this.strategy = strategy;
    runner = new ThreadRunner(Heap.threads(strategy.taskBytes()));
    if (master.isPresent()) {
      requireRoomForSpark();
    }
  }

  /** An engine of one thread, for a search that is itself a piece of {@code Work}. */
  static RoundEngine alone(Strategy strategy) {
    RoundEngine engine = new RoundEngine(Placement.DEFAULT, strategy, false);
    engine.runner = new ThreadRunner(1);
    return engine;
  }

  /** Starts Spark now if it was asked for, so that a wrong master shows before any work. */
  static RoundEngine open(Placement placement, Strategy strategy) {
    RoundEngine engine = new RoundEngine(placement, strategy, true);
    engine.expect(0, 0);
    return engine;
  }

  /** An engine that stays on threads, and only says whether it would have used Spark. */
  static RoundEngine rehearsing(Placement placement, Strategy strategy) {
    return new RoundEngine(placement, strategy, false);
  }

  boolean wantsSpark(double steps, long colorings) {
    boolean isLong = steps > LONG_JOB_STEPS || colorings > LONG_JOB_COLORINGS;
    return master.isPresent() || (isLong && sparkFits());
  }

  /** Hears how much work is ahead. */
  void expect(double steps, long colorings) {
    if (mayStartSpark && !onSpark && wantsSpark(steps, colorings)) {
      runner = new SparkRunner(SparkLease.open(placement, strategy), placement.partitions());
      onSpark = true;
    }
  }

  boolean usedSpark() {
    return onSpark;
  }

  @Override
  public Tally run(Batch batch, DoubleConsumer done) {
    return runner.run(batch, done);
  }

  @Override
  public int parallelism() {
    return runner.parallelism();
  }

  @Override
  public void close() {
    runner.close();
  }

  public static void requireRoomForSpark() {
    if (!sparkFits()) {
      throw new InputException(Heap.tooSmall("Spark needs", SPARK_HEAP));
    }
  }

  public static boolean sparkFits() {
    return Runtime.getRuntime().maxMemory() >= SPARK_HEAP;
  }
}
