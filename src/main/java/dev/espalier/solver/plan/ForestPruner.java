package dev.espalier.solver.plan;

import dev.espalier.solver.Ranking;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.exact.Branches;
import dev.espalier.solver.exact.PassEstimate;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import dev.espalier.solver.forest.Prices;
import dev.espalier.solver.forest.Pricing;
import dev.espalier.solver.forest.ReachFilter;
import dev.espalier.solver.forest.Splitter;
import java.util.Optional;

/**
 * Prices a forest, and then splits it on the vertices that its derivations repeat, one after
 * another, until searching it is cheaper than splitting it again. An instance serves one thread.
 */
final class ForestPruner {
  private final Splitter splitter;
  private final ForestBuilder builder;
  private final UpperBound bound;
  private final long grain;
  private final Tuning tuning;
  private final int maxChoices;
  private long work;

  /** The best prices for a forest that has not been split, from which the next guess starts. */
  private Prices.Snapshot loosePrices = Prices.Snapshot.FREE;

  private Prices.Snapshot lastPrices = Prices.Snapshot.FREE;

  /** Whether the present guess's forest has been priced. */
  private boolean priced;

  private long gap;

  /** After so many pricings in a row that cut little, as many splits go without one. */
  private int vainPricings;

  private int splitsSincePricing;

  ForestPruner(ForestBuilder builder, int maxChoices, long grain, Tuning tuning, UpperBound bound) {
    this.bound = bound;
    this.tuning = tuning;
    this.builder = builder;
    this.grain = grain;
    splitter = new Splitter(builder);
    this.maxChoices = maxChoices;
  }

  /** Whether a split, which may double the forest, is sure to fit the memory cap. */
  private boolean canSplit(Forest forest) {
    return forest.choiceCount() <= maxChoices / 2;
  }

  /** The forest without what can no longer enter the list. */
  Forest prune(Forest forest, Ranking ranking) {
    work += forest.choiceCount();
    return splitter.prune(forest, forest.threshold.above(ranking));
  }

  /**
   * Splits once more, for a forest that took longer than its estimate; or returns nothing if
   * repeats are not what makes it slow, or there is no room.
   */
  Optional<Forest> splitAgain(Forest searched, Ranking ranking) {
    PassEstimate estimate = estimate(searched, ranking);
    if (estimate.validShare() >= Tuning.MOSTLY_VALID) {
      return Optional.empty();
    }
    Forest forest = searched;
    Threshold threshold = forest.threshold.above(ranking);
    if (!canSplit(forest) && !threshold.covers(forest.threshold)) {
      // The risen threshold may make room.
      forest = price(prune(forest, ranking), threshold, lastPrices);
    }
    return canSplit(forest)
        ? Optional.of(
            splitWhileItPays(priceOrSplit(forest, estimate.mostRepeated(), ranking), ranking))
        : Optional.empty();
  }

  /**
   * Splits further, for color coding: its tables fill with partial trees that a repeat will spoil,
   * and they are filled many times. Stops once a split no longer pays for its own growth.
   */
  Forest splitForColors(Forest first, Ranking ranking) {
    Forest forest = first;
    Forest best = first;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int vain = 0; vain < Tuning.VAIN_SPLITS && canSplit(forest); vain++) {
      PassEstimate estimate = estimate(forest, ranking);
      double wasted = estimate.steps() * (1 - estimate.validShare());
      double cost = forest.choiceCount() + wasted;
      if (cost < bestCost) {
        best = forest;
        bestCost = cost;
        vain = 0;
      }
      if (estimate.validShare() >= Tuning.NEARLY_ALL_VALID) {
        break;
      }
      forest = priceOrSplit(forest, estimate.mostRepeated(), ranking);
    }
    return best;
  }

  /** Begins a guess: prunes its forest, and prices it unless it is quick to search as it is. */
  Forest begin(Forest loose, Ranking ranking) {
    priced = false;
    gap = -1;
    Forest forest = prune(loose, ranking);
    PassEstimate estimate = estimate(forest, ranking);
    // The estimate's steps are often far too few, and pricing costs much less than a split.
    boolean doubtful =
        forest.choiceCount() > tuning.worthPricing() && estimate.validShare() < Tuning.MOSTLY_VALID;
    return doubtful || !isEasy(forest, estimate)
        ? priceOrSplit(forest, Forest.NOBODY, ranking)
        : forest;
  }

  /** By how much a tree of the forest just begun can be above its threshold, if that is known. */
  long gap() {
    return gap;
  }

  /** What is left of a forest that has not been split, at a higher threshold. */
  Forest narrow(Forest loose, Threshold threshold) {
    Pricing pricing = new Pricing(loose, threshold, loosePrices, builder);
    Forest forest = pricing.cutOnce();
    work += pricing.visits() / Tuning.VISITS_PER_CHOICE;
    return forest;
  }

  private PassEstimate estimate(Forest forest, Ranking ranking) {

    builder.meter.add((long) Tuning.SAMPLES * forest.maxSize() * Tuning.STEPS_PER_SAMPLED_VERTEX);
    return new PassEstimate(forest, ranking, Branches.all(forest), Tuning.SAMPLES);
  }

  private boolean isEasy(Forest forest, PassEstimate estimate) {
    return estimate.steps() <= tuning.stepsBeforeSplit(forest)
        || estimate.validShare() >= Tuning.MOSTLY_VALID;
  }

  Forest splitWhileItPays(Forest pruned, Ranking ranking) {
    Forest forest = pruned;
    while (canSplit(forest)) {
      PassEstimate estimate = estimate(forest, ranking);
      if (isEasy(forest, estimate)) {
        break;
      }
      forest = priceOrSplit(forest, estimate.mostRepeated(), ranking);
    }
    return forest;
  }

  /** The choices split and pruned so far. */
  long work() {
    return work;
  }

  /**
   * Prices the guess's forest the first time, and later splits it on the vertex and prices again.
   */
  private Forest priceOrSplit(Forest forest, int vertex, Ranking ranking) {
    Threshold threshold = forest.threshold.above(ranking);
    if (!priced) {
      priced = true;
      Forest cut = price(forest, threshold, loosePrices);
      loosePrices = lastPrices;
      return prune(cut, ranking);
    }
    work += forest.choiceCount();
    Forest split = splitter.split(forest, vertex, threshold);
    bound.lowerToBestOf(split);
    lastPrices = lastPrices.without(vertex);
    if (++splitsSincePricing <= vainPricings) {
      return split;
    }
    Forest cut = price(split, threshold, lastPrices);
    vainPricings =
        cut.choiceCount() > Tuning.PRICING.vainCutShare() * split.choiceCount()
            ? vainPricings + 1
            : 0;
    splitsSincePricing = 0;
    return prune(cut, ranking);
  }

  private Forest price(Forest forest, Threshold threshold, Prices.Snapshot start) {
    Pricing pricing = new Pricing(ReachFilter.prune(forest, builder), threshold, start, builder);
    Forest cut = pricing.run(grain, Tuning.PRICING);
    work += pricing.visits() / Tuning.VISITS_PER_CHOICE;
    gap = pricing.gap();
    bound.lowerTotals(size -> threshold.needed(size) + gap);
    lastPrices = pricing.best();
    return cut;
  }
}
