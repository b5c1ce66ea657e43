package dev.espalier.read.names;

import dev.espalier.read.table.FirstRows;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the rows of a mapping table, in whose cells there may be several names. */
final class MapTable {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*+(///|[;,|])\\s*+");

  /** One name each: a FASTA title, a plant's PIP1;2, TCGA's TP53|7157, and PI(4,5)P2. */
  private static final Pattern ONE_NAME =
      Pattern.compile(
          "[a-z]{2,3}\\|[^;,]*+|[^\\d;,|][^;,|]*+([;,]\\d[^;,|]?|\\|\\d++)|[^;|(]*+\\([^;|]*+");

  /** UniProt's idmapping.dat has a row for each name, and its kind in the middle. */
  private static final String KIND_OF_SYMBOLS = "Gene_Name";

  final Map<String, String> translations = new LinkedHashMap<>();
  final Set<String> ambiguous = new HashSet<>();

  private final Table table;
  private final NamePool kept;

  /** Names that share a cell. A row that has one of them alone goes before these. */
  private final Map<String, String> listed = new LinkedHashMap<>();

  private String reading = "";

  MapTable(Table table) {
    this.table = table;
    kept = new NamePool(table::error);
  }

  void read(String fromChoice, String toChoice) {
    if (fromChoice.isEmpty() && toChoice.isEmpty() && hasKinds()) {
      reading = "column 1 to column 3, in the rows of the kind " + KIND_OF_SYMBOLS;
      while (table.next()) {
        if (table.is(1, KIND_OF_SYMBOLS)) {
          add(0, 2, false);
        }
      }
    } else {
      MapColumns columns = new MapColumns(table, fromChoice, toChoice);
      reading = columns.reading();
      int last = columns.targets.values().iterator().next();
      boolean blanks = columns.listsWithBlanks(last);
      while (table.next()) {
        if (table.width() < 2
            && table.cell(0).indexOf(' ') < 0
            && table.cell(0).indexOf(',') < 0
            && !translations.isEmpty()) {
          continue; // A name without a translation, whose empty cell was trimmed.
        }
        table.requireWidth(Math.max(2, last)); // An empty last cell may have been trimmed.
        columns.targets.forEach((from, to) -> add(from, to, blanks));
      }
    }
    listed.forEach(translations::putIfAbsent);
    if (translations.isEmpty()) {
      throw Table.empty(table.name());
    }
  }

  /** Which columns were used, as in "GeneID to Symbol"; empty if there are only two. */
  String reading() {
    return reading;
  }

  /** The choice of the one column that has the most of these names, if that is at least so many. */
  Optional<String> columnOf(Set<String> names, int fewest, String toChoice) {
    if (hasKinds()) {
      return Optional.empty();
    }
    MapColumns columns = new MapColumns(table, "", toChoice);
    List<Set<String>> found = new ArrayList<>();
    for (int i = 0; i < columns.width(); i++) {
      found.add(new HashSet<>());
    }
    while (columns.width() > 2 && table.next()) {
      for (int i = 0; i < found.size(); i++) {
        for (String name : namesIn(table.cell(i), columns.listsWithBlanks(i))) {
          if (names.contains(name)) {
            found.get(i).add(name);
          }
        }
      }
    }
    int most = found.stream().mapToInt(Set::size).max().orElse(0);
    List<Integer> best = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i).size() == most && most >= fewest) {
        best.add(i);
      }
    }
    return best.size() == 1 ? Optional.of(columns.choice(best.get(0))) : Optional.empty();
  }

  private boolean hasKinds() {
    return table.preview().stream().allMatch(row -> row.width() == 3)
        && (table.preview().stream().anyMatch(row -> row.cell(1).equals("UniProtKB-ID"))
            || table.preview().stream().filter(row -> row.cell(1).equals(KIND_OF_SYMBOLS)).count()
                > 1);
  }

  private void add(int from, int to, boolean blanks) {
    if (table.isEmpty(from)
        || table.isEmpty(to)
        || table.is(to, "-")
        || table.isMissingInR(to)
        || table.is(to, "---")) {
      return;
    }
    String name = kept.of(table.name(from, "name"));
    List<String> targets = namesIn(table.name(to, "translation"), blanks);
    String target = kept.of(targets.get(0));
    if (!target.equals(translations.computeIfAbsent(name, unused -> target))
        || (targets.size() > 1 && !blanks)) {
      ambiguous.add(name);
    }
    List<String> names = namesIn(name, false);
    for (int i = 0; names.size() > 1 && i < names.size(); i++) {
      // Two lists need not run side by side, so each name gets the first translation.
      String before = listed.putIfAbsent(kept.of(names.get(i)), target);
      if (targets.size() > 1 || (before != null && !before.equals(target))) {
        ambiguous.add(names.get(i));
      }
    }
  }

  /** The names in a cell; at least one. Text with blanks in its parts is a phrase, and no list. */
  private static List<String> namesIn(String cell, boolean blanks) {
    if (blanks) {
      return List.of(cell.split("[; ]++", -1));
    }
    boolean marked =
        cell.indexOf(';') > 0
            || cell.indexOf(',') > 0
            || cell.indexOf('|') > 0
            || cell.contains("///");
    if (!marked || ONE_NAME.matcher(cell).matches()) {
      return List.of(cell);
    }
    List<String> names = BETWEEN_NAMES.splitAsStream(cell).filter(name -> !name.isEmpty()).toList();
    boolean phrase = names.isEmpty() || names.stream().anyMatch(name -> name.indexOf(' ') >= 0);
    // In "1,3-BPG", the comma belongs to the name.
    boolean chemical =
        !phrase
            && names.get(0).length() < 3
            && FirstRows.isRowNumber(names.get(0))
            && !FirstRows.isRowNumber(names.get(names.size() - 1));
    return phrase || chemical ? List.of(cell) : names;
  }
}
