package dev.espalier.read.table;

import dev.espalier.store.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The content of a table whose columns have names and types: Parquet, or a Spark Dataset. */
interface Records extends AutoCloseable {
  /** A value that is neither text nor a number, and so fits no column. */
  record Unusable(String type) {}

  /** One pass over some of the columns. */
  interface Cursor {
    boolean next();

    /** A String, a Number, an {@link Unusable} or null, from a column that was asked for. */
    @Nullable Object value(int position);

    /** Where the row is, as in "row 7". */
    String place();
  }

  /** What {@code espalier inspect} calls the format. */
  String format();

  List<String> headings();

  boolean holdsNumbers(int position);

  Cursor read(List<Integer> positions);

  /** Identifies the table. Ask after the last row. */
  Source source();

  @Override
  void close();
}
