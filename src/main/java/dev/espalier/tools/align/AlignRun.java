package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.JsonLines;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.store.Source;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.algorithm.AlignOutcome;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.QueryGraph;
import dev.espalier.tools.align.algorithm.WhyNoAlignment;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One run of {@code align}, and the files and the summary that it gives.
 *
 * @param minScore the least score that was asked for, or negative infinity
 */
record AlignRun(
    QueryFile queryFile,
    int treewidth,
    AlignInputs inputs,
    int top,
    double minScore,
    WhyNoAlignment obstacles,
    AlignOutcome outcome)
    implements FolderContents {
  private static final String HEADER = "rank\tscore\tinsertions\tdeletions\tmapping\n";
  static final ResultFile TABLE = new ResultFile("results.tsv", HEADER);
  static final ResultFile ALIGNMENTS = new ResultFile("alignments.jsonl", "{\"rank\":");

  /** All that is to be warned of, which is known before the search. */
  static List<String> warnings(QueryFile queryFile, AlignInputs inputs, WhyNoAlignment obstacles) {
    List<String> warnings = new ArrayList<>(queryFile.warnings());
    warnings.addAll(inputs.warnings());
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

  Optional<String> whyEmpty() {
    return outcome.alignments().isEmpty()
        ? Optional.of(obstacles.whyEmpty(minScore))
        : Optional.empty();
  }

  @Override
  public Page page() {
    return AlignPage.of(
        new StoredAlignments(
            queryFile.source().name(),
            inputs.network().sources().stream().map(Source::name).toList(),
            queryFile.query(),
            inputs.scoring(),
            outcome.alignments(),
            outcome.errorBound(),
            outcome.tiedAtCutoff(),
            whyEmpty(),
            warnings(queryFile, inputs, obstacles)));
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    Content lines =
        JsonLines.of(
            outcome.alignments().size(),
            (index, json) -> {
              json.writeNumberField("rank", index + 1);
              AlignmentJson.write(outcome.alignments().get(index), json);
            });
    Map<ResultFile, Bytes> files = new LinkedHashMap<>();
    files.put(TABLE, (Content) this::writeTable);
    files.put(ALIGNMENTS, lines);
    return files;
  }

  @Override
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

  @Override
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
    lines.addAll(inputs.summary());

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
    return Words.groupedCount(count, "alignment")
        + ", "
        + how
        + "."
        + (outcome.tiedAtCutoff() ? " More tie with the last; raise -k to see them." : "");
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    inputs.writeMethod(json, outcome.usedSpark(), outcome.errorBound());
    RunFile.writeChoice(json, "finishedBy", outcome.plan());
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
    inputs.writeOptions(json);

    json.writeEndObject();
  }
}
