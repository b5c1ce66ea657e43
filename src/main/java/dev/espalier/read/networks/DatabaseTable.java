package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.table.CellCache;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.NameNumbers;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A database's table: its header, its first rows and the current row. Columns count from 0. */
final class DatabaseTable {
  /** In place of a vertex's number, where its name is empty or a dash. */
  static final int NO_VERTEX = -1;

  private final Table table;
  private final NetworkFormat format;
  private final NameNumbers vertices;
  private final CellCache texts = new CellCache();
  private final BitSet faulty = new BitSet();
  private boolean anyFaulty;

  /** Has no cells if the table has no header. */
  private final Table.Row header;

  private final List<Table.Row> firstRows;

  /** Moves the table below {@code top}, which is its header or a title; null if it has neither. */
  DatabaseTable(Table table, NetworkFormat format, Table.@Nullable Row top, NameNumbers vertices) {
    this.table = table;
    this.vertices = vertices;
    this.format = format;
    if (table.separator() == Separator.TABS) {
      table.use(Dialect.of(Separator.TABS).forgiving()); // Free text has stray quotes.
    }

    firstRows = table.previewBelow(top == null ? 0 : top.line());
    header = passHeader(top);
  }

  private Table.Row passHeader(Table.@Nullable Row top) {
    if (top == null) {
      return new Table.Row(1, List.of());
    }
    if (firstRows.isEmpty() || 2 * top.filledWidth() > firstRows.get(0).width()) {
      return table.startBelow(top);
    }
    // It is a title. Rows that are wider than it must not be refused.
    List<String> padded = new ArrayList<>(top.cells());
    while (padded.size() < firstRows.get(0).width()) {
      padded.add("");
    }
    table.startBelow(new Table.Row(top.line(), padded));
    return new Table.Row(top.line(), List.of());
  }

  /** The column that a flag chooses by its heading or its number from 1. */
  int chosen(Column column, String choice) {
    int index = table.column(header, choice);
    if (index < 0 || index >= width()) {
      throw table.error(
          header, "--" + column + "-column " + choice + " is none of the " + width() + " columns.");
    }
    return index;
  }

  boolean hasHeader() {
    return header.width() > 0;
  }

  /** The column with the first of the headings that is there, in any case and punctuation. */
  int find(String... headings) {
    return header.indexOf(headings);
  }

  /** The same, where the file is refused without one. */
  int require(String... headings) {
    if (find(headings) == ABSENT) {
      throw table.error(
          header,
          String.format(
              "the header %s has no column %s, which the format %s needs. Download the file again,"
                  + " or give --format plain with --source-column and --target-column.",
              header.quoted(), String.join(" or ", headings), format));
    }
    return find(headings);
  }

  /** How many columns there are. Empty headings at the end are a spreadsheet's. */
  int width() {
    return hasHeader()
        ? header.filledWidth()
        : firstRows.stream().mapToInt(Table.Row::filledWidth).max().orElse(0);
  }

  /** The column's numbers in the first rows. */
  List<Double> firstNumbers(int column) {
    return firstRows.stream().map(row -> Decimals.parse(row.cell(column))).toList();
  }

  /** The cell's text; empty if the column is absent. */
  String text(int column) {
    return table.cell(column);
  }

  /** The same for a text that recurs in many rows. */
  String name(int column) {
    return column == ABSENT ? "" : texts.of(table, column);
  }

  /** The number of the vertex that the cell names. */
  int vertex(int column) {
    if (table.isEmpty(column) || table.is(column, "-")) {
      return NO_VERTEX;
    }
    int known = vertices.size();
    int id = table.id(column, vertices);
    if (id == known || (anyFaulty && faulty.get(id))) {
      check(column, id); // A good name is checked only once.
    }
    return id;
  }

  private void check(int column, int id) {
    if (CheckedRows.faultOf(table.cell(column)) != null) {
      anyFaulty = true;
      faulty.set(id);
    }
    table.name(column, "name");
  }

  /** The number of the vertex of that name. */
  int vertex(String name) {
    return name.isEmpty() || name.equals("-") ? NO_VERTEX : vertices.id(name);
  }

  /** The cell's number, or NaN if it is missing. A word is refused. */
  double number(int column) {
    return table.number(column, "weight");
  }

  /** A truth value in any usual spelling; false if it is missing. */
  boolean flag(int column) {
    return switch (name(column).toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "true", "t", "yes" -> true;
      case "0", "0.0", "false", "f", "no", "", "-", "na" -> false;
      default -> throw error(column, "is neither true nor false. Write 1 or 0.");
    };
  }

  /** Whether both cells have a value, and not the same. */
  boolean differ(int one, int other) {
    String first = name(one);
    String second = name(other);
    return !isMissing(first) && !isMissing(second) && !first.equals(second);
  }

  /** Whether the cell gives a kind of molecule, and another than protein. */
  boolean isNoProtein(int column) {
    String kind = name(column);
    return !isMissing(kind) && !kind.equalsIgnoreCase("protein");
  }

  /** Whether the text is a mark for no value. Not for names: NA is a gene. */
  static boolean isMissing(String text) {
    return text.isEmpty() || text.equals("-") || text.equals("NA");
  }

  /** Says that the cell's value has the problem, which ends with a remedy. */
  InputException error(int column, String problem) {
    return table.error(Words.excerpt(text(column)) + " in " + called(column) + " " + problem);
  }

  String heading(int column) {
    return header.cell(column);
  }

  /** As in "column 3 (combined_score)". */
  String called(int column) {
    String heading = header.cell(column);
    return "column " + (column + 1) + (heading.isEmpty() ? "" : " (" + heading + ")");
  }
}
