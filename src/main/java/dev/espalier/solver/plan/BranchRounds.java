package dev.espalier.solver.plan;

import dev.espalier.base.Hashing;
import dev.espalier.base.Version;
import dev.espalier.exec.Engine;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.branch.BranchTasks;
import dev.espalier.solver.branch.Subproblem;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The search of one guess of a {@link BranchSearch}, as rounds of branches that grow with the work
 * done.
 */
final class BranchRounds {
  private final Subproblem top;
  private final Threshold guess;
  private final int stage;
  private final long fingerprint;
  private final long stepsBefore;
  private final Ranking ranking;
  private final Rounds rounds;
  private final CheckpointMarks marks;
  private final Engine engine;
  private final Tuning tuning;

  /** In depth-first order, which keeps the list short. */
  private List<int[]> branches = BranchTasks.WHOLE;

  private long steps;

  /** The stage names its mark in a checkpoint. The steps are those of the search so far. */
  BranchRounds(
      Subproblem top,
      Threshold guess,
      int stage,
      long stepsBefore,
      Rounds rounds,
      CheckpointMarks marks,
      Engine engine,
      Tuning tuning) {
    this.top = top;
    this.guess = guess;
    this.stage = stage;
    this.stepsBefore = stepsBefore;
    ranking = rounds.ranking;
    this.rounds = rounds;
    this.marks = marks;
    this.engine = engine;
    this.tuning = tuning;
    // Branches are those of one guess, and of one build's way to split.
    fingerprint =
        Hashing.draw(
            Hashing.draw(top.fingerprint(), guess.hashOfTotals()), Version.build().hashCode());
  }

  long steps() {
    return steps;
  }

  boolean isDone() {
    return branches.isEmpty();
  }

  void runRound() {
    Optional<ExactMark> mark =
        steps > 0 ? Optional.empty() : marks.exactMark(stage, fingerprint, ranking);
    if (mark.isPresent()) {
      ranking.offerAll(mark.get().known());
      steps = mark.get().steps();
      branches = mark.get().branches();
    }
    // A task begins by bounding its branch in the whole kernel, which should be a small part of its
    // work.
    long least = Math.max(tuning.minBranchSteps(), Tuning.BOUNDS_PER_TASK * (long) top.size());
    long each = Math.max(least, Math.min(tuning.maxTaskSteps(), steps / Tuning.MIN_BRANCHES));
    int count =
        (int)
            Math.min(
                branches.size(),
                Math.min(Tuning.MAX_BRANCHES, Tuning.FIRST_BRANCHES + steps / each));
    BranchTasks tasks = new BranchTasks(branches.subList(0, count), guess, each);
    TaskResults results;
    if (steps == 0) {
      // Most guesses end within one task, which is not worth a job on a cluster.
      results = rounds.runHere(top, tasks);
    } else {
      TaskResults begun = mark.map(ExactMark::done).orElse(TaskResults.NOTHING);
      if (begun.tasks() < count) {
        engine.expect(
            Tuning.paysForSpark((double) (stepsBefore + steps) / Tuning.BRANCH_STEPS_PER_STEP, 0));
      }
      List<ScoredTree> known = ranking.trees();
      results =
          rounds.run(
              top,
              tasks,
              begun,
              done -> new ExactMark(stage, fingerprint, steps, branches, known, done),
              done -> {});
    }
    steps += results.steps();
    List<int[]> left = new ArrayList<>(results.unexplored());
    left.addAll(branches.subList(count, branches.size()));
    branches = left;
    if (isDone() && steps < tuning.longStage()) {
      marks.forget(stage);
    }
  }
}
