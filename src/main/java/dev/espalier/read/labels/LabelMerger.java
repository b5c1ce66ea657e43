package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.names.NameMatcher;
import dev.espalier.read.names.NameMatcher.Near;
import dev.espalier.read.names.UnmatchedNames.Miss;
import dev.espalier.read.table.LookAlikes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the labels of several files on a network's vertices, and accounts for every name. */
final class LabelMerger {
  private final Network network;
  private final NameMap map;
  private final Map<String, String> removedVertices;
  private final boolean loose;
  private final Labels.Builder labels;
  private final List<LabelFile> files = new ArrayList<>();
  private final Set<String> matched = new HashSet<>();
  private final Set<String> matchedLoosely = new LinkedHashSet<>();
  private final Set<String> unmatched = new LinkedHashSet<>();
  private final List<Miss> misses = new ArrayList<>();
  private final Map<String, String> removed = new LinkedHashMap<>();

  /** For each file, the largest weight that it gives each vertex. */
  private final List<Map<Integer, Double>> weights = new ArrayList<>();

  /** Built at the first name that does not match as it is. */
  private @Nullable NameMatcher matcher;

  /** With --loose-names, a name that is near to exactly one vertex matches it. */
  LabelMerger(
      Network network, NameMap map, Map<String, String> removedVertices, LabelOptions options) {
    this.removedVertices = removedVertices;
    this.network = network;
    this.map = map;
    loose = options.isGiven(LabelOptions.Setting.LOOSE_NAMES);
    labels = new Labels.Builder(network);
  }

  /** The evidence for a column of genes, which filters do not weaken. */
  KnownNames known() {
    return KnownNames.of(
        name -> network.vertex(name) >= 0 || removedVertices.containsKey(name), map);
  }

  void add(LabelFile file) {
    Map<String, Integer> vertices = new HashMap<>();
    for (String name : file.names()) {
      int vertex = match(name, file.source().name());
      if (vertex >= 0) {
        vertices.put(name, vertex);
      }
    }
    if (vertices.isEmpty() && !file.entries().isEmpty()) {
      throw noMatch(file);
    }
    Map<Integer, Double> own = new HashMap<>();
    for (Entry entry : file.entries()) {
      Integer vertex = vertices.get(entry.vertex());
      if (vertex != null && !entry.label().isEmpty()) {
        labels.label(vertex, entry.label());
      }
      if (vertex != null && !Double.isNaN(entry.weight())) {
        labels.weight(vertex, entry.weight());
        own.merge(vertex, entry.weight(), Math::max);
      }
    }
    for (Map.Entry<String, Double> change : file.foldChanges().entrySet()) {
      int vertex = vertices.getOrDefault(change.getKey(), vertexOf(change.getKey()));
      if (vertex >= 0) {
        labels.foldChange(vertex, change.getValue());
      }
    }
    files.add(file);
    weights.add(own);
  }

  Labelling finish(List<String> otherWarnings) {
    weighUntested();
    Labels merged = labels.build();
    List<String> warnings = new ArrayList<>(otherWarnings);
    for (LabelFile file : files) {
      warnings.addAll(file.warnings());
    }
    warnings.addAll(lostWeights(merged));
    warnings.addAll(LookAlikes.warning("labels", merged.names()));
    warnings.addAll(hints(unmatched));
    if (!matchedLoosely.isEmpty()) {
      warnings.add(
          String.format(
              "Names that matched only by --loose-names (%d): %s.",
              matchedLoosely.size(), Words.examples(matchedLoosely)));
    }
    return new Labelling(merged, files, matched.size(), removed, misses, warnings);
  }

  private void weighUntested() {
    for (LabelFile file : files) {
      if (!Double.isNaN(file.untestedWeight())) {
        BitSet weighed = new BitSet();
        weights.forEach(own -> own.keySet().forEach(weighed::set));
        for (int vertex = weighed.nextClearBit(0);
            vertex < network.vertexCount();
            vertex = weighed.nextClearBit(vertex + 1)) {
          labels.weight(vertex, file.untestedWeight());
        }
      }
    }
  }

  private List<String> lostWeights(Labels merged) {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; files.size() > 1 && i < files.size(); i++) {
      List<String> lost =
          weights.get(i).entrySet().stream()
              .filter(own -> own.getValue() < merged.weight(own.getKey()))
              .map(own -> network.name(own.getKey()))
              .sorted()
              .toList();
      if (!lost.isEmpty()) {
        warnings.add(
            String.format(
                "%s: %s to a larger one in another file: %s.",
                files.get(i).source().name(),
                Words.count(lost.size(), "weight loses", "weights lose"),
                Words.examples(lost)));
      }
    }
    return warnings;
  }

  /** Returns the name's vertex, or a negative number. */
  private int match(String name, String file) {
    int vertex = vertexOf(name);
    String flag = vertex < 0 ? removedVertices.get(map.translate(name)) : null;
    if (flag != null) {
      removed.put(name, flag);
      return vertex;
    }
    Optional<Near> near = vertex < 0 ? matcher().near(name) : Optional.empty();
    if (loose && near.isPresent() && near.get().unique()) {
      vertex = vertexOf(near.get().name());
      matchedLoosely.add(name);
    }
    (vertex < 0 ? unmatched : matched).add(name);
    if (vertex < 0) {
      misses.add(new Miss(name, file, near));
    }
    return vertex;
  }

  private int vertexOf(String name) {
    int vertex = network.vertex(map.translate(name));
    return vertex < 0 && map.knows(name) ? network.vertex(name) : vertex;
  }

  /** Knows every name that would match: the vertices, and what is translated to one. */
  private NameMatcher matcher() {
    if (matcher == null) {
      Set<String> known = new LinkedHashSet<>(vertexNames());
      for (String name : map.known()) {
        if (vertexOf(name) >= 0) {
          known.add(name);
        }
      }
      matcher = new NameMatcher(known, map);
    }
    return matcher;
  }

  private List<String> hints(Collection<String> names) {
    List<String> hints = names.isEmpty() ? List.of() : matcher().hints("the network's", names);
    String remedy =
        loose
            ? " Several vertices are as near, so write them exactly."
            : " Write them alike, or add --loose-names.";
    return hints.isEmpty() ? hints : List.of(String.join(" ", hints) + remedy);
  }

  private InputException noMatch(LabelFile file) {
    List<String> gone = file.names().stream().filter(removed::containsKey).toList();
    if (!gone.isEmpty()) {
      return new InputException(
          String.format(
              "No name in %s is left in the network: %s removed %s. Loosen that filter.",
              file.source().name(),
              String.join(" and ", gone.stream().map(removed::get).distinct().toList()),
              Words.examples(gone)));
    }
    List<String> advice = new ArrayList<>(hints(file.names()));
    if (advice.isEmpty()) {
      advice.add("Use the same kind of identifier in both files, or translate them with --map.");
    }
    advice.addAll(file.warnings());
    return new InputException(
        "No name in "
            + file.source().name()
            + " is a vertex of the network."
            + "\n  The labels name:  "
            + Words.examples(file.names())
            + "\n  They stand in:    "
            + file.layout().columns().stream()
                .filter(column -> column.startsWith("vertex = "))
                .findFirst()
                .orElse("vertex = each column")
                .substring("vertex = ".length())
            + "\n  The network has:  "
            + Words.examples(vertexNames())
            + "\n"
            + String.join("\n", advice));
  }

  private List<String> vertexNames() {
    List<String> names = new ArrayList<>();
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      names.add(network.name(vertex));
    }
    return names;
  }
}
