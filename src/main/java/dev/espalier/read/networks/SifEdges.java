package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.table.Cells;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableLayout;
import dev.espalier.read.table.TextFile;
import java.util.ArrayList;
import java.util.List;

/** Reads SIF: {@code source type target [target ...]}, or a vertex alone. */
final class SifEdges {
  private static final int FIRST_TARGET = 2;

  /** So many rows with usual types make a first row with another one suspect. */
  private static final int CONVINCING_ROWS = 5;

  private final TextFile file;
  private final Separator separator;
  private final boolean headed;
  private final boolean typed;
  private final EdgeSink sink;
  private List<String> header = List.of();
  private int rows;
  private int usualRows;
  private String oddFirstRow = "";

  SifEdges(TextFile file, Separator separator, boolean headed, boolean typed, EdgeSink sink) {
    this.headed = headed;
    this.file = file;
    this.separator = separator;
    this.typed = typed;
    this.sink = sink;
  }

  EdgeFile read() {
    Cells cells = Sif.cellsPartedBy(separator);
    for (String line = file.readLine(); line != null; line = file.readLine()) {
      if (isComment(line.strip())) {
        continue;
      }
      if (separator != Separator.TABS && line.strip().indexOf('\t') >= 0) {
        throw error(line, "holds the file's first tab. Part the cells of all lines alike.");
      }
      if (cells.split(line) != Cells.Outcome.SPLIT) {
        throw error(
            line, "passes the limit of " + Cells.MAX_COUNT + " cells. Check its line ends.");
      }
      List<String> row = Sif.filled(cells);
      if (rows == 0 && (Sif.isHeader(row) || (headed && header.isEmpty()))) {
        header = row;
      } else if (!header.isEmpty() && row.indexOf(Sif.VERTEX_SECTION) == 1) {
        break;
      } else if (!row.isEmpty() && !row.equals(header)) {
        add(row, line);
      }
    }
    if (rows == 0) {
      throw Table.empty(file.name());
    }
    return describe();
  }

  private static boolean isComment(String line) {
    return (line.startsWith("#") && !Spreadsheets.isError(line)) || line.startsWith("sep=");
  }

  private void add(List<String> row, String line) {
    if (row.size() == FIRST_TARGET) {
      throw error(
          line,
          "has 2 cells, parted by "
              + separator
              + ", but SIF needs a source, a type and a target. Complete the row.");
    }
    String source = name(row.get(0), line);
    if (row.size() == 1) {
      sink.vertex(source);
    }
    int end =
        header.size() > FIRST_TARGET + 1 ? Math.min(FIRST_TARGET + 1, row.size()) : row.size();
    for (int i = FIRST_TARGET; i < end; i++) {
      if (!row.get(i).isEmpty() || i + 1 == end) {
        String type = typed ? row.get(1) : "";
        sink.add(source, name(row.get(i), line), Double.NaN, type, Direction.UNSTATED);
      }
    }
    watchForTitle(row, line);
    rows++;
  }

  /** With spaces between the cells, a title reads like a row. */
  private void watchForTitle(List<String> row, String line) {
    if (rows <= CONVINCING_ROWS && row.size() > FIRST_TARGET) {
      if (Sif.isType(row.get(1))) {
        usualRows++;
      } else if (rows == 0 && separator == Separator.SPACES) {
        oddFirstRow = file.place(file.lineNumber()) + ": " + Words.excerpt(line);
      }
    }
  }

  private String name(String cell, String line) {
    if (cell.isEmpty()) {
      throw error(line, "lacks a name. Fill it in, or start the line with # to skip it.");
    }
    String fault = CheckedRows.faultOf(cell);
    if (fault != null) {
      throw file.error(file.lineNumber(), "the name " + fault);
    }
    return cell;
  }

  private EdgeFile describe() {
    List<String> used = new ArrayList<>(List.of("source = column 1"));
    used.add(header.size() > FIRST_TARGET + 1 ? "target = column 3" : "target = column 3 onward");
    if (typed) {
      used.add("type = column 2");
    }
    List<String> ignored = header.subList(Math.min(FIRST_TARGET + 1, header.size()), header.size());
    List<String> warnings = new ArrayList<>(file.warnings());
    warnings.addAll(EdgeHeadings.unusedWarnings(file.name(), ignored));
    for (String heading : ignored) {
      if (Column.WEIGHT.isMeantBy(heading)) {
        warnings.add(
            file.name()
                + ": SIF has no weights, so "
                + Words.excerpt(heading)
                + " is not used. To use it, give --format plain.");
      }
    }
    if (!oddFirstRow.isEmpty() && usualRows == CONVINCING_ROWS) {
      warnings.add(
          file.name()
              + ", "
              + oddFirstRow
              + " was read as edges. If it is a title, start it with #.");
    }
    TableLayout layout =
        new TableLayout("sif", separator.toString(), !header.isEmpty(), used, ignored, rows);
    List<String> notes =
        headed && !Sif.isHeader(header)
            ? List.of(
                "The row " + Words.excerpt(String.join(", ", header)) + " was taken for a header.")
            : List.of();
    return new EdgeFile(file.source(), layout, Dropped.NOTHING, notes, warnings);
  }

  private InputException error(String line, String problem) {
    return file.error(file.lineNumber(), Words.excerpt(line) + " " + problem);
  }
}
