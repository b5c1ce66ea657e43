package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Meter;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trees that one piece of the search is after, and those that it has found. One thread's. */
final class Wanted {
  private final RuleGraph.Basis basis;
  private final NewTrees found;
  private final Threshold guess;

  /** By size: the least total of interest, which is a multiple of the grain. */
  private final long[] needed;

  Wanted(RuleGraph.Basis basis, NewTrees found, Threshold guess) {
    this.basis = basis;
    this.found = found;
    this.guess = guess;
    needed = new long[basis.query().maxSize() + 1];
    refresh();
  }

  List<ScoredTree> trees() {
    return found.trees();
  }

  /**
   * Whether a tree could enter the list. One below the guess may, and is no loss if it is missed.
   */
  boolean admits(int size, long total) {
    return size >= basis.query().smallestSize()
        && total >= Math.max(basis.limits().needed(size), found.needed(size));
  }

  void offer(VertexTree tree, long total) {
    assert total == tree.total();
    if (admits(tree.size(), total)) {
      found.offer(total, tree.links());
      refresh();
    }
  }

  /**
   * Offers the best part of the tree that the grammar accepts. While that part fails a quota, the
   * quota's price rises, for a few tries.
   *
   * @param ofQuotas the first prices
   */
  void offerBestPart(VertexTree tree, long[] ofQuotas, Meter meter) {
    Quotas quotas = basis.quotas();
    if (quotas.isEmpty()) {
      BestSubtree best = new BestSubtree(tree, place -> 0, meter);
      if (Fixed.exists(best.total) && admits(best.size(), best.total)) {
        offer(best.part(), best.total);
      }
      return;
    }
    long most =
        Math.min(basis.decisive() * basis.unit(), Fixed.BEYOND / 4 / basis.query().maxSize());
    long[] prices =
        Arrays.stream(ofQuotas)
            .map(price -> Math.min(price, most / basis.unit()) * basis.unit())
            .toArray();
    for (int tries = 0; tries < basis.policy().quotas().repairs(); tries++) {
      BestSubtree best =
          new BestSubtree(
              tree, place -> bonus(tree.graph, tree.vertex(place), prices, most), meter);
      if (!Fixed.exists(best.total)) {
        return;
      }
      VertexTree part = best.part();
      long total = part.total();
      offer(part, total);
      int[] held = quotas.held(part.links());
      boolean raised = false;
      for (int index = 0; index < held.length; index++) {
        if (quotas.get(index).slack(part.size(), held[index]) < 0) {
          prices[index] = Math.min(most, prices[index] + (most >> 7 << tries));
          raised = true;
        }
      }
      if (!raised || !admits(part.size(), total)) {
        return;
      }
    }
  }

  private long bonus(RuleGraph graph, int v, long[] prices, long most) {
    long bonus = basis.quotas().requires(graph.inNetwork[v]) ? most : 0;
    for (int index : graph.quotasAt(v)) {
      bonus =
          Math.max(-most, Math.min(most, bonus - basis.quotas().get(index).sign * prices[index]));
    }
    return bonus;
  }

  private void refresh() {
    ScoredTree kth = found.kth();
    for (int size = basis.query().smallestSize(); size < needed.length; size++) {
      needed[size] =
          onGrain(
              Math.max(
                  guess.needed(size), kth == null ? Fixed.NONE : found.neededToMatter(size, kth)));
    }
  }

  private long onGrain(long total) {
    return -Math.floorDiv(-total, basis.grain()) * basis.grain();
  }

  /** What is wanted of one graph's trees. */
  Goal in(RuleGraph graph) {
    return new Goal(graph);
  }

  /**
   * The sizes that a graph's trees can have, and the totals that they need. It follows the list.
   */
  final class Goal {
    final Tally tally;
    final int fewest;
    final int most;

    /** Where all the trees count as one result, any of them. */
    private final @Nullable ScoredTree onlyResult;

    private Goal(RuleGraph graph) {
      tally = new Tally(graph);
      fewest = tally.fewest;
      most = tally.most;
      boolean one =
          tally.requiredCount == graph.vertexCount()
              && basis.query().distinct() == Distinct.VERTICES;
      onlyResult = one ? ScoredTree.of(0, graph.inNetwork, graph.inNetwork, found.kind) : null;
    }

    /**
     * The least that a tree of interest is worth after its fees and charges, in the bounds' unit.
     */
    long after(Multipliers multipliers) {
      long least = after(multipliers, easiestSize(multipliers));
      return onlyResult == null
          ? least
          : Math.max(
              least,
              inUnits(onGrain(found.totalOf(onlyResult) + 1))
                  - multipliers.refund(basis.quotas(), most));
    }

    /** The same for one size. */
    long after(Multipliers multipliers, int size) {
      return inUnits(needed[size]) - multipliers.refund(basis.quotas(), size);
    }

    int easiestSize(Multipliers multipliers) {
      int easiest = most;
      long least = Long.MAX_VALUE;
      for (int size = fewest; size <= most; size++) {
        long worth = after(multipliers, size);
        if (worth <= least) {
          least = worth;
          easiest = size;
        }
      }
      return easiest;
    }

    /** The fee at which no size is preferred: 0 for a sum, and the threshold for a mean. */
    long neutralFee() {
      return fewest >= most ? 0 : inUnits((needed[most] - needed[fewest]) / (most - fewest));
    }

    private long inUnits(long total) {
      return basis.unit() == 1 ? total : Math.floorDiv(total, basis.unit());
    }
  }
}
