package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Placement;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.color.Colorings;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.forest.Forest;
import dev.espalier.testing.Engines;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Opens parts of the engine to the benchmark, which has to time them apart. */
public final class Harness {
  private static final int WARM_UP = 5;
  private static final int REPEATS = 15;

  private Harness() {}

  /**
   * What one batch on Spark is made of.
   *
   * @param jobSeconds a job of one trivial task, with the broadcast of the list
   * @param partitionSeconds what each further partition adds to that
   * @param forestSeconds what broadcasting a new forest adds to it
   * @param mergeSeconds merging two full lists
   */
  public record Costs(
      double jobSeconds, double partitionSeconds, double forestSeconds, double mergeSeconds) {}

  /** Measures on the problem's last forest and full list. */
  public static Costs costs(Problem problem, int colors, Placement placement, Strategy strategy) {
    long bytes = strategy.taskBytes();
    Ranking ranking = problem.emptyRanking(strategy.seed());
    SearchMeter meter = new SearchMeter(Engines.threads(), Checkpointing.NONE, Tuning.DEFAULT);
    ThresholdSearch thresholds =
        new ThresholdSearch(
            problem.query,
            GrammarForests.of(problem, strategy, meter),
            bytes,
            Tuning.DEFAULT,
            meter,
            new UpperBound(problem.query, ranking, Progress.SILENT));
    Forest searched;
    SearchState state =
        new SearchState(
            ranking,
            thresholds,
            Engines.threads(),
            Progress.SILENT,
            new CheckpointMarks(Checkpointing.NONE));
    do {
      searched = thresholds.next(ranking);
      new ExactRounds(state, searched).runUntil(Long.MAX_VALUE);
    } while (!thresholds.isFinal(searched, ranking));
    Forest forest = thresholds.pruner.prune(searched, ranking);
    int many = 65;
    Colorings tasks =
        new Colorings(1, colors, Restriction.NONE, 0, many, bytes, Colorings.NO_TRIAL - 1);
    TaskResults full = TaskResults.of(ranking.trees(), List.of(), 1, 1);
    try (Engine spark = Engines.on(new Placement(placement.master(), OptionalInt.of(many)))) {
      double job = seconds(() -> spark.fold(forest, new Round<>(ranking, tasks, 0, 1), done -> {}));
      double wide =
          seconds(() -> spark.fold(forest, new Round<>(ranking, tasks, 0, many), done -> {}));
      double fresh =
          seconds(
              () -> {
                Forest copy = thresholds.pruner.prune(forest, ranking);
                return spark.fold(copy, new Round<>(ranking, tasks, 0, 1), done -> {});
              });
      double merge = seconds(() -> new TaskResults.Sum(ranking.kind()).add(full).add(full).total());
      return new Costs(job, (wide - job) / (many - 1), Math.max(0, fresh - job), merge);
    }
  }

  private static double seconds(Supplier<TaskResults> work) {
    long start = 0;
    for (int i = -WARM_UP; i < REPEATS; i++) {
      start = i == 0 ? System.nanoTime() : start;
      if (work.get().tasks() == 0) {
        throw new IllegalStateException("No task ran.");
      }
    }
    return (System.nanoTime() - start) / 1e9 / REPEATS;
  }
}
