package dev.espalier.tools.search.page;

import dev.espalier.base.InputException;
import dev.espalier.store.Content;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a result table into rows while it is written, so that it is never whole in memory. */
final class TableRows extends Writer {
  /** Takes each row below the header. */
  @FunctionalInterface
  interface Sink {
    void accept(Row row) throws IOException;
  }

  /** Cells by their column's name. A column that the table lacks is empty. */
  record Row(String file, int line, List<String> header, List<String> cells) {
    String text(String column) {
      int index = header.indexOf(column);
      return index < 0 ? "" : cells.get(index);
    }

    @Nullable BigDecimal number(String column) {
      String cell = text(column);
      try {
        return cell.isEmpty() ? null : new BigDecimal(cell);
      } catch (NumberFormatException e) {
        throw damaged(column + " is not a number");
      }
    }

    InputException damaged(String problem) {
      return new InputException(
          file
              + ", line "
              + line
              + ": "
              + problem
              + ", so the file is damaged. Restore it from a copy, or remove it to get a report"
              + " without it.");
    }
  }

  private final String file;
  private final Sink sink;
  private final StringBuilder line = new StringBuilder();
  private List<String> header = List.of();
  private int lineNumber;

  private TableRows(String file, Sink sink) {
    this.file = file;
    this.sink = sink;
  }

  static void forEach(String file, Content table, Sink sink) throws IOException {
    try (TableRows rows = new TableRows(file, sink)) {
      table.writeTo(rows);
    }
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    for (int i = start; i < start + length; i++) {
      if (text[i] == '\n') {
        endLine();
      } else {
        line.append(text[i]);
      }
    }
  }

  private void endLine() throws IOException {
    String text = line.toString();
    Row row = new Row(file, ++lineNumber, header, List.of(text.split("\t", -1)));
    if (lineNumber == 1) {
      header = row.cells();
    } else if (!text.isBlank()) {
      if (row.cells().size() != header.size()) {
        throw row.damaged("the row has " + row.cells().size() + " of " + header.size() + " cells");
      }
      sink.accept(row);
    }
    line.setLength(0);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
