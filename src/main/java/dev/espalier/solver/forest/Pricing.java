package dev.espalier.solver.forest;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Cutoff;
import java.util.Arrays;

/**
 * One Lagrangian tightening of a {@link Forest}. A derivation pays a price each time that it places
 * a vertex, and is refunded every price once. A true tree loses nothing by that, so for any prices
 * the priced optimum is a bound, and a choice that misses the cutoff under it can go. Good prices
 * take all gain out of repeating. Each round is a pass or two over the forest.
 */
public final class Pricing {
  private static final long NEVER = -Fixed.NONE;
  private static final int MOST_ROUNDS = 40;
  private static final int ROUNDS_PER_CUT = 3;

  /** After so many rounds that take less than a 64th off the gap, the step is halved. */
  private static final int VAIN_ROUNDS = 3;

  private static final double SHORTEST_STEP = 0.125;

  /** The forest is rebuilt when this share of its choices is left. */
  private static final double SPARSE = 0.5;

  /** A cut that leaves this share was hardly worth its time. */
  public static final double BARELY_CUT = 0.9;

  private final Prices prices;
  private final Cutoff cutoff;
  private final ForestBuilder builder;
  private Forest forest;

  /** By choice: the forest's regret, or {@link #NEVER} once it is cut. */
  private long[] regret;

  /** By node: the least priced regret, the choice that has it, and the most that is allowed. */
  private final long[] least;

  private final int[] cheapest;
  private final long[] room;

  /** The size whose priced optimum is furthest above the cutoff, and by how much; or -1. */
  private int topSize;

  private long gap;
  private long leastGap = Long.MAX_VALUE;
  private Prices.Snapshot best;

  /** After a cut that took little, the gap that makes another worth its pass. */
  private long cutBelow = Long.MAX_VALUE;

  private long visits;

  public Pricing(Forest forest, Cutoff cutoff, Prices.Snapshot start, ForestBuilder builder) {
    this.forest = forest;
    this.cutoff = cutoff;
    prices = new Prices(forest.networkSize, start);
    best = start;
    this.builder = builder;
    regret = forest.regret.clone();
    least = new long[forest.nodeCount()];
    cheapest = new int[least.length];
    room = new long[least.length];
  }

  /**
   * Returns what is left of the forest.
   *
   * @param grain how far below the cutoff the bound is to be aimed
   */
  public Forest run(long grain) {
    double step = 1;
    int vain = 0;
    for (int round = 0; round < MOST_ROUNDS && step >= SHORTEST_STEP; round++) {
      bound();
      if (gap < leastGap) {
        vain = gap < leastGap - leastGap / 64 ? 0 : vain + 1;
        leastGap = gap;
        best = prices.snapshot();
      } else {
        vain++;
      }
      if (vain == VAIN_ROUNDS) {
        step /= 2;
        vain = 0;
      }
      if (gap < 0 || !move(step * (gap + grain), round % ROUNDS_PER_CUT == 0 && gap < cutBelow)) {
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

  /** By how much the best tree's total can be above the cutoff; negative if none reaches it. */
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

  private boolean move(double fall, boolean cutting) {
    walk(forest.root[topSize], true);
    int left = forest.choiceCount();
    if (cutting && prices.sum() > 0) {
      left = cut();
      cutBelow = left > BARELY_CUT * forest.choiceCount() ? gap - gap / 4 : Long.MAX_VALUE;
    }
    boolean moved = prices.step(fall);
    walk(forest.root[topSize], false);
    if (left < SPARSE * forest.choiceCount()) {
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
      boundNode(node);
    }
    visits += forest.choiceCount();
    gap = -1;
    long refund = prices.sum();
    for (int size = 1; size < forest.root.length; size++) {
      long above = allowed(size, refund) - least[forest.root[size]];
      if (above > gap) {
        gap = above;
        topSize = size;
      }
    }
  }

  private long allowed(int size, long refund) {
    return forest.root[size] == Forest.DONE ? -1 : forest.best[size] - cutoff.least(size) + refund;
  }

  private void boundNode(int node) {
    long[] price = prices.of;
    long lowest = NEVER;
    int bestChoice = 0;
    for (int choice = forest.firstChoice[node]; choice < forest.firstChoice[node + 1]; choice++) {
      long own = regret[choice] + price[forest.child[choice] + 1];
      long cost = own + least[forest.below[choice]] + least[forest.siblings[choice]];
      if (cost < lowest) {
        lowest = cost;
        bestChoice = choice;
      }
    }
    least[node] = lowest;
    cheapest[node] = bestChoice;
  }

  /** Cuts the choices that miss the cutoff at the present prices, and returns how many are left. */
  private int cut() {
    Arrays.fill(room, 0, forest.nodeCount(), -1);
    long refund = prices.sum();
    for (int size = 1; size < forest.root.length; size++) {
      room[forest.root[size]] = allowed(size, refund);
    }
    boolean[] present = new boolean[prices.of.length];
    int left = 0;
    for (int node = 1; node < forest.nodeCount(); node++) {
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
      if (allowed < least[below] + least[siblings]) {
        regret[choice] = NEVER;
      } else {
        left++;
        present[forest.child[choice] + 1] = true;
        room[below] = Math.max(room[below], allowed - least[siblings]);
        room[siblings] = Math.max(room[siblings], allowed - least[below]);
      }
    }
    return left;
  }

  private Forest rebuild() {
    return builder.rebuild(forest, cutoff, choice -> regret[choice] != NEVER);
  }
}
