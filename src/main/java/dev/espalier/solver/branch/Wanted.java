package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Meter;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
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

  /** Offers the best part of the tree that the grammar accepts. */
  void offerBestPart(VertexTree tree, Meter meter) {
    BestSubtree best = new BestSubtree(tree, meter);
    if (Fixed.exists(best.total) && admits(best.size(), best.total)) {
      offer(best.part(), best.total);
    }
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
    final int fewest;
    final int most;

    /** Where all the trees count as one result, any of them. */
    private final @Nullable ScoredTree onlyResult;

    private Goal(RuleGraph graph) {
      int required = 0;
      for (boolean is : graph.required) {
        required += is ? 1 : 0;
      }
      fewest = Math.max(basis.query().smallestSize(), required);
      most = Math.min(basis.query().maxSize(), graph.vertexCount());
      boolean one =
          required == graph.vertexCount() && basis.query().distinct() == Distinct.VERTICES;
      onlyResult = one ? ScoredTree.of(0, graph.inNetwork, graph.inNetwork, found.kind) : null;
    }

    /**
     * The least that a tree of interest is worth after that fee for each vertex, in the bounds'
     * unit.
     */
    long after(long fee) {
      long least = Long.MAX_VALUE;
      for (int size = fewest; size <= most; size++) {
        least = Math.min(least, inUnits(needed[size]) - fee * size);
      }
      return onlyResult == null
          ? least
          : Math.max(least, inUnits(onGrain(found.totalOf(onlyResult) + 1)) - fee * most);
    }

    /** The fee at which no size is preferred: 0 for a sum, and the threshold for a mean. */
    long neutralFee() {
      return fewest == most ? 0 : inUnits((needed[most] - needed[fewest]) / (most - fewest));
    }

    private long inUnits(long total) {
      return basis.unit() == 1 ? total : Math.floorDiv(total, basis.unit());
    }
  }
}
