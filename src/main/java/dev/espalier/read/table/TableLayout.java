package dev.espalier.read.table;

import java.util.List;

/**
 * How a table was understood.
 *
 * @param format "plain", "parquet" or "dataset"
 * @param separator "tabs", "commas", "semicolons" or "spaces"; empty unless the table is plain
 * @param columns the columns that were used, such as "weight = column 3 (score)"
 * @param ignored the headings of the other columns
 * @param rows how many rows held data
 */
public record TableLayout(
    String format,
    String separator,
    boolean hasHeader,
    List<String> columns,
    List<String> ignored,
    int rows) {
  public TableLayout {
    columns = List.copyOf(columns);
    ignored = List.copyOf(ignored);
  }
}
