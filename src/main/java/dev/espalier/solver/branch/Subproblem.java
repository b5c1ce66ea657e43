package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.solver.Charges;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.bounds.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The trees of one branch: a graph that holds them all, and the multipliers that bounded it best.
 * Immutable.
 */
public final class Subproblem implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A required vertex is favored by this part of the largest gain. Less lets other trees in, and
   * more draws repeats.
   */
  private static final int MARGIN_DIVISOR = 3;

  final RuleGraph graph;
  final Multipliers multipliers;

  Subproblem(RuleGraph graph, Multipliers multipliers) {
    this.graph = graph;
    this.multipliers = multipliers;
  }

  /** All of a problem's trees, or nothing if it is plain that there are none. */
  public static Optional<Subproblem> of(
      Problem problem, Quotas quotas, Lead lead, BranchPolicy policy) {
    Subgraph all = new Subgraph(RuleGraphBuilder.of(problem, quotas, policy));
    for (int vertex : quotas.required()) {
      all.require(vertex);
    }
    RuleGraph graph = all.build(false);
    return graph == null
        ? Optional.empty()
        : Optional.of(new Subproblem(graph, MultiplierSearch.first(graph, lead.prices())));
  }

  /** The same trees, with the multipliers of a part of them. */
  public Subproblem withMultipliersOf(Subproblem part) {
    long[] @Nullable [] ofCounts = new long[graph.nodeCount()][];
    for (int node = 0; node < part.graph.nodeCount(); node++) {
      int v = graph.find(part.graph.inNetwork[part.graph.vertex[node]]);
      ofCounts[graph.node(v, part.graph.rule[node])] = part.multipliers.ofCounts[node];
    }
    return new Subproblem(
        graph,
        new Multipliers(
            part.multipliers.fee,
            part.multipliers.ofQuotas,
            ofCounts,
            part.multipliers.verticesFirst));
  }

  /** The trees that are left after a branch's decisions from that index on, or null if none are. */
  @Nullable Subproblem after(int[] branch, int from, boolean ownEdges) {
    Subgraph left = new Subgraph(graph);
    for (int at = from; at < branch.length; at += Decision.WIDTH) {
      Decision.at(branch, at).applyTo(left);
    }
    RuleGraph part = left.build(ownEdges);
    return part == null ? null : new Subproblem(part, multipliers.on(part, left));
  }

  /**
   * The quotas' prices, and for each required vertex a bonus that more than pays for the way to it.
   */
  public Charges charges(Runnable checkStop) {
    RuleGraph.Basis basis = graph.basis;
    int size = basis.query().maxSize();
    DualAscent dual = new DualAscent(graph, multipliers, steps -> checkStop.run());
    dual.ascend(dual.bound() - basis.decisive() * size);
    Quotas quotas = basis.quotas();
    // Any charges give true bounds, and these cannot overflow a forest's.
    long most = (long) (Fixed.MAX_TERM * Fixed.SCALE) / size / (quotas.count() + 1);
    LongUnaryOperator rounded =
        units ->
            Math.min(most / basis.unit(), units) * basis.unit() / basis.grain() * basis.grain();
    long[] byVertex = new long[quotas.vertexLimit()];
    long refund = 0;
    for (int index = 0; index < quotas.count(); index++) {
      refund += quotas.get(index).slack(size, 0) * rounded.applyAsLong(multipliers.ofQuotas[index]);
    }
    for (int vertex = 0; vertex < byVertex.length; vertex++) {
      for (int index : quotas.at(vertex)) {
        byVertex[vertex] +=
            quotas.get(index).sign * rounded.applyAsLong(multipliers.ofQuotas[index]);
      }
      if (quotas.requires(vertex)) {
        long bonus =
            rounded.applyAsLong(
                Math.max(0, basis.scale() / MARGIN_DIVISOR - dual.slack[graph.find(vertex)]));
        byVertex[vertex] -= bonus;
        refund -= bonus;
      }
    }
    return new Charges(byVertex, refund);
  }

  /** As a {@link Lead} has them. */
  public List<Long> prices() {
    return LongStream.concat(LongStream.of(multipliers.fee), Arrays.stream(multipliers.ofQuotas))
        .mapToObj(price -> price * graph.basis.unit())
        .toList();
  }

  public int vertexCount() {
    return graph.vertexCount();
  }

  /** Its nodes and arcs, which is what a pass over it costs. */
  public int size() {
    return graph.size();
  }

  /** Every total is a multiple of it. */
  public long grain() {
    return graph.basis.grain();
  }

  /**
   * Whether a rule allows only so many children, as in a path. The bounds know that only by prices.
   */
  public boolean limitsChildren() {
    return Arrays.stream(graph.basis.rules().counts)
        .flatMap(Arrays::stream)
        .anyMatch(count -> !count.atLeast());
  }

  /** Tells it from any other that a checkpoint's branches might refer to. */
  public long fingerprint() {
    long hash = Hashing.draw(Arrays.hashCode(graph.inNetwork), Arrays.hashCode(graph.rule));
    return Hashing.draw(
        Hashing.draw(hash, Arrays.hashCode(graph.tail)), Arrays.hashCode(graph.required));
  }
}
