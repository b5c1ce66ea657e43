package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/**
 * A table's lines as UTF-8, with unusual blanks made plain. The first of them are kept, so that
 * they can be read more than once.
 */
final class RewindableLines {
  private static final int MAX_KEPT_BYTES = 32 << 20;
  private static final int MAX_KEPT_LINES = 100_000;
  private static final char ZERO_WIDTH_SPACE = '\u200b';

  private final TextFile file;
  private final List<byte[]> kept = new ArrayList<>();
  private int keptBytes;
  private boolean keeping = true;
  private int number;
  private byte[] bytes = new byte[0];
  private int from;
  private int to;

  RewindableLines(TextFile file) {
    this.file = file;
  }

  /** Goes back, so that the line of that number is the current one; 0 is before the first. */
  void returnTo(int line) {
    if (!keeping) {
      throw new IllegalStateException("The rows of " + file.name() + " are being read already");
    }
    number = line;
  }

  /** From here on there is no going back. */
  void stopKeeping() {
    keeping = false;
  }

  /** Whether there is room to look further ahead. */
  boolean mayLookAhead() {
    return number < kept.size() || keptBytes < MAX_KEPT_BYTES / 2;
  }

  boolean next() {
    if (number < kept.size()) {
      hold(kept.get(number).clone()); // Splitting may overwrite it.
    } else if (!file.advance()) {
      return false;
    } else if (file.isAscii() && !keeping) {
      bytes = file.buffer();
      from = file.lineStart();
      to = file.lineEnd();
    } else {
      hold(withPlainBlanks(file.line()).getBytes(UTF_8));
      if (keeping) {
        keep();
      }
    }
    number++;
    return true;
  }

  int number() {
    return number;
  }

  byte[] bytes() {
    return bytes;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  String text() {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Whether the line is neither a comment nor a spreadsheet's empty row. */
  boolean holdsData(char commentMark) {
    boolean separated = false;
    boolean quoted = false;
    for (int at = from; at < to; at++) {
      byte next = bytes[at];
      separated |= next == ',' || next == ';';
      quoted |= next == '"';
      if (next == '#' && !separated) {
        // A spreadsheet quotes a comment that holds a comma, and a user a name such as "#1".
        boolean remark = !quoted || (at + 1 < to && bytes[at + 1] == ' ' && at == from + 1);
        return !remark || Spreadsheets.isError(text().strip());
      } else if (next != ',' && next != ';' && next != '"' && !Cells.isBlank(next)) {
        // Text that was copied from Markdown may come with its fences.
        return separated || (next != commentMark && !(next == '`' && text().startsWith("```")));
      }
    }
    return false;
  }

  private void hold(byte[] line) {
    bytes = line;
    from = 0;
    to = line.length;
  }

  private void keep() {
    kept.add(bytes.clone());
    keptBytes += bytes.length;
    if (kept.size() > MAX_KEPT_LINES || keptBytes > MAX_KEPT_BYTES) {
      throw file.error(
          kept.size(),
          "the first rows and the comments among them pass the limit of "
              + MAX_KEPT_LINES
              + " lines or "
              + (MAX_KEPT_BYTES >> 20)
              + " MB. Check that it is the right file.");
    }
  }

  private static String withPlainBlanks(String line) {
    StringBuilder plain = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c != ZERO_WIDTH_SPACE) {
        plain.append(c > ' ' && Separator.isBlank(c) ? ' ' : c);
      }
    }
    return plain.toString();
  }
}
