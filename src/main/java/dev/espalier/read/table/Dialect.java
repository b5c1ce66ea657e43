package dev.espalier.read.table;

import org.jspecify.annotations.Nullable;

/**
 * How a format writes its table.
 *
 * @param separator null if the first rows are to tell
 * @param comment what begins a comment line
 */
public record Dialect(@Nullable Separator separator, Quotes quotes, char comment) {
  public static final Dialect DETECTED = new Dialect(null, Quotes.CSV, '#');
  public static final Dialect TABS_UNQUOTED = of(Separator.TABS).unquoted();

  /** What a quote at the start of a cell means. */
  public enum Quotes {
    /** The cell is quoted, and may hold separators, line breaks and doubled quotes. */
    CSV,
    /** The same if it ends with a quote and holds no tab or line break; else nothing. */
    FORGIVING,
    NONE
  }

  public static Dialect of(Separator separator) {
    return new Dialect(separator, Quotes.CSV, '#');
  }

  public Dialect unquoted() {
    return new Dialect(separator, Quotes.NONE, comment);
  }

  /** For tables that hold free text, and may have been saved again with quotes. */
  public Dialect forgiving() {
    return new Dialect(separator, Quotes.FORGIVING, comment);
  }

  /** Lines that begin with this mark are comments, besides those that begin with #. */
  public Dialect withComments(char mark) {
    return new Dialect(separator, quotes, mark);
  }
}
