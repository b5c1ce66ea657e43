package dev.espalier.solver.plan;

import dev.espalier.base.Hashing;
import dev.espalier.base.Version;
import dev.espalier.exec.Engine;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.branch.AnnealingTasks;
import dev.espalier.solver.branch.BranchTasks;
import dev.espalier.solver.branch.Subproblem;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The search of one guess of a {@link BranchSearch}, as rounds of branches that grow with the work
 * done. While the best tree is far below the guess, rounds of annealing come in between.
 */
final class BranchRounds {
  /**
   * What is searched.
   *
   * @param stage names its mark in a checkpoint
   * @param stepsBefore those of the earlier guesses
   * @param forBest all that could beat the best tree, unless that is proven
   */
  record Guess(
      int stage, long score, Threshold threshold, long stepsBefore, Optional<Subproblem> forBest) {}

  private final Subproblem top;
  private final Guess guess;
  private final long fingerprint;
  private final Ranking ranking;
  private final Rounds rounds;
  private final CheckpointMarks marks;
  private final Engine engine;
  private final Tuning tuning;

  /** In depth-first order, which keeps the list short. */
  private List<int[]> branches = BranchTasks.WHOLE;

  private long steps;
  private long annealingSteps;

  /** What a checkpoint holds of the next round, which waits for the turn that it had before. */
  private TaskResults begun = TaskResults.NOTHING;

  BranchRounds(
      Subproblem top,
      Guess guess,
      Rounds rounds,
      CheckpointMarks marks,
      Engine engine,
      Tuning tuning) {
    this.top = top;
    this.guess = guess;
    this.rounds = rounds;
    this.marks = marks;
    this.engine = engine;
    this.tuning = tuning;
    ranking = rounds.ranking;
    // Another build may take the same branch for other trees.
    fingerprint =
        Hashing.draw(Hashing.draw(top.fingerprint(), guess.score), Version.build().hashCode());
  }

  long steps() {
    return steps;
  }

  boolean isDone() {
    return branches.isEmpty();
  }

  void runRound() {
    Optional<ExactMark> mark =
        steps > 0 ? Optional.empty() : marks.exactMark(guess.stage, fingerprint, ranking);
    if (mark.isPresent()) {
      resume(mark.get());
    } else if (steps == 0) {
      // Most guesses end within one task, which is not worth a job on a cluster.
      take(1, rounds.runHere(top, tasks()));
    } else if (begun.tasks() == 0 && wantsAnnealing()) {
      anneal(guess.forBest.orElseThrow());
    } else {
      branch();
    }
    if (isDone() && steps < tuning.longStage()) {
      marks.forget(guess.stage);
    }
  }

  private BranchTasks tasks() {
    // A task begins by bounding its branch in the whole kernel, which should be a small part of its
    // work.
    long least = Math.max(tuning.minBranchSteps(), tuning.stepsPerKernelArc() * top.size());
    long each = Math.max(least, Math.min(tuning.mostTaskSteps(steps), steps / Tuning.MIN_BRANCHES));
    long filled = steps / Math.max(least, Math.min(each, tuning.maxTaskSteps()));
    int count =
        (int)
            Math.min(
                branches.size(),
                Math.min(tuning.mostBranches(steps), Tuning.FIRST_BRANCHES + filled));
    return new BranchTasks(branches.subList(0, count), guess.threshold, each);
  }

  private void branch() {
    BranchTasks tasks = tasks();
    if (begun.tasks() < tasks.count()) {
      engine.expect(tuning.branchesPayForSpark(guess.stepsBefore + steps));
    }
    List<ScoredTree> known = ranking.trees();
    List<int[]> kept = new ArrayList<>(branches);
    kept.add(ExactMark.halves(annealingSteps));
    take(
        tasks.count(),
        rounds.run(
            top,
            tasks,
            begun,
            done -> new ExactMark(guess.stage, fingerprint, steps, kept, known, done),
            done -> {}));
    begun = TaskResults.NOTHING;
  }

  private void resume(ExactMark mark) {
    ranking.offerAll(mark.known());
    steps = mark.steps();
    branches = mark.branches().subList(0, mark.branches().size() - 1);
    annealingSteps = ExactMark.whole(mark.branches().get(branches.size()));
    begun = mark.done();
  }

  private void take(int searched, TaskResults results) {
    steps += results.steps();
    List<int[]> left = new ArrayList<>(results.unexplored());
    left.addAll(branches.subList(searched, branches.size()));
    branches = left;
  }

  private boolean wantsAnnealing() {
    double best = ranking.best().map(ScoredTree::score).orElse(Double.NEGATIVE_INFINITY);
    return guess.forBest.isPresent()
        && (double) guess.score - best > Tuning.WIDE_GAP * Math.abs((double) guess.score)
        && guess.stepsBefore + steps >= tuning.stepsBeforeAnnealing()
        && annealingSteps <= steps / Tuning.ANNEALING_SHARE;
  }

  private void anneal(Subproblem forBest) {
    long each =
        Math.min(
            tuning.mostTaskSteps(annealingSteps),
            Math.max(tuning.minBranchSteps(), annealingSteps / Tuning.ANNEALINGS));
    int count =
        (int)
            Math.min(
                Tuning.MAX_BRANCHES,
                Math.max(Tuning.ANNEALINGS, annealingSteps / each / Tuning.ANNEALINGS));
    long seed = Hashing.draw(Hashing.draw(ranking.kind().seed, guess.stage), annealingSteps);
    long taken =
        rounds
            .run(
                forBest,
                new AnnealingTasks(count, seed, guess.threshold, each),
                (double) count * each)
            .steps();
    annealingSteps += taken;
    steps += taken;
  }
}
