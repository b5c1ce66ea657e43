package dev.espalier.tools.pathways;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.Omission;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.JsonLines;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.Page;
import dev.espalier.tools.pathways.PathwayMatches.Cut;
import dev.espalier.tools.pathways.algorithm.Embedding.Missing;
import dev.espalier.tools.pathways.algorithm.GeneQuery;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A query's result folder. */
final class PathwayQueryFiles implements FolderContents {
  private static final ResultFile TABLE =
      new ResultFile("results.tsv", "rank\tpathway\tunmapped\tmissing\tsize\tvertices\n");
  private static final ResultFile DETAILS = new ResultFile("results.jsonl", "{\"rank\":");
  private static final ResultFile CUTS =
      new ResultFile("cycles.tsv", "pathway\trelation\tremoved_edge\teffect\n");

  static final List<ResultFile> ALL = List.of(TABLE, DETAILS, CUTS);

  private final PathwayMatches findings;
  private final GeneQuery query;

  PathwayQueryFiles(PathwayMatches findings) {
    this.findings = findings;
    query = findings.query();
  }

  @Override
  public List<String> summary() {
    return findings.summary();
  }

  @Override
  public void writeTable(Writer out) throws IOException {
    StringBuilder table = new StringBuilder(TABLE.opening());
    int rank = 0;
    for (Hit hit : findings.hits()) {
      table.append(++rank).append('\t').append(Spreadsheets.lineCell(hit.pathway().name()));
      table.append('\t').append(hit.unmapped()).append('\t').append(hit.missing()).append('\t');
      table.append(hit.size()).append('\t').append(Spreadsheets.lineCell(hit.text())).append('\n');
    }
    out.append(table);
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    Map<ResultFile, Bytes> files = new LinkedHashMap<>();
    files.put(TABLE, (Content) this::writeTable);
    files.put(DETAILS, JsonLines.of(findings.hits().size(), this::writeDetails));
    files.put(CUTS, (Content) this::writeCuts);
    return files;
  }

  @Override
  public Page page() {
    return PathwaysPage.of(findings);
  }

  private void writeDetails(int index, JsonGenerator json) throws IOException {
    Hit hit = findings.hits().get(index);
    json.writeNumberField("rank", index + 1);
    json.writeStringField("pathway", hit.pathway().name());
    json.writeStringField("title", hit.pathway().title());
    writeMatching(hit, json);
    writeGraph(hit, findings.collection().drawing(hit.pathway()), json);
  }

  private void writeMatching(Hit hit, JsonGenerator json) throws IOException {
    StoredPathway pathway = hit.pathway();
    json.writeObjectFieldStart("places");
    for (int gene = 0; gene < query.genes().size(); gene++) {
      RunFile.writeTexts(
          json,
          query.genes().get(gene),
          Arrays.stream(hit.embedding().places(gene)).mapToObj(pathway.names()::get).toList());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("missing");
    for (Missing lack : hit.embedding().missing()) {
      json.writeStartObject();
      json.writeStringField("ancestor", query.genes().get(lack.pair().from()));
      json.writeStringField("descendant", query.genes().get(lack.pair().to()));
      if (lack.isCut()) {
        json.writeStringField("removedEdge", pathway.edgeText(lack.cut()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeGraph(Hit hit, Drawing drawing, JsonGenerator json) throws IOException {
    List<String> names = hit.pathway().names();
    json.writeArrayFieldStart("vertices");
    for (int vertex : hit.vertices()) {
      json.writeStartObject();
      json.writeStringField("name", names.get(vertex));
      RunFile.writeTexts(json, "genes", drawing.vertices().get(vertex).genes());
      json.writeEndObject();
    }
    json.writeEndArray();
    Digraph graph = hit.pathway().hierarchy().graph();
    json.writeArrayFieldStart("edges");
    for (int edge : hit.edges()) {
      json.writeStartObject();
      json.writeStringField("source", names.get(graph.source(edge)));
      json.writeStringField("target", names.get(graph.target(edge)));
      json.writeStringField("type", drawing.edgeTypes().get(edge));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeCuts(Writer out) throws IOException {
    out.write(CUTS.opening());
    for (Cut cut : findings.cuts()) {
      out.write(
          Spreadsheets.lineCell(cut.pathway().name())
              + '\t'
              + Spreadsheets.lineCell(query.text(cut.pair())));
      out.write('\t' + Spreadsheets.lineCell(cut.pathway().edgeText(cut.edge())));
      out.write(cut.lost() ? "\tno result\n" : "\tmissing\n");
    }
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    PreparedCollection collection = findings.collection();
    json.writeNumberField("seed", findings.options().collection().engine().strategy().seed());
    RunFile.writeEngine(json, collection.usedSpark());
    json.writeBooleanField("preprocessed", collection.isFresh());
    writeOptions(json);
    json.writeNumberField("pathways", collection.catalog().size());
    json.writeNumberField("results", findings.hits().size());
    json.writeObjectFieldStart("dropped");
    for (Omission what : Omission.values()) {
      json.writeNumberField(
          what.name().toLowerCase(Locale.ROOT), collection.catalog().dropped(what));
    }
    json.writeEndObject();
    RunFile.writeTexts(json, "cappedTies", findings.capped());
  }

  private void writeOptions(JsonGenerator json) throws IOException {
    PathwayQueryJob options = findings.options();
    json.writeObjectFieldStart("options");
    json.writeStringField("method", findings.collection().method().toString());
    json.writeBooleanField("keepCycles", options.keepCycles());
    RunFile.writeTexts(json, "organisms", options.collection().selection().organisms());
    RunFile.writeTexts(json, "kinds", options.collection().selection().kinds());
    if (options.top() < Integer.MAX_VALUE) {
      json.writeNumberField("top", options.top());
    }
    json.writeNumberField("ties", options.ties());
    json.writeEndObject();
  }
}
