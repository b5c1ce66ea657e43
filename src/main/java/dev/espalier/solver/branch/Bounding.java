package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Distinct;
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
  /** What a node of a tree costs to grow, prune and parse. */
  private static final long STEPS_PER_NODE = 60;

  private final BranchPolicy policy;
  final Wanted wanted;
  private final Meter meter;
  private long upperBound = Fixed.BEYOND;
  private long steps;
  private long untold;

  /**
   * The best fee and prices while quotas were open, with each price as it was when its quota last
   * was.
   */
  private @Nullable Multipliers forQuotas;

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

  /** The subproblem with the fee and the quotas' prices that this work has found. */
  public Subproblem passOn(Subproblem later) {
    Multipliers own = later.multipliers;
    return forQuotas == null
        ? later
        : new Subproblem(
            later.graph,
            new Multipliers(forQuotas.fee, forQuotas.ofQuotas, own.ofCounts, own.verticesFirst));
  }

  private void notePrices(Multipliers better, Tally tally) {
    if (!tally.allSettled()) {
      long[] prices = better.ofQuotas.clone();
      for (int index = 0; forQuotas != null && index < prices.length; index++) {
        prices[index] = tally.isSettled(index) ? forQuotas.ofQuotas[index] : prices[index];
      }
      forQuotas = new Multipliers(better.fee, prices, better.ofCounts, better.verticesFirst);
    }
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
    Open open = tighten(start, effort);
    return Optional.ofNullable(open == null ? null : open.subproblem.after(new int[0], 0, true));
  }

  /**
   * Returns null if no wanted tree is left in the branch. The effort multiplies the policy's counts
   * of bounds.
   */
  @Nullable Open tighten(Subproblem start, int effort) {
    Attempts attempts = new Attempts(start, effort);
    for (int count = 0; attempts.mayGain(count, effort); count++) {
      if (!attempts.boundOnce()) {
        return null;
      }
    }
    Decision split =
        attempts.doubts.prefer(
            Splits.choose(attempts.splits, attempts.graph), attempts.breaksGrammar, attempts.graph);
    if (split == null) {
      offerRootings(
          attempts.graph,
          attempts.bestBound
              + attempts.best.refund(attempts.graph.basis.quotas(), attempts.graph.vertexCount()));
      return null;
    }
    return new Open(new Subproblem(attempts.graph, attempts.best), split);
  }

  /** The bounds of one branch, each on what the last has left. */
  private final class Attempts {
    private final MultiplierSearch search;
    private final boolean thorough;
    RuleGraph graph;

    /**
     * The multipliers that have left the least gap, with their bound and the splits that it
     * suggests.
     */
    Multipliers best;

    long bestBound = Long.MAX_VALUE / 4;
    List<Decision> splits = List.of();

    /** How many bounds in a row have brought little. */
    int vain;

    final Doubts doubts = new Doubts(policy.quotas().recent());

    /** Whether the tree of that bound does. */
    boolean breaksGrammar;

    private Multipliers next;
    private boolean triedOtherWay;

    Attempts(Subproblem start, int effort) {
      graph = start.graph;
      best = start.multipliers;
      next = best;
      search = new MultiplierSearch(graph.basis);
      thorough = effort > 1;
    }

    /** Whether one more bound is worth its work, after so many. */
    boolean mayGain(int count, int effort) {
      return doubts.isEmpty()
          ? count < effort * policy.mostBounds() && vain < effort * policy.patience()
          : count < effort * policy.quotas().mostBounds()
              && vain < effort * policy.quotas().patience();
    }

    /** Returns whether the branch is still open. */
    boolean boundOnce() {
      Multipliers tried = next;
      Wanted.Goal goal = wanted.in(graph);
      if (goal.fewest > goal.most) {
        return false;
      }
      DualAscent dual = new DualAscent(graph, tried, Bounding.this);
      dual.ascend(goal.after(tried));
      if (dual.bound() < goal.after(tried)) {
        return false;
      }
      noteBound(dual, goal);
      TightTree tree = new TightTree(dual, goal.most);
      boolean breaksGrammar = !Fixed.exists(tree.vertices(tree.size).total());
      offerTree(tree, breaksGrammar, goal);
      long gap = dual.bound() - goal.after(tried);
      long bestGap = bestBound - goal.after(best);
      if (gap < 0 || bestGap < 0) {
        return false;
      }
      Subgraph left = ReducedCostTests.apply(dual, gap);
      boolean fell = !splits.isEmpty() && (double) gap < policy.progress() * (double) bestGap;
      if (gap <= bestGap) {
        best = tried;
        bestBound = dual.bound();
        this.breaksGrammar = breaksGrammar;
        notePrices(tried, goal.tally);
        splits = Splits.propose(dual, tree, left, breaksGrammar);
      } else {
        search.overshot();
      }
      Multipliers moved =
          tried.verticesFirst == best.verticesFirst
              ? search.next(tried, tree, goal, gap, breaksGrammar)
              : thorough ? best : null;
      if (!goal.tally.allSettled()) {
        doubts.note(tree);
      }
      return goOn(left, moved, fell);
    }

    /** Moves to the smaller graph, and to the next multipliers if there are any. */
    private boolean goOn(Subgraph left, @Nullable Multipliers moved, boolean fell) {
      RuleGraph part = left.build(false);
      add(2L * graph.size());
      if (part == null) {
        return false;
      }
      boolean shrank = part.size() < policy.progress() * graph.size();
      vain = shrank || fell ? 0 : moved == null ? Integer.MAX_VALUE : vain + 1;
      best = best.on(part, left);
      next = moved == null ? best : moved.on(part, left);
      graph = part;
      if (!triedOtherWay
          && part.nodeCount() > part.vertexCount()
          && (thorough || vain == Integer.MAX_VALUE)) {
        triedOtherWay = true;
        next = best.otherWay();
        vain = 0;
      }
      return true;
    }
  }

  private void noteBound(DualAscent dual, Wanted.Goal goal) {
    RuleGraph.Basis basis = dual.graph.basis;
    long highest = Fixed.NONE;
    for (int size = goal.fewest; size <= goal.most; size++) {
      long units =
          Math.min(
              dual.bound() + dual.multipliers.refund(basis.quotas(), size),
              Fixed.BEYOND / basis.unit());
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

  /** Offers the best part of the bound's own tree, mended if need be. */
  private void offerTree(TightTree tight, boolean breaksGrammar, Wanted.Goal goal) {
    TightTree tree = tight;
    if (breaksGrammar) {
      tree = new TightTree(tight.dual, goal.most);
      tree.adopt(Long.MAX_VALUE);
    }
    VertexTree candidates = tree.vertices(policy.candidates() * goal.most);
    if (breaksGrammar && !Fixed.exists(tree.vertices(tree.keptVertices().cardinality()).total())) {
      tree.addSpareLeaves(candidates);
    }
    add(tree.steps + STEPS_PER_NODE * tree.nodes.size());
    wanted.offerBestPart(candidates, tight.dual.multipliers.ofQuotas, this);
  }

  /**
   * For a graph that has just one tree's edges. Unless roots tell results apart, one that reaches
   * the bound is enough.
   */
  private void offerRootings(RuleGraph graph, long bound) {
    for (int root = 0; root < graph.vertexCount(); root++) {
      boolean may = false;
      for (int node = graph.firstNode[root]; node < graph.firstNode[root + 1]; node++) {
        may |= graph.mayBeRoot[node];
      }
      if (may) {
        VertexTree tree = VertexTree.spanning(graph, root);
        long total = tree.size() == graph.vertexCount() ? tree.total() : Fixed.NONE;
        add(STEPS_PER_NODE * tree.size());
        if (Fixed.exists(total)) {
          wanted.offer(tree, total);
          if (graph.basis.query().distinct() != Distinct.TREES
              && Math.floorDiv(total, graph.basis.unit()) >= bound) {
            return;
          }
        }
      }
    }
  }
}
