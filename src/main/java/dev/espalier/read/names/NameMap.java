package dev.espalier.read.names;

import dev.espalier.base.Words;
import dev.espalier.read.names.UnmatchedNames.Miss;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  public static final NameMap NONE = new NameMap(Map.of(), Set.of(), Optional.empty(), List.of());

  private static final String[] SYMBOLS = {
    "preferred name",
    "gene name",
    "gene symbol",
    "symbol",
    "hgnc symbol",
    "approved symbol",
    "external gene name",
    "mgi symbol",
    "gene names (primary)"
  };

  private final Map<String, String> translations;
  private final Set<String> ambiguous;
  private final Optional<Source> source;
  private final List<String> fileWarnings;

  private NameMap(
      Map<String, String> translations,
      Set<String> ambiguous,
      Optional<Source> source,
      List<String> fileWarnings) {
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
      Row found = table.findHeader(row -> isHeader(table, row, fromColumn, toColumn)).orElse(null);
      Row header =
          found == null
              ? new Row(table.preview().get(0).line(), List.of())
              : table.startBelow(found);
      int first = table.hasRowNumbers(header) && header.width() > 2 ? 1 : 0;
      int ids = idColumn(header);
      int symbols = header.has("from", "to") ? header.indexOf("to") : header.indexOf(SYMBOLS);
      boolean named = symbols > first || (symbols >= 0 && ids >= 0);
      int to = column(table, header, toColumn, named ? symbols : first + 1);
      Set<Integer> from = new LinkedHashSet<>();
      from.add(column(table, header, fromColumn, named && ids >= 0 ? ids : first));
      for (int i = 0; i < header.width() && fromColumn.isEmpty(); i++) {
        if (i != to && Column.plain(header.cell(i)).contains("stableid")) {
          from.add(i);
        }
      }
      return read(table, from, to);
    }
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

  private static NameMap read(Table table, Set<Integer> from, int to) {
    NamePool kept = new NamePool(table::error);
    Map<String, String> translations = new LinkedHashMap<>();
    Set<String> ambiguous = new HashSet<>();
    while (table.next()) {
      table.requireWidth(Math.max(2, to)); // An empty last cell may have been trimmed.
      for (int column : from) {
        if (!table.isEmpty(column)
            && !table.isEmpty(to)
            && !table.is(to, "-")
            && !table.isMissingInR(to)) {
          String name = kept.of(table.name(column, "name"));
          String target = kept.of(table.name(to, "translation"));
          if (!target.equals(translations.computeIfAbsent(name, unused -> target))) {
            ambiguous.add(name);
          }
        }
      }
    }
    if (translations.isEmpty()) {
      throw Table.empty(table.name());
    }

    return new NameMap(
        translations,
        ambiguous,
        Optional.of(table.source()),
        table.warnings(translations.values()));
  }

  /** The first column that is headed as identifiers, or -1. */
  private static int idColumn(Row header) {
    for (int i = 0; i < header.width(); i++) {
      if (Column.plain(header.cell(i))
          .matches("from|.*(id|ids|ensembl|entrez|uniprot|accession)")) {
        return i;
      }
    }
    return -1;
  }

  private static int column(Table table, Row header, String choice, int usual) {
    return choice.isEmpty() ? usual : table.column(header, choice);
  }

  /** A header that is missed does little harm: it becomes one more translation. */
  private static boolean isHeader(Table table, Row row, String fromColumn, String toColumn) {
    boolean first = row.equals(table.preview().get(0));
    return row.width() > 1
        && !ColumnPositions.hasNumber(row.cells())
        && (row.indexOf(SYMBOLS) >= 0
            || row.has("from", "to")
            || (!fromColumn.isEmpty() && row.cells().contains(fromColumn))
            || (!toColumn.isEmpty() && row.cells().contains(toColumn))
            || (first && (table.hasRowNumbers(row) || table.headsRowNames(row))));
  }
}
