package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.markup.JsonFields;
import dev.espalier.read.markup.JsonFile;
import java.io.InputStream;
import java.util.Collections;

/** Reads Cytoscape JSON, whose elements are grouped as nodes and edges or stand in one list. */
final class Cyjs extends GraphCodec {
  @Override
  public boolean recognizes(NetworkCandidate input) {
    return NetworkCandidate.opens(input.markup, "{", "\"");
  }

  @Override
  void parse(InputStream bytes, PartialGraph graph) {
    new Parser(new JsonFile(graph.file, bytes), graph).document();
  }

  private static final class Parser {
    private final JsonFile json;
    private final PartialGraph graph;

    Parser(JsonFile json, PartialGraph graph) {
      this.json = json;
      this.graph = graph;
      graph.budget.follow(json::line);
    }

    void document() {
      json.expectObject("Cytoscape JSON");
      boolean found = false;
      String directed = "";
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        if (field.equals("elements")) {
          found = true;
          elements();
        } else if (field.equals("directed")) {
          directed = json.value(); // As networkx adds it.
        } else {
          json.skip();
        }
      }
      json.expectEnd();
      if (!found) {
        throw new InputException(
            graph.file
                + " is JSON without \"elements\", so it is not Cytoscape JSON. It may be a server's"
                + " error message. Export the network as .cyjs, CX2 or GraphML.");
      }
      if (!directed.isEmpty()) {
        Collections.fill(
            graph.directions, directed.equals("true") ? Direction.DIRECTED : Direction.UNDIRECTED);
      }
    }

    private void elements() {
      if (json.isArray()) {
        list("");
        return;
      }
      json.expectObject("\"elements\"");
      for (String group = json.nextField(); group != null; group = json.nextField()) {
        if (group.equals("nodes") || group.equals("edges")) {
          json.expectArray("\"" + group + "\"");
          list(group);
        } else {
          json.skip();
        }
      }
    }

    /** Reads the elements of a group, or with an empty group those of either kind. */
    private void list(String group) {
      while (json.nextItem()) {
        JsonFields element = new JsonFields(json, "a node or edge", "data");
        String kind = group.isEmpty() ? element.get("group") : group;
        String id = element.takeInner("id");
        String source = kind.equals("nodes") ? "" : element.takeInner("source");
        String target = kind.equals("nodes") ? "" : element.takeInner("target");
        if (kind.equals("edges") || !source.isEmpty() || !target.isEmpty()) {
          int edge = graph.newEdge();
          graph.join(edge, source, target);
          element.forEachInner((name, value) -> graph.ofEdges.setNamed(edge, name, value));
        } else if (id.isEmpty()) {
          throw json.damaged("a node has no id.");
        } else {
          int node = graph.addNode(id);
          element.forEachInner((name, value) -> graph.ofNodes.setNamed(node, name, value));
        }
      }
    }
  }
}
