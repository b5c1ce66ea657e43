package dev.espalier.tools.consensus;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.store.Content;
import dev.espalier.store.JsonLines;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tools.align.AlignInputs;
import dev.espalier.tools.align.AlignSettings;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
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
public record ConsensusRun(
    GeneSetFile complexFile,
    Optional<GeneSetFile> terms,
    AlignInputs species,
    AlignSettings settings,
    ConsensusOptions options,
    ConsensusSearch.Outcome outcome,
    Optional<ConsensusTests> tests,
    boolean usedSpark,
    Duration readTime,
    Duration searchTime) {

  private static final String COMMAND = "consensus";
  private static final int FORMAT_VERSION = 1;
  private static final ResultFile TABLE = new ResultFile("results.tsv", ConsensusTable.HEADER);
  private static final ResultFile COMPLEXES = new ResultFile("complexes.jsonl", "{\"complex\":");
  private static final ResultFile RUN = RunFile.of(COMMAND);

  /** The files of a result folder, but for the report. */
  public static List<ResultFile> resultFiles() {
    return List.of(TABLE, COMPLEXES, RUN);
  }

  public ConsensusTable table() {
    return new ConsensusTable(
        outcome.complexes(),
        tests,
        species.source().orElseThrow().network(),
        species.network().network());
  }

  public Map<ResultFile, Content> files() {
    ConsensusTable table = table();
    Content lines = JsonLines.of(outcome.complexes().size(), table::writeComplex);
    Content run = RunFile.content(COMMAND, FORMAT_VERSION, this::writeRun);
    return Map.of(TABLE, table::writeTo, COMPLEXES, lines, RUN, run);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(complexFile.warnings());
    warnings.addAll(species.warnings());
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

  public List<String> summary() {
    List<String> lines = new ArrayList<>(species.summary());
    lines.add(settings.summary());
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
  public void writeTotals(JsonGenerator json) throws IOException {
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

  private void writeRun(JsonGenerator json) throws IOException {
    settings.writeMethod(json, usedSpark, outcome.errorBound());
    writeTotals(json);
    json.writeObjectFieldStart("options");
    json.writeNumberField("trees", options.trees());
    json.writeNumberField("minSize", options.minSize());
    json.writeNumberField("maxSize", options.maxSize());
    json.writeNumberField("randomSets", options.randomSets());
    settings.writeOptions(json);
    species.options().writeTo(json);
    json.writeEndObject();
    json.writeArrayFieldStart("inputs");
    RunFile.writeInput(json, "complexes", complexFile.source());
    species.writeInputs(json);
    if (terms.isPresent()) {
      RunFile.writeInput(json, "sets", terms.get().source());
    }
    json.writeEndArray();
    RunFile.writeTexts(json, "warnings", warnings());
    RunFile.writeSeconds(json, readTime, searchTime);
  }
}
