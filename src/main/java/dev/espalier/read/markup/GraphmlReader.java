package dev.espalier.read.markup;

import static java.util.Objects.requireNonNullElse;

import dev.espalier.network.EdgeSink.Direction;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * Reads GraphML, also where Cytoscape departs from the schema: without the namespace, with keys
 * that repeat or follow the data, and with the keys of edges declared for nodes. Nested graphs are
 * flattened.
 */
final class GraphmlReader {
  private final XmlFile xml;
  private final PartialGraph draft;

  /** The keys that are declared for edges, which a node's key of the same id must not replace. */
  private final Set<String> edgeKeys = new HashSet<>();

  private GraphmlReader(XmlFile xml, PartialGraph draft) {
    this.xml = xml;
    this.draft = draft;
  }

  static void read(XmlFile xml, PartialGraph draft) {
    if (!xml.name().equals("graphml")) {
      throw xml.error(
          "the XML begins with <" + xml.name() + ">, so it is not GraphML. Export it as GraphML.");
    }
    draft.allowance.follow(xml::line);
    new GraphmlReader(xml, draft).document();
  }

  private void document() {
    int graphs = 0;
    while (xml.nextChild()) {
      if (xml.name().equals("key")) {
        key();
      } else if (xml.name().equals("graph") && graphs++ == 0) {
        graph();
      } else {
        xml.skip();
      }
    }
    if (graphs > 1) {
      draft.dropped.put("further graphs", graphs - 1);
      draft.warn("only the first of its " + graphs + " graphs was read.");
    }
    if (draft.dropped.containsKey("hyperedges")) {
      draft.warn("its hyperedges were dropped. Only edges between two nodes are read.");
    }
    if (draft.ofEdges.find("SUID").isPresent()) {
      // Cytoscape calls every edge directed.
      Collections.replaceAll(draft.directions, Direction.DIRECTED, Direction.UNSTATED);
    }
  }

  private void key() {
    String id = xml.requiredAttribute("id");
    String name = requireNonNullElse(xml.attribute("attr.name"), id);
    String owner = requireNonNullElse(xml.attribute("for"), "all");
    String fallback = "";
    while (xml.nextChild()) {
      if (xml.name().equals("default")) {
        fallback = xml.text();
      } else {
        xml.skip();
      }
    }
    if (owner.equals("node") || owner.equals("all")) {
      draft.ofNodes.declare(id, name, fallback);
    }
    if (owner.equals("edge") || owner.equals("all")) {
      draft.ofEdges.declare(id, name, fallback);
      edgeKeys.add(id);
    } else if (owner.equals("node") && !edgeKeys.contains(id)) {
      draft.ofEdges.declare(id, name, "");
    }
  }

  private void graph() {
    Direction usual = direction("edgedefault", Direction.UNSTATED);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "node" -> content(draft.ofNodes, draft.addNode(xml.requiredAttribute("id")));
        case "edge" -> edge(usual);
        case "key" -> key();
        case "hyperedge" -> {
          draft.drop("hyperedges");
          xml.skip();
        }
        default -> xml.skip();
      }
    }
  }

  private void edge(Direction usual) {
    int edge = draft.newEdge();
    draft.join(edge, xml.requiredAttribute("source"), xml.requiredAttribute("target"));
    draft.directions.set(edge, direction("directed", usual));
    content(draft.ofEdges, edge);
  }

  private void content(Attributes attributes, int owner) {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> attributes.set(owner, xml.requiredAttribute("key"), xml.text());
        case "graph" -> graph();
        default -> xml.skip();
      }
    }
  }

  private Direction direction(String attribute, Direction otherwise) {
    String value = xml.attribute(attribute);
    if (value == null) {
      return otherwise;
    }
    return switch (value.strip()) {
      case "directed", "true", "True", "1" -> Direction.DIRECTED;
      case "undirected", "false", "False", "0" -> Direction.UNDIRECTED;
      default ->
          throw xml.error(
              MarkupErrors.quote(value)
                  + " is no value of "
                  + attribute
                  + "."
                  + MarkupErrors.EXPORT_AGAIN);
    };
  }
}
