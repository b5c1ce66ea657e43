package dev.espalier.tools.index;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.AlignmentJson;
import dev.espalier.tools.index.algorithm.MatchCountChance;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkListing;
import dev.espalier.tools.index.algorithm.NetworkMatch;
import dev.espalier.tools.index.algorithm.QueryMatches;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The page of {@code index query}: matches by pathway and organism, each with its alignment. */
public final class IndexPage {
  public static final List<String> SCRIPTS = List.of("align/alignment.js", "index/page.js");

  /** Beyond this, the queries share the room equally, and each shows its best. */
  private static final int MOST_MATCHES = 10_000;

  private final IndexQueryRun result;
  private final NetworkIndex index;
  private final Set<String> genes = new TreeSet<>();
  private final Set<String> titles = new HashSet<>();

  private IndexPage(IndexQueryRun result) {
    this.result = result;
    index = result.stored().index();
  }

  static Page of(IndexQueryRun result) {
    List<QueryMatches> answers = result.answers();
    String subject =
        answers.size() == 1 ? answers.get(0).query().name() : answers.size() + " queries";
    return new Page(
        "Networks that match " + subject, SCRIPTS, json -> new IndexPage(result).write(json));
  }

  private void write(JsonGenerator json) throws IOException {
    IndexQueryFiles.writeQuery(result, json);
    result.inputs().writeTo(json);
    RunFile.writeTexts(json, "warnings", result.warnings());
    int each =
        result.matchCount() <= MOST_MATCHES
            ? MOST_MATCHES
            : Math.max(1, MOST_MATCHES / result.answers().size());
    json.writeArrayFieldStart("queries");
    for (int i = 0; i < result.answers().size(); i++) {
      json.writeStartObject();
      writeFigures(result.answers().get(i), result.significance(i), json);
      writeMatches(result.answers().get(i), each, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    writeSymbols(json);
    writeHoldings(json);
  }

  private void writeFigures(
      QueryMatches answer, Optional<MatchCountChance> significance, JsonGenerator json)
      throws IOException {
    json.writeStringField("name", answer.query().name());
    AlignmentJson.write(answer.query().graph(), json);
    genes.addAll(answer.query().graph().names());
    json.writeNumberField("bestPossible", answer.bestPossible());
    if (Double.isFinite(answer.threshold())) {
      json.writeNumberField("threshold", answer.threshold());
    }
    json.writeNumberField("found", answer.matches().size());
    json.writeNumberField("filtered", answer.zones().filtered());
    json.writeNumberField("certain", answer.zones().certain());
    json.writeNumberField("twilight", answer.zones().twilight());
    if (significance.isPresent()) {
      json.writeNumberField("p", significance.get().p());
      json.writeNumberField("randomMean", significance.get().meanMatches());
    }
  }

  private void writeMatches(QueryMatches answer, int most, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("matches");
    for (NetworkMatch match :
        answer.matches().subList(0, Math.min(most, answer.matches().size()))) {
      json.writeStartObject();
      IndexQueryFiles.writeMatch(match, json);
      json.writeEndObject();
      genes.addAll(match.alignment().vertices());
      titles.add(match.network().title());
    }
    json.writeEndArray();
  }

  private void writeSymbols(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("symbols");
    for (String gene : genes) {
      Optional<String> symbol = index.symbol(gene);
      if (symbol.isPresent()) {
        json.writeArray(new String[] {gene, symbol.get()}, 0, 2);
      }
    }
    json.writeEndArray();
  }

  /** Which organisms have the matched pathways, so that no match differs from no network. */
  private void writeHoldings(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("holdings");
    for (NetworkListing listing : index.listings()) {
      if (!listing.title().isEmpty() && titles.contains(listing.title())) {
        json.writeArray(new String[] {listing.title(), listing.organism()}, 0, 2);
      }
    }
    json.writeEndArray();
  }
}
