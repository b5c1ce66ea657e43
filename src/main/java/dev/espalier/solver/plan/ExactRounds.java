package dev.espalier.solver.plan;

import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.exact.Branches;
import dev.espalier.solver.exact.PassEstimate;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The exact pass over one forest, as rounds of branches. It goes in stages, between which the
 * planner may think again. Rounds grow with the work done.
 */
final class ExactRounds {
  private final SearchState state;
  private final Tuning tuning;
  private final Forest forest;
  private final long fingerprint;

  /** In depth-first order, which keeps the list short. */
  private List<int[]> branches;

  private long steps;
  private double shareDone;

  ExactRounds(SearchState state, Forest forest) {
    this.state = state;
    tuning = state.tuning;
    this.forest = forest;
    fingerprint = forest.fingerprint();
    branches = Branches.all(forest);
  }

  /**
   * Runs until the pass ends or has taken about that many steps in all. Returns whether it ended.
   */
  boolean runUntil(long limit) {
    int stage = state.marks.beginStage();
    long before = steps;
    Optional<ExactMark> mark = state.marks.exactMark(stage, fingerprint, state.ranking);
    if (mark.isPresent()) {
      state.ranking.offerAll(mark.get().known());
      state.thresholds.charge(mark.get().steps() - steps);
      steps = mark.get().steps();
      branches = mark.get().branches();
      runRound(stage, limit, mark.get().done());
    }
    while (!branches.isEmpty() && steps < limit) {
      runRound(stage, limit, TaskResults.NOTHING);
    }
    if (steps - before < tuning.longStage()) {
      state.marks.forget(stage);
    }
    return branches.isEmpty();
  }

  private void runRound(int stage, long limit, TaskResults begun) {
    long minSteps = tuning.minTaskSteps();
    long most = Math.min(tuning.mostBranches(steps), Tuning.MIN_BRANCHES + steps / minSteps);
    int count = (int) Math.min(branches.size(), Math.max(most, begun.tasks()));
    long usual =
        Math.min(tuning.mostTaskSteps(steps), Math.max(minSteps, steps / Tuning.MIN_BRANCHES));
    long each = Math.max(minSteps / Tuning.MIN_BRANCHES, Math.min(usual, (limit - steps) / count));
    if (begun.tasks() < count) {
      // A pass that has run this long is likely to run as long again.
      state.engine.expect(Tuning.paysForSpark((double) steps, 0));
    }
    List<ScoredTree> known = state.ranking.trees();
    TaskResults tally =
        state.rounds.run(
            forest,
            new Branches(branches.subList(0, count), each, tuning.stateCache()),
            begun,
            done -> new ExactMark(stage, fingerprint, steps, branches, known, done),
            done -> report());
    steps += tally.steps();
    List<int[]> left = new ArrayList<>(tally.unexplored());
    left.addAll(branches.subList(count, branches.size()));
    branches = left;
    if (steps > tuning.longStage()) {
      shareDone =
          steps
              / (steps + new PassEstimate(forest, state.ranking, branches, Tuning.SAMPLES).steps());
    }
  }

  private void report() {
    if (steps > tuning.longStage()) {
      state.report("exact pass", shareDone);
    }
  }
}
