package dev.espalier.solver.plan;

import dev.espalier.base.Fixed;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Query;
import dev.espalier.solver.Quota;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.branch.Lead;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import dev.espalier.solver.plan.Checkpoint.Mark;
import dev.espalier.solver.plan.ColorRounds.Count;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lists trees one after another, each the best that differs from those before it. Every listed tree
 * becomes a quota of the later searches. Where trees need differ only a little, one search for a
 * pool of the best yields several.
 */
final class DifferingTrees {
  /** Names the mark that holds the list so far. No exact method has such a stage. */
  private static final int STAGE = Integer.MIN_VALUE;

  private final Problem problem;
  private final Strategy strategy;
  private final Tuning tuning;
  private final Quotas quotas;
  private final double share;
  private final List<ScoredTree> known;
  private final Surroundings where;

  private final List<ScoredTree> listed = new ArrayList<>();
  private List<Long> prices = List.of();
  private int pool;
  private long steps;
  private double errorBound;
  private List<Mark> resumeFrom = List.of();
  private long lastKept = System.nanoTime();

  DifferingTrees(
      Problem problem,
      Strategy strategy,
      Tuning tuning,
      Quotas quotas,
      double share,
      List<ScoredTree> known,
      Surroundings where) {
    this.problem = problem;
    this.strategy = strategy;
    this.tuning = tuning;
    this.quotas = quotas;
    this.share = share;
    this.known = known;
    this.where = where;
    int others = problem.query.maxSize() - quotas.required().length;
    pool =
        others - Quota.shareOf(share, others) <= Tuning.NEAR_VARIANT
            ? Math.min(Tuning.FIRST_POOL, Tuning.POOL_GROWTH * (problem.query.top() - 1) + 1)
            : 1;
  }

  Found search() {
    resume();
    int top = problem.query.top();
    double firstBound = Double.NEGATIVE_INFINITY;
    long iterations = 0;
    while (true) {
      Inner inner = new Inner();
      Methods methods =
          new Methods(
              problem.asking(nextQuery()),
              strategy.withEpsilon(strategy.epsilon() / top),
              tuning,
              quotas.differingFrom(listed, share),
              new Lead(ceiling(), prices),
              known,
              new Surroundings(where.engine(), inner, inner));
      Found found = methods.search();
      prices = methods.prices();
      firstBound =
          listed.isEmpty()
              ? found.upperBound()
              : Math.max(firstBound, listed.get(0).score() / Fixed.SCALE);
      int taken = take(found.trees());
      steps += found.steps();
      iterations += found.count().iterations();
      errorBound = Math.min(1, errorBound + found.count().errorBound());
      if (!found.complete()
          || listed.size() == top
          || found.trees().size() < pool
          || smallestNext() > problem.query.maxSize()) {
        Count count =
            new Count(found.count().colors(), iterations, found.count().resumed(), errorBound);
        return new Found(
            listed,
            false,
            found.plan(),
            count,
            firstBound,
            found.kernelVertices(),
            steps,
            found.complete());
      }
      pool =
          taken > 1
              ? Math.min(Tuning.MAX_POOL, pool * Tuning.POOL_GROWTH)
              : Math.max(1, pool / Tuning.POOL_GROWTH);
      resumeFrom = List.of();
      if (Duration.ofNanos(System.nanoTime() - lastKept).compareTo(where.checkpointing().interval())
          >= 0) {
        keep(List.of());
      }
    }
  }

  /** A tree of the required vertices alone overlaps nothing, but one such is enough. */
  private Query nextQuery() {
    Query query = problem.query;
    return new Query(
        Math.max(query.minSize(), smallestNext()),
        query.maxSize(),
        pool,
        query.scoring(),
        query.distinct(),
        query.minScore());
  }

  private long ceiling() {
    return listed.isEmpty() || errorBound > 0
        ? Fixed.BEYOND
        : -Math.floorDiv(
            -listed.get(listed.size() - 1).total, listed.get(listed.size() - 1).divisor);
  }

  private int smallestNext() {
    int required = quotas.required().length;
    return listed.stream().anyMatch(tree -> tree.size() == required) ? required + 1 : 1;
  }

  /** Lists those of the best trees that differ from all before them, and returns how many. */
  private int take(List<ScoredTree> bestFirst) {
    int before = listed.size();
    Quotas fresh = Quotas.NONE;
    int smallest = smallestNext();
    for (ScoredTree tree : bestFirst) {
      if (listed.size() < problem.query.top()
          && tree.size() >= smallest
          && fresh.admit(tree.links)) {
        listed.add(tree);
        fresh = quotas.differingFrom(listed.subList(before, listed.size()), share);
        smallest = smallestNext();
      }
    }
    return listed.size() - before;
  }

  private void keep(List<Mark> ofSearch) {
    long bits = Double.doubleToLongBits(errorBound);
    List<int[]> numbers = new ArrayList<>(List.of(new int[] {pool}));
    prices.forEach(price -> numbers.add(ExactMark.halves(price)));
    List<Mark> marks = new ArrayList<>();
    marks.add(new ExactMark(STAGE, bits, steps, numbers, List.copyOf(listed), TaskResults.NOTHING));
    marks.addAll(ofSearch);
    where.checkpointing().keep(new Checkpoint(marks));
    lastKept = System.nanoTime();
  }

  /** A list that was made with a larger epsilon is no start for this one. */
  private void resume() {
    List<Mark> marks = where.checkpointing().resumeFrom().map(Checkpoint::marks).orElse(List.of());
    if (!marks.isEmpty()
        && marks.get(0) instanceof ExactMark list
        && list.stage() == STAGE
        && Double.longBitsToDouble(list.forest())
            <= strategy.epsilon() * list.known().size() / problem.query.top()) {
      listed.addAll(list.known());
      steps = list.steps();
      pool = list.branches().get(0)[0];
      prices = list.branches().stream().skip(1).map(ExactMark::whole).toList();
      errorBound = Double.longBitsToDouble(list.forest());
      resumeFrom = marks.subList(1, marks.size());
    }
  }

  /** Looks after the search for the next tree. */
  private final class Inner implements Progress, Checkpointing {
    @Override
    public void report(String stage, double fraction) {
      where
          .progress()
          .report("tree " + (listed.size() + 1) + " of " + problem.query.top(), Double.NaN);
    }

    @Override
    public void scores(double best, double bound) {
      where.progress().scores(best, bound);
    }

    @Override
    public Optional<Checkpoint> resumeFrom() {
      return Optional.of(new Checkpoint(resumeFrom));
    }

    @Override
    public Duration interval() {
      return where.checkpointing().interval();
    }

    @Override
    public void keep(Checkpoint checkpoint) {
      DifferingTrees.this.keep(checkpoint.marks());
    }

    @Override
    public boolean wantsStop() {
      return where.checkpointing().wantsStop();
    }
  }
}
