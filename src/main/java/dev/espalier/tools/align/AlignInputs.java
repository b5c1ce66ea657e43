package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.RunFile;
import dev.espalier.store.RunInputs;
import dev.espalier.store.Source;
import dev.espalier.tool.NetworkRequest;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.TargetNetwork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code align} and {@code consensus} both read, and say of it.
 *
 * @param network the one that is searched
 * @param source the one that the queries' edges come from
 * @param sourceMap the mapping table of the queries' species, if it has its own
 */
public record AlignInputs(
    AlignRequest request,
    NetworkFile network,
    Optional<NetworkFile> source,
    Optional<Source> sourceMap,
    SimilarityFiles similarity,
    AlignScoring scoring) {
  public TargetNetwork target() {
    return new TargetNetwork(network.network(), similarity.similarities(), scoring);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(network.warnings());
    source.ifPresent(file -> warnings.addAll(file.warnings()));
    warnings.addAll(similarity.warnings());
    return warnings;
  }

  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of("Network: " + network.summary()));
    source.ifPresent(file -> lines.add("Source:  " + file.summary()));
    lines.add("Similar: " + similarity.summary());
    lines.add(
        String.format(
            Locale.ROOT,
            "Scoring: edge factor %s; up to %d insertions at %s and %d deletions at %s.",
            Decimals.shortest(scoring.edgeFactor()),
            scoring.insertions(),
            Decimals.shortest(scoring.insertionPenalty()),
            scoring.deletions(),
            Decimals.shortest(scoring.deletionPenalty())));
    return lines;
  }

  public RunInputs files() {
    return NetworkRequest.inputs(network)
        .add("source-network", source.map(NetworkFile::sources).orElse(List.of()))
        .add("source-map", sourceMap)
        .add("similarity", similarity.sources());
  }

  /** Writes the fields of run.json that say how the work was done. */
  public void writeMethod(JsonGenerator json, boolean usedSpark, double errorBound)
      throws IOException {
    Strategy strategy = request.engine().strategy();
    json.writeNumberField("seed", strategy.seed());
    RunFile.writeEngine(json, usedSpark);
    RunFile.writeChoice(json, "plan", strategy.plan());
    json.writeNumberField("epsilon", strategy.epsilon());
    RunFile.writeShortest(json, "errorBound", errorBound);
  }

  /** Writes into run.json's open object {@code options}. */
  public void writeOptions(JsonGenerator json) throws IOException {
    AlignmentJson.write(scoring, json);
    json.writeNumberField("maxEvalue", request.similarity().options().maxEvalue());
    json.writeNumberField("groupScore", request.similarity().options().groupScore());
    json.writeNumberField("taskMemory", request.engine().strategy().taskMegabytes());
    Map<String, String> flags = new LinkedHashMap<>();
    flags.put("--source-map-from", request.sourceMap().from());
    flags.put("--source-map-to", request.sourceMap().to());
    flags.put("--query-species", request.querySpecies());
    flags.put("--network-species", request.networkSpecies());
    flags.values().removeIf(String::isEmpty);
    if (!flags.isEmpty()) {
      RunFile.writeFlags(json, "speciesFlags", flags);
    }
    request.network().options().writeTo(json);
  }
}
