package dev.espalier.tools.pathways;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.Omission;
import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.store.Source;
import dev.espalier.tools.pathways.Findings.Cut;
import dev.espalier.tools.pathways.algorithm.Embedding.Missing;
import dev.espalier.tools.pathways.algorithm.GeneQuery;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The files of a query's result folder, except for the report. */
public final class FindingsFiles {
  private static final String COMMAND = "pathways";
  private static final int FORMAT_VERSION = 1;

  private static final ResultFile TABLE = new ResultFile("results.tsv", HitTable.HEADER);
  private static final ResultFile DETAILS = new ResultFile("results.jsonl", "{\"rank\":");
  private static final ResultFile CUTS =
      new ResultFile("cycles.tsv", "pathway\trelation\tremoved_edge\teffect\n");

  public static final List<ResultFile> ALL = List.of(TABLE, DETAILS, CUTS, RunFile.of(COMMAND));

  private final Findings findings;
  private final GeneQuery query;

  private FindingsFiles(Findings findings) {
    this.findings = findings;
    query = findings.query();
  }

  /** A map that the caller may add to. */
  public static Map<ResultFile, Content> of(
      Findings findings, long seed, Duration read, Duration search) {
    FindingsFiles own = new FindingsFiles(findings);
    Map<ResultFile, Content> files = new LinkedHashMap<>();
    files.put(TABLE, new HitTable(findings.hits()));
    files.put(DETAILS, own::writeDetails);
    files.put(CUTS, own::writeCuts);
    files.put(
        RunFile.of(COMMAND),
        RunFile.content(
            COMMAND,
            FORMAT_VERSION,
            json -> {
              json.writeNumberField("seed", seed);
              own.writeRun(json);
              RunFile.writeSeconds(json, read, search);
            }));
    return files;
  }

  private void writeDetails(Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    int rank = 0;
    for (Hit hit : findings.hits()) {
      json.writeStartObject();
      json.writeNumberField("rank", ++rank);
      json.writeStringField("pathway", hit.pathway().name());
      json.writeStringField("title", hit.pathway().title());
      writeMatching(hit, json);
      writeGraph(hit, findings.collection().drawing(hit.pathway()), json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
    json.flush();
  }

  private void writeMatching(Hit hit, JsonGenerator json) throws IOException {
    StoredPathway pathway = hit.pathway();
    json.writeObjectFieldStart("places");
    for (int gene = 0; gene < query.genes().size(); gene++) {
      RunFile.writeTexts(
          json,
          query.genes().get(gene),
          Arrays.stream(hit.matching().places(gene)).mapToObj(pathway.names()::get).toList());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("missing");
    for (Missing lack : hit.matching().missing()) {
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
          PathwayWords.cell(cut.pathway().name())
              + '\t'
              + PathwayWords.cell(query.text(cut.pair())));
      out.write('\t' + PathwayWords.cell(cut.pathway().edgeText(cut.edge())));
      out.write(cut.lost() ? "\tno result\n" : "\tmissing\n");
    }
  }

  private void writeRun(JsonGenerator json) throws IOException {
    PreparedCollection collection = findings.collection();
    json.writeStringField("engine", collection.usedSpark() ? "spark" : "threads");
    json.writeBooleanField("preprocessed", collection.isFresh());
    writeOptions(json);
    json.writeArrayFieldStart("inputs");
    RunFile.writeInput(json, "query", findings.querySource());
    json.writeStartObject();
    json.writeStringField("role", "pathways");
    json.writeStringField("path", collection.folder().root().toString());
    json.writeStringField("sha256", collection.catalog().sha256());
    json.writeEndObject();
    for (Source map : findings.mapSources()) {
      RunFile.writeInput(json, "map", map);
    }
    json.writeEndArray();
    json.writeNumberField("pathways", collection.catalog().size());
    json.writeNumberField("results", findings.hits().size());
    json.writeObjectFieldStart("dropped");
    for (Omission what : Omission.values()) {
      json.writeNumberField(
          what.name().toLowerCase(Locale.ROOT), collection.catalog().dropped(what));
    }
    json.writeEndObject();
    RunFile.writeTexts(json, "cappedTies", findings.capped());
    RunFile.writeTexts(json, "warnings", findings.warnings());
  }

  private void writeOptions(JsonGenerator json) throws IOException {
    Findings.Options options = findings.options();
    json.writeObjectFieldStart("options");
    json.writeStringField("method", findings.collection().method().toString());
    json.writeBooleanField("keepCycles", options.keepCycles());
    RunFile.writeTexts(json, "organisms", options.selection().organisms());
    RunFile.writeTexts(json, "kinds", options.selection().kinds());
    if (options.top() < Integer.MAX_VALUE) {
      json.writeNumberField("top", options.top());
    }
    json.writeNumberField("ties", options.ties());
    json.writeEndObject();
  }
}
