package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.consensus.ConsensusRun;
import dev.espalier.tools.consensus.ConsensusTable;
import dev.espalier.tools.consensus.ConsensusTests;
import java.io.IOException;
import java.util.List;

/** The reports of {@code align} and {@code consensus}. */
public final class AlignPage {
  /** More would make the page slow to open. */
  private static final int MOST_SHOWN = 2000;

  private AlignPage() {}

  public static Page of(StoredAlignments result) {
    return new Page(
        "Alignments of " + fileName(result.queryFile()),
        List.of("align/alignment.js", "align/page.js"),
        json -> write(result, json));
  }

  public static Page of(ConsensusRun run) {
    return new Page(
        "Consensus matches of " + fileName(run.complexFile().source().name()),
        List.of("align/alignment.js", "consensus/page.js"),
        json -> write(run, json));
  }

  private static void write(StoredAlignments result, JsonGenerator json) throws IOException {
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
