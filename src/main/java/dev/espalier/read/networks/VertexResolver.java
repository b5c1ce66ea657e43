package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.names.ListedNames;
import dev.espalier.read.names.NameList;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.names.UnmatchedNames.Miss;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of the names in network files, and keeps count of how they matched. */
final class VertexResolver {
  /** What a name stands for, and the first and last file that had it. */
  private static final class Resolved {
    final @Nullable String vertex;
    final int firstFile;
    int lastFile = -1;

    Resolved(@Nullable String vertex, int firstFile) {
      this.vertex = vertex;
      this.firstFile = firstFile;
    }
  }

  private final NameMap map;
  private final Optional<ListedNames> excluded;
  private final Map<String, Resolved> byName = new LinkedHashMap<>();
  private final Map<String, Integer> firstFileOfVertex = new HashMap<>();
  private final Set<Integer> filesThatMeet = new HashSet<>();

  VertexResolver(NetworkOptions options) {
    map = options.mapping().read();
    GivenNames given = options.filter().excluded();
    excluded =
        given.isEmpty() ? Optional.empty() : Optional.of(new ListedNames("--exclude", given, map));
  }

  /** The vertex that the name stands for in the file of that number, or null if it is excluded. */
  @Nullable String vertex(String name, int file) {
    Resolved resolved = byName.get(name);
    if (resolved == null) {
      String vertex = map.translate(name);
      resolved =
          new Resolved(excluded.isPresent() && excluded.get().has(vertex) ? null : vertex, file);
      byName.put(name, resolved);
    }
    if (resolved.lastFile != file && resolved.vertex != null) {
      resolved.lastFile = file;
      Integer first = firstFileOfVertex.putIfAbsent(resolved.vertex, file);
      if (first != null && first != file) {
        filesThatMeet.addAll(List.of(first, file));
      }
    }
    return resolved.vertex;
  }

  String translated(String name) {
    return map.translate(name);
  }

  int nameCount() {
    return byName.size();
  }

  /** Whether that file has a vertex in common with another. */
  boolean meetsAnother(int file) {
    return filesThatMeet.contains(file);
  }

  NameMatches matches(List<EdgeFile> files) {
    List<Miss> misses = new ArrayList<>();
    for (int file = 0; file < files.size() && map.source().isPresent(); file++) {
      misses.addAll(map.misses(files.get(file).source().name(), namesFirstIn(file)));
    }
    int translated = 0;
    for (String name : byName.keySet()) {
      translated += map.knows(name) ? 1 : 0;
    }
    return new NameMatches(map, byName.size(), translated, misses, excluded.map(this::exclusion));
  }

  private NameMatches.Exclusion exclusion(ListedNames listed) {
    return new NameMatches.Exclusion(
        listed.sources(), listed.match(byName.keySet().stream().map(map::translate).toList()));
  }

  private List<String> namesFirstIn(int file) {
    return byName.entrySet().stream()
        .filter(entry -> entry.getValue().firstFile == file)
        .map(Map.Entry::getKey)
        .toList();
  }

  List<String> warnings(NameMatches matches) {
    List<String> warnings = new ArrayList<>();
    if (map.source().isPresent()) {
      warnings.addAll(map.warnings(byName.keySet()));
      if (matches.unknown().size() == byName.size()) {
        warnings.add(
            map.source().get().name()
                + " has none of the network's names, such as "
                + Words.examples(byName.keySet())
                + ". Check its species, its release and its columns, which --map-from and --map-to choose.");
      }
    }
    if (matches.exclusion().isPresent()) {
      ListedNames.Match match = matches.exclusion().get().match();
      warnings.addAll(match.warnings());
      for (NameList list : excluded.orElseThrow().listsWithout(Set.copyOf(match.vertices()))) {
        warnings.add(
            list.source().name()
                + " leaves nothing out: the network has none of its names, such as "
                + Words.examples(list.names())
                + ". Give one name on each line, spelled as in the network.");
      }
    }
    return warnings;
  }
}
