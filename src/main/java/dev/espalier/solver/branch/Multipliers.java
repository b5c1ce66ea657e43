package dev.espalier.solver.branch;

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

  /**
   * By node and by {@link ChildCount}: what a child too few or too many costs; null for nothing.
   */
  final long[] @Nullable [] ofCounts;

  /**
   * Whether the ascent first takes each vertex's nodes as one. Which way is tighter depends on the
   * grammar.
   */
  final boolean verticesFirst;

  Multipliers(long fee, long[] @Nullable [] ofCounts, boolean verticesFirst) {
    this.verticesFirst = verticesFirst;
    this.fee = fee;
    this.ofCounts = ofCounts;
  }

  Multipliers otherWay() {
    return new Multipliers(fee, ofCounts, !verticesFirst);
  }

  /** The same for the graph that was built from those remains. */
  Multipliers on(RuleGraph part, Subgraph remains) {
    long[] @Nullable [] kept = new long[part.nodeCount()][];
    for (int node = 0; node < ofCounts.length; node++) {
      if (ofCounts[node] != null && remains.number[node] >= 0) {
        kept[remains.number[node]] = ofCounts[node];
      }
    }
    return new Multipliers(fee, kept, verticesFirst);
  }
}
