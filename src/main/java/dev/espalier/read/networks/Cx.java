package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.read.markup.JsonFields;
import dev.espalier.read.markup.JsonFile;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.InputStream;

/**
 * Reads CX and CX2. Both are a list of aspects, which may come in any order and in several
 * fragments. A CX2 file says so in its first object.
 */
final class Cx extends GraphCodec {
  private final int version;

  Cx(int version) {
    this.version = version;
  }

  @Override
  public boolean recognizes(NetworkCandidate input) {
    return NetworkCandidate.opens(input.markup, "[", "{")
        && version == (input.markup.contains("\"CXVersion\"") ? 2 : 1);
  }

  @Override
  void parse(InputStream bytes, PartialGraph graph) {
    new Parser(new JsonFile(graph.file, bytes), graph).document();
  }

  private static final class Parser {
    private static final int BYTES_PER_EDGE_ID = 32;

    private final JsonFile json;
    private final PartialGraph graph;

    /** The edges by id, which is how the attributes of CX refer to them. */
    private final Long2IntOpenHashMap edges = new Long2IntOpenHashMap();

    private boolean second;
    private int subnetworks;

    Parser(JsonFile json, PartialGraph graph) {
      this.json = json;
      this.graph = graph;
      graph.budget.follow(json::line);
    }

    void document() {
      json.expectArray("a CX file");
      while (json.nextItem()) {
        json.expectObject("an aspect of CX");
        for (String aspect = json.nextField(); aspect != null; aspect = json.nextField()) {
          aspect(aspect);
        }
      }
      json.expectEnd();
      if (subnetworks > 1) {
        graph.warn("it is a collection of " + subnetworks + " networks, which were read as one.");
      }
    }

    private void aspect(String name) {
      switch (name) {
        case "CXVersion" -> version(json.value());
        case "attributeDeclarations" -> each(name, this::declarations);
        case "nodes" -> each(name, this::node);
        case "edges" -> each(name, this::edge);
        case "nodeAttributes" -> each(name, () -> attribute(graph.ofNodes));
        case "edgeAttributes" -> each(name, () -> attribute(graph.ofEdges));
        case "status" -> each(name, this::status);
        case "cySubNetworks" -> each(name, this::subnetwork);
        default -> json.skip();
      }
    }

    private void each(String aspect, Runnable element) {
      json.expectArray("\"" + aspect + "\"");
      while (json.nextItem()) {
        element.run();
      }
    }

    private void version(String stated) {
      second = stated.equals("2") || stated.startsWith("2.");
      if (!second) {
        throw json.error(
            "version " + Words.excerpt(stated) + " of CX is unknown. Export the network as CX2.");
      }
    }

    private void declarations() {
      json.expectObject("a declaration");
      for (String owner = json.nextField(); owner != null; owner = json.nextField()) {
        switch (owner) {
          case "nodes" -> declare(graph.ofNodes);
          case "edges" -> declare(graph.ofEdges);
          default -> json.skip();
        }
      }
    }

    private void declare(GraphAttributes attributes) {
      json.expectObject("a declaration");
      for (String name = json.nextField(); name != null; name = json.nextField()) {
        JsonFields declaration = new JsonFields(json, "a declaration", "");
        String alias = declaration.get("a");
        attributes.declare(alias.isEmpty() ? name : alias, name, declaration.get("v"));
      }
    }

    private void node() {
      JsonFields fields = new JsonFields(json, "a node", second ? "v" : "");
      int node = graph.addNode(required(fields, second ? "id" : "@id"));
      if (second) {
        fields.forEachInner((key, value) -> graph.ofNodes.set(node, key, value));
      } else {
        graph.ofNodes.setNamed(node, "name", fields.get("n"));
        graph.ofNodes.setNamed(node, "represents", fields.get("r"));
      }
    }

    private void edge() {
      JsonFields fields = new JsonFields(json, "an edge", second ? "v" : "");
      int edge = second ? graph.newEdge() : edgeOf(required(fields, "@id"));
      if (graph.isJoined(edge)) {
        throw json.damaged("a second edge has the id " + fields.get("@id") + ".");
      }
      graph.join(edge, fields.get("s"), fields.get("t"));
      if (second) {
        fields.forEachInner((key, value) -> graph.ofEdges.set(edge, key, value));
      } else {
        graph.ofEdges.setNamed(edge, "interaction", fields.get("i"));
      }
    }

    private void attribute(GraphAttributes attributes) {
      JsonFields fields = new JsonFields(json, "an attribute", "");
      String id = required(fields, "po");
      int owner = attributes.equals(graph.ofNodes) ? graph.node(id) : edgeOf(id);
      attributes.setNamed(owner, required(fields, "n"), fields.get("v"));
    }

    private void status() {
      JsonFields status = new JsonFields(json, "the status", "");
      if (status.get("success").equals("false")) {
        throw json.damaged(
            "the program that wrote the file reports a failure: "
                + Words.excerpt(status.get("error"))
                + ".");
      }
    }

    private void subnetwork() {
      subnetworks++;
      json.skip();
    }

    private int edgeOf(String id) {
      long key;
      try {
        key = Long.parseLong(id);
      } catch (NumberFormatException e) {
        throw json.damaged("the edge id " + Words.excerpt(id) + " is not a whole number.");
      }
      int edge = edges.getOrDefault(key, -1);
      if (edge < 0) {
        graph.budget.spend(BYTES_PER_EDGE_ID);
        edge = graph.newEdge();
        edges.put(key, edge);
      }
      return edge;
    }

    private String required(JsonFields fields, String name) {
      String value = fields.get(name);
      if (value.isEmpty()) {
        throw json.damaged("the field \"" + name + "\" is missing.");
      }
      return value;
    }
  }
}
