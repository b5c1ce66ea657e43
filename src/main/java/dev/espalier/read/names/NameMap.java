package dev.espalier.read.names;

import dev.espalier.base.Words;
import dev.espalier.read.names.UnmatchedNames.Miss;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Translates identifiers by a user's table. Immutable, and safe to share.
 *
 * <p>A name with several translations gets the first. Names with the same translation become one. A
 * name that the table lacks stays as it is.
 */
public final class NameMap {
  public static final NameMap NONE =
      new NameMap(Map.of(), Set.of(), Optional.empty(), List.of(), "");

  private final Map<String, String> translations;
  private final Set<String> ambiguous;
  private final Optional<Source> source;
  private final List<String> fileWarnings;
  private final String reading;

  private NameMap(
      Map<String, String> translations,
      Set<String> ambiguous,
      Optional<Source> source,
      List<String> fileWarnings,
      String reading) {
    this.reading = reading;
    this.translations = translations;
    this.ambiguous = ambiguous;
    this.source = source;
    this.fileWarnings = fileWarnings;
  }

  /**
   * Reads a table that translates its first column to its second. A header may say otherwise: ids
   * are translated to symbols wherever the two stand, and so are BioMart's other stable ids.
   */
  public static NameMap read(Location location) {
    return read(location, "", "");
  }

  /** The same with columns chosen by heading or by number from 1; empty for the usual one. */
  static NameMap read(Location location, String fromColumn, String toColumn) {
    try (InputFile file = InputFile.open(location)) {
      Table table = file.table(Dialect.DETECTED.forgiving());
      MapTable rows = new MapTable(table);
      rows.read(fromColumn, toColumn);
      return new NameMap(
          rows.translations,
          rows.ambiguous,
          Optional.of(table.source()),
          table.warnings(rows.translations.values()),
          rows.reading());
    }
  }

  /** Which columns of a wide table were used, as in "GeneID to Symbol"; else empty. */
  public String reading() {
    return reading;
  }

  public String translate(String name) {
    return translations.getOrDefault(name, name);
  }

  /** Whether the table has a translation for the name. */
  public boolean knows(String name) {
    return translations.containsKey(name);
  }

  /** Empty for {@link #NONE}. */
  public Optional<Source> source() {
    return source;
  }

  /** Those of a file's distinct names that the table neither translates nor translates to. */
  public List<Miss> misses(String file, Collection<String> names) {
    List<String> unknown = unknown(names);
    NameMatcher matcher = new NameMatcher(unknown.isEmpty() ? List.of() : translations.keySet());
    return unknown.stream().map(name -> new Miss(name, file, matcher.near(name))).toList();
  }

  /** What the user should know of the table, and of what it does to these distinct names. */
  public List<String> warnings(Collection<String> names) {
    List<String> warnings = new ArrayList<>(fileWarnings);
    Map<String, String> firstWith = new HashMap<>();
    Set<String> shared = new LinkedHashSet<>();
    for (String name : source.isEmpty() ? List.<String>of() : names) {
      if (firstWith.putIfAbsent(translate(name), name) != null) {
        shared.add(translate(name));
      }
    }
    List<String> several = names.stream().filter(ambiguous::contains).toList();
    warn(several, "Names with several translations got the first", warnings);
    warn(shared, "Names with the same translation became one", warnings);
    List<String> unknown = unknown(names);
    if (!unknown.isEmpty()) {
      warnings.addAll(new NameMatcher(translations.keySet()).hints("the mapping table's", unknown));
    }
    return warnings;
  }

  /** The names that are translated. */
  public Set<String> known() {
    return translations.keySet();
  }

  private List<String> unknown(Collection<String> names) {
    Set<String> targets = new HashSet<>(translations.values());
    return names.stream()
        .filter(name -> source.isPresent() && !knows(name) && !targets.contains(name))
        .toList();
  }

  private void warn(Collection<String> names, String what, List<String> warnings) {
    if (!names.isEmpty()) {
      warnings.add(
          String.format(
              "%s: %s (%d): %s.",
              source.orElseThrow().name(), what, names.size(), Words.examples(names)));
    }
  }
}
