package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import java.io.Serializable;
import java.util.BitSet;

/** A pathway's graph, prepared for queries: its cycles broken and its betweenness known. */
public final class Hierarchy implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Digraph graph;
  private final BitSet removed;
  private final Betweenness withCycles;
  private final Betweenness withoutCycles;

  /** Takes over the set, and is immutable from then on. */
  public Hierarchy(
      Digraph graph, BitSet removed, Betweenness withCycles, Betweenness withoutCycles) {
    this.graph = graph;
    this.removed = removed;
    this.withCycles = withCycles;
    this.withoutCycles = withoutCycles;
  }

  /** The whole graph, the removed edges included. */
  public Digraph graph() {
    return graph;
  }

  public boolean isRemoved(int edge) {
    return removed.get(edge);
  }

  public int[] removedEdges() {
    return removed.stream().toArray();
  }

  public boolean hadCycles() {
    return !removed.isEmpty();
  }

  public Betweenness withCycles() {
    return withCycles;
  }

  public Betweenness withoutCycles() {
    return withoutCycles;
  }

  /** The same pathway with no edge removed. */
  public Hierarchy keepingCycles() {
    return new Hierarchy(graph, new BitSet(), withCycles, withCycles);
  }
}
