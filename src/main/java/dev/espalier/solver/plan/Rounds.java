package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import dev.espalier.solver.plan.Checkpoint.Mark;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Runs rounds of tasks on the engine, and adds their trees to one list. */
final class Rounds {
  final Ranking ranking;
  private final Engine engine;
  private final CheckpointMarks marks;
  private final Tuning tuning;
  private final Runnable checkStop;
  private final LongConsumer afterRound;
  private double batch;

  /** The mean steps of a task in the last batch. */
  private double stepsEach = Double.POSITIVE_INFINITY;

  /** {@code afterRound} hears each round's steps, once its trees are in the list. */
  Rounds(
      Ranking ranking,
      Engine engine,
      CheckpointMarks marks,
      Tuning tuning,
      Runnable checkStop,
      LongConsumer afterRound) {
    this.ranking = ranking;
    this.engine = engine;
    this.marks = marks;
    this.tuning = tuning;
    this.checkStop = checkStop;
    this.afterRound = afterRound;
    batch = (double) tuning.firstBatch();
  }

  /** Runs a round too short to keep, and adds its trees to the list. */
  <D> TaskResults run(D searched, Tasks<D> tasks) {
    return run(searched, tasks, Double.POSITIVE_INFINITY);
  }

  /** The same for tasks that take about that many steps in all. */
  <D> TaskResults run(D searched, Tasks<D> tasks, double steps) {
    checkStop.run();
    return finish(
        engine.fold(searched, new Round<>(ranking, tasks, 0, tasks.count(), steps), share -> {}));
  }

  /** The same on this thread, wherever the engine runs its tasks. */
  <D> TaskResults runHere(D searched, Tasks<D> tasks) {
    checkStop.run();
    return finish(
        engine
            .onThisThread()
            .fold(searched, new Round<>(ranking, tasks, 0, tasks.count()), share -> {}));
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
  <D> TaskResults run(
      D searched,
      Tasks<D> tasks,
      TaskResults begun,
      Function<TaskResults, Mark> marker,
      DoubleConsumer done) {
    TaskResults results = begun;
    while (results.tasks() < tasks.count()) {
      checkStop.run();
      int from = (int) results.tasks();
      int size = batchSize(tasks.count() - from, Math.max(batch, engine.parallelism()));
      long start = System.nanoTime();
      TaskResults more =
          engine.fold(
              searched,
              new Round<>(ranking, tasks, from, from + size, size * stepsEach),
              share -> {
                done.accept(from + share * size);
                checkStop.run();
              });
      if (more.overflowed()) {
        return more;
      }
      resizeBatch(size, System.nanoTime() - start);
      stepsEach = (double) more.steps() / size;
      results =
          from == 0 ? more : new TaskResults.Sum(ranking.kind()).add(results).add(more).total();
      marks.note(marker.apply(results));
    }
    return finish(results);
  }

  /** Divides the tasks that are left evenly, since a short last batch would leave cores idle. */
  static int batchSize(int left, double most) {
    return (int) Math.ceil(left / Math.ceil(left / Math.floor(most)));
  }

  /** Only here does the threshold that tasks start with move. */
  private TaskResults finish(TaskResults results) {
    ranking.offerAll(results.trees());
    afterRound.accept(results.steps());
    return results;
  }

  private void resizeBatch(int size, long nanos) {
    // The batch that a time limit cuts off is lost, so batches shrink toward it.
    long allowed = Math.min(marks.intervalNanos(), engine.nanosLeft() / 2);
    long wanted =
        Math.max(
            tuning.minBatchNanos(), Math.min(Tuning.maxBatchNanos(engine.parallelism()), allowed));
    double fitting = (double) size * wanted / Math.max(1, nanos);
    double most = Math.max(batch, (double) Tuning.MAX_BATCH_GROWTH * size);
    // A small batch is mostly overhead, so its rate says only that more would fit.
    batch = nanos > wanted ? fitting : Math.max(batch, Math.min(most, fitting));
  }
}
