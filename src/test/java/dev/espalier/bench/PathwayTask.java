package dev.espalier.bench;

import dev.espalier.LearnedGrammar;
import dev.espalier.LoadedNetwork;
import dev.espalier.TreeSearch;
import dev.espalier.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** All that a method is told of a pathway, and how each method ranks edges from it. */
record PathwayTask(Network network, Collection<String> receptors, Collection<String> factors) {
  /** As many as in PathLinker's paper. */
  private static final int MOST_PATHS = 20_000;

  /** How far the lists for NetPath go. */
  static final int MOST_EDGES = 400;

  /** The edge between two vertices, whatever their order. */
  static Set<String> edge(String one, String other) {
    return Set.copyOf(List.of(one, other));
  }

  PathwayTask on(Network other) {
    return new PathwayTask(other, receptors, factors);
  }

  /** The recipe of the manual: one search, and its edges.tsv in order of best_rank. */
  List<List<String>> byRecipe(LoadedNetwork loaded, LearnedGrammar grammar, Path folder)
      throws IOException {
    Path out = Files.createDirectories(folder).resolve("result");
    grammar
        .applyTo(TreeSearch.in(loaded))
        .addLabels(Files.write(folder.resolve("receptor.txt"), receptors))
        .addLabels(Files.write(folder.resolve("tf.txt"), factors))
        .outputFolder(out)
        .run();
    List<List<String>> rows = BiologyBenchmark.rows(out.resolve("edges.tsv"));
    return rows.stream()
        .sorted(Comparator.comparingInt(row -> Integer.parseInt(row.get(6))))
        .map(row -> row.subList(0, 2))
        .toList();
  }

  /** Each edge at the place of the first path that has it. */
  List<List<String>> byShortestPaths(ShortestPaths.Setting setting, int edges) {
    ShortestPaths paths =
        new ShortestPaths(network, vertices(receptors), vertices(factors), setting);
    Map<Set<String>, List<String>> ranked = new LinkedHashMap<>();
    for (int k = 0; k < MOST_PATHS && ranked.size() < edges; k++) {
      List<Integer> path = paths.next();
      for (int i = 1; i < path.size(); i++) {
        List<String> ends = List.of(network.name(path.get(i - 1)), network.name(path.get(i)));
        ranked.putIfAbsent(Set.copyOf(ends), ends);
      }
    }
    return List.copyOf(ranked.values());
  }

  RandomWalk walk(boolean alsoFromFactors) {
    BitSet starts = vertices(receptors);
    if (alsoFromFactors) {
      starts.or(vertices(factors));
    }
    return new RandomWalk(network, starts);
  }

  /** By the flux of a random walk, in both directions together. */
  List<List<String>> byWalk(boolean alsoFromFactors) {
    double[] flux = walk(alsoFromFactors).flux;
    Map<List<Integer>, Double> both = new HashMap<>();
    for (int from = 0; from < network.vertexCount(); from++) {
      for (int arc = network.firstArc(from); arc < network.firstArc(from + 1); arc++) {
        int to = network.target(arc);
        both.merge(List.of(Math.min(from, to), Math.max(from, to)), flux[arc], Double::sum);
      }
    }
    double least =
        both.values().stream()
            .mapToDouble(value -> -value)
            .sorted()
            .limit(MOST_EDGES)
            .max()
            .orElse(0);
    return both.entrySet().stream()
        .filter(entry -> entry.getValue() >= -least)
        .sorted(Map.Entry.<List<Integer>, Double>comparingByValue().reversed())
        .map(entry -> entry.getKey().stream().map(network::name).toList())
        .toList();
  }

  /** By the time that a random walk spends at each. */
  List<String> genesByWalk(boolean alsoFromFactors) {
    double[] visits = walk(alsoFromFactors).visits;
    return IntStream.range(0, visits.length)
        .boxed()
        .sorted(Comparator.comparingDouble(vertex -> -visits[vertex]))
        .map(network::name)
        .toList();
  }

  private BitSet vertices(Collection<String> names) {
    BitSet vertices = new BitSet();
    names.stream().mapToInt(network::vertex).filter(vertex -> vertex >= 0).forEach(vertices::set);
    return vertices;
  }
}
