package dev.espalier.solver.branch;

import dev.espalier.base.Hashing;
import dev.espalier.solver.bounds.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The trees of one branch: a graph that holds them all, and the multipliers that bounded it best.
 * Immutable.
 */
public final class Subproblem implements Serializable {
  private static final long serialVersionUID = 1L;

  final RuleGraph graph;
  final Multipliers multipliers;

  Subproblem(RuleGraph graph, Multipliers multipliers) {
    this.graph = graph;
    this.multipliers = multipliers;
  }

  /** All of a problem's trees, or nothing if it is plain that there are none. */
  public static Optional<Subproblem> of(Problem problem, BranchPolicy policy) {
    RuleGraph graph = new Subgraph(RuleGraphBuilder.of(problem, policy)).build(false);
    return graph == null
        ? Optional.empty()
        : Optional.of(new Subproblem(graph, MultiplierSearch.first(graph)));
  }

  /** The same trees, with the multipliers of a part of them. */
  public Subproblem withMultipliersOf(Subproblem part) {
    long[] @Nullable [] ofCounts = new long[graph.nodeCount()][];
    for (int node = 0; node < part.graph.nodeCount(); node++) {
      int v = graph.find(part.graph.inNetwork[part.graph.vertex[node]]);
      ofCounts[graph.node(v, part.graph.rule[node])] = part.multipliers.ofCounts[node];
    }
    return new Subproblem(
        graph, new Multipliers(part.multipliers.fee, ofCounts, part.multipliers.verticesFirst));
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
