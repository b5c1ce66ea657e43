package dev.espalier.tools.index;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.store.Source;
import dev.espalier.tools.align.AlignmentJson;
import dev.espalier.tools.index.algorithm.Answer;
import dev.espalier.tools.index.algorithm.Demand;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkMatch;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The files of a query's result folder, except for the report. */
public final class IndexQueryFiles {
  private static final String COMMAND = "index query";
  private static final int FORMAT_VERSION = 1;
  private static final String HEADER = "network\tscore\tmapping\n";

  private static final ResultFile TABLE = new ResultFile("results.tsv", HEADER);
  private static final ResultFile FOLDER_TABLE = new ResultFile("results.tsv", "query\t" + HEADER);
  private static final ResultFile ALIGNMENTS = new ResultFile("alignments.jsonl", "{\"query\":");
  private static final ResultFile QUERIES =
      new ResultFile(
          "queries.tsv",
          "query\tnodes\tbest_possible\tthreshold\tmatches\tfiltered\tresult_set\ttwilight\tp\n");

  private final IndexQueryRun result;

  public IndexQueryFiles(IndexQueryRun result) {
    this.result = result;
  }

  /** The files that a run will write into the folder. */
  public static List<ResultFile> coming(Location folder) {
    return List.of(tableIn(folder), ALIGNMENTS, QUERIES, RunFile.of(COMMAND));
  }

  /** A map that the caller may add to. */
  public Map<ResultFile, Content> files(Location folder, RunFile.Fields engineAndTimes) {
    Map<ResultFile, Content> files = new LinkedHashMap<>();
    files.put(tableIn(folder), this::writeTable);
    files.put(ALIGNMENTS, this::writeAlignments);
    files.put(QUERIES, this::writeQueries);
    RunFile.Fields fields =
        json -> {
          writeRun(json);
          engineAndTimes.writeTo(json);
        };
    files.put(RunFile.of(COMMAND), RunFile.content(COMMAND, FORMAT_VERSION, fields));
    return files;
  }

  public void writeTable(Writer out) throws IOException {
    boolean named = result.queries().fromFolder();
    out.write((named ? FOLDER_TABLE : TABLE).opening());
    for (Answer answer : result.answers()) {
      for (NetworkMatch match : answer.matches()) {
        out.write(named ? IndexSummary.cell(answer.query().name()) + '\t' : "");
        out.write(IndexSummary.cell(match.network().name()) + '\t' + score(match.score()));
        out.write('\t' + IndexSummary.cell(match.alignment().mapping()) + '\n');
      }
    }
  }

  /** The fields of run.json that the page shows too. */
  public void writeRun(JsonGenerator json) throws IOException {
    NetworkIndex index = result.stored().index();
    json.writeObjectFieldStart("options");
    json.writeStringField("bound", result.bound().toString());
    writeDemand(result.demand(), json);
    AlignmentJson.write(index.scoring(), json);
    json.writeBooleanField("directed", index.directed());
    json.writeEndObject();
    json.writeArrayFieldStart("inputs");
    json.writeStartObject();
    json.writeStringField("role", "index");
    json.writeStringField("path", result.stored().folder().toString());
    json.writeStringField("sha256", result.stored().sha256());
    json.writeEndObject();
    for (Source source : result.queries().sources()) {
      RunFile.writeInput(json, "query", source);
    }
    for (Source source : result.similarities()) {
      RunFile.writeInput(json, "similarity", source);
    }
    json.writeEndArray();
    json.writeNumberField("networks", index.size());
    json.writeNumberField("references", index.referenceCount());
    json.writeNumberField("matches", result.matchCount());
    if (!result.significances().isEmpty()) {
      json.writeNumberField("randomQueries", result.significances().get(0).randomQueries());
    }
    RunFile.writeTexts(json, "warnings", result.warnings());
  }

  /** As fields of an open object. */
  public static void writeMatch(NetworkMatch match, JsonGenerator json) throws IOException {
    json.writeStringField("network", match.network().name());
    json.writeStringField("title", match.network().title());
    json.writeStringField("organism", match.network().organism());
    AlignmentJson.write(match.alignment(), json);
  }

  /** An earlier table is ours with either header. */
  private static ResultFile tableIn(Location folder) {
    return FOLDER_TABLE.isIn(folder) ? FOLDER_TABLE : TABLE;
  }

  private static void writeDemand(Demand demand, JsonGenerator json) throws IOException {
    if (Double.isFinite(demand.minScore())) {
      json.writeNumberField("minScore", demand.minScore());
    }
    if (demand.minShare() > 0) {
      json.writeNumberField("minShare", demand.minShare());
    }
    if (demand.top() < Demand.ALL) {
      json.writeNumberField("top", demand.top());
    }
  }

  private void writeAlignments(Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    for (Answer answer : result.answers()) {
      for (NetworkMatch match : answer.matches()) {
        json.writeStartObject();
        json.writeStringField("query", answer.query().name());
        writeMatch(match, json);
        json.writeEndObject();
        json.writeRaw('\n');
      }
    }
    json.flush();
  }

  private void writeQueries(Writer out) throws IOException {
    out.write(QUERIES.opening());
    for (int i = 0; i < result.answers().size(); i++) {
      Answer answer = result.answers().get(i);
      List<Object> cells =
          List.of(
              IndexSummary.cell(answer.query().name()),
              answer.query().graph().size(),
              score(answer.bestPossible()),
              Double.isFinite(answer.threshold()) ? score(answer.threshold()) : "",
              answer.matches().size(),
              answer.zones().filtered(),
              answer.zones().certain(),
              answer.zones().twilight(),
              result
                  .significance(i)
                  .map(own -> String.format(Locale.ROOT, "%.4g", own.p()))
                  .orElse(""));
      out.write(cells.stream().map(String::valueOf).collect(Collectors.joining("\t", "", "\n")));
    }
  }

  private static String score(double value) {
    return Decimals.score(value).toPlainString();
  }
}
