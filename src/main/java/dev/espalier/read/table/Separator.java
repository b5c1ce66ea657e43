package dev.espalier.read.table;

import java.util.List;
import java.util.Locale;

/** What parts the cells of a line. */
public enum Separator {
  TABS('\t'),
  SEMICOLONS(';'),
  COMMAS(','),
  /** Any run of blanks. */
  SPACES(' ');

  private final byte mark;

  Separator(char mark) {
    this.mark = (byte) mark;
  }

  /** The first separator that splits at least half of the lines, so one odd line cannot mislead. */
  static Separator of(List<String> lines) {
    int tabs = TABS.countSplit(lines);
    int endInTab = 0; // Their second cell is empty.
    for (int i = 0; tabs > 0 && i < lines.size(); i++) {
      endInTab += lines.get(i).endsWith("\t") && !TABS.splits(lines.get(i).strip()) ? 1 : 0;
    }
    if (2 * (tabs + endInTab) >= lines.size()) {
      return TABS;
    }
    int semicolons = SEMICOLONS.countSplit(lines);
    int commas = COMMAS.countSplit(lines);
    // Most rows of a file with commas may hold a list like "a;b", but its header does not.
    boolean lists = commas == lines.size() && !SEMICOLONS.splits(lines.get(0)) && !hasTitle(lines);
    if (2 * semicolons >= lines.size() && !lists) {
      return SEMICOLONS;
    }
    return 2 * commas >= lines.size() ? COMMAS : SPACES;
  }

  byte mark() {
    return mark;
  }

  /** A title has a blank after its comma, and the row below has none. */
  private static boolean hasTitle(List<String> lines) {
    return lines.get(0).contains(", ") && !lines.get(lines.size() - 1).contains(", ");
  }

  private int countSplit(List<String> lines) {
    int split = 0;
    for (String line : lines) {
      split += splits(line.strip()) ? 1 : 0;
    }
    return split;
  }

  /** Whether the mark stands outside quotes. A tab counts anywhere, since cells do not hold any. */
  private boolean splits(String line) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"' && this != TABS;
      if (c == mark && !quoted) {
        // A decimal comma in a line that spaces part is no separator.
        return this != COMMAS
            || line.lastIndexOf(' ', i) < 0
            || !line.matches("[^,\\s]++ ++[^,\\s]++ ++-?\\d++,\\d++( [^,]*)?");
      }
    }
    return false;
  }

  /** Includes the no-break and zero-width spaces that come with text pasted from a web page. */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
