package dev.espalier.tools.pathways;

import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayVertex;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import dev.espalier.tools.pathways.algorithm.Betweenness;
import dev.espalier.tools.pathways.algorithm.Cycles;
import dev.espalier.tools.pathways.algorithm.Hierarchy;
import dev.espalier.tools.pathways.algorithm.Preparation.Prepared;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What a query needs of a preprocessed pathway.
 *
 * @param number its place in the collection, which is in order of name
 * @param names of its vertices
 */
public record StoredPathway(
    int number, String name, String title, List<String> names, Cycles cycles, Hierarchy hierarchy) {
  /** An edge by its ends, as in {@code STE11 -> STE7}. */
  public String edgeText(int edge) {
    Digraph graph = hierarchy.graph();
    return names.get(graph.source(edge)) + " -> " + names.get(graph.target(edge));
  }

  static byte[] block(Pathway pathway, Prepared prepared) {
    Cycles cycles = prepared.cycles();
    Hierarchy hierarchy = prepared.hierarchy();
    Digraph graph = hierarchy.graph();
    int[] sources = new int[graph.edgeCount()];
    int[] targets = new int[graph.edgeCount()];
    Arrays.setAll(sources, graph::source);
    Arrays.setAll(targets, graph::target);
    Packer out = new Packer().text(pathway.name()).text(pathway.title());
    out.texts(pathway.vertices().stream().map(PathwayVertex::name).toList());
    out.number(cycles.components()).number(cycles.unsolved()).number(cycles.exact());
    out.number(cycles.heuristic()).number(cycles.depthFirst());
    out.ints(sources).ints(targets).ints(hierarchy.removedEdges());
    write(hierarchy.withCycles(), graph, out);
    if (hierarchy.hadCycles()) {
      write(hierarchy.withoutCycles(), graph, out);
    }
    return out.toBytes();
  }

  static StoredPathway read(int number, Unpacker in) {
    String name = in.text();
    String title = in.text();
    List<String> names = in.texts();
    Cycles cycles = new Cycles(in.number(), in.number(), in.number(), in.number(), in.number());
    Digraph graph = new Digraph(names.size(), in.ints(), in.ints());
    BitSet removed = new BitSet();
    for (int edge : in.ints()) {
      removed.set(edge);
    }
    Betweenness whole = new Betweenness(in.doubles(), in.doubles());
    Betweenness acyclic = removed.isEmpty() ? whole : new Betweenness(in.doubles(), in.doubles());
    return new StoredPathway(
        number, name, title, names, cycles, new Hierarchy(graph, removed, whole, acyclic));
  }

  private static void write(Betweenness scores, Digraph graph, Packer out) {
    double[] ofVertices = new double[graph.vertexCount()];
    double[] ofEdges = new double[graph.edgeCount()];
    Arrays.setAll(ofVertices, scores::ofVertex);
    Arrays.setAll(ofEdges, scores::ofEdge);
    out.doubles(ofVertices).doubles(ofEdges);
  }
}
