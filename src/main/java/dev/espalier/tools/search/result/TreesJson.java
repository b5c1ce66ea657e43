package dev.espalier.tools.search.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.tools.search.request.SearchInputs;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes trees.jsonl: each tree in full, as one line of JSON. */
final class TreesJson {
  static final String OPENING = "{\"rank\":1,\"score\":";

  private final Network network;
  private final Labels labels;
  private final JsonGenerator json;

  /** The same few vertices recur in all trees, and finding their labels takes a scan. */
  private final Map<Integer, List<String>> labelsOfVertex = new HashMap<>();

  private TreesJson(SearchInputs inputs, JsonGenerator json) {
    network = inputs.network();
    labels = inputs.labels();
    this.json = json;
  }

  static void write(SearchRun run, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.setRootValueSeparator(null);
    TreesJson writer = new TreesJson(run.inputs(), json);
    for (int i = 0; i < run.trees().size(); i++) {
      writer.writeTree(i + 1, run.trees().get(i));
      json.writeRaw('\n');
    }
    json.flush();
  }

  private void writeTree(int rank, ShownTree tree) throws IOException {
    Match match = tree.match();
    List<Match.Node> nodes = match.nodes();
    json.writeStartObject();
    json.writeNumberField("rank", rank);
    json.writeNumberField("score", tree.score());
    json.writeNumberField("size", nodes.size());
    json.writeStringField("tree", tree.text());
    json.writeObjectFieldStart("parts");
    json.writeNumberField("vertices", Decimals.score(match.vertexPart()));
    json.writeNumberField("edges", Decimals.score(match.edgePart()));
    json.writeNumberField("rules", Decimals.score(match.rulePart()));
    json.writeEndObject();
    json.writeArrayFieldStart("vertices");
    for (Match.Node node : nodes) {
      writeVertex(node);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (Match.Node child : nodes.subList(1, nodes.size())) {
      writeEdge(nodes.get(child.parent()), child);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeVertex(Match.Node node) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", network.name(node.vertex()));
    json.writeArrayFieldStart("labels");
    for (String label : labelsOfVertex.computeIfAbsent(node.vertex(), labels::of)) {
      json.writeString(label);
    }
    json.writeEndArray();
    json.writeNumberField("weight", labels.weight(node.vertex()));
    json.writeStringField("head", node.head());
    json.writeStringField("rule", node.rule());
    json.writeEndObject();
  }

  private void writeEdge(Match.Node parent, Match.Node child) throws IOException {
    int type = network.type(child.arc());
    json.writeStartObject();
    json.writeStringField("source", network.name(parent.vertex()));
    json.writeStringField("target", network.name(child.vertex()));
    json.writeNumberField("weight", network.weight(child.arc()));
    json.writeStringField("type", type == Network.UNTYPED ? null : network.types().get(type));
    if (network.isDirected() && network.isTwoWay(child.arc())) {
      json.writeBooleanField("directed", false);
    }
    json.writeEndObject();
  }
}
