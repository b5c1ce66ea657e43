package dev.espalier.solver.forest;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Threshold;
import java.util.Arrays;

/**
 * One Lagrangian relaxation of a {@link Forest}. A derivation pays a price each time that it places
 * a vertex, and is refunded every price once. A true tree loses nothing by that, so for any prices
 * the priced optimum is a bound, and a choice that misses the threshold under it can go. Good
 * prices take all gain out of repeating. Each update of the prices is a pass or two over the
 * forest.
 */
public final class Pricing {
  private static final long NEVER = -Fixed.NONE;

  /**
   * How long prices are sought. An update and a cut each take a pass over the forest.
   *
   * @param maxUpdates ends a search for prices that gains ever less
   * @param updatesPerCut a cut makes later passes cheaper, but finds little if prices have hardly
   *     moved
   * @param vainUpdates after so many that take less than a 64th off the gap, the updates are taken
   *     to overshoot, and their rate is halved
   * @param minRate below this rate, which starts at 1, an update moves too little for its pass
   * @param momentum the share of the last direction that is kept, which damps zigzags
   * @param rebuildShare when this share of the choices is left, a rebuild pays for itself in
   *     shorter passes
   * @param vainCutShare a cut that leaves this share was hardly worth its pass, so the next one
   *     waits
   */
  public record Policy(
      int maxUpdates,
      int updatesPerCut,
      int vainUpdates,
      double minRate,
      double momentum,
      double rebuildShare,
      double vainCutShare) {}

  private final Prices prices;
  private final Threshold threshold;
  private final ForestBuilder builder;
  private Forest forest;

  /** By choice: the forest's regret, or {@link #NEVER} once it is cut. */
  private long[] regret;

  /** By node: the least priced regret, the choice that has it, and the most that is allowed. */
  private final long[] leastRegret;

  private final int[] cheapest;
  private final long[] room;

  /** The size whose priced optimum is furthest above the threshold, and by how much; or -1. */
  private int topSize;

  private long gap;
  private long leastGap = Long.MAX_VALUE;
  private Prices.Snapshot best;

  /** After a cut that took little, the gap that makes another worth its pass. */
  private long cutBelow = Long.MAX_VALUE;

  private long visits;

  public Pricing(Forest forest, Threshold threshold, Prices.Snapshot start, ForestBuilder builder) {
    this.forest = forest;
    this.threshold = threshold;
    prices = new Prices(forest.networkSize, start);
    best = start;
    this.builder = builder;
    regret = forest.regret.clone();
    leastRegret = new long[forest.nodeCount()];
    cheapest = new int[leastRegret.length];
    room = new long[leastRegret.length];
  }

  /**
   * Returns what is left of the forest.
   *
   * @param grain how far below the threshold the bound is to be aimed
   */
  public Forest run(long grain, Policy policy) {
    double rate = 1;
    int vain = 0;
    for (int update = 0; update < policy.maxUpdates() && rate >= policy.minRate(); update++) {
      bound();
      if (gap < leastGap) {
        vain = gap < leastGap - leastGap / 64 ? 0 : vain + 1;
        leastGap = gap;
        best = prices.snapshot();
      } else {
        vain++;
      }
      if (vain == policy.vainUpdates()) {
        rate /= 2;
        vain = 0;
      }
      boolean cutting = update % policy.updatesPerCut() == 0 && gap < cutBelow;
      if (gap < 0 || !updatePrices(rate * (gap + grain), cutting, policy)) {
        break;
      }
    }
    prices.restore(best);
    return cutOnce();
  }

  /** Returns what is left of the forest at the present prices. */
  public Forest cutOnce() {
    bound();
    cut();
    return rebuild();
  }

  /** By how much the best tree's total can be above the threshold; negative if none reaches it. */
  public long gap() {
    return Math.min(gap, leastGap);
  }

  /** The prices that gave the least gap. */
  public Prices.Snapshot best() {
    return best;
  }

  /** How many times a choice was looked at. */
  public long visits() {
    return visits;
  }

  private boolean updatePrices(double decrease, boolean cutting, Policy policy) {
    walk(forest.root[topSize], true);
    int left = forest.choiceCount();
    if (cutting && prices.sum() > 0) {
      left = cut();
      cutBelow =
          left > policy.vainCutShare() * forest.choiceCount() ? gap - gap / 4 : Long.MAX_VALUE;
    }
    boolean moved = prices.update(decrease, policy.momentum());
    walk(forest.root[topSize], false);
    if (left < policy.rebuildShare() * forest.choiceCount()) {
      forest = rebuild();
      regret = forest.regret.clone();
    }
    return moved;
  }

  private void walk(int from, boolean counting) {
    for (int node = from; node != Forest.DONE; node = forest.siblings[cheapest[node]]) {
      int child = forest.child[cheapest[node]];
      if (counting) {
        prices.count(child);
      } else {
        prices.uncount(child);
      }
      walk(forest.below[cheapest[node]], counting);
    }
  }

  private void bound() {
    for (int node = forest.nodeCount() - 1; node > Forest.DONE; node--) {
      builder.count(forest, node, 1);
      boundNode(node);
    }
    visits += forest.choiceCount();
    gap = -1;
    long refund = prices.sum();
    for (int size = 1; size < forest.root.length; size++) {
      long above = allowed(size, refund) - leastRegret[forest.root[size]];
      if (above > gap) {
        gap = above;
        topSize = size;
      }
    }
  }

  private long allowed(int size, long refund) {
    return forest.root[size] == Forest.DONE
        ? -1
        : forest.best[size] - threshold.needed(size) + refund;
  }

  private void boundNode(int node) {
    long[] price = prices.of;
    long lowest = NEVER;
    int bestChoice = 0;
    for (int choice = forest.firstChoice[node]; choice < forest.firstChoice[node + 1]; choice++) {
      long own = regret[choice] + price[forest.child[choice] + 1];
      long cost = own + leastRegret[forest.below[choice]] + leastRegret[forest.siblings[choice]];
      if (cost < lowest) {
        lowest = cost;
        bestChoice = choice;
      }
    }
    leastRegret[node] = lowest;
    cheapest[node] = bestChoice;
  }

  /**
   * Cuts the choices that miss the threshold at the present prices, and returns how many are left.
   */
  private int cut() {
    Arrays.fill(room, 0, forest.nodeCount(), -1);
    long refund = prices.sum();
    for (int size = 1; size < forest.root.length; size++) {
      room[forest.root[size]] = allowed(size, refund);
    }
    boolean[] present = new boolean[prices.of.length];
    int left = 0;
    for (int node = 1; node < forest.nodeCount(); node++) {
      builder.count(forest, node, 1);
      left += cutNode(node, present);
    }
    visits += forest.choiceCount();
    prices.freeAllBut(present);
    return left;
  }

  private int cutNode(int node, boolean[] present) {
    int left = 0;
    for (int choice = forest.firstChoice[node]; choice < forest.firstChoice[node + 1]; choice++) {
      int below = forest.below[choice];
      int siblings = forest.siblings[choice];
      long allowed = room[node] - regret[choice] - prices.of[forest.child[choice] + 1];
      if (allowed < leastRegret[below] + leastRegret[siblings]) {
        regret[choice] = NEVER;
      } else {
        left++;
        present[forest.child[choice] + 1] = true;
        room[below] = Math.max(room[below], allowed - leastRegret[siblings]);
        room[siblings] = Math.max(room[siblings], allowed - leastRegret[below]);
      }
    }
    return left;
  }

  private Forest rebuild() {
    return builder.rebuild(forest, threshold, choice -> regret[choice] != NEVER);
  }
}
