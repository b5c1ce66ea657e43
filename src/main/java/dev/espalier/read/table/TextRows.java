package dev.espalier.read.table;

import dev.espalier.base.InputException;
import dev.espalier.read.table.Table.Row;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a text table that follows no database's format. */
final class TextRows extends CheckedRows {
  private final Table table;
  private final List<Column> columns;
  private final ColumnPositions headings;
  private final String format;
  private final List<Row> firstRows;
  private final int fewestCells;
  private final int mostCells;

  /** Elsewhere NA is refused, since an edge without a weight would weigh a confident 1. */
  private final boolean marksMissingWeights;

  private int widestRow;
  private int rows;

  TextRows(Table table, List<Column> columns, Map<Column, String> chosen) {
    this.table = table;
    this.columns = columns;
    Row found = new HeaderFinder(table, columns, chosen).find();
    Row header = found == null ? new Row(0, List.of()) : table.startBelow(found);
    Row place = found == null ? table.preview().get(0) : found;
    headings =
        new ColumnPositions(
            columns,
            header.cells(),
            chosen,
            table.hasRowNumbers(header),
            problem -> table.error(place, problem));
    for (String warning : headings.warnings()) {
      table.file().warn(place.line(), warning);
    }
    firstRows = table.previewBelow(header.line());
    format = formatOf(table, found, header);
    marksMissingWeights = isFromR(header);
    int fewest = 0;
    boolean anyChosen = false;
    for (Column column : columns) {
      boolean isChosen = !chosen.getOrDefault(column, "").isEmpty();
      anyChosen |= isChosen;
      if (columns.subList(0, 2).contains(column) || (isChosen && found == null)) {
        fewest = Math.max(fewest, position(column) + 1);
      }
    }
    fewestCells = fewest;
    mostCells = found != null || anyChosen ? Integer.MAX_VALUE : columns.size();
  }

  /** The same with the columns in known places. */
  TextRows(Table table, @Nullable Row found, List<Column> columns, Map<Column, Integer> places) {
    this.table = table;
    this.columns = columns;
    Row header = found == null ? new Row(0, List.of()) : table.startBelow(found);
    headings = new ColumnPositions(columns, header.cells(), places, table::error);
    firstRows = table.previewBelow(header.line());
    format = formatOf(table, found, header);
    marksMissingWeights = isFromR(header);
    fewestCells = Math.max(position(columns.get(0)), position(columns.get(1))) + 1;
    mostCells = found != null ? Integer.MAX_VALUE : firstRows.get(0).width();
  }

  private static String formatOf(Table table, @Nullable Row found, Row header) {
    if (table.file().isWorkbook()) {
      return "xlsx";
    }
    return !isFromR(header) ? "plain" : header.equals(found) ? "r-write-csv" : "r-write-table";
  }

  private static boolean isFromR(Row header) {
    return header.width() > 0 && header.cell(0).isEmpty();
  }

  @Override
  public boolean next() {
    if (table.next()) {
      checkWidth();
      rows++;
      return true;
    }
    if (rows == 0) {
      throw Table.empty(table.name());
    }
    return false;
  }

  @Override
  public String place() {
    return table.place();
  }

  @Override
  public TableLayout layout() {
    return table.layout(
        format, !headings.names().isEmpty(), headings.used(widestRow), headings.ignored(), rows);
  }

  @Override
  public InputException error(String problem) {
    return table.error(problem);
  }

  @Override
  InputException lacks(Column column) {
    return table.lacks(column.toString());
  }

  @Override
  public boolean ignoresNumbers() {
    for (String heading : headings.ignored()) {
      if (!firstRows.isEmpty()
          && NumberStyle.isNumber(firstRows.get(0).cell(headings.names().indexOf(heading)))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int position(Column column) {
    return headings.position(column);
  }

  @Override
  String cell(Column column) {
    return table.cell(position(column));
  }

  @Override
  public int id(Column column, NameNumbers names) {
    int known = names.size();
    int id = table.id(position(column), names);
    if (id == known || table.isEmpty(position(column))) {
      name(column); // Checks each name once.
    }
    return id;
  }

  @Override
  public double weight() {
    int position = position(Column.WEIGHT);
    double weight = table.numberOrNaN(position);
    if (Double.isNaN(weight)
        && !table.isEmpty(position)
        && !(marksMissingWeights && NumberStyle.isMissing(table.cell(position)))) {
      throw noWeight(
          table.cell(position),
          headings.names().isEmpty()
              ? String.format(
                  " If column %d holds no weights, add a header with names from %s.",
                  position + 1, Column.listed(columns))
              : "");
    }
    return weight;
  }

  private void checkWidth() {
    table.requireWidth(fewestCells);
    int width = table.filledWidth();
    if (width > mostCells) {
      throw table.rowError(
          String.format(
              "has %d cells, parted by %s, but only %s can do without a header. Add a header that"
                  + " gives those names to the columns to use, or choose them with flags.",
              width, table.separator(), Column.listed(columns)));
    }
    widestRow = Math.max(widestRow, width);
  }
}
