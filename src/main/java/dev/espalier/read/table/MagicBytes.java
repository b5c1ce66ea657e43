package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes of a file say about it.
 *
 * @param bytes one character for each byte
 */
record MagicBytes(String bytes) {
  static final int LENGTH = 64;

  /** Where a zip archive has the name of its first entry. */
  private static final int ENTRY_NAME = 30;

  private static final List<String> WORKBOOK_PARTS =
      List.of("[Content_Types].xml", "_rels/", "docProps/", "xl/", "customXml/");

  static MagicBytes peek(PushbackInputStream in) throws IOException {
    byte[] first = in.readNBytes(LENGTH);
    in.unread(first);
    return new MagicBytes(new String(first, ISO_8859_1));
  }

  boolean isGzip() {
    return begins(0x1f, 0x8b);
  }

  /** PAR1 is also a gene, so a text table may begin alike. */
  boolean mayBeParquet() {
    return bytes.startsWith("PAR1");
  }

  boolean isZip() {
    return (begins('P', 'K', 3, 4) && !isOpenDocument()) || begins('P', 'K', 5, 6);
  }

  boolean isWorkbook() {
    return isZip() && WORKBOOK_PARTS.stream().anyMatch(part -> bytes.startsWith(part, ENTRY_NAME));
  }

  /** Refuses the binary formats that users mistake for a table. */
  void requireText(String name) {
    String container = container();
    if (container != null) {
      throw new InputException(
          name + " is " + container + ", not text. Unpack it, or save it as a text table.");
    }
    if (begins('P', 'A', 'R', '1', 0x15)) {
      throw new InputException(
          name
              + " begins as a Parquet file. Only a network or labels may be one, and it must be"
              + " whole, not gzipped and not a pipe.");
    }
  }

  private boolean isOpenDocument() {
    return begins('P', 'K') && bytes.startsWith("mimetype", ENTRY_NAME);
  }

  private @Nullable String container() {
    if (begins(0xd0, 0xcf, 0x11, 0xe0)) {
      return "an Excel workbook of the old kind (.xls) or with a password";
    } else if (isOpenDocument()) {
      return "an OpenDocument file";
    } else if (bytes.startsWith("%PDF-")) {
      return "a PDF document";
    } else if (bytes.startsWith("BZh") && bytes.startsWith("1AY&", 4)) {
      return "a bzip2 archive";
    } else if (begins(0xfd, '7', 'z', 'X', 'Z')) {
      return "an xz archive";
    } else if (begins(0x28, 0xb5, 0x2f, 0xfd)) {
      return "a Zstandard archive";
    }
    return isGzip() || isZip() ? "an archive within archives" : null;
  }

  boolean begins(int... expected) {
    return bytes.startsWith(new String(expected, 0, expected.length));
  }
}
