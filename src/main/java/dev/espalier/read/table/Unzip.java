package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.store.Source;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The one file of data in a zip archive, read from the front, so the archive may be a pipe. */
final class Unzip extends BlockStream {
  /** Notes and a desktop's own files, which are passed over. */
  private static final String NO_DATA =
      "(?s).*/|__macosx/.*|(.*/)?(\\.[^/]*|(readme|licen[cs]e)[^/]*|thumbs\\.db)";

  private static final long MAX_PASSED_BYTES = 64 << 20;

  private final String name;
  private final EndWatch stored;
  private final ZipInputStream zip;
  private final String entry;
  private long passed;
  private boolean ended;

  Unzip(String name, InputStream in) throws IOException {
    this.name = name;
    stored = new EndWatch(in);
    zip = new ZipInputStream(stored, ISO_8859_1);
    String first = nextFile();
    if (first == null) {
      stored.requireEnd();
      throw new InputException(name + " is a zip archive without a file of data. Check it.");
    }
    entry = first;
  }

  String entry() {
    return entry;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = ended ? -1 : zip.read(into, offset, length);
    if (count < 0 && !ended) {
      ended = true;
      String other = nextFile();
      if (other != null) {
        throw new InputException(
            String.format(
                "%s holds several files, among them %s and %s. Unpack it, and give one of them.",
                name, Words.excerpt(entry), Words.excerpt(other)));
      }
      stored.requireEnd();
    }
    return count;
  }

  private @Nullable String nextFile() throws IOException {
    for (ZipEntry next = nextEntry(); next != null; next = nextEntry()) {
      if (!next.getName().toLowerCase(Locale.ROOT).matches(NO_DATA)) {
        return next.getName();
      }
      passed += zip.skip(MAX_PASSED_BYTES);
      if (passed >= MAX_PASSED_BYTES) {
        return next.getName(); // No note is that long.
      }
    }
    return null;
  }

  private @Nullable ZipEntry nextEntry() throws IOException {
    try {
      return zip.getNextEntry();
    } catch (IllegalArgumentException e) {
      throw new ZipException("a name is not in the encoding that it claims");
    }
  }

  /** Looks out for the record that ends an archive, since the JDK takes any end for a good one. */
  private static final class EndWatch extends BlockStream {
    private static final int END_SIGNATURE = 'P' << 24 | 'K' << 16 | 5 << 8 | 6;
    private static final int END_FIELD_BYTES = 18;
    private static final int MAX_COMMENT_BYTES = 0xffff;

    private final InputStream in;
    private int lastFour;
    private long sinceSignature = Long.MIN_VALUE;

    EndWatch(InputStream in) {
      this.in = new BufferedInputStream(in, 1 << 16);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      for (int i = 0; i < count; i++) {
        lastFour = lastFour << Byte.SIZE | Byte.toUnsignedInt(into[offset + i]);
        sinceSignature = lastFour == END_SIGNATURE ? 0 : sinceSignature + 1;
      }
      return count;
    }

    void requireEnd() throws IOException {
      transferTo(OutputStream.nullOutputStream());
      if (sinceSignature < END_FIELD_BYTES
          || sinceSignature > END_FIELD_BYTES + MAX_COMMENT_BYTES) {
        throw new EOFException();
      }
    }
  }

  /** The entry's bytes, within the limit on how much a file may unpack to. */
  InputStream content(Source stored) {
    return new ArchiveContent(this, stored, "a zip archive");
  }
}
