package dev.espalier.read.networks;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.read.databases.Row;
import dev.espalier.read.databases.TableStart;
import dev.espalier.read.table.CellCache;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.Headings;
import dev.espalier.read.table.NameNumbers;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A database's table, as the classes that know its columns see it. */
final class DatabaseTable implements TableStart, Row {
  private final Table table;
  private final NetworkFormat format;
  private final NameNumbers vertices;
  private final CellCache texts = new CellCache();

  /** Has no cells if the table has no header. */
  private final Table.Row header;

  private final List<Table.Row> firstRows;

  DatabaseTable(Table table, Recognizer.Recognized found, NameNumbers vertices) {
    this.table = table;
    this.vertices = vertices;
    format = found.format();
    if (table.separator() == Separator.TABS) {
      table.use(Dialect.of(Separator.TABS).forgiving()); // Free text has stray quotes.
    }
    Table.Row top = found.header();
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

  List<String> headings() {
    return header.cells();
  }

  /** The column that a flag chooses by its heading or its number from 1. */
  int chosen(Column column, String choice) {
    int index = Headings.resolve(choice, headings(), problem -> table.error(header, problem));
    if (index < 0 || index >= width()) {
      throw table.error(
          header, "--" + column + "-column " + choice + " is none of the " + width() + " columns.");
    }
    return index;
  }

  @Override
  public boolean hasHeader() {
    return !headings().isEmpty();
  }

  @Override
  public int find(String... headings) {
    return header.indexOf(headings);
  }

  @Override
  public int require(String... headings) {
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

  /** Empty headings at the end are a spreadsheet's. */
  @Override
  public int width() {
    return hasHeader()
        ? header.filledWidth()
        : firstRows.stream().mapToInt(Table.Row::filledWidth).max().orElse(0);
  }

  @Override
  public List<Double> firstNumbers(int column) {
    return firstRows.stream().map(row -> Decimals.parse(row.cell(column))).toList();
  }

  @Override
  public String text(int column) {
    return table.cell(column);
  }

  @Override
  public String name(int column) {
    return column == ABSENT ? "" : texts.of(table, column);
  }

  @Override
  public int vertex(int column) {
    if (table.isEmpty(column) || table.is(column, "-")) {
      return NO_VERTEX;
    }
    int known = vertices.size();
    int id = table.id(column, vertices);
    if (id == known) {
      table.name(column, "name"); // Checks each name once.
    }
    return id;
  }

  @Override
  public int vertex(String name) {
    return name.isEmpty() || name.equals("-") ? NO_VERTEX : vertices.id(name);
  }

  @Override
  public double number(int column) {
    return table.number(column, "weight");
  }

  @Override
  public InputException error(int column, String problem) {
    return table.error(Table.quote(text(column)) + " in " + called(column) + " " + problem);
  }

  /** As in "column 3 (combined_score)". */
  String called(int column) {
    String heading = header.cell(column);
    return "column " + (column + 1) + (heading.isEmpty() ? "" : " (" + heading + ")");
  }
}
