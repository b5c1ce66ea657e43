package dev.espalier.read.markup;

import dev.espalier.base.InputException;
import java.util.Locale;

/** The wording that this package's errors share. */
final class MarkupErrors {
  /** The most levels of elements, objects or arrays inside each other. */
  static final int MAX_DEPTH = 200;

  static final String EXPORT_AGAIN = " Export or download the file again.";

  private static final int QUOTED_CHARS = 60;

  private MarkupErrors() {}

  static InputException at(String file, int line, String problem) {
    return new InputException(file + ", line " + Math.max(1, line) + ": " + problem);
  }

  static InputException pastLimit(String file, int line, int limit, String what) {
    return at(
        file,
        line,
        String.format(Locale.ROOT, "the file passes the limit of %,d %s.", limit, what)
            + " Check that it is the right file. A very large network is best saved as a table.");
  }

  static InputException tooDeep(String file, int line) {
    return pastLimit(file, line, MAX_DEPTH, "levels of nesting");
  }

  static String quote(String value) {
    return "'"
        + (value.length() > QUOTED_CHARS ? value.substring(0, QUOTED_CHARS) + "..." : value)
        + "'";
  }
}
