package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.forest.Forest;
import java.util.concurrent.CancellationException;

/** The state of one search in forests, which the exact pass and color coding share. */
final class SearchState {
  final Ranking ranking;
  final ThresholdSearch thresholds;
  final Engine engine;
  final Tuning tuning;
  final CheckpointMarks marks;
  final SearchMeter meter;
  final UpperBound bound;
  final Rounds rounds;
  private final Progress progress;

  SearchState(
      Ranking ranking,
      ThresholdSearch thresholds,
      Engine engine,
      Progress progress,
      CheckpointMarks marks) {
    this.ranking = ranking;
    this.thresholds = thresholds;
    this.engine = engine;
    this.progress = progress;
    meter = thresholds.meter;
    bound = thresholds.bound;
    tuning = thresholds.tuning;

    this.marks = marks;
    rounds =
        new Rounds(
            ranking,
            engine,
            marks,
            tuning,
            meter::checkStop,
            steps -> {
              bound.report();
              thresholds.charge(steps);
            });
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

  /** The forest, pruned if the list's threshold has risen since it was made. */
  Forest pruned(Forest forest) {
    return isCurrent(forest) ? forest : thresholds.pruner.prune(forest, ranking);
  }

  boolean isCurrent(Forest forest) {
    return forest.threshold.above(ranking).covers(forest.threshold);
  }
}
