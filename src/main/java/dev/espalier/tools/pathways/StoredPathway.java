package dev.espalier.tools.pathways;

import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayVertex;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import dev.espalier.tools.pathways.algorithm.AcyclicPathway;
import dev.espalier.tools.pathways.algorithm.CycleBreaking.PreparedGraph;
import dev.espalier.tools.pathways.algorithm.CycleCounts;
import java.util.List;

/**
 * What a query needs of a preprocessed pathway.
 *
 * @param number its place in the collection, which is in order of name
 * @param names of its vertices
 */
record StoredPathway(
    int number,
    String name,
    String title,
    List<String> names,
    CycleCounts cycles,
    AcyclicPathway hierarchy) {
  /** An edge by its ends, as in {@code STE11 -> STE7}. */
  String edgeText(int edge) {
    Digraph graph = hierarchy.graph();
    return names.get(graph.source(edge)) + " -> " + names.get(graph.target(edge));
  }

  static byte[] block(Pathway pathway, PreparedGraph prepared) {
    CycleCounts cycles = prepared.cycles();
    Packer out = new Packer().text(pathway.name()).text(pathway.title());
    out.texts(pathway.vertices().stream().map(PathwayVertex::name).toList());
    out.number(cycles.components()).number(cycles.unsolved()).number(cycles.exact());
    out.number(cycles.heuristic()).number(cycles.depthFirst());
    prepared.hierarchy().pack(out);
    return out.toBytes();
  }

  static StoredPathway read(int number, Unpacker in) {
    String name = in.text();
    String title = in.text();
    List<String> names = in.texts();
    CycleCounts cycles =
        new CycleCounts(in.number(), in.number(), in.number(), in.number(), in.number());
    return new StoredPathway(
        number, name, title, names, cycles, AcyclicPathway.unpack(names.size(), in));
  }
}
