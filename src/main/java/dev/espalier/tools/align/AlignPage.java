package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Words;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.algorithm.Alignment;
import java.io.IOException;
import java.util.List;

/** The page of {@code align}. */
public final class AlignPage {
  /** More would make the page slow to open. */
  private static final int MOST_SHOWN = 2000;

  private AlignPage() {}

  public static Page of(StoredAlignments result) {
    return new Page(
        "Alignments of " + Words.fileName(result.queryFile()),
        List.of("align/alignment.js", "align/page.js"),
        json -> write(result, json));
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
}
