package dev.espalier.read.names;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.names.UnmatchedNames.Miss;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that a flag gave one by one or in files, and the vertices that they stand for. */
public final class ListedNames {
  /** A path, or an ending such as ".txt". A gene's version or clone number ends in a digit. */
  private static final String LIKE_A_FILE = "(?s).*([/\\\\].*|\\.[A-Za-z]{2,7})";

  /**
   * How the names met a network.
   *
   * @param vertices those that were named, in the order of their names
   * @param matched how many of the distinct names stand for one of them
   * @param misses the other names, each with its file or else the flag
   * @param warnings what the user may not have meant
   */
  public record Match(
      List<String> vertices, int matched, List<Miss> misses, List<String> warnings) {
    public List<String> unmatched() {
      return misses.stream().map(Miss::name).toList();
    }
  }

  private final String flag;
  private final List<String> bareNames;
  private final List<NameList> lists;
  private final NameMap map;

  /** Where each name was first given. */
  private final Map<String, String> origins = new LinkedHashMap<>();

  private final Set<String> translated = new LinkedHashSet<>();

  /** Reads the files. Messages name the flag. */
  public ListedNames(String flag, GivenNames given, NameMap map) {
    this.flag = flag;
    this.map = map;
    bareNames = given.names();
    lists = given.files().stream().map(NameList::read).toList();
    bareNames.forEach(name -> origins.put(name, flag));
    for (NameList list : lists) {
      list.names().forEach(name -> origins.putIfAbsent(name, list.source().name()));
    }
    origins.keySet().forEach(name -> translated.add(map.translate(name)));
  }

  /** The files, in the order they were given. */
  public List<Source> sources() {
    return lists.stream().map(NameList::source).toList();
  }

  /** Whether one of the names translates to this vertex. */
  public boolean has(String vertex) {
    return translated.contains(vertex);
  }

  /**
   * Matches the names to the vertices of a network.
   *
   * @throws InputException if a name that is no vertex looks like a file's
   */
  public Match match(Collection<String> vertices) {
    Set<String> known = Set.copyOf(vertices);
    List<String> unmatched =
        origins.keySet().stream().filter(name -> !known.contains(map.translate(name))).toList();
    NameMatcher matcher = new NameMatcher(unmatched.isEmpty() ? List.of() : vertices);
    List<String> warnings = new ArrayList<>();
    lists.forEach(list -> warnings.addAll(list.warnings()));
    for (String name : bareNames) {
      if (!known.contains(map.translate(name))) {
        String problem =
            flag + " " + Words.excerpt(name) + " is neither a file nor a vertex of the network.";
        if (name.matches(LIKE_A_FILE)) {
          throw new InputException(problem + " Check the path.");
        }
        warnings.add(
            problem
                + matcher.near(name).map(near -> " Did you mean " + near.name() + "?").orElse("")
                + (name.matches("(?s).*[, ].*") ? " Give the flag before each name." : ""));
      }
    }
    return new Match(
        translated.stream().filter(known::contains).toList(),
        origins.size() - unmatched.size(),
        unmatched.stream()
            .map(name -> new Miss(name, origins.getOrDefault(name, flag), matcher.near(name)))
            .toList(),
        List.copyOf(warnings));
  }

  /** The files of which no name is among these vertices. */
  public List<NameList> listsWithout(Set<String> vertices) {
    return lists.stream()
        .filter(list -> list.names().stream().map(map::translate).noneMatch(vertices::contains))
        .toList();
  }
}
