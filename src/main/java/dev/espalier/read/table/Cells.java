package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.read.table.Dialect.Quotes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The cells of one row, as ranges of UTF-8 bytes without their padding and quotes. */
public final class Cells {
  /** A row has at most so many. */
  public static final int MAX_COUNT = 1 << 18;

  /** How splitting ended. After a fault, the cells up to the faulty one are there. */
  public enum Outcome {
    SPLIT,
    /** A quoted cell goes on beyond the end. */
    OPEN_QUOTE,
    /** Text follows a closing quote. */
    STRAY_QUOTE,
    TOO_MANY
  }

  private final byte mark;
  private final Quotes quotes;
  private final BitSet quoted = new BitSet();
  private byte[] bytes = new byte[0];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;

  public Cells(Separator separator, Quotes quotes) {
    mark = separator.mark();
    this.quotes = quotes;
  }

  public Outcome split(String line) {
    byte[] encoded = line.getBytes(UTF_8);
    return split(encoded, 0, encoded.length);
  }

  /** Splits the range. Only if that succeeds may it have overwritten some of the bytes. */
  Outcome split(byte[] line, int from, int to) {
    bytes = line;
    count = 0;
    quoted.clear();
    for (int at = from; at <= to; at++) {
      at = skipPadding(at, to);
      if (count == MAX_COUNT) {
        return Outcome.TOO_MANY;
      }
      if (at < to && line[at] == '"' && opensQuote(at, to)) {
        int close = closingQuote(at, to);
        quoted.set(count);
        add(at, Math.min(close + 1, to));
        at = mark == ' ' ? close + 1 : skipPadding(close + 1, to);
        if (close == to || at != cellEnd(at, to)) {
          return close == to ? Outcome.OPEN_QUOTE : Outcome.STRAY_QUOTE;
        }
      } else if (at < to || mark != ' ') {
        int start = at;
        at = cellEnd(at, to);
        add(isGuard(start, at) ? start + 1 : start, trimmedEnd(start, at));
      }
    }
    for (int i = quoted.nextSetBit(0); i >= 0; i = quoted.nextSetBit(i + 1)) {
      unquote(i);
    }
    return Outcome.SPLIT;
  }

  int count() {
    return count;
  }

  /** The number of cells up to the last that is not empty. */
  public int filled() {
    int width = count;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  boolean anyQuoted() {
    return !quoted.isEmpty();
  }

  boolean isQuoted(int index) {
    return quoted.get(index);
  }

  byte[] bytes() {
    return bytes;
  }

  /** A cell that the row does not have is an empty range. */
  int start(int index) {
    return index >= 0 && index < count ? starts[index] : 0;
  }

  int end(int index) {
    return index >= 0 && index < count ? ends[index] : 0;
  }

  boolean isEmpty(int index) {
    return start(index) == end(index);
  }

  boolean is(int index, String ascii) {
    int start = start(index);
    boolean same = end(index) - start == ascii.length();
    for (int i = 0; same && i < ascii.length(); i++) {
      same = bytes[start + i] == ascii.charAt(i);
    }
    return same;
  }

  String text(int index) {
    return new String(bytes, start(index), end(index) - start(index), UTF_8);
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      texts.add(text(i));
    }
    return texts;
  }

  private void add(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  /** Whether the cell begins with the apostrophe that {@link Spreadsheets#cell} gives a formula. */
  private boolean isGuard(int start, int end) {
    return end - start > 2
        && bytes[start] == '\''
        && Spreadsheets.opensFormula((char) bytes[start + 1]);
  }

  private boolean opensQuote(int open, int to) {
    if (quotes != Quotes.FORGIVING) {
      return quotes == Quotes.CSV;
    }
    int limit = mark == '\t' ? cellEnd(open, to) : to;
    int close = closingQuote(open, limit);
    int after = mark == ' ' ? close + 1 : skipPadding(close + 1, to);
    return close < limit && after == cellEnd(after, to);
  }

  private void unquote(int index) {
    int start = starts[index] + 1;
    int end = start;
    int at = start;
    while (at < ends[index] - 1) {
      byte next = bytes[at];
      bytes[end++] = next;
      at += next == '"' ? 2 : 1;
    }
    while (start < end && isBlank(bytes[start])) {
      start++;
    }
    starts[index] = start;
    ends[index] = trimmedEnd(start, end);
  }

  private int skipPadding(int from, int to) {
    int at = from;
    while (at < to && isBlank(bytes[at]) && (mark != '\t' || bytes[at] != '\t')) {
      at++;
    }
    return at;
  }

  private int trimmedEnd(int start, int end) {
    int at = end;
    while (at > start && isBlank(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  private int cellEnd(int from, int to) {
    byte[] line = bytes;
    int at = from;
    if (mark == ' ') {
      while (at < to && !isBlank(line[at])) {
        at++;
      }
    } else {
      while (at < to && line[at] != mark) {
        at++;
      }
    }
    return at;
  }

  /** Returns {@code to} if there is none. */
  private int closingQuote(int open, int to) {
    for (int at = open + 1; at < to; at++) {
      if (bytes[at] == '"' && (++at == to || bytes[at] != '"')) {
        return at - 1;
      }
    }
    return to;
  }

  static boolean isBlank(byte b) {
    return Byte.toUnsignedInt(b) <= ' ';
  }
}
