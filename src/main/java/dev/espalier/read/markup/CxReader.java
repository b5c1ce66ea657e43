package dev.espalier.read.markup;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Reads CX and CX2. Both are a list of aspects, which may come in any order and in several
 * fragments. A CX2 file says so in its first object.
 */
final class CxReader {
  private static final int BYTES_PER_EDGE_ID = 32;

  private final JsonFile json;
  private final PartialGraph draft;

  /** The edges by id, which is how the attributes of CX refer to them. */
  private final Long2IntOpenHashMap edges = new Long2IntOpenHashMap();

  private boolean second;
  private int subnetworks;

  private CxReader(JsonFile json, PartialGraph draft) {
    this.json = json;
    this.draft = draft;
  }

  static void read(JsonFile json, PartialGraph draft) {
    draft.allowance.follow(json::line);
    new CxReader(json, draft).document();
  }

  private void document() {
    json.expectArray("a CX file");
    while (json.nextItem()) {
      json.expectObject("an aspect of CX");
      for (String aspect = json.nextField(); aspect != null; aspect = json.nextField()) {
        aspect(aspect);
      }
    }
    json.expectEnd();
    if (subnetworks > 1) {
      draft.warn("it is a collection of " + subnetworks + " networks, which were read as one.");
    }
  }

  private void aspect(String name) {
    switch (name) {
      case "CXVersion" -> version(json.value());
      case "attributeDeclarations" -> each(name, this::declarations);
      case "nodes" -> each(name, this::node);
      case "edges" -> each(name, this::edge);
      case "nodeAttributes" -> each(name, () -> attribute(draft.ofNodes));
      case "edgeAttributes" -> each(name, () -> attribute(draft.ofEdges));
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

  private void version(String version) {
    second = version.equals("2") || version.startsWith("2.");
    if (!second) {
      throw json.error(
          "version "
              + MarkupErrors.quote(version)
              + " of CX is unknown. Export the network as CX2.");
    }
  }

  private void declarations() {
    json.expectObject("a declaration");
    for (String owner = json.nextField(); owner != null; owner = json.nextField()) {
      switch (owner) {
        case "nodes" -> declare(draft.ofNodes);
        case "edges" -> declare(draft.ofEdges);
        default -> json.skip();
      }
    }
  }

  private void declare(Attributes attributes) {
    json.expectObject("a declaration");
    for (String name = json.nextField(); name != null; name = json.nextField()) {
      Fields declaration = new Fields(json, "a declaration", "");
      String alias = declaration.get("a");
      attributes.declare(alias.isEmpty() ? name : alias, name, declaration.get("v"));
    }
  }

  private void node() {
    Fields fields = new Fields(json, "a node", second ? "v" : "");
    int node = draft.addNode(required(fields, second ? "id" : "@id"));
    if (second) {
      fields.forEachInner((key, value) -> draft.ofNodes.set(node, key, value));
    } else {
      draft.ofNodes.setNamed(node, "name", fields.get("n"));
      draft.ofNodes.setNamed(node, "represents", fields.get("r"));
    }
  }

  private void edge() {
    Fields fields = new Fields(json, "an edge", second ? "v" : "");
    int edge = second ? draft.newEdge() : edgeOf(required(fields, "@id"));
    if (draft.isJoined(edge)) {
      throw json.error(
          "a second edge has the id " + fields.get("@id") + "." + MarkupErrors.EXPORT_AGAIN);
    }
    draft.join(edge, fields.get("s"), fields.get("t"));
    if (second) {
      fields.forEachInner((key, value) -> draft.ofEdges.set(edge, key, value));
    } else {
      draft.ofEdges.setNamed(edge, "interaction", fields.get("i"));
    }
  }

  private void attribute(Attributes attributes) {
    Fields fields = new Fields(json, "an attribute", "");
    String id = required(fields, "po");
    int owner = attributes.equals(draft.ofNodes) ? draft.node(id) : edgeOf(id);
    attributes.setNamed(owner, required(fields, "n"), fields.get("v"));
  }

  private void status() {
    Fields status = new Fields(json, "the status", "");
    if (status.get("success").equals("false")) {
      throw json.error(
          "the program that wrote the file reports a failure: "
              + MarkupErrors.quote(status.get("error"))
              + "."
              + MarkupErrors.EXPORT_AGAIN);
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
      throw json.error(
          "the edge id "
              + MarkupErrors.quote(id)
              + " is not a whole number."
              + MarkupErrors.EXPORT_AGAIN);
    }
    int edge = edges.getOrDefault(key, -1);
    if (edge < 0) {
      draft.allowance.spend(BYTES_PER_EDGE_ID);
      edge = draft.newEdge();
      edges.put(key, edge);
    }
    return edge;
  }

  private String required(Fields fields, String name) {
    String value = fields.get(name);
    if (value.isEmpty()) {
      throw json.error("the field \"" + name + "\" is missing." + MarkupErrors.EXPORT_AGAIN);
    }
    return value;
  }
}
