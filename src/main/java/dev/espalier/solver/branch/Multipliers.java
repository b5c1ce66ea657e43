package dev.espalier.solver.branch;

import dev.espalier.solver.Quotas;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the bound charges in place of the limits that it drops. Any values give a true bound. Never
 * changed once made.
 */
final class Multipliers implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What each vertex pays, in place of the limits on size. */
  final long fee;

  /** By quota: what each member too many or too few costs. */
  final long[] ofQuotas;

  /**
   * By node and by {@link ChildCount}: what a child too few or too many costs; null for nothing.
   */
  final long[] @Nullable [] ofCounts;

  /**
   * Whether the ascent first takes each vertex's nodes as one. Which way is tighter depends on the
   * grammar.
   */
  final boolean verticesFirst;

  Multipliers(long fee, long[] ofQuotas, long[] @Nullable [] ofCounts, boolean verticesFirst) {
    this.ofQuotas = ofQuotas;
    this.verticesFirst = verticesFirst;
    this.fee = fee;
    this.ofCounts = ofCounts;
  }

  Multipliers otherWay() {
    return new Multipliers(fee, ofQuotas, ofCounts, !verticesFirst);
  }

  /** What the vertex pays for its quotas. */
  long charge(RuleGraph graph, int v) {
    long charge = 0;
    for (int index : graph.quotasAt(v)) {
      charge += graph.basis.quotas().get(index).sign * ofQuotas[index];
    }
    return charge;
  }

  /** The most that a tree of that size pays in fees and charges, if it meets the quotas. */
  long refund(Quotas quotas, int size) {
    long refund = fee * size;
    for (int index = 0; index < ofQuotas.length; index++) {
      if (ofQuotas[index] != 0) {
        refund += quotas.get(index).slack(size, 0) * ofQuotas[index];
      }
    }
    return refund;
  }

  /** The same for the graph that was built from those remains. */
  Multipliers on(RuleGraph part, Subgraph remains) {
    long[] @Nullable [] kept = new long[part.nodeCount()][];
    for (int node = 0; node < ofCounts.length; node++) {
      if (ofCounts[node] != null && remains.number[node] >= 0) {
        kept[remains.number[node]] = ofCounts[node];
      }
    }
    long[] open = ofQuotas.clone();
    if (open.length > 0) {
      Tally tally = new Tally(part);
      for (int index = 0; index < open.length; index++) {
        open[index] = tally.isSettled(index) ? 0 : open[index];
      }
    }
    return new Multipliers(fee, open, kept, verticesFirst);
  }
}
