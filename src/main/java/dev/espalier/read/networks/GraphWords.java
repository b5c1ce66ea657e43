package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.read.markup.DecodedText;
import dev.espalier.read.markup.MarkupErrors;
import java.io.InputStream;

/** The words of GML or of Pajek's format: bare, in double quotes, or a square bracket. */
final class GraphWords {
  private static final int END = -1;

  private final String file;
  private final DecodedText text;
  private final char commentMark;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder word = new StringBuilder();
  private int at;
  private int filled;
  private int line = 1;
  private int wordLine;
  private boolean quoted;

  GraphWords(PartialGraph graph, InputStream bytes, char commentMark) {
    file = graph.file;
    text = new DecodedText(file, bytes);
    this.commentMark = commentMark;
    graph.budget.follow(this::line);
  }

  /** Moves to the next word, and returns whether there is one. */
  boolean next() {
    text.pieceDone();
    word.setLength(0);
    boolean comment = false;
    for (int c = peek(); c != END && (comment || c <= ' ' || c == commentMark); c = peek()) {
      comment = c == commentMark || (comment && c != '\n' && c != '\r');
      take();
    }
    wordLine = line;
    quoted = peek() == '"';
    if (peek() == END) {
      return false;
    } else if (quoted) {
      take();
      for (char c = take(); c != '"'; c = take()) {
        word.append(c);
      }
    } else if (peek() == '[' || peek() == ']') {
      word.append(take());
    } else {
      while (peek() > ' ' && peek() != '[' && peek() != ']') {
        word.append(take());
      }
    }
    return true;
  }

  String word() {
    return word.toString();
  }

  boolean isQuoted() {
    return quoted;
  }

  /** Whether the word is this mark, and not in quotes. */
  boolean is(char mark) {
    return !quoted && word.length() == 1 && word.charAt(0) == mark;
  }

  /** Where the word begins. */
  int line() {
    return wordLine;
  }

  InputException error(String problem) {
    return MarkupErrors.at(file, wordLine, problem + MarkupErrors.EXPORT_AGAIN);
  }

  private int peek() {
    while (at == filled) {
      at = 0;
      filled = text.read(buffer, 0, buffer.length);
    }
    return filled < 0 ? END : buffer[at];
  }

  private char take() {
    if (peek() == END) {
      throw error("a quote is not closed.");
    }
    char c = buffer[at++];
    line += c == '\n' || (c == '\r' && peek() != '\n') ? 1 : 0;
    return c;
  }
}
