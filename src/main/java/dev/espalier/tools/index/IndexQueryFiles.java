package dev.espalier.tools.index;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.AlignmentJson;
import dev.espalier.tools.index.algorithm.MatchCriteria;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkMatch;
import dev.espalier.tools.index.algorithm.QueryMatches;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A query's result folder. */
record IndexQueryFiles(IndexQueryRun result, long seed, boolean usedSpark)
    implements FolderContents {
  private static final String HEADER = "network\tscore\tmapping\n";

  /** That of a folder of queries. */
  private static final String NAMED_HEADER = "query\t" + HEADER;

  private static final ResultFile TABLE = new ResultFile("results.tsv", HEADER, NAMED_HEADER);
  private static final ResultFile ALIGNMENTS = new ResultFile("alignments.jsonl", "{\"query\":");
  private static final ResultFile QUERIES =
      new ResultFile(
          "queries.tsv",
          "query\tnodes\tbest_possible\tthreshold\tmatches\tfiltered\tresult_set\ttwilight\tp\n");

  static final List<ResultFile> ALL = List.of(TABLE, ALIGNMENTS, QUERIES);

  @Override
  public List<String> summary() {
    return result.summary();
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    Map<ResultFile, Bytes> files = new LinkedHashMap<>();
    files.put(TABLE, (Content) this::writeTable);
    files.put(ALIGNMENTS, (Content) this::writeAlignments);
    files.put(QUERIES, (Content) this::writeQueries);
    return files;
  }

  @Override
  public Page page() {
    return IndexPage.of(result);
  }

  @Override
  public void writeTable(Writer out) throws IOException {
    boolean named = result.queries().fromFolder();
    out.write(named ? NAMED_HEADER : HEADER);
    for (QueryMatches answer : result.answers()) {
      for (NetworkMatch match : answer.matches()) {
        out.write(named ? Spreadsheets.lineCell(answer.query().name()) + '\t' : "");
        out.write(Spreadsheets.lineCell(match.network().name()) + '\t' + score(match.score()));
        out.write('\t' + Spreadsheets.lineCell(match.alignment().mapping()) + '\n');
      }
    }
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    json.writeNumberField("seed", seed);
    RunFile.writeEngine(json, usedSpark);
    writeQuery(result, json);
  }

  /** The fields of run.json that the page shows too. */
  static void writeQuery(IndexQueryRun result, JsonGenerator json) throws IOException {
    NetworkIndex index = result.stored().index();
    json.writeObjectFieldStart("options");
    json.writeStringField("bound", result.bound().toString());
    writeDemand(result.demand(), json);
    AlignmentJson.write(index.scoring(), json);
    json.writeBooleanField("directed", index.directed());
    json.writeEndObject();
    json.writeNumberField("networks", index.size());
    json.writeNumberField("references", index.referenceCount());
    json.writeNumberField("matches", result.matchCount());
    if (!result.significances().isEmpty()) {
      json.writeNumberField("randomQueries", result.significances().get(0).randomQueries());
    }
  }

  /** As fields of an open object. */
  static void writeMatch(NetworkMatch match, JsonGenerator json) throws IOException {
    json.writeStringField("network", match.network().name());
    json.writeStringField("title", match.network().title());
    json.writeStringField("organism", match.network().organism());
    AlignmentJson.write(match.alignment(), json);
  }

  private static void writeDemand(MatchCriteria demand, JsonGenerator json) throws IOException {
    if (Double.isFinite(demand.minScore())) {
      json.writeNumberField("minScore", demand.minScore());
    }
    if (demand.minShare() > 0) {
      json.writeNumberField("minShare", demand.minShare());
    }
    if (demand.top() < MatchCriteria.ALL) {
      json.writeNumberField("top", demand.top());
    }
  }

  private void writeAlignments(Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    for (QueryMatches answer : result.answers()) {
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
      QueryMatches answer = result.answers().get(i);
      List<Object> cells =
          List.of(
              Spreadsheets.lineCell(answer.query().name()),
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
