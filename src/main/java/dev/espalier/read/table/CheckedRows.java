package dev.espalier.read.table;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import org.jspecify.annotations.Nullable;

/** A cursor over a table's rows of data, whose cells are checked and found by their meaning. */
public abstract class CheckedRows {
  static final int MAX_NAME_LENGTH = 10_000;

  /** Moves to the next row, and returns whether there is one. A table must have at least one. */
  public abstract boolean next();

  /** Where the row is, as in "line 7". */
  public abstract String place();

  /** Describes the table. Ask after the last row. */
  public abstract TableLayout layout();

  /** Whether a column that is not used holds numbers. */
  public abstract boolean ignoresNumbers();

  /** The column's index in a row, or {@link ColumnPositions#ABSENT}. */
  public abstract int position(Column column);

  /** The number of the cell's text, which must not be empty. */
  public int id(Column column, NameNumbers names) {
    return names.id(name(column));
  }

  /** The cell's unchecked text; empty if there is none. */
  abstract String cell(Column column);

  public abstract InputException error(String problem);

  /** The error for a row without a cell that it must have. */
  abstract InputException lacks(Column column);

  /** The cell's text, which may be empty. */
  public final String text(Column column) {
    String text = cell(column);
    String fault = faultOf(text);
    if (fault != null) {
      throw error("the " + column + " " + fault);
    }
    return text;
  }

  /** Says why the text cannot be a name, or returns null. */
  public static @Nullable String faultOf(String text) {
    if (text.indexOf('\t') >= 0) {
      return Words.excerpt(text) + " holds a tab. Use one kind of separator.";
    }
    if (text.indexOf('\n') >= 0) {
      return Words.excerpt(text) + " holds a line break. Close each quote on its line.";
    }
    if (text.length() > MAX_NAME_LENGTH) {
      return Words.excerpt(text)
          + " passes the limit of "
          + MAX_NAME_LENGTH
          + " characters. Check the separator and the columns.";
    }
    if (text.startsWith("# ") || Spreadsheets.isError(text)) {
      return "is "
          + Words.excerpt(text)
          + ". Mend a spreadsheet's failed formula, and give a comment a line of its own.";
    }
    return null;
  }

  /** The cell's text, which must not be empty. */
  public final String name(Column column) {
    String name = text(column);
    if (name.isEmpty()) {
      throw lacks(column);
    }
    return name;
  }

  /** The row's weight, or NaN if it has none. */
  public double weight() {
    String text = cell(Column.WEIGHT);
    double weight = Decimals.parse(text);
    if (Double.isNaN(weight) && !text.isEmpty()) {
      throw noWeight(text, "");
    }
    return weight;
  }

  final InputException noWeight(String text, String advice) {
    return error(
        "the weight " + Words.excerpt(text) + " " + NumberStyle.whyNoNumber(text) + advice);
  }
}
