package dev.espalier.solver.plan;

import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Tally;
import dev.espalier.solver.exact.Branches;
import dev.espalier.solver.exact.PassEstimate;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The exact pass over one forest, as rounds of branches. It goes in stages, between which the
 * planner may think again. Rounds grow with the work done: short ones share a rising threshold, and
 * long ones fill a cluster.
 */
final class ExactRounds {
  private static final int FEWEST_TASKS = 32;
  private static final int MOST_TASKS = 4096;
  private static final long FEWEST_STEPS_EACH = 1 << 20;
  private static final long MOST_STEPS_EACH = 1 << 26;

  /** A stage of more steps shows its progress, and keeps its mark when it is over. */
  private static final long LONG_STAGE = 1 << 26;

  private final SearchState bench;
  private final Forest forest;
  private final long fingerprint;

  /** In depth-first order, which keeps the list short. */
  private List<int[]> branches;

  private long steps;
  private double shareDone;

  ExactRounds(SearchState bench, Forest forest) {
    this.bench = bench;
    this.forest = forest;
    fingerprint = forest.fingerprint();
    branches = Branches.all(forest);
  }

  /**
   * Runs until the pass ends or has taken about that many steps in all. Returns whether it ended.
   */
  boolean runUntil(long limit) {
    int stage = bench.journal.beginStage();
    long before = steps;
    Optional<ExactMark> mark = bench.journal.exactMark(stage, fingerprint, bench.ranking);
    if (mark.isPresent()) {
      bench.ranking.offerAll(mark.get().known());
      bench.descent.charge(mark.get().steps() - steps);
      steps = mark.get().steps();
      branches = mark.get().branches();
      runRound(stage, limit, mark.get().done());
    }
    while (!branches.isEmpty() && steps < limit) {
      runRound(stage, limit, Tally.NOTHING);
    }
    if (steps - before < LONG_STAGE) {
      bench.journal.forget(stage);
    }
    return branches.isEmpty();
  }

  private void runRound(int stage, long limit, Tally begun) {
    long most = Math.min(MOST_TASKS, FEWEST_TASKS + steps / FEWEST_STEPS_EACH);
    int count = (int) Math.min(branches.size(), Math.max(most, begun.tasks()));
    long usual = Math.min(MOST_STEPS_EACH, Math.max(FEWEST_STEPS_EACH, steps / FEWEST_TASKS));
    long each =
        Math.max(FEWEST_STEPS_EACH / FEWEST_TASKS, Math.min(usual, (limit - steps) / count));
    if (begun.tasks() < count) {
      // A pass that has run this long is likely to run as long again.
      bench.engine.expect(SearchState.isLong((double) steps, 0));
    }
    List<ScoredTree> known = bench.ranking.trees();
    Tally tally =
        bench.round(
            forest,
            new Branches(branches.subList(0, count), each),
            begun,
            done -> new ExactMark(stage, fingerprint, steps, branches, known, done),
            done -> report());
    steps += tally.steps();
    List<int[]> left = new ArrayList<>(tally.unexplored());
    left.addAll(branches.subList(count, branches.size()));
    branches = left;
    if (steps > LONG_STAGE) {
      shareDone = steps / (steps + PassEstimate.steps(forest, bench.ranking, branches));
    }
  }

  private void report() {
    if (steps > LONG_STAGE) {
      bench.report("exact pass", shareDone);
    }
  }
}
