package dev.espalier.tools.search.changes;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Words;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.Page;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One run of {@code diff}, and the files and the summary that it gives.
 *
 * @param trees present if the table is by trees
 */
record DiffRun(
    DiffJob job,
    ComparedList before,
    ComparedList now,
    Optional<Changes> trees,
    Shares genes,
    Shares edges,
    List<String> warnings)
    implements FolderContents {
  static final ResultFile TABLE =
      new ResultFile(
          "results.tsv",
          Change.HEADER,
          "change\tgene\told_share\t",
          "change\tsource\ttarget\told_share\t");

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>(trees.map(Changes::summary).orElseGet(genes::geneSummary));
    if (trees.isEmpty()) {
      lines.add("Edges:   " + edges.counts());
    }
    return lines;
  }

  @Override
  public void writeTable(Writer out) throws IOException {
    if (trees.isEmpty()) {
      (job.by() == DiffJob.Unit.GENES ? genes : edges).writeTable(out);
    } else if (job.reasons()) {
      trees.get().write(out);
    } else {
      trees.get().writeWithoutReasons(out);
    }
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    return Map.of(TABLE, (Content) this::writeTable);
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    writeSide(json, "old", job.older(), before);
    writeSide(json, "new", job.newer(), now);
    genes.writeCounts(json, "genes");
    edges.writeCounts(json, "edges");
    json.writeObjectFieldStart("options");
    RunFile.writeChoice(json, "by", job.by());
    json.writeBooleanField("reasons", job.reasons());
    if (job.findings().isPresent()) {
      json.writeNumberField("findings", job.findings().getAsInt());
    }
    json.writeEndObject();
  }

  private static void writeSide(
      JsonGenerator json, String field, Location folder, ComparedList list) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("folder", folder.toString());
    json.writeNumberField("trees", list.trees().size());
    if (!list.trees().isEmpty()) {
      json.writeNumberField("bestScore", list.trees().get(0).score());
    }
    json.writeEndObject();
  }

  @Override
  public Page page() {
    return new Page(
        "From "
            + Words.fileName(job.older().toString())
            + " to "
            + Words.fileName(job.newer().toString()),
        DiffJob.PAGE_SCRIPTS,
        json -> {
          writeRun(json);
          json.writeBooleanField("directed", before.directed() && now.directed());
          json.writeStringField("treeChanges", trees.map(Changes::counts).orElse(null));
          RunFile.writeTexts(json, "warnings", warnings);
          genes.writeItems(json, "geneShares");
          edges.writeItems(json, "edgeShares");
        });
  }
}
