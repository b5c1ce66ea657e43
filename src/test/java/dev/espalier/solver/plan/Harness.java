package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Partitions;
import dev.espalier.exec.Placement;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.color.Colorings;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.forest.Forest;
import dev.espalier.testing.Engines;
import java.util.OptionalInt;

/** Opens parts of the engine to the benchmark, which has to time them apart. */
public final class Harness {
  private static final int JOBS = 15;
  private static final int PARTITIONS = 500;

  private Harness() {}

  /**
   * What the batches of colorings cost on Spark.
   *
   * @param job a job of one partition of one coloring, with the broadcast of the list
   * @param partition what each further such partition adds
   * @param stepsEach the counted steps of a coloring
   */
  public record Costs(DriverCost job, DriverCost partition, double stepsEach) {
    /**
     * Arithmetic: cuts the colorings into rounds, batches and partitions as a search on that many
     * cores does. Each batch takes a job, then the driver's time for all its partitions, and then
     * those partitions in waves, each at twice the wall time that one added on two executors.
     */
    public Projection project(long colorings, double secondsEach, int cores) {
      double batch = (double) Tuning.DEFAULT.firstBatch();
      double fitting = Tuning.maxBatchNanos(cores) / 1e9 * cores / secondsEach;
      int jobs = 0;
      long partitions = 0;
      double seconds = 0;
      for (long done = 0; done < colorings; ) {
        for (int left = (int) Math.min(colorings - done, Tuning.mostColorings(done));
            left > 0;
            jobs++) {
          int size = Rounds.batchSize(left, Math.max(batch, cores));
          int parts = Math.min(size, Partitions.ofFold(size * stepsEach, cores));
          double wave = secondsEach * size / parts + 2 * partition.wallSeconds();
          seconds +=
              job.wallSeconds()
                  + parts * partition.cpuSeconds()
                  + Math.ceil((double) parts / cores) * wave;
          partitions += parts;
          batch = Math.max(batch, Math.min(fitting, (double) Tuning.MAX_BATCH_GROWTH * size));
          left -= size;
          done += size;
        }
      }
      return new Projection(
          jobs, partitions, jobs * job.cpuSeconds() + partitions * partition.cpuSeconds(), seconds);
    }
  }

  public record Projection(int jobs, long partitions, double driverSeconds, double seconds) {}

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
    Colorings tasks =
        new Colorings(1, colors, Restriction.NONE, 0, PARTITIONS, bytes, Colorings.NO_TRIAL);
    try (Engine spark = Engines.on(new Placement(placement.master(), OptionalInt.of(PARTITIONS)))) {
      Round<Forest> all = new Round<>(ranking, tasks, 0, PARTITIONS);
      DriverCost wide = DriverCost.of(3, () -> spark.fold(forest, all, done -> {}));
      DriverCost job =
          DriverCost.of(
              JOBS, () -> spark.fold(forest, new Round<>(ranking, tasks, 0, 1), done -> {}));
      double steps = (double) Engines.threads().fold(forest, all, done -> {}).steps();
      return new Costs(job, wide.eachBeyond(job, PARTITIONS - 1), steps / PARTITIONS);
    }
  }
}
