package dev.espalier.solver.plan;

import dev.espalier.solver.Cutoff;
import dev.espalier.solver.Ranking;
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
public final class Tightener {
  /** Splitting costs about as much for each choice as this many steps of the exact pass. */
  public static final int STEPS_PER_CHOICE = 10;

  /** A search that costs no more than this many splits is not worth avoiding. */
  private static final int SPLITS_WORTH_IT = 3;

  /** Pricing looks at this many choices while one is split. */
  private static final int VISITS_PER_CHOICE = 10;

  private static final int FEW_STEPS = 20_000;
  private static final int WORTH_PRICING = 5_000;

  /** Shares of derivations without a repeat at which the exact pass, and color coding, do well. */
  private static final double MOSTLY_VALID = 0.3;

  private static final double NEARLY_ALL_VALID = 0.8;

  /** A forest often grows for a few splits before it collapses. */
  private static final int VAIN_SPLITS = 4;

  private final Splitter splitter;
  private final ForestBuilder builder;
  private final long grain;
  private final int maxChoices;
  private long work;

  /** The best prices for a forest that has not been split, from which the next floor starts. */
  private Prices.Snapshot loosePrices = Prices.Snapshot.FREE;

  private Prices.Snapshot lastPrices = Prices.Snapshot.FREE;

  /** Whether the present floor's forest has been priced. */
  private boolean priced;

  private long gap;

  /** After so many pricings in a row that cut little, as many splits go without one. */
  private int vainPricings;

  private int splitsSincePricing;

  Tightener(ForestBuilder builder, int maxChoices, long grain) {
    this.builder = builder;
    this.grain = grain;
    splitter = new Splitter(builder);
    this.maxChoices = maxChoices;
  }

  /** The steps past which the exact pass should give way to another split. */
  public static long patience(Forest forest) {
    return FEW_STEPS + (long) SPLITS_WORTH_IT * STEPS_PER_CHOICE * forest.choiceCount();
  }

  /** Whether a split, which may double the forest, is sure to fit the memory cap. */
  private boolean canSplit(Forest forest) {
    return forest.choiceCount() <= maxChoices / 2;
  }

  /** The forest without what can no longer enter the list. */
  public Forest prune(Forest forest, Ranking ranking) {
    work += forest.choiceCount();
    return splitter.prune(forest, forest.cutoff.above(ranking));
  }

  /**
   * Tightens once more, for a forest that took longer than its estimate; or returns nothing if
   * repeats are not what makes it slow, or there is no room.
   */
  public Optional<Forest> splitAgain(Forest searched, Ranking ranking) {
    PassEstimate survey = new PassEstimate(searched, ranking);
    if (survey.validShare() >= MOSTLY_VALID) {
      return Optional.empty();
    }
    Forest forest = searched;
    Cutoff cutoff = forest.cutoff.above(ranking);
    if (!canSplit(forest) && !cutoff.covers(forest.cutoff)) {
      forest =
          price(prune(forest, ranking), cutoff, lastPrices); // The risen threshold may make room.
    }
    return canSplit(forest)
        ? Optional.of(splitWhileItPays(step(forest, survey.mostRepeated(), ranking), ranking))
        : Optional.empty();
  }

  /**
   * Splits further, for color coding: its tables fill with partial trees that a repeat will spoil,
   * and they are filled many times. Stops once a split no longer pays for its own growth.
   */
  public Forest tightenForColors(Forest first, Ranking ranking) {
    Forest forest = first;
    Forest best = first;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int vain = 0; vain < VAIN_SPLITS && canSplit(forest); vain++) {
      PassEstimate survey = new PassEstimate(forest, ranking);
      double wasted = survey.steps() * (1 - survey.validShare());
      double cost = forest.choiceCount() + wasted;
      if (cost < bestCost) {
        best = forest;
        bestCost = cost;
        vain = 0;
      }
      if (survey.validShare() >= NEARLY_ALL_VALID) {
        break;
      }
      forest = step(forest, survey.mostRepeated(), ranking);
    }
    return best;
  }

  /** Begins a floor: prunes its forest, and prices it unless it is quick to search as it is. */
  Forest begin(Forest loose, Ranking ranking) {
    priced = false;
    gap = -1;
    Forest forest = prune(loose, ranking);
    PassEstimate survey = new PassEstimate(forest, ranking);
    // The survey's steps are often far too few, and pricing costs much less than a split.
    boolean doubtful = forest.choiceCount() > WORTH_PRICING && survey.validShare() < MOSTLY_VALID;
    return doubtful || !isEasy(forest, survey) ? step(forest, Forest.NOBODY, ranking) : forest;
  }

  /** By how much a tree of the forest just begun can be above its cutoff, if that is known. */
  long gap() {
    return gap;
  }

  /** What is left of a forest that has not been split, at a higher cutoff. */
  Forest narrow(Forest loose, Cutoff cutoff) {
    Pricing pricing = new Pricing(loose, cutoff, loosePrices, builder);
    Forest forest = pricing.cutOnce();
    work += pricing.visits() / VISITS_PER_CHOICE;
    return forest;
  }

  private static boolean isEasy(Forest forest, PassEstimate survey) {
    return survey.steps() <= patience(forest) || survey.validShare() >= MOSTLY_VALID;
  }

  Forest splitWhileItPays(Forest pruned, Ranking ranking) {
    Forest forest = pruned;
    while (canSplit(forest)) {
      PassEstimate survey = new PassEstimate(forest, ranking);
      if (isEasy(forest, survey)) {
        break;
      }
      forest = step(forest, survey.mostRepeated(), ranking);
    }
    return forest;
  }

  /** The choices split and pruned so far. */
  long work() {
    return work;
  }

  /**
   * Prices the floor's forest the first time, and later splits it on the vertex and prices again.
   */
  private Forest step(Forest forest, int vertex, Ranking ranking) {
    Cutoff cutoff = forest.cutoff.above(ranking);
    if (!priced) {
      priced = true;
      Forest cut = price(forest, cutoff, loosePrices);
      loosePrices = lastPrices;
      return prune(cut, ranking);
    }
    work += forest.choiceCount();
    Forest split = splitter.split(forest, vertex, cutoff);
    lastPrices = lastPrices.without(vertex);
    if (++splitsSincePricing <= vainPricings) {
      return split;
    }
    Forest cut = price(split, cutoff, lastPrices);
    vainPricings =
        cut.choiceCount() > Pricing.BARELY_CUT * split.choiceCount() ? vainPricings + 1 : 0;
    splitsSincePricing = 0;
    return prune(cut, ranking);
  }

  private Forest price(Forest forest, Cutoff cutoff, Prices.Snapshot start) {
    Pricing pricing = new Pricing(ReachFilter.prune(forest, builder), cutoff, start, builder);
    Forest cut = pricing.run(grain);
    work += pricing.visits() / VISITS_PER_CHOICE;
    gap = pricing.gap();
    lastPrices = pricing.best();
    return cut;
  }
}
