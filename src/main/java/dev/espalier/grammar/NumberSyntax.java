package dev.espalier.grammar;

/** Recognizes the numbers in a grammar, without the start-up cost of a regular expression. */
final class NumberSyntax {
  private static final int ACCESSION_DIGITS = 5;
  private static final int INT_DIGITS = 9;

  private NumberSyntax() {}

  /** Whether the text is a number such as {@code 2}, {@code -.5} or {@code 1e-3}. */
  static boolean isDecimal(String text) {
    if (!consistsOf(text, "0123456789+-.eE")) {
      return false;
    }
    try {
      return !Double.isNaN(Double.parseDouble(text));
    } catch (NumberFormatException notANumber) {
      return false;
    }
  }

  /** Whether the text is a whole number without a sign, and short enough for an int. */
  static boolean isCount(String text) {
    return isDigits(text) && text.length() <= INT_DIGITS;
  }

  /** Whether the text has so many digits that it is a database's identifier, and not a score. */
  static boolean isAccession(String text) {
    return isDigits(text) && text.length() >= ACCESSION_DIGITS;
  }

  private static boolean isDigits(String text) {
    return consistsOf(text, "0123456789");
  }

  private static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
