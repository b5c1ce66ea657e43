package dev.espalier.read.table;

import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An input table that is ready to be read once, as a network or as labels. */
public interface OpenTable extends AutoCloseable {
  /** What messages call it. */
  String name();

  /** The cells that are its header, if it has one. */
  List<String> firstRow();

  /**
   * Begins to read those columns, of which the first two must be there. The user may have chosen
   * some, by heading or by number from 1.
   */
  CheckedRows rows(List<Column> columns, Map<Column, String> chosen);

  /** What the user should know of how it was read. Ask after the last row. */
  default List<String> warnings() {
    return List.of();
  }

  /** The same, and a warning if a spreadsheet has made dates of some of these names in it. */
  default List<String> warnings(Iterable<String> names) {
    List<String> warnings = new ArrayList<>(warnings());
    warnings.addAll(Spreadsheets.dateWarning(name(), names));
    return warnings;
  }

  /** Identifies the table. Ask after the last row. */
  Source source();

  @Override
  void close();
}
