package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A pathway's graph, prepared for queries: its cycles broken and its betweenness known. */
public final class AcyclicPathway implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Digraph graph;
  private final BitSet removed;
  private final Betweenness withCycles;
  private final Betweenness withoutCycles;

  /** Takes over the set, and is immutable from then on. */
  AcyclicPathway(Digraph graph, BitSet removed, Betweenness withCycles, Betweenness withoutCycles) {
    this.graph = graph;
    this.removed = removed;
    this.withCycles = withCycles;
    this.withoutCycles = withoutCycles;
  }

  public static AcyclicPathway unpack(int vertexCount, Unpacker in) {
    Digraph graph = new Digraph(vertexCount, in.ints(), in.ints());
    BitSet removed = new BitSet();
    for (int edge : in.ints()) {
      removed.set(edge);
    }
    Betweenness whole = new Betweenness(in);
    return new AcyclicPathway(
        graph, removed, whole, removed.isEmpty() ? whole : new Betweenness(in));
  }

  public void pack(Packer out) {
    out.ints(IntStream.range(0, graph.edgeCount()).map(graph::source).toArray());
    out.ints(IntStream.range(0, graph.edgeCount()).map(graph::target).toArray());
    out.ints(removedEdges());
    withCycles.pack(out);
    if (hadCycles()) {
      withoutCycles.pack(out);
    }
  }

  /** The whole graph, the removed edges included. */
  public Digraph graph() {
    return graph;
  }

  boolean isRemoved(int edge) {
    return removed.get(edge);
  }

  public int[] removedEdges() {
    return removed.stream().toArray();
  }

  boolean hadCycles() {
    return !removed.isEmpty();
  }

  Betweenness withoutCycles() {
    return withoutCycles;
  }

  /** The same pathway with no edge removed. */
  public AcyclicPathway keepingCycles() {
    return new AcyclicPathway(graph, new BitSet(), withCycles, withCycles);
  }
}
