package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.Tally;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.Tasks;
import dev.espalier.solver.plan.Checkpoint.Mark;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The state of one search, on which its plans take turns, and the running of their rounds. */
final class SearchState {
  /** Long enough that a Spark job's own cost is slight, and short enough to lose. */
  private static final long BATCH_NANOS = 20_000_000_000L;

  private static final long SHORTEST_BATCH_NANOS = 200_000_000L;
  private static final int FIRST_BATCH = 256;
  private static final int MOST_BATCH_GROWTH = 64;

  /** About as many steps as threads take while Spark starts. */
  private static final double LONG_JOB_STEPS = 1e9;

  /** So many colorings make a long job, however small each is. */
  private static final long LONG_JOB_COLORINGS = 50_000;

  final Ranking ranking;
  final ThresholdSearch descent;
  final Engine engine;
  final CheckpointMarks journal;
  private final Progress progress;
  private final Checkpointing supervisor;
  private double batch = FIRST_BATCH;

  SearchState(
      Ranking ranking,
      ThresholdSearch descent,
      Engine engine,
      Progress progress,
      Checkpointing supervisor) {
    this.ranking = ranking;
    this.descent = descent;
    this.engine = engine;
    this.progress = progress;
    this.supervisor = supervisor;
    journal = new CheckpointMarks(supervisor);
  }

  /**
   * Says how the search is going.
   *
   * @throws CancellationException if it is to stop
   */
  void report(String stage, double fraction) {
    progress.report(stage, fraction);
    checkStop();
  }

  /** Whether so much work pays for the start of Spark. */
  static boolean isLong(double steps, long colorings) {
    return steps > LONG_JOB_STEPS || colorings > LONG_JOB_COLORINGS;
  }

  /** Runs a round too short to keep, and adds its trees to the list. */
  Tally round(Forest forest, Tasks tasks) {
    checkStop();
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
  Tally round(
      Forest forest, Tasks tasks, Tally begun, Function<Tally, Mark> marker, DoubleConsumer done) {
    Tally tally = begun;
    while (tally.tasks() < tasks.count()) {
      checkStop();
      int from = (int) tally.tasks();
      int size = (int) Math.min(tasks.count() - from, Math.max(batch, engine.parallelism()));
      long start = System.nanoTime();
      Tally more =
          engine.fold(
              forest,
              new Round(ranking, tasks, from, from + size),
              share -> {
                done.accept(from + share * size);
                checkStop();
              });
      if (more.overflowed()) {
        return more;
      }
      resizeBatch(size, System.nanoTime() - start);
      tally = from == 0 ? more : new Tally.Sum(ranking.kind()).add(tally).add(more).total();
      journal.note(marker.apply(tally));
    }
    return finish(tally);
  }

  /** The forest, pruned if the list's threshold has risen since it was made. */
  Forest pruned(Forest forest) {
    return isCurrent(forest) ? forest : descent.tightener().prune(forest, ranking);
  }

  boolean isCurrent(Forest forest) {
    return forest.cutoff().above(ranking).covers(forest.cutoff());
  }

  /** Only here does the threshold that tasks start with move. */
  private Tally finish(Tally tally) {
    ranking.offerAll(tally.trees());
    descent.charge(tally.steps());
    return tally;
  }

  private void resizeBatch(int size, long nanos) {
    long wanted = Math.max(SHORTEST_BATCH_NANOS, Math.min(BATCH_NANOS, journal.intervalNanos()));
    double fitting = (double) size * wanted / Math.max(1, nanos);
    double most = Math.max(batch, (double) MOST_BATCH_GROWTH * size);
    // A small batch is mostly overhead, so its rate says only that more would fit.
    batch = nanos > wanted ? fitting : Math.max(batch, Math.min(most, fitting));
  }

  private void checkStop() {
    if (supervisor.wantsStop()) {
      throw new CancellationException("The search was stopped.");
    }
  }
}
