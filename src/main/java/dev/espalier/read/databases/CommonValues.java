package dev.espalier.read.databases;

import java.util.Locale;

/** Values that several databases write alike. */
final class CommonValues {
  private CommonValues() {}

  /** Whether the text is a mark for no value. Not for names: NA is a gene. */
  static boolean isMissing(String text) {
    return text.isEmpty() || text.equals("-") || text.equals("NA");
  }

  /** A truth value in any usual spelling; false if it is missing. */
  static boolean flag(Row row, int column) {
    String text = row.name(column);
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "true", "t", "yes" -> true;
      case "0", "0.0", "false", "f", "no", "", "-", "na" -> false;
      default -> throw row.error(column, "is neither true nor false. Write 1 or 0.");
    };
  }

  /** Whether both cells have a value, and not the same. */
  static boolean differ(Row row, int one, int other) {
    String first = row.name(one);
    String second = row.name(other);
    return !isMissing(first) && !isMissing(second) && !first.equals(second);
  }

  /** Whether the cell gives a kind of molecule, and another than protein. */
  static boolean isNoProtein(Row row, int column) {
    String kind = row.name(column);
    return !isMissing(kind) && !kind.equalsIgnoreCase("protein");
  }

  /** Whether the text holds the lower-case words, in any case. */
  static boolean mentions(String text, String words) {
    return text.toLowerCase(Locale.ROOT).contains(words);
  }
}
