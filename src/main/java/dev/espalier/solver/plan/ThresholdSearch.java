package dev.espalier.solver.plan;

import dev.espalier.base.InputException;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the final threshold, which is the k-th best score. That is not known, so a {@link
 * ThresholdGuess} is lowered from the bounds' optimum until k trees reach it, and each guess gets a
 * forest of its own.
 *
 * <p>Every decision rests on counted work, so it is the same on any machine.
 */
final class ThresholdSearch {
  final Tuning tuning;
  final ForestPruner pruner;
  final SearchMeter meter;
  final UpperBound bound;
  private final Query query;
  private final ForestSource source;
  private final Threshold limits;
  private final long maxBytes;

  private final ForestBuilder builder;

  private final ThresholdGuess guess;

  /** The forest of a low guess, which serves the guesses above it. */
  private @Nullable Forest shared;

  private boolean begun;
  private boolean growsSlowly;
  private int shortenings;
  private long lastUnfolded;
  private long unfolded;
  private long searchSteps;
  private long workBeforeGuess;

  /** Gives the bound its first value, and does no metered work yet. */
  ThresholdSearch(
      Query query,
      ForestSource source,
      long maxBytes,
      Tuning tuning,
      SearchMeter meter,
      UpperBound bound) {
    this.meter = meter;
    this.bound = bound;
    this.query = query;
    this.source = source;
    this.maxBytes = maxBytes;
    this.tuning = tuning;
    limits = Threshold.of(query);
    builder = new ForestBuilder(meter);
    pruner =
        new ForestPruner(
            builder, Forest.maxChoices(maxBytes), source.range().grain(), tuning, bound);
    guess = new ThresholdGuess(source.range(), tuning);
    bound.lowerTotals(source::mostTotal);
  }

  /** Computes the source's bounds, unless that is done. */
  void start() {
    if (!begun) {
      begun = true;
      dropToTop();
    }
  }

  private void dropToTop() {
    guess.dropTo(source.top());
    bound.lowerTotals(source::mostTotal);
  }

  /** Whether the forest holds every tree that could still enter the list. */
  boolean isFinal(Forest forest, Ranking ranking) {
    return forest.threshold.covers(limits.above(ranking));
  }

  /** Adds the steps spent on searching the last forest to what its guess has cost. */
  void charge(long steps) {
    searchSteps += steps;
    meter.add(steps);
  }

  /** The work so far, in steps of the exact pass. */
  long steps() {
    return work() * Tuning.STEPS_PER_CHOICE;
  }

  /** Returns the pruned forest of the next guess. It may add trees to the list on the way. */
  Forest next(Ranking ranking) {
    start();
    if (guess.wasSearched()) {
      guess.resize(work() - workBeforeGuess, ranking);
      workBeforeGuess = work();
    } else if (2 * ranking.size() >= ranking.kind.capacity) {
      // If under half of an earlier result's trees still exist, their scores say little about the
      // k-th best, so the search starts from the top.
      guess.leapTo(ranking.trees());
    } else {
      probe(nextThreshold(ranking), ranking, 0); // Massive ties are most often at the very top.
    }
    Forest forest = begin(ranking);
    long gap = pruner.gap() / ScoredTree.divisor(query.maxSize(), query.scoring().mean());
    if (guess.climbBack(gap, ranking)) {
      shared = shared == null ? forest : shared;
      workBeforeGuess = work();
      forest = begin(ranking);
    }
    guess.moveToNext();
    return pruner.splitWhileItPays(forest, ranking);
  }

  /** The next guess's forest, before any split. */
  private Forest begin(Ranking ranking) {
    if (shared != null && !shared.threshold.covers(nextThreshold(ranking))) {
      shared = null;
    }
    if (shared == null && growsSlowly && ranking.size() >= Tuning.FEW_TREES) {
      unfoldShared(ranking);
    }
    long before = pruner.work();
    Forest loose = shared == null ? unfold(ranking) : pruner.narrow(shared, nextThreshold(ranking));
    long narrowed = pruner.work();
    Forest forest = pruner.begin(loose, ranking);
    // Neither narrowing a shared forest nor a quick proof of emptiness says how work will grow.
    workBeforeGuess += (forest.isEmpty() ? pruner.work() : narrowed) - before;
    return forest;
  }

  /** Where a lower guess costs hardly more, one forest is made for several guesses. */
  private void unfoldShared(Ranking ranking) {
    long allowance = Math.min(Forest.maxChoices(maxBytes), Tuning.MAX_SHARED_GROWTH * lastUnfolded);
    Optional<Forest> forest =
        source.unfold(
            threshold(guess.ahead(Tuning.SHARED_FALLS), ranking), (int) allowance, builder);
    growsSlowly = false;
    unfolded += forest.isPresent() ? 0 : allowance;
    if (forest.isPresent()) {
      shared = pruner.prune(counted(forest.get()), ranking);
    }
    workBeforeGuess = work();
  }

  private Forest counted(Forest forest) {
    bound.lowerToBestOf(forest);
    growsSlowly = lastUnfolded > tuning.tinyForest() && forest.choiceCount() < 2 * lastUnfolded;
    lastUnfolded = forest.choiceCount();
    unfolded += lastUnfolded;
    return forest;
  }

  /** The work so far, in choices. */
  private long work() {
    return unfolded + pruner.work() + searchSteps / Tuning.STEPS_PER_CHOICE;
  }

  /**
   * A forest that outgrows its allowance is given up. The remedies, cheapest first, are to find k
   * trees without it, to track a heavy vertex, to take a shorter fall, and to allow more.
   */
  private Forest unfold(Ranking ranking) {
    int most = Forest.maxChoices(maxBytes);
    long allowance =
        Math.min(most, Math.max(tuning.smallForest(), Tuning.MAX_FOREST_GROWTH * lastUnfolded));
    boolean shortened = false;
    while (true) {
      Threshold threshold = nextThreshold(ranking);
      Optional<Forest> forest = source.unfold(threshold, (int) allowance, builder);
      if (forest.isPresent()) {
        shortenings = shortened ? shortenings : 0;
        return counted(forest.get());
      }
      int repeated = probe(threshold, ranking, allowance);
      if (!nextThreshold(ranking).covers(threshold)) {
        continue;
      }
      boolean atMemoryCap = allowance == most;
      if (isHeavy(repeated)
          && source.tracksCheaperThan(Tuning.MAX_FOREST_GROWTH * allowance)
          && track(repeated)) {
        continue;
      }
      if ((atMemoryCap || shortenings++ < Tuning.SHORTENINGS) && guess.shorten()) {
        shortened = true;
      } else if (!atMemoryCap) {
        allowance = Math.min(most, Tuning.MAX_FOREST_GROWTH * allowance);
      } else if (!track(repeated)) {
        throw tooLarge();
      }
    }
  }

  private int probe(Threshold threshold, Ranking ranking, long extraSteps) {
    long steps = extraSteps + (long) Tuning.PROBE_STEPS * ranking.kind.capacity * query.maxSize();
    int repeated = source.probe(threshold, ranking, steps);
    bound.lowerTotals(source::mostTotal);
    return repeated;
  }

  private Threshold nextThreshold(Ranking ranking) {
    return threshold(guess.next(), ranking);
  }

  private Threshold threshold(long score, Ranking ranking) {
    boolean mean = query.scoring().mean();
    return (guess.isBottom(score) ? limits : limits.atLeast(score, mean)).above(ranking);
  }

  /** A vertex whose weight dwarfs the rest draws the whole network into a forest by repeating. */
  private boolean isHeavy(int vertex) {
    int shares = query.scoring().mean() ? 1 : query.maxSize();
    return vertex >= 0
        && source.gain(vertex) > Tuning.HEAVY_VERTEX * Math.abs(guess.score()) / shares;
  }

  private boolean track(int vertex) {
    if (vertex < 0 || !source.track(vertex)) {
      return false;
    }
    dropToTop();
    return true;
  }

  private InputException tooLarge() {
    return new InputException(
        "The trees that the bounds cannot rule out need more than the "
            + (maxBytes >> 20)
            + " MB that a task may use. "
            + source.advice()
            + ", or raise --task-memory.");
  }
}
