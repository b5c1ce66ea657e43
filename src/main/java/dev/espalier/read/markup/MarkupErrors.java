package dev.espalier.read.markup;

import dev.espalier.base.InputException;
import java.util.Locale;

/** The wording that errors in XML and JSON share. */
public final class MarkupErrors {
  /** The most levels of elements, objects or arrays inside each other. */
  static final int MAX_DEPTH = 200;

  public static final String EXPORT_AGAIN = " Export or download the file again.";

  private MarkupErrors() {}

  public static InputException at(String file, int line, String problem) {
    return new InputException(file + ", line " + Math.max(1, line) + ": " + problem);
  }

  public static InputException pastLimit(String file, int line, int limit, String what) {
    return at(
        file,
        line,
        String.format(Locale.ROOT, "the file passes the limit of %,d %s.", limit, what)
            + " Check that it is the right file. A very large network is best saved as a table.");
  }

  static InputException tooDeep(String file, int line) {
    return pastLimit(file, line, MAX_DEPTH, "levels of nesting");
  }
}
