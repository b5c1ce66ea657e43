package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Meter;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works on one branch short of splitting it. In turn it bounds the branch, builds a tree where the
 * bound points, cuts away what cannot be wanted, and moves the multipliers. One thread's.
 */
public final class Bounding implements Meter {
  private final BranchPolicy policy;
  private final Wanted wanted;
  private final Meter meter;
  private long upperBound = Fixed.BEYOND;
  private long steps;
  private long untold;

  /** A branch that is still open, and how to split it. */
  record Open(Subproblem subproblem, Decision split) {}

  /**
   * Begins the work on some part of that subproblem.
   *
   * @param guess only trees that reach it must be found
   * @param known is not changed
   */
  public Bounding(Subproblem any, Threshold guess, Ranking known, Meter meter) {
    policy = any.graph.basis.policy();
    wanted = new Wanted(any.graph.basis, new NewTrees(known), guess);
    this.meter = meter;
  }

  /** Those that it has found so far, also if the meter has ended its work. */
  public List<ScoredTree> trees() {
    return wanted.trees();
  }

  /**
   * By the bounds so far, no tree that is still wanted scores more. It holds until a branch is
   * split.
   */
  public long upperBound() {
    return upperBound;
  }

  public long steps() {
    return steps;
  }

  @Override
  public void add(long more) {
    steps += more;
    untold += more;
    if (untold >= STEPS_PER_CHECK) {
      meter.add(untold);
      untold = 0;
    }
  }

  /**
   * Returns what is left to split, in a form that travels light, with so many times the usual
   * effort.
   */
  public Optional<Subproblem> reduce(Subproblem start, int effort) {
    Open open = tighten(start, effort * policy.patience(), effort * policy.mostBounds());
    return Optional.ofNullable(open == null ? null : open.subproblem.after(new int[0], 0, true));
  }

  /**
   * Returns null if no wanted tree is left in the branch.
   *
   * @param patience how many bounds in a row may bring little
   */
  @Nullable Open tighten(Subproblem start, int patience, int mostBounds) {
    RuleGraph graph = start.graph;
    Multipliers tried = start.multipliers;
    Multipliers best = tried;
    long bestBound = Fixed.BEYOND * 8;
    List<Decision> splits = List.of();
    MultiplierSearch search = new MultiplierSearch(graph.basis);
    for (int count = 0, vain = 0; count < mostBounds && vain < patience; count++) {
      Wanted.Goal goal = wanted.in(graph);
      DualAscent dual = new DualAscent(graph, tried, this);
      dual.ascend(goal.after(tried.fee));

      if (dual.bound() < goal.after(tried.fee)) {
        return null;
      }
      noteBound(dual, goal);
      TightTree tree = new TightTree(dual, goal.most);
      boolean breaksGrammar = !Fixed.exists(tree.vertices(tree.size).total());
      TightTree mended = tree;
      if (breaksGrammar) {
        mended = new TightTree(dual, goal.most);
        mended.adopt(Long.MAX_VALUE);
      }
      offerBestPart(mended, goal);
      long gap = dual.bound() - goal.after(tried.fee);
      long bestGap = bestBound - goal.after(best.fee);
      if (gap < 0 || bestGap < 0) {
        return null;
      }
      Subgraph left = ReducedCostTests.apply(dual, gap);
      if (gap <= bestGap) {
        best = tried;
        bestBound = dual.bound();
        splits = Splits.propose(dual, tree, left, breaksGrammar);
      } else {
        search.overshot();
      }
      Multipliers next = search.next(tried, tree, goal, gap, breaksGrammar);
      RuleGraph part = left.build(false);
      add(2L * graph.size());
      if (part == null) {
        return null;
      }
      boolean shrank = part.size() < policy.progress() * graph.size();
      vain =
          shrank || (double) gap < policy.progress() * (double) bestGap && count > 0 ? 0 : vain + 1;
      best = best.on(part, left);
      tried = next == null ? best : next.on(part, left);
      graph = part;
      if (next == null && !shrank) {
        break;
      }
    }
    Decision split = Splits.choose(splits, graph);
    if (split == null) {
      offerRootings(graph);
      return null;
    }
    return new Open(new Subproblem(graph, best), split);
  }

  private void noteBound(DualAscent dual, Wanted.Goal goal) {
    RuleGraph.Basis basis = dual.graph.basis;
    long highest = Fixed.NONE;
    for (int size = goal.fewest; size <= goal.most; size++) {
      long units =
          Math.min(dual.bound() + dual.multipliers.fee * size, Fixed.BEYOND / basis.unit());
      long total =
          Math.floorDiv(Math.max(units, -Fixed.BEYOND / basis.unit()) * basis.unit(), basis.grain())
              * basis.grain();
      highest =
          Math.max(
              highest,
              -Math.floorDiv(-total, ScoredTree.divisor(size, basis.query().scoring().mean())));
    }
    upperBound = Math.min(upperBound, highest);
  }

  private void offerBestPart(TightTree tree, Wanted.Goal goal) {
    BestSubtree best = new BestSubtree(tree.vertices(policy.candidates() * goal.most));
    add(tree.steps + best.steps + 20L * tree.nodes.size());
    if (Fixed.exists(best.total) && wanted.admits(best.size(), best.total)) {
      wanted.offer(best.part(), best.total);
    }
  }

  /** For a graph that has just one tree's edges. */
  private void offerRootings(RuleGraph graph) {
    for (int root = 0; root < graph.vertexCount(); root++) {
      boolean may = false;
      for (int node = graph.firstNode[root]; node < graph.firstNode[root + 1]; node++) {
        may |= graph.mayBeRoot[node];
      }
      if (may) {
        VertexTree tree = VertexTree.spanning(graph, root);
        if (tree.size() == graph.vertexCount()) {
          wanted.offer(tree, tree.total());
        }
        add(10L * graph.size());
      }
    }
  }
}
