package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites what the standard for workbooks allows and the library does not read: the strict form's
 * namespaces, dates in ISO 8601, phonetic hints within a cell, and escaped characters.
 */
final class UsualWorkbook {
  private static final int MAX_PART_BYTES = 64 << 20;

  private static final Pattern ISO_DATE =
      Pattern.compile("(<(?:\\w++:)?c\\s[^<>]{0,200}?\\bt=)[\"']d[\"']");
  private static final Pattern TIME_OF_DATE =
      Pattern.compile("(?<=v>\\d{4}-\\d\\d-\\d\\d)T[\\d:.Z+-]{1,30}+(?=</)");
  private static final Pattern PHONETIC =
      Pattern.compile("(?s)<(?:\\w++:)?rPh\\s.{0,1000}?</(?:\\w++:)?rPh>");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private UsualWorkbook() {}

  /** The workbook with those parts rewritten. It must have passed {@link WorkbookCheck}. */
  static byte[] of(String name, byte[] stored, Set<String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(stored).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          if (parts.contains(entry.getName())) {
            out.write(rewritten(name, in));
          } else {
            in.transferTo(out);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  /** Turns escapes such as {@code _x000D_} into their characters. */
  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(found.group(1), 16))));
  }

  /** All that changes is ASCII, so the other bytes can pass undecoded. */
  private static byte[] rewritten(String name, InputStream in) throws IOException {
    byte[] part = in.readNBytes(MAX_PART_BYTES + 1);
    if (part.length > MAX_PART_BYTES) {
      throw WorkbookCheck.tooLarge(name, "64 MB for a sheet with ISO dates or phonetic hints");
    }
    String xml =
        new String(part, ISO_8859_1)
            .replace(
                "http://purl.oclc.org/ooxml/officeDocument/relationships",
                "http://schemas.openxmlformats.org/officeDocument/2006/relationships");
    xml = ISO_DATE.matcher(xml).replaceAll("$1\"str\"");
    xml = TIME_OF_DATE.matcher(xml).replaceAll("");
    return PHONETIC.matcher(xml).replaceAll("").getBytes(ISO_8859_1);
  }
}
