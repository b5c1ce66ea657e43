package dev.espalier.cli;

import dev.espalier.exec.Placement;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that mean the same in every command that runs on the engine. */
class EngineFlags {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the random choices (default: " + Strategy.DEFAULT_SEED + ").")
  long seed = Strategy.DEFAULT_SEED;

  @Option(
      names = "--task-memory",
      paramLabel = "MB",
      description =
          "Memory for one task's tables (default: " + Strategy.DEFAULT_TASK_MEGABYTES + ").")
  int taskMemory = Strategy.DEFAULT_TASK_MEGABYTES;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description =
          "Run on this Spark master (default: threads for a short job, embedded Spark for a long one).")
  @Nullable String master;

  @Option(
      names = "--partitions",
      paramLabel = "P",
      description = "Split each round of tasks into P parts.")
  @Nullable Integer partitions;

  Placement placement() {
    return new Placement(
        Optional.ofNullable(master),
        partitions == null ? OptionalInt.empty() : OptionalInt.of(partitions));
  }

  Strategy strategy(Plan plan, double epsilon, OptionalInt colors) {
    return new Strategy(plan, epsilon, seed, colors, taskMemory);
  }
}
