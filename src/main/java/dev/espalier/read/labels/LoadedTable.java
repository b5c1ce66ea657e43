package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.ColumnProfile.Kind;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Refusal;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table of genes in memory, column by column. The first rows cannot tell which column matches a
 * network best, or whether a gene comes again in another cluster, so roles are given afterwards.
 */
final class LoadedTable {
  /** Of a wider table, the measurements that no heading or flag points to are not kept. */
  static final int NARROW = 12;

  final LabelInput input;
  final Table table;
  final boolean hasHeader;

  /** Without a header, the first row's line and no cells. */
  final Row header;

  final List<TableColumn> columns = new ArrayList<>();

  private final String format;
  private final IntArrayList lines = new IntArrayList();
  private final IntArrayList widths = new IntArrayList();

  /** The first row of each width, for messages. */
  private final Map<Integer, Row> firstOfWidth = new HashMap<>();

  LoadedTable(LabelInput input) {
    this.input = input;
    table = input.table();
    Row found = LabelHeader.find(input).orElse(null);
    hasHeader = found != null;
    header =
        found == null ? new Row(table.preview().get(0).line(), List.of()) : table.startBelow(found);
    boolean fromR = hasHeader && header.cell(0).isEmpty();
    format =
        table.isWorkbook()
            ? "xlsx"
            : !fromR ? "plain" : header.equals(found) ? "r-write-csv" : "r-write-table";
    List<Row> firstRows = hasHeader ? table.previewBelow(header.line()) : table.preview();
    int width = hasHeader ? header.width() : Column.OF_LABELS.size();
    boolean wide = !hasHeader && firstRows.size() > 1;
    for (Row row : firstRows) {
      width = hasHeader ? width : Math.max(width, row.filledWidth());
      wide &= row.width() > Column.OF_LABELS.size();
    }
    for (int i = 0; i < width; i++) {
      columns.add(new TableColumn(i, header.cell(i), firstRows));
    }
    load(hasHeader || wide || LabelHeader.choosesColumns(input));
  }

  int rows() {
    return lines.size();
  }

  /** The column that a flag chooses; null if it is not given, or is "none". */
  @Nullable TableColumn chosen(Setting setting) {
    String choice = input.obey(setting);
    int index = choice.isEmpty() ? ColumnPositions.ABSENT : table.column(header, choice);
    if (index >= columns.size()) {
      throw table.tooShort(table.preview().get(0), index + 1);
    }
    return index == ColumnPositions.ABSENT ? null : columns.get(index);
  }

  List<TableColumn> where(Predicate<TableColumn> test) {
    List<TableColumn> found = new ArrayList<>();
    for (TableColumn column : columns) {
      if (test.test(column)) {
        found.add(column);
      }
    }
    return found;
  }

  List<TableColumn> meaning(Meaning meaning) {
    return where(column -> column.is(meaning));
  }

  /** Refuses the row if it ends before that column. A sheet's rows have no end. */
  void requireCell(int row, TableColumn column) {
    Row example = firstOfWidth.get(widths.getInt(row));
    if (example != null && example.width() <= column.index && !table.isWorkbook()) {
      throw table.tooShort(example, column.index + 1);
    }
  }

  /** A cell that may be empty, but must be fit for a name. Messages call it {@code what}. */
  String text(int row, TableColumn column, String what) {
    String fault = CheckedRows.faultOf(column.cell(row));
    if (fault != null) {
      throw error(row, "the " + what + " " + fault);
    }
    return column.cell(row);
  }

  /** The cell's value, which may be infinite; NaN if it or its column is missing. */
  double number(int row, @Nullable TableColumn column, String what) {
    String cell = column == null ? "" : column.cell(row);
    double value = cell.isEmpty() ? Double.NaN : table.valueOf(cell);
    if (!Double.isNaN(value) || NumberStyle.isMissing(cell) || cell.equalsIgnoreCase("-nan")) {
      return value;
    }
    double infinite = Infinities.parse(cell);
    if (Double.isNaN(infinite)) {
      throw noNumber(row, cell, what);
    }
    return infinite;
  }

  InputException noNumber(int row, String cell, String what) {
    return error(
        row,
        "the "
            + what
            + " "
            + Words.excerpt(cell)
            + " "
            + NumberStyle.whyNoNumber(cell)
            + (hasHeader
                ? ""
                : " If its column holds no weights, add a header with names from vertex, label, weight."));
  }

  InputException error(int row, String problem) {
    return table.error(new Row(lines.getInt(row), List.of()), problem);
  }

  /** The row's cells that were kept, fit for a message. */
  String quoted(int row) {
    return new Row(
            0, columns.stream().limit(widths.getInt(row)).map(column -> column.cell(row)).toList())
        .quoted();
  }

  /** The flag with the column, to be pasted into a command. */
  String advice(Setting setting, TableColumn column) {
    return setting.flag() + " " + Refusal.forShell(choice(column));
  }

  /** How a flag would choose the column. */
  String choice(TableColumn column) {
    return Refusal.choice(header.cells(), column.index);
  }

  /** Refuses the table, and offers each of the columns for a flag. */
  InputException refusal(String problem, Setting setting, List<TableColumn> choices) {
    Refusal refusal = refusal(problem);
    for (TableColumn column :
        choices.subList(0, input.takesFlags() ? Math.min(NARROW, choices.size()) : 0)) {
      refusal.offer(setting.flag(), choice(column));
    }
    return refusal.error();
  }

  Refusal refusal(String problem) {
    return new Refusal(
        table,
        input.takesFlags()
            ? problem
            : problem + " Give GMT, GAF, or a table whose columns are headed gene and set.");
  }

  /** A warning for each column that is not used, but would change what the table means. */
  List<String> warnOfUnused(Collection<TableColumn> used, Set<Meaning> meanings) {
    List<String> warnings = new ArrayList<>();
    for (TableColumn column : columns) {
      if (meanings.contains(column.meaning()) && !used.contains(column)) {
        Set<String> values = new LinkedHashSet<>();
        for (String cell : column.profile().values()) {
          values.addAll(List.of(cell.split(";", -1)));
        }
        values.remove("");
        if (values.size() > 1) {
          warnings.add(
              String.format(
                  "%s: %s is not used, so rows with %s are read alike.",
                  table.name(), column, Words.examples(values)));
        }
      }
    }
    return warnings;
  }

  /** The headings of the other columns. */
  List<String> ignored(Collection<TableColumn> used) {
    List<String> ignored = new ArrayList<>();
    for (TableColumn column : columns) {
      if (!used.contains(column) && !column.title.isEmpty()) {
        ignored.add(column.title);
      }
    }
    return ignored;
  }

  /** What a table is called that follows no program's format. */
  String format() {
    return format;
  }

  /** Whether some row reaches the column. */
  boolean reaches(TableColumn column) {
    return hasHeader || column.index < 2 || column.kind() != Kind.EMPTY;
  }

  private void load(boolean anyWidth) {
    List<TableColumn> kept = where(this::isKept);
    NamePool limit = new NamePool(table::error);
    long room = Runtime.getRuntime().maxMemory() / 3;
    while (table.next()) {
      limit.ofEntry("");
      if (!anyWidth && table.filledWidth() > Column.OF_LABELS.size()) {
        throw table.rowError(
            String.format(
                "has %d cells, parted by %s, but only vertex, label, weight can do without a header. Add"
                    + " a header that gives those names to the columns to use, or choose them with flags.",
                table.filledWidth(), table.separator()));
      }
      lines.add(table.line());
      widths.add(table.width());
      if (table.width() < columns.size() && !firstOfWidth.containsKey(table.width())) {
        firstOfWidth.put(table.width(), table.row());
      }
      for (TableColumn column : kept) {
        room -= column.add(table.isMissingInR(column.index) ? "" : table.cell(column.index));
      }
      if (room < 0) {
        throw table.error(
            "the table does not fit in memory. Keep the columns and rows that you need.");
      }
    }
    if (lines.isEmpty()) {
      throw Table.empty(table.name());
    }
  }

  private boolean isKept(TableColumn column) {
    boolean idle =
        column.is(Meaning.REMARK)
            || (column.is(Meaning.UNKNOWN)
                && column.profile().isNumeric()
                && column.kind() != Kind.FLAGS);
    if (columns.size() <= NARROW || column.index < 2 || !idle) {
      return true;
    }
    // A lone measurement may be the weight.
    return where(other -> other.kind() == Kind.MEASUREMENTS).equals(List.of(column))
        || LabelHeader.hasChoice(input, new Row(0, List.of(column.title)))
        || input.options().flags().containsValue(Integer.toString(column.index + 1))
        || input.options().flags().containsValue(column.title);
  }
}
