package dev.espalier.read.names;

import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which columns of a mapping table are translated, and to which. It passes the table's header. */
final class MapColumns {
  private static final String[] SYMBOLS = {
    "preferred name",
    "gene name",
    "gene symbol",
    "symbol",
    "hgnc symbol",
    "approved symbol",
    "external gene name",
    "mgi symbol",
    "gene names (primary)",
    "gene names"
  };

  private static final int MOST_OFFERS = 6;

  /** For each column of names, the column of their translations. */
  final Map<Integer, Integer> targets = new LinkedHashMap<>();

  private final Table table;
  private final Row header;
  private final List<Row> rows;
  private final int width;

  /** The choices are headings, numbers from 1, or empty. */
  MapColumns(Table table, String fromChoice, String toChoice) {
    this.table = table;
    Row found = table.findHeader(row -> isHeader(row, fromChoice, toChoice)).orElse(null);
    header =
        found == null ? new Row(table.preview().get(0).line(), List.of()) : table.startBelow(found);
    rows = table.previewBelow(found == null ? 0 : found.line());
    width = Math.max(header.width(), rows.isEmpty() ? 0 : rows.get(0).width());
    int first = width > 2 && (table.hasRowNumbers(header) || isTaxon(0)) ? 1 : 0;
    int ids = idColumn();
    int symbols = header.has("from", "to") ? header.indexOf("to") : header.indexOf(SYMBOLS);
    boolean named = symbols > first || (symbols >= 0 && ids >= 0);
    int to = column(toChoice, named ? symbols : first + 1);
    int from = column(fromChoice, named && ids >= 0 ? ids : first);
    if (from == to && (fromChoice.isEmpty() || toChoice.isEmpty())) {
      int other = from == first ? first + 1 : first;
      from = fromChoice.isEmpty() ? other : from;
      to = toChoice.isEmpty() ? other : to;
    }
    if (fromChoice.isEmpty() && toChoice.isEmpty() && !named) {
      requireNames(from, to);
    }
    targets.put(from, to);
    for (int i = 0; i < header.width() && fromChoice.isEmpty(); i++) {
      if (i != to && Column.plain(header.cell(i)).contains("stableid")) {
        targets.put(i, to);
      }
    }
    if (toChoice.isEmpty() && width > 2) {
      keepSpeciesApart();
    }
  }

  int width() {
    return width;
  }

  /** How a flag chooses the column. */
  String choice(int column) {
    return Refusal.choice(header.cells(), column);
  }

  /** Whether blanks part several names in a cell of the column, as in UniProt's tables. */
  boolean listsWithBlanks(int column) {
    return Column.plain(header.cell(column)).equals("genenames");
  }

  /** Says which columns are used, if there is a choice; else it is empty. */
  String reading() {
    List<String> parts = new ArrayList<>();
    targets.forEach((from, to) -> parts.add(called(from) + " to " + called(to)));
    return width > 2 ? String.join(", ", parts) : "";
  }

  private String called(int column) {
    return header.cell(column).isEmpty() ? "column " + (column + 1) : header.cell(column);
  }

  private void keepSpeciesApart() {
    List<MartColumns> species = MartColumns.of(header.cells());
    if (species.size() < 2) {
      return;
    }
    for (MartColumns own : species) {
      targets.replaceAll(
          (from, to) -> own.name() >= 0 && own.ids().contains(from) ? own.name() : to);
    }
    table.warn(
        header,
        "the table has genes of more than one species, and translates "
            + reading()
            + ". To choose otherwise, give --map-from and --map-to.");
  }

  /** Refuses columns that only their places speak for, if their values speak against them. */
  private void requireNames(int from, int to) {
    if (mayBeNames(from) && mayBeNames(to)) {
      return;
    }
    int wrong = mayBeNames(from) ? to : from;
    Refusal refusal =
        new Refusal(
            table,
            String.format(
                "%s holds %s, where a mapping table has names.",
                called(wrong), ColumnProfile.of(rows, wrong).kind()));
    int kept = from + to - wrong;
    int[] others =
        IntStream.range(0, width)
            .filter(i -> i != from && i != to && ColumnProfile.of(rows, i).mayBeNames())
            .limit(MOST_OFFERS)
            .toArray();
    for (int other : others) {
      refusal.offer("--map-from", choice(kept), "--map-to", choice(other));
    }
    throw refusal.offer("--map-from", choice(from), "--map-to", choice(to)).error();
  }

  /** Vertices may well be numbered from 1, and pandas writes 7157.0 beside a gap. */
  private boolean mayBeNames(int column) {
    ColumnProfile profile = ColumnProfile.of(rows, column);
    return profile.kind() == Kind.MEASUREMENTS
        ? profile.share(value -> value.endsWith(".0")) == 1
        : (profile.kind() != Kind.FLAGS && profile.kind() != Kind.SIGNS)
            || profile.values().size() < 3;
  }

  /** NCBI's tables begin with the species' number, which is the same in row after row. */
  private boolean isTaxon(int column) {
    ColumnProfile profile = ColumnProfile.of(rows, column);
    return header.width() > 0
        ? Column.plain(header.cell(column)).matches("(ncbi)?tax(on|onomy)?id")
        : profile.kind() == Kind.WHOLE_NUMBERS
            && profile.distinct() == 1
            && ColumnProfile.of(rows, column + 1).isNumeric();
  }

  /** The first column that is headed as identifiers, or -1. */
  private int idColumn() {
    for (int i = 0; i < header.width(); i++) {
      if (Column.plain(header.cell(i)).matches("from|.*(id|ids|ensembl|entrez|uniprot|accession)")
          && !isTaxon(i)) {
        return i;
      }
    }
    return -1;
  }

  private int column(String choice, int usual) {
    int column = choice.isEmpty() ? usual : table.column(header, choice);
    if (column < 0) {
      throw table.error(header, "a mapping table needs two columns, so neither can be none.");
    }
    return column;
  }

  /** A header that is missed does little harm: it becomes one more translation. */
  private boolean isHeader(Row row, String fromChoice, String toChoice) {
    List<Row> all = table.preview();
    boolean first = row.equals(all.get(0));
    boolean remark = !all.contains(row) && row.width() != all.get(0).width();
    boolean recurs =
        all.stream()
            .anyMatch(
                other ->
                    !row.cell(0).isEmpty()
                        && other.cell(0).equals(row.cell(0))
                        && !other.cells().equals(row.cells()));
    return row.width() > 1
        && !remark
        && !recurs
        && !ColumnPositions.hasNumber(row.cells())
        && (row.indexOf(SYMBOLS) >= 0
            || row.has("from", "to")
            || (!fromChoice.isEmpty() && row.cells().contains(fromChoice))
            || (!toChoice.isEmpty() && row.cells().contains(toChoice))
            || (first && (table.hasRowNumbers(row) || table.headsRowNames(row)))
            || (first && row.width() > 2 && headsValues(row)));
  }

  private boolean headsValues(Row row) {
    List<Row> below = table.previewBelow(row.line());
    return IntStream.range(0, row.width())
        .anyMatch(i -> ColumnProfile.of(below, i).isHeadedBy(row.cell(i)));
  }
}
