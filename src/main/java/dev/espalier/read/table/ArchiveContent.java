package dev.espalier.read.table;

import dev.espalier.base.InputException;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Source;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** The content of an archive, within limits, and with every failure put into a user's words. */
final class ArchiveContent extends BlockStream {
  private static final long MAX_BYTES = 64L << 30;

  /** Real tables shrink by a factor of 5 to 50. Deflate can reach about 1000. */
  private static final int MAX_RATIO = 200;

  private static final long BYTES_AT_ANY_RATIO = 32 << 20;

  private final InputStream in;
  private final Source source;
  private final String kind;
  private long total;

  /** The kind of archive reads like "a gzip file". */
  ArchiveContent(InputStream in, Source source, String kind) {
    this.in = in;
    this.source = source;
    this.kind = kind;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    int count;
    try {
      count = in.read(into, offset, length);
    } catch (IOException e) {
      throw failure(source.name(), kind, e);
    }
    total += Math.max(0, count);
    if (total > MAX_BYTES) {
      throw tooLarge((MAX_BYTES >> 30) + " GB");
    }
    if (isBomb(total, source.length())) {
      throw tooLarge(MAX_RATIO + " times its size");
    }
    return count;
  }

  static boolean isBomb(long unpackedBytes, long storedBytes) {
    return unpackedBytes > BYTES_AT_ANY_RATIO && unpackedBytes > MAX_RATIO * storedBytes;
  }

  static InputException failure(String name, String kind, IOException cause) {
    if (cause instanceof EOFException || cause instanceof ZipException) {
      String why = String.valueOf(cause.getMessage());
      boolean unsupported = why.matches(".*(encrypted|compression method|only DEFLATED).*");
      return new InputException(
          name
              + " is "
              + kind
              + (unsupported
                  ? " that is encrypted, or packed in an unusual way. Unpack it first."
                  : " that is cut off or damaged. Download or copy it again."),
          cause);
    }
    return FileErrors.unreadable(name, cause);
  }

  private InputException tooLarge(String limit) {
    return new InputException(
        source.name()
            + " unpacks to more than the limit of "
            + limit
            + ". If it is the right file, unpack it first.");
  }
}
