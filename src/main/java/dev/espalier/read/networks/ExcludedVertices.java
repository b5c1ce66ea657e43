package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.read.names.NameList;
import dev.espalier.read.names.NameMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The vertices to leave out, and which of them the network had. */
final class ExcludedVertices {
  private final NameList list;

  /** The listed names, under their translations. */
  private final Map<String, List<String>> ofVertex = new HashMap<>();

  private final Set<String> unmatched;

  ExcludedVertices(NameList list, NameMap map) {
    this.list = list;
    unmatched = new LinkedHashSet<>(list.names());
    for (String name : list.names()) {
      ofVertex.computeIfAbsent(map.translate(name), unused -> new ArrayList<>()).add(name);
    }
  }

  /** Whether the list has the vertex, under any name that translates to it. */
  boolean take(String vertex) {
    List<String> entries = ofVertex.getOrDefault(vertex, List.of());
    entries.forEach(unmatched::remove);
    return !entries.isEmpty();
  }

  NameMatches.Exclusion outcome() {
    return new NameMatches.Exclusion(
        list.source(), list.names().size() - unmatched.size(), List.copyOf(unmatched));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(list.warnings());
    if (unmatched.size() == list.names().size()) {
      warnings.add(
          list.source().name()
              + " leaves nothing out: the network has none of its names, such as "
              + Words.examples(unmatched)
              + ". Give one name on each line, spelled as in the network.");
    }
    return warnings;
  }
}
