package dev.espalier.grammar;

import dev.espalier.base.InputException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Reads the words and signs of a grammar from left to right. Spaces and comments are skipped, and
 * so are line breaks while a bracket is open.
 */
final class Cursor {
  /** Bounds the recursion of the parsers, and of everything that walks what they build. */
  static final int MAX_NESTING = 50;

  /** What {@link #peek} returns at the end of a rule. */
  static final char END = '\n';

  private static final String TYPOGRAPHIC_QUOTES = "“”„‘’«»";
  private static final String NOT_IN_A_LABEL = "()[]{}<>|&!*?,;#\"=@→" + TYPOGRAPHIC_QUOTES;

  private final GrammarText source;
  private final String text;
  private final BitSet skipped = new BitSet();
  private final Deque<Integer> openBrackets = new ArrayDeque<>();
  private int at;

  Cursor(GrammarText source) {
    this.source = source;
    this.text = source.text();
  }

  /** Moves to the start of the next rule, and tells whether there is one. */
  boolean nextRule() {
    while (peek() == END && at < text.length()) {
      at++;
    }
    return at < text.length();
  }

  /** The offset of the next word or sign. */
  int offset() {
    boolean inComment = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      inComment = c == '#' || (inComment && c != '\n');
      if (c == '\n' ? openBrackets.isEmpty() : !inComment && !isSpace(c)) {
        break;
      }
      skipped.set(at);
    }
    return at;
  }

  /** The first character of the next word or sign. A semicolon ends a rule as a line break does. */
  char peek() {
    char next = charAt(offset());
    return next == ';' && openBrackets.isEmpty() ? END : next;
  }

  /** Whether the sign follows what was read last, without a space between them. */
  boolean touches(char sign) {
    return peek() == sign && !skipped.get(at - 1);
  }

  boolean sees(String sign) {
    return text.startsWith(sign, offset());
  }

  /** Moves past the sign if it comes next, and tells whether it did. */
  boolean take(String sign) {
    boolean seen = sees(sign);
    at += seen ? sign.length() : 0;
    return seen;
  }

  /** As {@link #take}, for a bracket that {@link #close} must answer. */
  boolean open(String bracket) {
    if (!sees(bracket)) {
      return false;
    }
    if (openBrackets.size() == MAX_NESTING) {
      throw error(at, "Brackets nest more than " + MAX_NESTING + " deep. Remove some of them.");
    }
    openBrackets.push(at++);
    return true;
  }

  void close(String bracket, String remedy) {
    if (!take(bracket)) {
      throw expected("'" + bracket + "'", remedy);
    }
    openBrackets.pop();
  }

  /** Reads the name of a head, which is empty if none comes next. */
  String head() {
    int start = offset();
    while (isHeadCharacter(charAt(at), at == start) && !text.startsWith("->", at)) {
      at++;
    }
    return text.substring(start, at);
  }

  boolean seesHead() {
    return isHeadCharacter(peek(), true);
  }

  /** Reads a label, a vertex's name or an edge type, quoted or bare; empty if none comes next. */
  String word() {
    return wordBefore(END);
  }

  /** The same among children, where a plus sign is a repeat. */
  String childWord() {
    return wordBefore('+');
  }

  private String wordBefore(char stop) {
    int start = offset();
    if (charAt(at) == '"') {
      return quoted();
    }
    if (charAt(at) != '\'' && charAt(at) != ':') {
      while (isLabelCharacter(charAt(at))
          && charAt(at) != stop
          && !text.startsWith("->", at)
          && !startsScore()) {
        at++;
      }
    }
    return text.substring(start, at);
  }

  /** Reads as much as could be part of a number. */
  String number() {
    int start = offset();
    while (isHeadCharacter(charAt(at), false) || charAt(at) == '+') {
      at++;
    }
    return text.substring(start, at);
  }

  /** The rest of the line, without its comment. Does not move. */
  String restOfLine() {
    return lineFrom(offset());
  }

  /** The same up to a semicolon. */
  String restOfRule() {
    return before(";", offset());
  }

  /** What has been read since the offset, on one line and without comments. */
  String readSince(int start) {
    StringBuilder read = new StringBuilder();
    for (int i = start; i < at; i++) {
      if (!skipped.get(i)) {
        read.append(i > start && skipped.get(i - 1) ? " " : "").append(text.charAt(i));
      }
    }
    return read.toString();
  }

  InputException error(int offset, String message) {
    return source.error(offset, message);
  }

  /** An error at the next sign, or at the open bracket if the rule has run past its end. */
  InputException expected(String what, String remedy) {
    char found = peek();
    if (TYPOGRAPHIC_QUOTES.indexOf(found) >= 0 || found == '\'') {
      return error(at, "Only straight double quotes can quote a name. Replace this one with \".");
    }
    if (!openBrackets.isEmpty() && (found == END || hasReachedAnotherRule())) {
      int bracket = openBrackets.element();
      return error(bracket, "This '" + text.charAt(bracket) + "' is never closed. Close it.");
    }
    return error(at, "Expected " + what + ", but found " + describe() + ". " + remedy);
  }

  /** Whether {@code name} can be a head's. */
  static boolean isHead(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isHeadCharacter(name.charAt(i), i == 0)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Whether {@code name} can be written as a label without quotes. */
  static boolean isBareWord(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isLabelCharacter(name.charAt(i)) || name.charAt(i) == ':') {
        return false;
      }
    }
    return !name.equals("_") && !name.startsWith("'");
  }

  private String quoted() {
    int start = at++;
    StringBuilder word = new StringBuilder();
    for (; charAt(at) != '"'; at++) {
      if (charAt(at) == END) {
        throw error(start, "This quote is never closed. End the name with a straight \".");
      }
      if (charAt(at) == '\\' && (charAt(at + 1) == '"' || charAt(at + 1) == '\\')) {
        at++;
      }
      word.append(charAt(at));
    }
    at++;
    if (word.isEmpty()) {
      throw error(start, "These quotes are empty. Put a name between them.");
    }
    return word.toString();
  }

  /** Tells the colon of {@code kinase:2} from that of {@code GO:0002376}. */
  private boolean startsScore() {
    if (charAt(at) != ':' || !openBrackets.isEmpty()) {
      return false;
    }
    if (!isLabelCharacter(charAt(at + 1))) {
      return true;
    }
    int end = at + 1;
    while (isLabelCharacter(charAt(end)) && charAt(end) != ':') {
      end++;
    }
    String suffix = text.substring(at + 1, end);
    return NumberSyntax.isDecimal(suffix)
        && !NumberSyntax.isAccession(suffix)
        && before(";", end).isEmpty();
  }

  private boolean hasReachedAnotherRule() {
    int lineStart = text.lastIndexOf('\n', at) + 1;
    return charAt(at) == ';'
        ? lineFrom(at).contains("->")
        : lineStart > openBrackets.element() && lineFrom(lineStart).contains("->");
  }

  private String lineFrom(int start) {
    return before("", start);
  }

  /** The text up to a comment, the end of the line, or one of the signs. */
  private String before(String signs, int start) {
    int end = start;
    while (charAt(end) != END && charAt(end) != '#' && signs.indexOf(charAt(end)) < 0) {
      end++;
    }
    while (end > start && isSpace(charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private String describe() {
    if (charAt(at) == END) {
      return "the end of the line";
    }
    int found = text.codePointAt(at);
    return Character.isISOControl(found) || Character.getType(found) == Character.FORMAT
        ? "an invisible character (code " + found + ")"
        : "'" + Character.toString(found) + "'";
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  /** Includes the no-break spaces that come with text pasted from a document. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static boolean isHeadCharacter(char c, boolean first) {
    return Character.isLetterOrDigit(c) || c == '_' || (!first && "-.'".indexOf(c) >= 0);
  }

  private static boolean isLabelCharacter(char c) {
    return !isSpace(c)
        && !Character.isISOControl(c)
        && Character.getType(c) != Character.FORMAT
        && NOT_IN_A_LABEL.indexOf(c) < 0;
  }
}
