package dev.espalier.read.table;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Looks through a workbook before the library does, which checks no checksum and sets no limit on
 * what it holds in memory.
 *
 * <p>It uses the zip reader that the library does, so that both see the same parts. The JDK's
 * stream ignores the central directory, and its ZipFile cannot read from memory.
 */
final class WorkbookCheck {
  private static final long MAX_UNPACKED_BYTES = 512 << 20;

  /** Any part but a sheet is held in memory, the table of strings above all. */
  private static final int MAX_HELD_BYTES = 64 << 20;

  private static final int MAX_BYTES_BETWEEN_TAGS = 1 << 20;
  private static final int MAX_TAGS_IN_ROW = 500_000;
  private static final int MAX_DEPTH = 100;

  /** Excel's last column is XFD. */
  private static final int MAX_COLUMN_LETTERS = 3;

  private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';
  private static final int REFERENCE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
  private static final int DOCTYPE = '<' << 24 | '!' << 16 | 'D' << 8 | 'O';

  private static final int ISO_DATE = '=' << 24 | '"' << 16 | 'd' << 8 | '"';
  private static final int PHONETIC = 'r' << 24 | 'P' << 16 | 'h' << 8 | ' ';
  private static final int STRICT = 'o' << 24 | 'c' << 16 | 'l' << 8 | 'c';

  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private final Set<String> unusualParts = new HashSet<>();
  private boolean styled;
  private boolean unusual;
  private long unpacked;
  private int lastFour;
  private int sinceTag;
  private int tagsInRow;
  private int depth;
  private boolean inTag;

  /** How many letters of a cell's address have come; negative outside an address. */
  private int columnLetters = -1;

  private WorkbookCheck(String name) {
    this.name = name;
  }

  /** Refuses a workbook that is damaged or past a limit, and notes what it has. */
  static WorkbookCheck of(String name, byte[] stored) throws IOException {
    WorkbookCheck parts = new WorkbookCheck(name);

    try (ZipFile zip = ZipFile.builder().setByteArray(stored).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String part = entry.getName().toLowerCase(Locale.ROOT);
        parts.styled |= part.endsWith("/styles.xml");
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          parts.unusual = false;
          parts.check(part, in, stored.length);
          if (parts.unusual) {
            parts.unusualParts.add(entry.getName());
          }
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum of " + part);
          }
        }
      }
    }
    return parts;
  }

  boolean isStyled() {
    return styled;
  }

  /** The parts that may hold what only {@link UsualWorkbook} makes readable. */
  Set<String> unusualParts() {
    return unusualParts;
  }

  static InputException tooLarge(String name, String limit) {
    return new InputException(
        name + " passes a workbook's limit of " + limit + ". Save the sheet as a text table.");
  }

  private void check(String part, InputStream in, int storedBytes) throws IOException {
    boolean xml = part.endsWith(".xml") || part.endsWith(".rels");
    boolean sheet = part.contains("sheets/");
    long start = unpacked;
    depth = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      unpacked += count;
      require(unpacked <= MAX_UNPACKED_BYTES, "512 MB unpacked");
      require(!ArchiveContent.isBomb(unpacked, storedBytes), "200 times its size, unpacked");
      require(sheet || unpacked - start <= MAX_HELD_BYTES, "64 MB for its strings or styles");
      for (int i = 0; xml && i < count; i++) {
        follow(buffer[i], sheet);
      }
    }
  }

  /** Follows just enough of the XML to bound what a parser would hold. */
  private void follow(byte next, boolean sheet) {
    int previous = lastFour & 0xff;
    lastFour = lastFour << Byte.SIZE | Byte.toUnsignedInt(next == '\'' ? (byte) '"' : next);
    if (next == '<') {
      inTag = true;
      sinceTag = 0;
      tagsInRow += sheet ? 1 : 0;
    } else if (previous == '<') {
      depth += next == '/' ? -1 : next == '?' || next == '!' ? 0 : 1;
    } else if (next == '>' && inTag) {
      inTag = false;
      depth -= previous == '/' ? 1 : 0;
    } else if (inTag && (lastFour & 0xffffff) == ROW_TAG) {
      tagsInRow = 0;
    }
    unusual |= inTag && (sheet ? lastFour == ISO_DATE || lastFour == PHONETIC : lastFour == STRICT);
    boolean letter = next >= 'A' || next == '$';
    columnLetters =
        inTag && lastFour == REFERENCE ? 0 : letter && columnLetters >= 0 ? columnLetters + 1 : -1;
    require(++sinceTag <= MAX_BYTES_BETWEEN_TAGS, "1 MB in a cell");
    require(depth <= MAX_DEPTH, "100 levels of nesting");
    require(
        tagsInRow <= MAX_TAGS_IN_ROW && (!sheet || columnLetters <= MAX_COLUMN_LETTERS),
        "16384 columns");
    if (lastFour == DOCTYPE) {
      throw new InputException(
          name + " declares a document type, which no workbook needs. Save it again as .xlsx.");
    }
  }

  private void require(boolean withinLimit, String limit) {
    if (!withinLimit) {
      throw tooLarge(name, limit);
    }
  }
}
