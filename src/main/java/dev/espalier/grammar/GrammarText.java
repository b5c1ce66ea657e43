package dev.espalier.grammar;

import dev.espalier.base.InputException;

/** A grammar's text, which turns an offset into a place that a user can find. */
final class GrammarText {
  /** How many characters an error shows on each side of its caret. */
  private static final int CONTEXT = 70;

  private final String name;
  private final String text;

  GrammarText(String name, String text) {
    this.name = name;
    String withoutByteOrderMark = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.text = withoutByteOrderMark.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The text, with every line break a single line feed. */
  String text() {
    return text;
  }

  /** Returns {@code name:line:column}, both counted from 1. */
  String place(int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      if (text.charAt(i) == '\n') {
        line++;
      }
    }
    return name + ":" + line + ":" + (text.codePointCount(lineStart(offset), offset) + 1);
  }

  /** Returns an error that gives the place, the message, the line and a caret. */
  InputException error(int offset, String message) {
    int from = Math.max(lineStart(offset), offset - CONTEXT);
    int to = Math.min(lineEnd(offset), offset + CONTEXT);
    StringBuilder report = new StringBuilder(place(offset) + ": " + message + "\n    ");
    for (int i = from; i < to; i++) {
      report.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    String caret = " ".repeat(text.codePointCount(from, offset)) + "^";
    return new InputException(report + "\n    " + caret);
  }

  private int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }
}
