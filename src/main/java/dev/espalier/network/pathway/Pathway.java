package dev.espalier.network.pathway;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * A pathway as its file has it, cycles included. Immutable.
 *
 * @param name its file's name, less the extensions
 * @param title empty if the file gives none
 * @param organism KEGG's code where one is known, else as the file has it; empty if it has none
 * @param vertices by their number in the graph, which is their order in the file
 * @param edgeTypes by edge; several are joined by commas, and an unknown one is empty
 */
public record Pathway(
    String name,
    String title,
    String organism,
    PathwayKind kind,
    List<PathwayVertex> vertices,
    Digraph graph,
    List<String> edgeTypes,
    Map<Omission, Integer> dropped)
    implements Serializable {
  public Pathway {
    vertices = List.copyOf(vertices);
    edgeTypes = List.copyOf(edgeTypes);
    dropped = Map.copyOf(dropped);
  }
}
