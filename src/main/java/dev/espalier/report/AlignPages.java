package dev.espalier.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.align.Alignment;
import dev.espalier.align.ConsensusTests;
import dev.espalier.formats.align.AlignResult;
import dev.espalier.formats.align.AlignmentJson;
import dev.espalier.formats.align.ConsensusRun;
import dev.espalier.formats.align.ConsensusTable;
import dev.espalier.store.RunFile;
import java.io.IOException;
import java.util.List;

/** The reports of {@code align} and {@code consensus}. */
public final class AlignPages {
  /** More would make the page slow to open. */
  private static final int MOST_SHOWN = 2000;

  private AlignPages() {}

  public static Page of(AlignResult result) {
    return new Page(
        "Alignments of " + fileName(result.queryFile()),
        List.of("alignment.js", "align-page.js"),
        json -> write(result, json));
  }

  public static Page of(ConsensusRun run) {
    return new Page(
        "Consensus matches of " + fileName(run.complexFile().source().name()),
        List.of("alignment.js", "consensus-page.js"),
        json -> write(run, json));
  }

  private static void write(AlignResult result, JsonGenerator json) throws IOException {
    json.writeStringField("queryFile", result.queryFile());
    RunFile.writeTexts(json, "networkFiles", result.networkFiles());
    json.writeObjectFieldStart("query");
    AlignmentJson.write(result.query(), json);
    json.writeEndObject();
    AlignmentJson.write(result.scoring(), json);
    json.writeNumberField("errorBound", result.errorBound());
    json.writeBooleanField("tiedAtCutoff", result.tiedAtCutoff());
    json.writeStringField("whyEmpty", result.whyEmpty().orElse(null));
    RunFile.writeTexts(json, "warnings", result.warnings());
    json.writeNumberField("count", result.alignments().size());
    json.writeArrayFieldStart("alignments");
    for (Alignment alignment : result.alignments().stream().limit(MOST_SHOWN).toList()) {
      json.writeStartObject();
      AlignmentJson.write(alignment, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(ConsensusRun run, JsonGenerator json) throws IOException {
    ConsensusTable table = run.table();
    run.writeTotals(json);
    AlignmentJson.write(run.settings().scoring(), json);
    json.writeNumberField("level", ConsensusTests.LEVEL);
    json.writeBooleanField("directed", table.network().isDirected());
    RunFile.writeTexts(json, "warnings", run.warnings());
    json.writeArrayFieldStart("rows");
    for (int index = 0; index < table.complexes().size(); index++) {
      json.writeStartObject();
      table.writeComplex(index, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
