package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;

import dev.espalier.base.Decimals;
import dev.espalier.store.Location;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.StoredRun;
import java.nio.file.Path;
import java.util.List;

/** A result that is a table, with the columns that the manual gives for its command. */
public class TableResult extends Result {
  TableResult(JobResult result) {
    super(result);
  }

  /** Opens any command's result folder. It needs none of the inputs. */
  public static TableResult open(Path folder) {
    return checked(() -> new TableResult(StoredRun.read(Location.of(folder)).result()));
  }

  public static TableResult open(String uri) {
    return checked(() -> new TableResult(StoredRun.read(locate(uri)).result()));
  }

  /** The headings, in order. Later releases may add some. */
  public List<String> columns() {
    return cells().stream().findFirst().orElse(List.of());
  }

  /** The rows, in a new list on each call. */
  public List<Row> rows() {
    List<List<String>> lines = cells();
    return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
  }

  /** One row. Asking for a column that the table lacks is an {@link IllegalArgumentException}. */
  public static final class Row {
    private final List<String> columns;
    private final List<String> cells;

    private Row(List<String> columns, List<String> cells) {
      this.columns = columns;
      this.cells = cells;
    }

    /** The cell as it is printed, so with an apostrophe before what a spreadsheet would run. */
    public String text(String column) {
      int position = columns.indexOf(column);
      if (position < 0) {
        throw new IllegalArgumentException("There is no column " + column + ", only " + columns);
      }
      return position < cells.size() ? cells.get(position) : "";
    }

    /** The cell as a number, or NaN if it is empty or text. */
    public double number(String column) {
      return Decimals.parse(text(column));
    }

    @Override
    public String toString() {
      return String.join("\t", cells);
    }
  }
}
