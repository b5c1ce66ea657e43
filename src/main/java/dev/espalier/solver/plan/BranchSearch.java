package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Charges;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.bounds.ScoreRange;
import dev.espalier.solver.branch.AnnealingTasks;
import dev.espalier.solver.branch.Bounding;
import dev.espalier.solver.branch.Lead;
import dev.espalier.solver.branch.Subproblem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The search by branch and bound, in turns that its caller hands out. It first bounds the whole
 * problem and builds trees. Then a guess falls from the bound, and each guess is searched out: a
 * high guess removes most of the graph, and proves a lower bound when it finds nothing. Once the
 * best tree is proven, the guess falls on until k trees reach it.
 *
 * <p>What it does depends on its own counted work alone, and not on how long its turns are.
 */
final class BranchSearch {
  /** Its own list, as a turn may come in the midst of the other method's work. */
  final Ranking ranking;

  private final Problem problem;
  private final Lead lead;
  private final Tuning tuning;
  private final Engine engine;
  private final Progress progress;
  private final CheckpointMarks marks;
  private final UpperBound bound;
  private final Runnable checkStop;

  /**
   * The list that sets the threshold until the best tree is proven. For k = 1 it is the list
   * itself.
   */
  private final Ranking ofBest;

  private final Rounds roundsOfBest;
  private final Rounds rounds;

  private boolean begun;
  private boolean finished;
  private boolean limitsChildren;
  private long steps;

  private int kernelVertices;
  private int passes;
  private @Nullable Falling falling;
  private @Nullable BranchRounds pass;

  /** The whole problem, the part of it that can hold the best tree, and the guesses. */
  private record Falling(Subproblem whole, Optional<Subproblem> forBest, BranchGuess guess) {}

  BranchSearch(
      Problem problem,
      Lead lead,
      Ranking earlier,
      Tuning tuning,
      Engine engine,
      Progress progress,
      CheckpointMarks marks,
      UpperBound bound,
      Runnable checkStop) {
    this.problem = problem;
    this.lead = lead;
    this.tuning = tuning;
    this.engine = engine;
    this.progress = progress;
    this.marks = marks;
    this.bound = bound;
    this.checkStop = checkStop;
    ranking = new Ranking(earlier.kind());
    ranking.offerAll(earlier.trees());
    bound.alsoKnows(ranking);
    rounds = new Rounds(ranking, engine, marks, tuning, checkStop, more -> bound.report());
    ofBest = problem.query.top() == 1 ? ranking : new Ranking(ranking.kind().ofBest());
    ofBest.offerAll(earlier.trees());
    roundsOfBest =
        new Rounds(ofBest, engine, marks, tuning, checkStop, more -> found(ofBest.trees()));
  }

  long steps() {
    return steps + (pass == null ? 0 : pass.steps());
  }

  /** How many vertices the bounds left for the last guess. */
  int kernelVertices() {
    return kernelVertices;
  }

  /** What the best multipliers so far make of the quotas. */
  Charges charges() {
    return falling == null ? Charges.NONE : falling.whole.charges(checkStop);
  }

  List<Long> prices() {
    return falling == null ? lead.prices() : falling.whole.prices();
  }

  /** Known after the first turn. */
  boolean limitsChildren() {
    return limitsChildren;
  }

  /**
   * Works until it has taken about that many steps in all, and at least begins. Returns whether the
   * list is proven.
   */
  boolean runUntil(long limit) {
    if (!begun) {
      begun = true;
      begin();
    }
    while (!finished && steps() < limit) {
      Falling state = Objects.requireNonNull(falling);
      progress.report(
          state.guess.bestIsProven() ? "branching for the list" : "branching for the best tree",
          Double.NaN);

      if (pass == null) {
        beginPass(state);
      } else {
        pass.runRound();
      }
      if (pass == null || pass.isDone()) {
        endPass(state.guess);
      }
    }
    return finished;
  }

  private void begin() {
    progress.report("building the first trees", Double.NaN);
    Optional<Subproblem> whole =
        Subproblem.of(problem, ranking.kind().quotas, lead, tuning.branchPolicy());
    finished = whole.isEmpty();
    if (whole.isPresent()) {
      limitsChildren = whole.get().limitsChildren();
      steps += Tuning.STEPS_PER_ARC_BUILT * (long) whole.get().size();
      long bottom = ScoreRange.of(problem).bottom();
      Query query = problem.query;
      if (limitsChildren && query.maxSize() >= tuning.sizeToAnnealFirst()) {
        // The bounds of such a grammar point to poor trees.
        steps +=
            roundsOfBest
                .run(
                    whole.get(),
                    new AnnealingTasks(
                        Tuning.ANNEALINGS,
                        ranking.kind().seed,
                        threshold(bottom),
                        tuning.minBranchSteps()))
                .steps();
      }
      Bounding first = bounding(whole.get(), threshold(bottom), ofBest);
      Optional<Subproblem> forBest;
      try {
        forBest = first.reduce(whole.get(), Tuning.FIRST_EFFORT);
      } finally {
        found(first.trees());
        bound.lowerTo(first.upperBound());
      }
      steps += first.steps();
      BranchGuess guess =
          new BranchGuess(
              forBest.isEmpty() ? Fixed.NONE : Math.min(lead.ceiling(), first.upperBound()),
              bottom,
              query.scoring().mean() ? 1 : whole.get().grain(),
              ranking,
              tuning);
      falling =
          new Falling(
              first.passOn(forBest.map(whole.get()::withMultipliersOf).orElse(whole.get())),
              forBest.map(first::passOn),
              guess);
      kernelVertices = forBest.map(Subproblem::vertexCount).orElse(0);
      if (forBest.isEmpty()) {
        bound.lowerTo(Fixed.NONE);
        finished = query.top() == 1 || ranking.size() == 0;
      }
    }
  }

  private void beginPass(Falling state) {
    Threshold guess = threshold(state.guess.next(steps));
    boolean forList = state.guess.bestIsProven();
    Subproblem base = forList ? state.whole : state.forBest.orElseThrow();
    Bounding bounding = bounding(base, guess, forList ? ranking : ofBest);
    Optional<Subproblem> left =
        bounding.reduce(base, ranking.kind().quotas.isEmpty() ? 1 : Tuning.QUOTA_EFFORT);
    found(bounding.trees());
    steps += bounding.steps();
    falling =
        new Falling(bounding.passOn(state.whole), state.forBest.map(bounding::passOn), state.guess);
    kernelVertices = left.map(Subproblem::vertexCount).orElse(0);
    // The stages of the exact pass count up from 0.
    BranchRounds.Guess searched =
        new BranchRounds.Guess(
            -1 - passes++,
            state.guess.score(),
            guess,
            steps,
            forList ? Optional.empty() : state.forBest);
    pass =
        left.map(
                top ->
                    new BranchRounds(
                        top, searched, forList ? rounds : roundsOfBest, marks, engine, tuning))
            .orElse(null);
  }

  private void endPass(BranchGuess guess) {
    steps = steps();
    pass = null;
    finished = guess.searchedOut(steps, problem.query.top());
    bound.lowerTo(guess.score());
  }

  private void found(List<ScoredTree> trees) {
    ofBest.offerAll(trees);
    ranking.offerAll(trees);
    bound.report();
  }

  private Bounding bounding(Subproblem any, Threshold guess, Ranking known) {
    return new Bounding(any, guess, known, more -> checkStop.run());
  }

  private Threshold threshold(long score) {
    return problem.limits.atLeast(score, problem.query.scoring().mean());
  }
}
