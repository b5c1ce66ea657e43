package dev.espalier.read.networks;

import java.util.ArrayList;
import java.util.List;

/**
 * One {@code database:value(description)} of a PSI-MITAB cell, without its quotes. A part that is
 * missing is empty.
 */
record MitabItem(String database, String value, String description) {
  /** Splits a cell at each bar outside quotes. */
  static List<MitabItem> listIn(String cell) {
    List<MitabItem> items = new ArrayList<>();
    int start = 0;
    while (start < cell.length() && !cell.equals("-")) {
      int end = outsideQuotes('|', cell, start);
      items.add(of(cell.substring(start, end).strip()));
      start = end + 1;
    }
    return items;
  }

  private static MitabItem of(String text) {
    int colon = outsideQuotes(':', text, 0);
    String database = colon == text.length() ? "" : text.substring(0, colon);
    String rest = colon == text.length() ? text : text.substring(colon + 1);
    int open = descriptionStart(rest);
    return new MitabItem(
        unquoted(database),
        unquoted(rest.substring(0, open)),
        open == rest.length() ? "" : unquoted(rest.substring(open + 1, rest.length() - 1)));
  }

  /** The bracket that the last one closes, since some writers leave names like l(2)gl unquoted. */
  private static int descriptionStart(String text) {
    if (!text.endsWith(")")) {
      return text.length();
    }
    int depth = 0;
    boolean quoted = false;
    for (int at = text.length() - 1; at > 0; at--) {
      if (isQuote(text, at)) {
        quoted = !quoted;
      } else if (!quoted && text.charAt(at) == ')') {
        depth++;
      } else if (!quoted && text.charAt(at) == '(' && --depth == 0) {
        return at;
      }
    }
    return text.length();
  }

  /** Where the mark next stands, or else the text's length. */
  private static int outsideQuotes(char mark, String text, int from) {
    boolean quoted = false;
    for (int at = from; at < text.length(); at++) {
      if (isQuote(text, at)) {
        quoted = !quoted;
      } else if (!quoted && text.charAt(at) == mark) {
        return at;
      }
    }
    return text.length();
  }

  private static boolean isQuote(String text, int at) {
    return text.charAt(at) == '"' && (at == 0 || text.charAt(at - 1) != '\\');
  }

  private static String unquoted(String part) {
    String text = part.strip();
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\\\"", "\"").strip()
        : text;
  }
}
