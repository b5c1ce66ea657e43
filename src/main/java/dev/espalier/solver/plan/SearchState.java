package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.Tasks;
import dev.espalier.solver.plan.Checkpoint.Mark;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The state of one search, on which its plans take turns, and the running of their rounds. */
final class SearchState {
  final Ranking ranking;
  final ThresholdSearch thresholds;
  final Engine engine;
  final Tuning tuning;
  final CheckpointMarks marks;
  final SearchMeter meter;
  final UpperBound bound;
  private final Progress progress;

  private double batch;

  SearchState(
      Ranking ranking,
      ThresholdSearch thresholds,
      Engine engine,
      Progress progress,
      Checkpointing checkpointing) {
    this.ranking = ranking;
    this.thresholds = thresholds;
    this.engine = engine;
    this.progress = progress;
    meter = thresholds.meter;
    bound = thresholds.bound;
    tuning = thresholds.tuning;
    batch = (double) tuning.firstBatch();
    marks = new CheckpointMarks(checkpointing);
  }

  /**
   * Says how the search is going.
   *
   * @throws CancellationException if it is to stop
   */
  void report(String stage, double fraction) {
    progress.report(stage, fraction);
    meter.checkStop();
  }

  /** Runs a round too short to keep, and adds its trees to the list. */
  TaskResults round(Forest forest, Tasks tasks) {
    meter.checkStop();
    return finish(engine.fold(forest, new Round(ranking, tasks, 0, tasks.count()), share -> {}));
  }

  /**
   * Runs the rest of a round, and adds its trees to the list. It goes in batches, with a mark after
   * each. The clock may size them, because every task of the round sees the same list. A round in
   * which a task overflows gives nothing.
   *
   * @param begun what the round's first tasks gave
   * @param marker turns what is done into a mark
   * @param done hears how many of the round's tasks are done
   */
  TaskResults round(
      Forest forest,
      Tasks tasks,
      TaskResults begun,
      Function<TaskResults, Mark> marker,
      DoubleConsumer done) {
    TaskResults tally = begun;
    while (tally.tasks() < tasks.count()) {
      meter.checkStop();
      int from = (int) tally.tasks();
      int size = (int) Math.min(tasks.count() - from, Math.max(batch, engine.parallelism()));
      long start = System.nanoTime();
      TaskResults more =
          engine.fold(
              forest,
              new Round(ranking, tasks, from, from + size),
              share -> {
                done.accept(from + share * size);
                meter.checkStop();
              });
      if (more.overflowed()) {
        return more;
      }
      resizeBatch(size, System.nanoTime() - start);
      tally = from == 0 ? more : new TaskResults.Sum(ranking.kind()).add(tally).add(more).total();
      marks.note(marker.apply(tally));
    }
    return finish(tally);
  }

  /** The forest, pruned if the list's threshold has risen since it was made. */
  Forest pruned(Forest forest) {
    return isCurrent(forest) ? forest : thresholds.pruner.prune(forest, ranking);
  }

  boolean isCurrent(Forest forest) {
    return forest.threshold.above(ranking).covers(forest.threshold);
  }

  /** Only here does the threshold that tasks start with move. */
  private TaskResults finish(TaskResults tally) {
    ranking.offerAll(tally.trees());
    bound.report();
    thresholds.charge(tally.steps());
    return tally;
  }

  private void resizeBatch(int size, long nanos) {
    // The batch that a time limit cuts off is lost, so batches shrink toward it.
    long allowed = Math.min(marks.intervalNanos(), engine.nanosLeft() / 2);
    long wanted = Math.max(tuning.minBatchNanos(), Math.min(Tuning.MAX_BATCH_NANOS, allowed));
    double fitting = (double) size * wanted / Math.max(1, nanos);
    double most = Math.max(batch, (double) Tuning.MAX_BATCH_GROWTH * size);
    // A small batch is mostly overhead, so its rate says only that more would fit.
    batch = nanos > wanted ? fitting : Math.max(batch, Math.min(most, fitting));
  }
}
