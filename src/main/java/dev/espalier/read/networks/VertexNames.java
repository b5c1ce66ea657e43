package dev.espalier.read.networks;

import dev.espalier.base.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** What the nodes of a file are called as vertices. */
final class VertexNames {
  /** Stands for the nodes' own ids, where an attribute's name is expected. */
  static final String ID = "id";

  /** Ids as Cytoscape, CX and igraph make them up. */
  private static final Pattern SERIAL = Pattern.compile("n?\\d+");

  private final PartialGraph graph;
  private final String attribute;
  private final String[] names;

  /**
   * Names the nodes, and warns of those that have no name or the same one.
   *
   * @param found the attribute with the names, if there is one
   * @param asked whether the user chose it, or the ids
   */
  VertexNames(PartialGraph graph, Optional<String> found, boolean asked) {
    this.graph = graph;
    boolean serial = graph.ids.stream().allMatch(id -> SERIAL.matcher(id).matches());
    Optional<String> chosen = found;
    if (!asked && !serial && found.isPresent() && !allHave(found.get())) {
      graph.warn("only some nodes have a " + found.get() + ", so all are named by their ids.");
      chosen = Optional.empty();
    } else if (!asked && serial && found.isEmpty()) {
      List<String> others = graph.ofNodes.names();
      graph.warn(
          "the nodes have no attribute 'name', so they are named by their ids, such as "
              + Words.excerpt(graph.ids.get(0))
              + (others.isEmpty()
                  ? "."
                  : ". --source-column takes one of "
                      + Words.choices(GraphEdges.excerpts(others))
                      + "."));
    }
    attribute = chosen.orElse(ID);
    IntFunction<String> values =
        chosen.isPresent() ? graph.ofNodes.values(attribute) : graph.ids::get;
    names = new String[graph.ids.size()];
    for (int node = 0; node < names.length; node++) {
      String name = GraphEdges.single(graph, attribute, values.apply(node));
      names[node] = name.equals("-") ? "" : name;
    }
    warnOfRepeats();
  }

  String attribute() {
    return attribute;
  }

  /** Empty for a node that has no name. */
  String of(int node) {
    return names[node];
  }

  private boolean allHave(String name) {
    IntFunction<String> values = graph.ofNodes.values(name);
    return graph.listed.stream().noneMatch(node -> values.apply(node).isEmpty());
  }

  private void warnOfRepeats() {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        graph.listed.stream()
            .mapToObj(this::of)
            .filter(name -> !name.isEmpty() && !seen.add(name))
            .distinct()
            .toList();
    if (!repeated.isEmpty()) {
      graph.warn(
          "nodes of the same name became one vertex: "
              + Words.examples(GraphEdges.excerpts(repeated))
              + ". To keep them apart, give --source-column id.");
    }
  }
}
