package dev.espalier.tools.search.request;

import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.SearchKey;
import dev.espalier.store.Source;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Decides which inputs and options go into a {@link SearchKey}. */
public final class SearchKeys {
  private SearchKeys() {}

  public static SearchKey of(SearchRequest request, SearchInputs inputs) {
    SortedSet<String> labels = new TreeSet<>();
    for (LabelFile file : inputs.labelling().files()) {
      labels.add(file.key());
    }
    Query query = request.query();
    Scoring scoring = query.scoring();
    Strategy strategy = request.strategy();
    SortedMap<String, String> parts = new TreeMap<>();
    putNetwork(request.network().options(), inputs.networkFile(), parts);
    parts.put("the labels", String.join(" ", labels));
    parts.putAll(request.labelOptions().flags());
    parts.put(
        "the grammar", inputs.grammarSource().map(Source::sha256).orElse(request.grammar().name()));
    parts.put("--min-size", Integer.toString(query.minSize()));
    parts.put("-m", Integer.toString(query.maxSize()));
    parts.put("-k", Integer.toString(query.top()));
    parts.put("--distinct", query.distinct().name());
    // Hexadecimal is the same in every release of Java, which decimal is not.
    parts.put("--min-score", Double.toHexString(query.minScore()));
    parts.put("--vertex-factor", Double.toHexString(scoring.vertexFactor()));
    parts.put("--edge-factor", Double.toHexString(scoring.edgeFactor()));
    parts.put("--rule-factor", Double.toHexString(scoring.ruleFactor()));
    parts.put("--edge-transform", scoring.logEdges() ? "log" : "none");
    parts.put("--mean", Boolean.toString(scoring.mean()));
    // Only if they are given, so that the checkpoints of earlier releases still fit.
    if (scoring.hubPenalty() != 0) {
      parts.put("--hub-penalty", Double.toHexString(scoring.hubPenalty()));
    }
    if (scoring.vertexCost() != 0) {
      parts.put("--vertex-cost", Double.toHexString(scoring.vertexCost()));
    }
    parts.put("--plan", strategy.plan().name());
    parts.put("--seed", Long.toString(strategy.seed()));
    parts.put("--colors", Integer.toString(strategy.colors().orElse(0)));
    parts.put("--task-memory", Integer.toString(strategy.taskMegabytes()));
    parts.putAll(request.constraints(inputs).flags());
    if (request.thinning().maxOverlap() < 1) {
      parts.put("--max-overlap", Double.toHexString(request.thinning().maxOverlap()));
    }
    if (request.thinning().thins()) {
      parts.put("--pool", Integer.toString(request.searched().top()));
    }
    return new SearchKey(parts);
  }

  private static void putNetwork(
      NetworkOptions reading, NetworkFile file, SortedMap<String, String> parts) {
    SortedSet<String> digests = new TreeSet<>();
    for (Source source : file.sources()) {
      digests.add(source.sha256());
    }
    // The counts guard the vertices' numbers against a change in how the same file is read.
    String counts = " " + file.network().vertexCount() + " " + file.network().arcCount();
    parts.put("the network", String.join(" ", digests) + counts);
    parts.put("--directed", Boolean.toString(reading.directed()));
    parts.putAll(reading.flags());
    parts.replace("--min-weight", Double.toHexString(reading.filter().minWeight()));
    file.names().source().ifPresent(map -> parts.put("--map", map.sha256()));
    file.matches().excludedSources().stream()
        .map(Source::sha256)
        .distinct()
        .sorted()
        .forEach(digest -> parts.merge("--exclude", digest, (before, next) -> before + " " + next));
  }
}
