package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.store.Content;
import dev.espalier.store.JsonLines;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.store.Source;
import dev.espalier.tools.align.algorithm.AlignOutcome;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.Obstacles;
import dev.espalier.tools.align.algorithm.QueryGraph;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One run of {@code align}, and the files and the summary that it gives.
 *
 * @param minScore the least score that was asked for, or negative infinity
 */
public record AlignRun(
    QueryFile queryFile,
    int treewidth,
    AlignInputs species,
    AlignSettings settings,
    int top,
    double minScore,
    Obstacles obstacles,
    AlignOutcome outcome,
    Duration readTime,
    Duration searchTime) {

  public static final String COMMAND = "align";

  static final int FORMAT_VERSION = 1;
  static final ResultFile ALIGNMENTS = new ResultFile("alignments.jsonl", "{\"rank\":");

  private static final String HEADER = "rank\tscore\tinsertions\tdeletions\tmapping\n";
  private static final ResultFile TABLE = new ResultFile("results.tsv", HEADER);
  private static final ResultFile RUN = RunFile.of(COMMAND);

  /** The files of a result folder, but for the report. */
  public static List<ResultFile> resultFiles() {
    return List.of(TABLE, ALIGNMENTS, RUN);
  }

  /** All that is to be warned of, which is known before the search. */
  public static List<String> warnings(
      QueryFile queryFile, AlignInputs species, Obstacles obstacles) {
    List<String> warnings = new ArrayList<>(queryFile.warnings());
    warnings.addAll(species.warnings());
    List<String> unmatched = obstacles.unmatched();
    if (!unmatched.isEmpty()) {
      warnings.add(
          "No vertex is similar to the query "
              + (unmatched.size() == 1 ? "node " : "nodes ")
              + String.join(", ", unmatched)
              + ".");
    }
    return warnings;
  }

  public Optional<String> whyEmpty() {
    return outcome.alignments().isEmpty()
        ? Optional.of(obstacles.whyEmpty(minScore))
        : Optional.empty();
  }

  public StoredAlignments result() {
    return new StoredAlignments(
        queryFile.source().name(),
        species.network().sources().stream().map(Source::name).toList(),
        queryFile.query(),
        settings.scoring(),
        outcome.alignments(),
        outcome.errorBound(),
        outcome.tiedAtCutoff(),
        whyEmpty(),
        warnings(queryFile, species, obstacles));
  }

  public Map<ResultFile, Content> files() {
    Content lines =
        JsonLines.of(
            outcome.alignments().size(),
            (index, json) -> {
              json.writeNumberField("rank", index + 1);
              AlignmentJson.write(outcome.alignments().get(index), json);
            });
    Content run = RunFile.content(COMMAND, FORMAT_VERSION, this::writeRun);
    return Map.of(TABLE, this::writeTable, ALIGNMENTS, lines, RUN, run);
  }

  public void writeTable(Writer out) throws IOException {
    out.write(HEADER);
    int rank = 0;
    for (Alignment alignment : outcome.alignments()) {
      rank++;
      out.write(rank + "\t" + Decimals.score(alignment.score()).toPlainString() + '\t');
      out.write(alignment.insertions() + "\t" + alignment.deletions() + '\t');
      out.write(alignment.mapping() + '\n');
    }
  }

  public List<String> summary() {
    QueryGraph query = queryFile.query();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Query:   %d nodes, %d edges; %s.",
            query.size(),
            query.edges().size(),
            query.isTree() ? "a tree" : "treewidth " + treewidth));
    lines.addAll(species.summary());
    lines.add(settings.summary());
    lines.add("Found:   " + whyEmpty().map(why -> "No alignment. " + why).orElseGet(this::found));
    return lines;
  }

  private String found() {
    int count = outcome.alignments().size();
    String how =
        outcome.errorBound() == 0
            ? "proven best"
            : String.format(
                Locale.ROOT,
                "with a chance of at most %.2g that a better one is missing, after %,d %scolorings"
                    + " with %d colors",
                outcome.errorBound(),
                outcome.iterations(),
                outcome.restricted() ? "restricted " : "",
                outcome.colors());
    return String.format(Locale.ROOT, "%,d alignment%s, %s.", count, count == 1 ? "" : "s", how)
        + (outcome.tiedAtCutoff() ? " More tie with the last; raise -k to see them." : "");
  }

  private void writeRun(JsonGenerator json) throws IOException {
    settings.writeMethod(json, outcome.usedSpark(), outcome.errorBound());
    json.writeStringField("finishedBy", outcome.plan().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("colors", outcome.colors());
    json.writeNumberField("iterations", outcome.iterations());
    json.writeBooleanField("restricted", outcome.restricted());
    json.writeNumberField("alignments", outcome.alignments().size());
    json.writeBooleanField("tiedAtCutoff", outcome.tiedAtCutoff());
    json.writeStringField("whyEmpty", whyEmpty().orElse(null));
    json.writeObjectFieldStart("query");
    AlignmentJson.write(queryFile.query(), json);
    json.writeNumberField("treewidth", treewidth);
    RunFile.writeTexts(json, "withoutSimilar", obstacles.unmatched());
    json.writeEndObject();
    json.writeObjectFieldStart("options");
    json.writeNumberField("top", top);
    if (Double.isFinite(minScore)) {
      json.writeNumberField("minScore", minScore);
    }
    settings.writeOptions(json);
    species.options().writeTo(json);
    json.writeEndObject();
    json.writeArrayFieldStart("inputs");
    RunFile.writeInput(json, "query", queryFile.source());
    species.writeInputs(json);
    json.writeEndArray();
    RunFile.writeTexts(json, "warnings", warnings(queryFile, species, obstacles));
    RunFile.writeSeconds(json, readTime, searchTime);
  }
}
