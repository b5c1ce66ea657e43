package dev.espalier.tools.search.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.espalier.stats.FisherExact;
import dev.espalier.store.Content;
import dev.espalier.tools.search.result.Stability;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredEnrichment.Curve;
import dev.espalier.tools.search.result.StoredSearch;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Copies run.json and enrichment.json into a page. */
final class JsonData {
  /** Where and how fast a search ran must not change its report's bytes. */
  private static final Set<String> CIRCUMSTANCES =
      Set.of(
          "command",
          "build",
          "engine",
          "master",
          "partitions",
          "seconds",
          "checkpointSeconds",
          "timeLimit",
          "reused",
          "resumedIterations",
          "parquet");

  private JsonData() {}

  static void writeRun(Content runJson, JsonGenerator json) throws IOException {
    copy("run", runJson, CIRCUMSTANCES, json);
  }

  /** Adds each curve's Fisher test, as its four counts and the one-sided p. */
  static void writeEnrichment(StoredEnrichment enrichment, StoredSearch result, JsonGenerator json)
      throws IOException {
    copy("enrichment", enrichment.content(result), Set.of(), json);
    json.writeArrayFieldStart("fisherTests");
    for (Curve curve : enrichment.curves()) {
      FisherExact test = curve.test();
      double[] row = {
        test.firstWith(),
        test.firstWithout(),
        test.secondWith(),
        test.secondWithout(),
        test.greater()
      };
      json.writeArray(row, 0, row.length);
    }
    json.writeEndArray();
  }

  /** The counts are by the ids of the genes and edges. */
  static void writeStability(Stability stability, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("stability");
    json.writeNumberField("repeats", stability.repeats());
    json.writeNumberField("dropped", Stability.DROPPED);
    json.writeNumberField("jitter", Stability.JITTER);
    writeCounts("genes", stability.genes(), json);
    writeCounts("edges", stability.edges(), json);
    json.writeEndObject();
  }

  private static void writeCounts(String name, List<Integer> counts, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(counts.stream().mapToInt(Integer::intValue).toArray(), 0, counts.size());
  }

  private static void copy(String name, Content file, Set<String> leftOut, JsonGenerator json)
      throws IOException {

    json.writeFieldName(name);
    try (JsonParser parser = new JsonFactory().createParser(file.text())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME && leftOut.contains(parser.currentName())) {
          parser.nextToken();
          parser.skipChildren();
        } else if (token.isNumeric() && "seed".equals(parser.currentName())) {
          json.writeString(parser.getText()); // JavaScript would round a long one.
        } else if (token.isNumeric()) {
          json.writeNumber(parser.getText());
        } else {
          json.copyCurrentEvent(parser);
        }
      }
    }
  }
}
