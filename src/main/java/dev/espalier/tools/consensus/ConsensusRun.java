package dev.espalier.tools.consensus;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Words;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.JsonLines;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.AlignInputs;
import dev.espalier.tools.align.AlignmentJson;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One run of {@code consensus}, and the files and the summary that it gives.
 *
 * @param terms the gene sets that the tests used
 */
record ConsensusRun(
    GeneSetFile complexFile,
    Optional<GeneSetFile> terms,
    AlignInputs inputs,
    ConsensusOptions options,
    ConsensusSearch.Outcome outcome,
    Optional<ConsensusTests> tests,
    boolean usedSpark)
    implements FolderContents {
  static final ResultFile TABLE = new ResultFile("results.tsv", ConsensusTable.HEADER);
  static final ResultFile COMPLEXES = new ResultFile("complexes.jsonl", "{\"complex\":");

  private ConsensusTable table() {
    return new ConsensusTable(
        outcome.complexes(),
        tests,
        inputs.source().orElseThrow().network(),
        inputs.network().network());
  }

  @Override
  public void writeTable(Writer out) throws IOException {
    table().writeTo(out);
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    Map<ResultFile, Bytes> files = new LinkedHashMap<>();
    files.put(TABLE, (Content) this::writeTable);
    files.put(COMPLEXES, JsonLines.of(outcome.complexes().size(), table()::writeComplex));
    return files;
  }

  @Override
  public Page page() {
    return new Page(
        "Consensus matches of " + Words.fileName(complexFile.source().name()),
        ConsensusJob.PAGE_SCRIPTS,
        this::writePage);
  }

  private void writePage(JsonGenerator json) throws IOException {
    ConsensusTable table = table();
    writeTotals(json);
    AlignmentJson.write(inputs.scoring(), json);
    json.writeNumberField("level", ConsensusTests.LEVEL);
    json.writeBooleanField("directed", table.network().isDirected());
    RunFile.writeTexts(json, "warnings", warnings());
    json.writeArrayFieldStart("rows");
    for (int index = 0; index < table.complexes().size(); index++) {
      json.writeStartObject();
      table.writeComplex(index, json);
      json.writeStringField("description", complexFile.sets().get(index).description());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(complexFile.warnings());
    warnings.addAll(inputs.warnings());
    terms.ifPresent(file -> warnings.addAll(file.warnings()));
    if (count(one -> !one.proteins().isEmpty()) == 0) {
      warnings.add(
          "No member of a complex is in the source network. Check that both use one kind of name.");
    } else if (count(one -> one.queries() > 0) == 0) {
      warnings.add(
          "No complex has " + options.minSize() + " members that the source network joins.");
    } else if (count(one -> one.matches() > 0) == 0) {
      warnings.add(
          "No tree has an alignment. Check that the similarities name the complexes' genes first"
              + " and the network's second.");
    }
    if (tests.isPresent() && tests.get().annotatedGenes() == 0) {
      warnings.add("No gene of --sets is in the network. Give the sets of that network's species.");
    }
    return warnings;
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>(inputs.summary());

    lines.add(
        String.format(
            Locale.ROOT,
            "Queried: %,d of %,d complexes, by %,d distinct trees; the others have no connected part"
                + " of %d.",
            count(one -> one.queries() > 0),
            outcome.complexes().size(),
            outcome.distinctTrees(),
            options.minSize()));
    lines.add(
        String.format(
            Locale.ROOT,
            "Found:   matches for %,d, and a consensus of two or more proteins for %,d.",
            count(one -> one.matches() > 0),
            count(one -> one.members().size() > 1)));
    lines.add(
        "Tested:  "
            + tests.map(ConsensusRun::describe).orElse("nothing; give --sets for p and fdr."));
    return lines;
  }

  /** Writes the figures of the whole run into an open object. */
  private void writeTotals(JsonGenerator json) throws IOException {
    json.writeNumberField("complexes", outcome.complexes().size());
    json.writeNumberField("queried", count(one -> one.queries() > 0));
    json.writeNumberField("distinctTrees", outcome.distinctTrees());
    json.writeNumberField("withConsensus", count(one -> one.members().size() > 1));
    if (tests.isPresent()) {
      json.writeNumberField("enriched", tests.get().enriched());
      json.writeNumberField("controlShare", tests.get().controlShare());
      json.writeNumberField("annotatedGenes", tests.get().annotatedGenes());
    }
  }

  private static String describe(ConsensusTests tests) {
    int tested = tests.findings().size();
    return String.format(
        Locale.ROOT,
        "%,d of %,d are enriched at fdr < %s (%.0f%%), against %.0f%% of random trees.",
        tests.enriched(),
        tested,
        ConsensusTests.LEVEL,
        100.0 * tests.enriched() / Math.max(1, tested),
        100 * tests.controlShare());
  }

  private long count(Predicate<ConsensusMatch> test) {
    return outcome.complexes().stream().filter(test).count();
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    inputs.writeMethod(json, usedSpark, outcome.errorBound());
    writeTotals(json);
    json.writeObjectFieldStart("options");
    json.writeNumberField("trees", options.trees());
    json.writeNumberField("minSize", options.minSize());
    json.writeNumberField("maxSize", options.maxSize());
    json.writeNumberField("randomSets", options.randomSets());
    inputs.writeOptions(json);

    json.writeEndObject();
  }
}
