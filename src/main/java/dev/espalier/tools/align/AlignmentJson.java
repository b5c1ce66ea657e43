package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.store.JsonObject;
import dev.espalier.store.RunFile;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.QueryGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Alignments, queries and scoring options as JSON, the same in result files and in pages. Each is
 * written as fields of an object that is open.
 */
public final class AlignmentJson {
  private AlignmentJson() {}

  public static void write(Alignment alignment, JsonGenerator json) throws IOException {
    json.writeNumberField("score", Decimals.score(alignment.score()));
    json.writeNumberField("similarityPart", Decimals.score(alignment.similarityPart()));
    json.writeNumberField("edgePart", Decimals.score(alignment.edgePart()));
    json.writeNumberField("penaltyPart", Decimals.score(alignment.penaltyPart()));
    json.writeNumberField("insertions", alignment.insertions());
    json.writeNumberField("deletions", alignment.deletions());
    json.writeStringField("mapping", alignment.mapping());
    json.writeArrayFieldStart("pairs");
    for (Alignment.Pair pair : alignment.pairs()) {
      json.writeStartObject();
      json.writeStringField("node", pair.node());
      json.writeStringField("vertex", pair.vertex());
      json.writeNumberField("similarity", Decimals.score(pair.similarity()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("paths");
    for (Alignment.Path path : alignment.paths()) {
      writePath(path, json);
    }
    json.writeEndArray();
  }

  public static void write(QueryGraph query, JsonGenerator json) throws IOException {
    json.writeBooleanField("directed", query.isDirected());
    RunFile.writeTexts(json, "nodes", query.names());
    json.writeArrayFieldStart("edges");
    for (QueryGraph.Edge edge : query.edges()) {
      writeEdge(query.names().get(edge.from()), query.names().get(edge.to()), json);
    }
    json.writeEndArray();
  }

  public static void write(AlignScoring scoring, JsonGenerator json) throws IOException {
    json.writeNumberField("insertions", scoring.insertions());
    json.writeNumberField("deletions", scoring.deletions());
    json.writeNumberField("insertionPenalty", scoring.insertionPenalty());
    json.writeNumberField("deletionPenalty", scoring.deletionPenalty());
    json.writeNumberField("edgeFactor", scoring.edgeFactor());
  }

  static Alignment readAlignment(JsonObject object) {
    List<Alignment.Pair> pairs = new ArrayList<>();
    for (JsonObject pair : object.objects("pairs")) {
      String vertex = pair.optionalText("vertex").orElse(null);
      pairs.add(new Alignment.Pair(pair.text("node"), vertex, pair.number("similarity")));
    }
    return new Alignment(
        object.number("score"),
        object.number("similarityPart"),
        object.number("edgePart"),
        object.number("penaltyPart"),
        pairs,
        object.objects("paths").stream().map(AlignmentJson::readPath).toList());
  }

  static QueryGraph readQuery(JsonObject object) {
    QueryGraph.Builder query = new QueryGraph.Builder(object.flag("directed"));
    object.texts("nodes").forEach(query::node);
    object.objects("edges").forEach(edge -> query.edge(edge.text("source"), edge.text("target")));
    return query.build();
  }

  public static AlignScoring readScoring(JsonObject object) {
    return new AlignScoring(
        object.count("insertions"),
        object.count("deletions"),
        object.number("insertionPenalty"),
        object.number("deletionPenalty"),
        object.number("edgeFactor"));
  }

  public static void writeEdge(String source, String target, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("source", source);
    json.writeStringField("target", target);
    json.writeEndObject();
  }

  private static void writePath(Alignment.Path path, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("from", path.from());
    json.writeStringField("to", path.to());
    json.writeArrayFieldStart("edges");
    for (int i = 0; i < path.weights().size(); i++) {
      json.writeStartObject();
      json.writeStringField("source", path.vertices().get(i));
      json.writeStringField("target", path.vertices().get(i + 1));
      json.writeFieldName("weight");
      json.writeNumber(Decimals.shortest(path.weights().get(i)));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static Alignment.Path readPath(JsonObject path) {
    List<JsonObject> edges = path.objects("edges");
    if (edges.isEmpty()) {
      throw path.error("edges", "is empty");
    }
    List<String> vertices = new ArrayList<>(List.of(edges.get(0).text("source")));
    edges.forEach(edge -> vertices.add(edge.text("target")));
    List<Double> weights = edges.stream().map(edge -> edge.number("weight")).toList();
    return new Alignment.Path(path.text("from"), path.text("to"), vertices, weights);
  }
}
