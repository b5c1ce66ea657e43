package dev.espalier.read.table;

import java.util.ArrayList;
import java.util.List;

/** Makes one string of a text that recurs in many rows, so that it is decoded and hashed once. */
public final class CellCache {
  /** Past this, the texts do not recur, and remembering them only fills the heap. */
  private static final int MOST_NAMES = 1 << 18;

  private static final int MOST_LETTERS = 1 << 23;

  private final List<String> names = new ArrayList<>();
  private NameNumbers table = new NameNumbers();
  private int letters;

  /** The text of a cell in the table's current row. */
  public String of(Table row, int column) {
    if (names.size() > MOST_NAMES || letters > MOST_LETTERS) {
      names.clear();
      table = new NameNumbers();
      letters = 0;
    }
    int id = row.id(column, table);
    if (id == names.size()) {
      names.add(row.cell(column));
      letters += names.get(id).length();
    }
    return names.get(id);
  }
}
