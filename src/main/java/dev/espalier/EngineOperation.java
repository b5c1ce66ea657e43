package dev.espalier;

import dev.espalier.exec.Placement;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tool.EngineOptions;
import java.util.Optional;
import java.util.OptionalInt;

/** An operation whose tasks run on threads or on Spark, with the same result on either. */
public abstract class EngineOperation<B extends EngineOperation<B, R>, R extends Result>
    extends Operation<B, R> {
  private long seed = Strategy.DEFAULT_SEED;
  private int taskMegabytes = Strategy.DEFAULT_TASK_MEGABYTES;
  private Optional<String> master = Optional.empty();
  private OptionalInt partitions = OptionalInt.empty();

  EngineOperation() {}

  /** Fixes the random choices; 1 by default. */
  public B seed(long seed) {
    this.seed = seed;
    return self();
  }

  /** The memory that one task's tables may take; 512 MB by default. */
  public B taskMemory(int megabytes) {
    taskMegabytes = megabytes;
    return self();
  }

  /**
   * Runs on this Spark master, and in the program's own SparkContext if it has one. By default a
   * long job starts an embedded Spark, unless the program has a context; then it stays on threads.
   */
  public B master(String url) {
    master = Optional.of(url);
    return self();
  }

  /** Fixes into how many parts a round of tasks is split. It never changes a result. */
  public B partitions(int partitions) {
    this.partitions = OptionalInt.of(partitions);
    return self();
  }

  EngineOptions engine(Plan plan, double epsilon, OptionalInt colors) {
    var solverPlan = dev.espalier.solver.plan.Plan.valueOf(plan.name());
    return new EngineOptions(
        new Strategy(solverPlan, epsilon, seed, colors, taskMegabytes),
        new Placement(master, partitions));
  }

  /** For work that is always exact. */
  EngineOptions engine() {
    return engine(Plan.EXACT, Strategy.DEFAULT_EPSILON, OptionalInt.empty());
  }
}
