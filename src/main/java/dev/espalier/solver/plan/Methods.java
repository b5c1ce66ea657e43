package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ColorRounds.Count;
import dev.espalier.solver.plan.ColorRounds.Palette;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Picks between the two exact methods by counted work. The search in forests begins, since it is
 * the quicker for small trees. If it does not end soon, the {@link BranchSearch} takes turns with
 * it, and whichever proves its list first gives the result. Large trees, and forests that do not
 * fit, go to the branches alone.
 */
final class Methods {
  private final Problem problem;
  private final Strategy strategy;
  private final Tuning tuning;
  private final Ranking ranking;
  private final Engine engine;
  private final Progress progress;
  private final MissChance missChance;
  private final CheckpointMarks marks;
  private final SearchMeter meter;
  private final UpperBound bound;

  /** The trees of an earlier result. */
  private final Ranking earlier;

  private @Nullable Planner forests;
  private @Nullable BranchSearch branches;
  private boolean branchesLead;
  private long nextTurn;

  /** Ends the stage that the forests are in. */
  private static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overtaken() {
      super(null, null, false, false);
    }
  }

  Methods(
      Problem problem,
      Strategy strategy,
      Tuning tuning,
      MissChance missChance,
      Ranking ranking,
      Engine engine,
      Progress progress,
      Checkpointing checkpointing) {
    this.problem = problem;
    this.strategy = strategy;
    this.tuning = tuning;
    this.missChance = missChance;
    this.ranking = ranking;
    this.engine = engine;
    this.progress = progress;
    marks = new CheckpointMarks(checkpointing);
    meter = new SearchMeter(engine, checkpointing, tuning);
    bound = new UpperBound(problem.query, ranking, progress);

    earlier = new Ranking(ranking.kind());
    earlier.offerAll(ranking.trees());
    nextTurn = meter.tickFrom(tuning.forestHeadStart(problem.query.top()));
  }

  /** Fills the list. */
  Count search() {
    Optional<Count> count = inForests(Long.MAX_VALUE, Planner::search);
    if (count.isEmpty()) {
      branches().runUntil(Long.MAX_VALUE);
      ranking.offerAll(branches().ranking.trees());
    }
    return count.orElse(new Count(0, 0, 0, 0));
  }

  /** Leaves the best trees so far in the list of a search that was stopped. */
  Count stopped() {
    marks.keep();
    marks.offerAll(ranking);
    if (branches != null) {
      ranking.offerAll(branches.ranking.trees());
    }
    return forests == null || branchesLead ? new Count(0, 0, 0, 1) : forests.coloringsSoFar();
  }

  /** Does the work that comes before any counted colorings, as long as that is short. */
  Forecast forecast() {
    long limit = tuning.forecastSteps();
    Optional<Palette> palette = inForests(limit, Planner::palette);
    boolean ends =
        palette.isPresent()
            || (isExact()
                && branches().runUntil(limit * Tuning.BRANCH_STEPS_PER_STEP - meter.total()));
    Palette colors = palette.orElse(new Palette(0, 0, 0));
    return new Forecast(
        finishedBy(),
        engine.wantsSpark(!ends || Tuning.paysForSpark(colors.steps(), colors.iterations())),
        colors.colors(),
        colors.iterations(),
        missChance.paperIterations(),
        kernelVertices(),
        ends ? OptionalDouble.of((double) steps() + colors.steps()) : OptionalDouble.empty(),
        bound.best() / Fixed.SCALE,
        bound.value());
  }

  /**
   * Returns nothing if the branches are to give the result, or the forests' steps have passed the
   * limit.
   */
  private <T> Optional<T> inForests(long limit, Function<Planner, T> work) {
    try {
      if (!isExact()
          || (problem.query.maxSize() <= Forest.MAX_SIZE
              && tuning.method() != Tuning.Method.BRANCHES)) {
        ThresholdSearch thresholds =
            new ThresholdSearch(
                problem.query,
                GrammarForests.of(problem, strategy, meter),
                strategy.taskBytes(),
                tuning,
                meter,
                bound);
        forests =
            new Planner(
                new SearchState(ranking, thresholds, engine, progress, marks),
                missChance,
                strategy);
        meter.observe(total -> offerTurn(total, limit));
        return Optional.of(work.apply(forests));
      }
    } catch (InputException tooLarge) {
      if (!isExact()) {
        throw tooLarge;
      }
    } catch (Overtaken e) {
      // The branches go on from where their last turn ended.
    }
    if (forests == null) {
      bound.lowerTotals(problem.vertexBound());
    }
    branchesLead = isExact();
    return Optional.empty();
  }

  private void offerTurn(long total, long limit) {
    if (total + (branches == null ? 0 : branches.steps() / Tuning.BRANCH_STEPS_PER_STEP) >= limit) {
      throw new Overtaken();
    }
    if (total < nextTurn) {
      return;
    }
    // Turns come at fixed totals, so a resumed search has the same ones.
    long turn = nextTurn;
    for (;
        nextTurn <= total;
        nextTurn = meter.tickFrom(nextTurn + 1 + nextTurn / Tuning.TURN_DIVISOR)) {
      turn = nextTurn;
    }
    try {
      if (!Objects.requireNonNull(forests).isExact()) {
        // Color coding keeps to its count. The branches only give a stop something to show.
        if (ranking.size() == 0) {
          branches().runUntil(0);
        }
      } else if (branches().runUntil(0)
          || branches()
              .runUntil(
                  Math.min(
                          limit,
                          tuning.branchShare(turn, branches().limitsChildren())
                              / Tuning.BRANCH_STEPS_PER_STEP)
                      * Tuning.BRANCH_STEPS_PER_STEP)) {
        throw new Overtaken();
      }
    } catch (InputException tooLarge) {
      nextTurn = Long.MAX_VALUE; // The forests may still fit.
      branches = null;
    }
  }

  private BranchSearch branches() {
    if (branches == null) {
      branches =
          new BranchSearch(
              problem, earlier, tuning, engine, progress, marks, bound, meter::checkStop);
    }
    return branches;
  }

  private boolean isExact() {
    return strategy.plan() == Plan.AUTO || strategy.plan() == Plan.EXACT;
  }

  UpperBound bound() {
    return bound;
  }

  Plan finishedBy() {
    return forests == null || branchesLead
        ? (isExact() ? Plan.EXACT : strategy.plan())
        : forests.finishedBy();
  }

  int kernelVertices() {
    return branchesLead
        ? branches().kernelVertices()
        : forests == null ? 0 : forests.kernelVertices();
  }

  long steps() {
    return (forests == null ? 0 : forests.steps())
        + (branches == null ? 0 : branches.steps() / Tuning.BRANCH_STEPS_PER_STEP);
  }
}
