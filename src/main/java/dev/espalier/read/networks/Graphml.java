package dev.espalier.read.networks;

import static java.util.Objects.requireNonNullElse;

import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.markup.MarkupErrors;
import dev.espalier.read.markup.XmlFile;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * Reads GraphML, also where Cytoscape departs from the schema: without the namespace, with keys
 * that repeat or follow the data, and with the keys of edges declared for nodes. Nested graphs are
 * flattened.
 */
final class Graphml extends GraphCodec {
  @Override
  public boolean recognizes(NetworkCandidate input) {
    return input.markup.startsWith("<")
        && (input.markup.contains("<graphml") || input.markup.contains(":graphml"));
  }

  @Override
  void parse(InputStream bytes, PartialGraph graph) {
    new Parser(XmlFile.open(graph.file, bytes), graph).document();
  }

  private static final class Parser {
    private final XmlFile xml;
    private final PartialGraph graph;

    /** The keys that are declared for edges, which a node's key of the same id must not replace. */
    private final Set<String> edgeKeys = new HashSet<>();

    Parser(XmlFile xml, PartialGraph graph) {
      this.xml = xml;
      this.graph = graph;
      graph.budget.follow(xml::line);
    }

    void document() {
      if (!xml.name().equals("graphml")) {
        throw xml.error(
            "the XML begins with <"
                + xml.name()
                + ">, so it is not GraphML. Export it as GraphML.");
      }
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
        graph.dropped.put("further graphs", graphs - 1);
        graph.warn("only the first of its " + graphs + " graphs was read.");
      }
      if (graph.dropped.containsKey("hyperedges")) {
        graph.warn("its hyperedges were dropped. Only edges between two nodes are read.");
      }
      if (graph.ofEdges.find("SUID").isPresent()) {
        // Cytoscape calls every edge directed.
        Collections.replaceAll(graph.directions, Direction.DIRECTED, Direction.UNSTATED);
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
        graph.ofNodes.declare(id, name, fallback);
      }
      if (owner.equals("edge") || owner.equals("all")) {
        graph.ofEdges.declare(id, name, fallback);
        edgeKeys.add(id);
      } else if (owner.equals("node") && !edgeKeys.contains(id)) {
        graph.ofEdges.declare(id, name, "");
      }
    }

    private void graph() {
      Direction usual = direction("edgedefault", Direction.UNSTATED);
      while (xml.nextChild()) {
        switch (xml.name()) {
          case "node" -> content(graph.ofNodes, graph.addNode(xml.requiredAttribute("id")));
          case "edge" -> edge(usual);
          case "key" -> key();
          case "hyperedge" -> {
            graph.drop("hyperedges");
            xml.skip();
          }
          default -> xml.skip();
        }
      }
    }

    private void edge(Direction usual) {
      int edge = graph.newEdge();
      graph.join(edge, xml.requiredAttribute("source"), xml.requiredAttribute("target"));
      graph.directions.set(edge, direction("directed", usual));
      content(graph.ofEdges, edge);
    }

    private void content(GraphAttributes attributes, int owner) {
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
                Words.excerpt(value)
                    + " is no value of "
                    + attribute
                    + "."
                    + MarkupErrors.EXPORT_AGAIN);
      };
    }
  }
}
