package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.exec.spark.SparkFailure;
import dev.espalier.solver.Charges;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.branch.Lead;
import dev.espalier.solver.color.MissChance;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.plan.ColorRounds.Count;
import dev.espalier.solver.plan.ColorRounds.Palette;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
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
  private final Lead lead;
  private final Strategy strategy;
  private final Tuning tuning;
  private final Ranking ranking;
  private final Engine engine;
  private final Progress progress;
  private final MissChance missChance;
  private final CheckpointMarks marks;
  private final Checkpointing checkpointing;
  private final SearchMeter meter;
  private final UpperBound bound;

  /** The trees of an earlier result. */
  private final Ranking earlier;

  /** The list itself, unless their totals come with charges. */
  private Ranking ofForests;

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

  /** The known trees give the first threshold. */
  Methods(
      Problem problem,
      Strategy strategy,
      Tuning tuning,
      Quotas quotas,
      Lead lead,
      List<ScoredTree> known,
      Surroundings where) {
    this.problem = problem;
    this.lead = lead;
    this.strategy = strategy;
    this.tuning = tuning;
    missChance = new MissChance(problem.query.maxSize(), problem.query.top(), strategy.epsilon());
    ranking = new Ranking(Ranking.Kind.of(problem.query, strategy.seed()).within(quotas));
    known.stream()
        .filter(
            tree -> quotas.admit(tree.links) && tree.total() >= problem.limits.needed(tree.size()))
        .forEach(ranking::offer);
    ofForests = ranking;
    engine = where.engine();
    progress = where.progress();
    checkpointing = where.checkpointing();
    marks = new CheckpointMarks(checkpointing);
    meter = new SearchMeter(engine, checkpointing, tuning);
    bound = new UpperBound(problem.query, ranking, progress);

    bound.lowerTo(lead.ceiling());
    earlier = new Ranking(ranking.kind());
    earlier.offerAll(ranking.trees());
    nextTurn = meter.tickFrom(tuning.forestHeadStart(problem.query.top(), problem.arcCount()));
  }

  /** Returns the best trees so far if the search is stopped. */
  Found search() {
    Count count;
    boolean complete = false;
    try {
      engine.expect(false); // A wrong master should show before any work.
      progress.report("bounds", Double.NaN);
      count = inForests(Long.MAX_VALUE, Planner::search).orElse(Count.PROVEN);
      if (branchesLead) {
        branches().runUntil(Long.MAX_VALUE);
      }
      complete = true;
    } catch (CancellationException | SparkFailure e) {
      marks.keep();
      // On Ctrl-C, Spark stops under its job.
      if (!checkpointing.wantsStop()) {
        throw e;
      }
      marks.offerAll(ranking);
      count = forests == null || branchesLead ? new Count(0, 0, 0, 1) : forests.coloringsSoFar();
    }
    if (!ofForests.equals(ranking)) {
      ranking.offerAll(ofForests.trees());
    }
    if (branches != null && (branchesLead || !complete)) {
      ranking.offerAll(branches.ranking.trees());
    }
    if (count.errorBound() == 0) {
      bound.lowerTo(Fixed.NONE);
    }
    List<ScoredTree> trees = ranking.trees();
    int shown = Math.min(problem.query.top(), trees.size());
    return new Found(
        trees.subList(0, shown),
        trees.size() > shown && trees.get(shown).compareScores(trees.get(shown - 1)) == 0,
        finishedBy(),
        count,
        bound.value(),
        kernelVertices(),
        steps(),
        complete);
  }

  /** For a {@link Lead}, once it has searched. */
  List<Long> prices() {
    return branches == null ? lead.prices() : branches.prices();
  }

  /** Does the work that comes before any counted colorings, as long as that is short. */
  Forecast forecast() {
    long limit = tuning.forecastSteps();
    Optional<Palette> palette = inForests(limit, Planner::palette);
    boolean ends =
        palette.isPresent()
            || ((isExact() || branchesLead)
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
      if (!isExact() || suitsForests()) {
        Problem charged = charged();
        ThresholdSearch thresholds =
            new ThresholdSearch(
                problem.query,
                GrammarForests.of(charged, strategy, meter),
                strategy.taskBytes(),
                tuning,
                meter,
                bound);
        forests =
            new Planner(
                new SearchState(ofForests, thresholds, engine, progress, marks),
                missChance,
                // A trial of color coding does not count the trees that fail a quota.
                isExact() && !ranking.kind().quotas.isEmpty() ? strategy.exactly() : strategy);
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
    branchesLead |= isExact();
    return Optional.empty();
  }

  private boolean suitsForests() {
    return problem.query.maxSize() <= Forest.MAX_SIZE && tuning.method() != Tuning.Method.BRANCHES;
  }

  /** Under quotas the branches begin, since their multipliers are the charges that forests need. */
  private Problem charged() {
    if (ranking.kind().quotas.isEmpty()) {
      return problem;
    }
    boolean ended =
        branches().runUntil(0)
            || (isExact()
                && branches().runUntil(tuning.branchHeadStart(branches().limitsChildren())));
    if (ended
        && (isExact() || branches().ranking.size() == 0)
        && tuning.method() != Tuning.Method.FORESTS) {
      branchesLead = true;
      throw new Overtaken();
    }
    Charges charges = branches().charges();
    ofForests = new Ranking(ranking.kind().charged(charges));
    ofForests.offerAll(ranking.trees());
    bound.alsoKnows(ofForests);
    return problem.charged(charges);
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
        if (ofForests.size() == 0) {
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
              problem, lead, earlier, tuning, engine, progress, marks, bound, meter::checkStop);
    }
    return branches;
  }

  private boolean isExact() {
    return strategy.plan() == Plan.AUTO || strategy.plan() == Plan.EXACT;
  }

  private Plan finishedBy() {
    return forests == null || branchesLead
        ? (isExact() ? Plan.EXACT : strategy.plan())
        : forests.finishedBy();
  }

  private int kernelVertices() {
    return branchesLead
        ? branches().kernelVertices()
        : forests == null ? 0 : forests.kernelVertices();
  }

  private long steps() {
    return (forests == null ? 0 : forests.steps())
        + (branches == null ? 0 : branches.steps() / Tuning.BRANCH_STEPS_PER_STEP);
  }
}
