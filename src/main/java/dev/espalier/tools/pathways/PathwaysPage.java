package dev.espalier.tools.pathways;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.PathwayVertex;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tools.pathways.PathwayMatches.Cut;
import dev.espalier.tools.pathways.algorithm.Embedding.Missing;
import dev.espalier.tools.pathways.algorithm.GeneQuery;
import dev.espalier.tools.pathways.algorithm.GeneQuery.Relation;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The page of a query over pathways. Its script says what the data means. */
public final class PathwaysPage {
  public static final List<String> SCRIPTS = List.of("pathways/page.js");

  /** With a drawing of some 10 kB each, the page stays quick to open. */
  private static final int MAX_PATHWAYS = 1_000;

  private final PathwayMatches findings;
  private final GeneQuery query;

  private PathwaysPage(PathwayMatches findings) {
    this.findings = findings;
    query = findings.query();
  }

  static Page of(PathwayMatches findings) {
    return new Page("Pathway query", SCRIPTS, new PathwaysPage(findings)::write);
  }

  private void write(JsonGenerator json) throws IOException {
    RunFile.writeTexts(json, "genes", query.genes());
    json.writeArrayFieldStart("relations");
    for (Relation relation : query.relations()) {
      json.writeArray(new int[] {relation.from(), relation.to(), relation.direct() ? 1 : 0}, 0, 3);
    }
    json.writeEndArray();
    json.writeNumberField("pairs", query.pairs().size());
    json.writeStringField("collection", findings.collection().folder().root().toString());
    json.writeNumberField("searched", findings.searched());
    json.writeStringField("method", findings.collection().method().toString());
    json.writeBooleanField("keepCycles", findings.options().keepCycles());
    json.writeNumberField("resultCount", findings.hits().size());
    RunFile.writeTexts(json, "capped", findings.capped());
    RunFile.writeTexts(json, "warnings", findings.queryWarnings());
    writeResults(json);
    writeCuts(json);
  }

  private void writeResults(JsonGenerator json) throws IOException {
    Map<Integer, Hit> firstHits = new LinkedHashMap<>();
    json.writeArrayFieldStart("results");
    for (Hit hit : findings.hits()) {
      int number = hit.pathway().number();
      if (firstHits.size() == MAX_PATHWAYS && !firstHits.containsKey(number)) {
        break;
      }
      firstHits.putIfAbsent(number, hit);
      json.writeStartObject();
      json.writeNumberField("pathway", number);
      writeNumbers(json, "vertices", hit.vertices());
      writeNumbers(json, "edges", hit.edges());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("pathways");
    for (Hit hit : firstHits.values()) {
      json.writeObjectFieldStart(String.valueOf(hit.pathway().number()));
      writeMatching(hit, json);
      writePathway(hit.pathway(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void writeMatching(Hit hit, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("places");
    for (int gene = 0; gene < query.genes().size(); gene++) {
      int[] places = hit.embedding().places(gene);
      json.writeArray(places, 0, places.length);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("missing");
    for (Missing lack : hit.embedding().missing()) {
      json.writeArray(new int[] {lack.pair().from(), lack.pair().to(), lack.cut()}, 0, 3);
    }
    json.writeEndArray();
  }

  private void writePathway(StoredPathway pathway, JsonGenerator json) throws IOException {
    Drawing drawing = findings.collection().drawing(pathway);
    json.writeStringField("name", pathway.name());
    json.writeStringField("title", pathway.title());
    json.writeArrayFieldStart("vertices");
    for (PathwayVertex vertex : drawing.vertices()) {
      json.writeStartObject();
      json.writeStringField("name", vertex.name());
      json.writeStringField("label", vertex.label());
      RunFile.writeTexts(json, "genes", vertex.genes());
      PathwayVertex.Box box = vertex.box();
      if (box != null) {
        json.writeArrayFieldStart("box");
        for (float length : new float[] {box.x(), box.y(), box.width(), box.height()}) {
          json.writeNumber(Math.round(length));
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    Digraph graph = pathway.hierarchy().graph();
    json.writeArrayFieldStart("edges");
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      json.writeStartArray();
      json.writeNumber(graph.source(edge));
      json.writeNumber(graph.target(edge));
      json.writeString(drawing.edgeTypes().get(edge));
      json.writeEndArray();
    }
    json.writeEndArray();
    boolean kept = findings.options().keepCycles();
    writeNumbers(json, "removed", kept ? new int[0] : pathway.hierarchy().removedEdges());
  }

  private void writeCuts(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("cuts");
    for (Cut cut : findings.cuts()) {
      json.writeStartObject();
      json.writeStringField("pathway", cut.pathway().name());
      json.writeStringField("title", cut.pathway().title());
      json.writeStringField("relation", query.text(cut.pair()));
      json.writeStringField("edge", cut.pathway().edgeText(cut.edge()));
      json.writeBooleanField("lost", cut.lost());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNumbers(JsonGenerator json, String name, int[] numbers)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(numbers, 0, numbers.length);
  }
}
