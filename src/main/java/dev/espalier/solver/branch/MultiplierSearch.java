package dev.espalier.solver.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves the multipliers toward a lower bound. The fee takes Polyak's steps until it has been both
 * too low and too high, and then goes to where the two tangents meet. The prices of children follow
 * the subgradient.
 */
final class MultiplierSearch {
  private final RuleGraph.Basis basis;
  private final Levels levels = new Levels();
  private double rate = 1;

  /** A fee, the gap that it left, and how fast that grows with the fee. */
  private record Point(long fee, long gap, int slope) {}

  private @Nullable Point tooLow;
  private @Nullable Point tooHigh;

  MultiplierSearch(RuleGraph.Basis basis) {
    this.basis = basis;
  }

  /** A fee that leaves about as many vertices with a prize as a tree may have. */
  static Multipliers first(RuleGraph graph, List<Long> prices) {
    long[] ofQuotas = new long[graph.basis.quotas().count()];
    if (!prices.isEmpty()) {
      Arrays.setAll(
          ofQuotas,
          index -> index + 1 < prices.size() ? prices.get(index + 1) / graph.basis.unit() : 0);
      return new Multipliers(
          prices.get(0) / graph.basis.unit(), ofQuotas, new long[graph.nodeCount()][], false);
    }
    long[] best = graph.bestGains();
    Arrays.sort(best);
    int last = best.length - graph.basis.query().maxSize() - 1;
    return new Multipliers(
        last < 0 ? 0 : Math.max(0, best[last]), ofQuotas, new long[graph.nodeCount()][], false);
  }

  /** Hears that the last step made the bound no better. */
  void overshot() {
    rate /= 2;
  }

  /** The next multipliers to try, or null if there is nothing to gain. */
  @Nullable Multipliers next(
      Multipliers last, TightTree tree, Wanted.Goal goal, long gap, boolean breaksGrammar) {
    long[] @Nullable [] ofCounts = nextOfCounts(last.ofCounts, tree, gap, breaksGrammar);
    if (!goal.tally.allSettled()) {
      Multipliers moved = levels.next(tree, goal, ofCounts);
      return moved == null && breaksGrammar && ofCounts != last.ofCounts
          ? new Multipliers(last.fee, last.ofQuotas, ofCounts, last.verticesFirst)
          : moved;
    }
    long fee = nextFee(last.fee, tree.size, goal, gap);
    return fee == last.fee && ofCounts == last.ofCounts
        ? null
        : new Multipliers(fee, last.ofQuotas, ofCounts, last.verticesFirst);
  }

  private long nextFee(long fee, int size, Wanted.Goal goal, long gap) {
    long neutral = goal.neutralFee();
    int wanted =
        fee > neutral
            ? goal.most
            : fee < neutral ? goal.fewest : Math.max(goal.fewest, Math.min(goal.most, size));
    int slope = wanted - size;
    if (slope == 0) {
      return fee;
    }
    Point here = new Point(fee, gap, slope);
    if (slope < 0) {
      tooLow = here;
    } else {
      tooHigh = here;
    }
    double next;
    if (tooLow != null && tooHigh != null && tooLow.fee < tooHigh.fee) {
      double width = (double) (tooHigh.fee - tooLow.fee);
      double meet =
          ((double) tooLow.gap - (double) tooHigh.gap + tooHigh.slope * width)
              / (tooHigh.slope - tooLow.slope);
      next = (double) tooLow.fee + Math.max(0.15 * width, Math.min(0.85 * width, meet));
    } else {
      double most =
          Math.max(Math.abs((double) fee - (double) neutral) / 4, (double) basis.scale() / 256);
      next =
          (double) fee
              - Math.signum(slope)
                  * Math.min(
                      most,
                      (double) (gap + basis.grain() / basis.unit() / 2 + 1) / Math.abs(slope));
    }
    long moved = Math.max(-basis.decisive(), Math.min(basis.highestCharge(), Math.round(next)));
    return Long.signum(moved - neutral) * Long.signum(fee - neutral) < 0 ? neutral : moved;
  }

  private long[] @Nullable [] nextOfCounts(
      long[] @Nullable [] last, TightTree tree, long gap, boolean breaksGrammar) {
    IntArrayList moves = new IntArrayList();
    double squares = 0;
    for (int at = 0; at < tree.nodes.size(); at++) {
      int node = tree.nodes.getInt(at);
      for (int i = 0; tree.kept[node] && i < tree.graph.counts(node).length; i++) {
        int surplus = tree.surplus(node, i);
        if ((surplus < 0 && breaksGrammar)
            || (surplus > 0 && last[node] != null && last[node][i] > 0)) {
          moves.addAll(IntArrayList.of(node, i, surplus));
          squares += surplus * surplus;
        }
      }
    }
    if (moves.isEmpty()) {
      return last;
    }
    long[] @Nullable [] next = last.clone();
    double step = rate * (double) Math.min(gap + 1, basis.scale()) / squares;
    for (int at = 0; at < moves.size(); at += 3) {
      int node = moves.getInt(at);
      int i = moves.getInt(at + 1);
      ChildCount[] counts = tree.graph.counts(node);
      long[] own = next[node] == null ? new long[counts.length] : next[node].clone();
      int surplus = moves.getInt(at + 2);
      long move = Math.round(-step * surplus);
      if (counts[i].atLeast()) {
        move = surplus < 0 ? tree.priceOfAChild(node, i) : Math.max(move, -own[i] / 2);
      }
      own[i] = Math.max(0, Math.min(basis.decisive() / counts[i].count(), own[i] + move));
      next[node] = own;
    }
    return next;
  }
}
