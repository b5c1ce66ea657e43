package dev.espalier.read.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952) with any number of members.
 *
 * <p>The JDK's stream takes a cut or damaged header of a later member for the end of the file, and
 * so loses rows in silence. This one lets only zeros follow the last member, and asks a bgzip file
 * for the empty member that marks its end.
 */
final class Gunzip extends BlockStream {
  private static final int DEFLATE = 8;
  private static final int HAS_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  /** The subfield "BC" that begins the extra field of each bgzip member. */
  private static final int BGZIP = 'B' | 'C' << 8;

  private final InputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean inMember;
  private boolean bgzip;

  Gunzip(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (inMember || beginMember()) {
      int count = inflate(into, offset, length);
      checksum.update(into, offset, count);
      if (inflater.finished()) {
        endMember();
      }
      if (count > 0 || length == 0) {
        return count;
      }
    }
    return -1;
  }

  private int inflate(byte[] into, int offset, int length) throws IOException {
    if (!hasMore()) {
      throw new EOFException();
    }
    inflater.setInput(buffer, start, end - start);
    try {
      int count = inflater.inflate(into, offset, length);
      start = end - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw new ZipException(e.getMessage());
    }
  }

  private boolean beginMember() throws IOException {
    while (hasMore() && buffer[start] == 0) {
      start++; // Tapes and some archivers pad with zeros.
    }
    if (!hasMore()) {
      if (bgzip && inflater.getBytesWritten() > 0) {
        throw new EOFException();
      }
      return false;
    }
    if (number(1) != 0x1f || number(1) != 0x8b || number(1) != DEFLATE) {
      throw new ZipException("no gzip header");
    }
    skipHeader(number(1));
    inflater.reset();
    checksum.reset();
    inMember = true;
    return true;
  }

  private void skipHeader(int flags) throws IOException {
    pass(6); // The time, the level and the operating system.
    int extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2);
    bgzip = extra >= 2 && number(2) == BGZIP;
    pass(extra >= 2 ? extra - 2 : extra);
    for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    pass((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
  }

  private void endMember() throws IOException {
    if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
      throw new ZipException("wrong checksum");
    }
    inMember = false;
  }

  private void pass(int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      number(1);
    }
  }

  /** Reads so many bytes, the lowest first. */
  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      if (!hasMore()) {
        throw new EOFException();
      }
      value |= Byte.toUnsignedInt(buffer[start++]) << (Byte.SIZE * i);
    }
    return value;
  }

  private boolean hasMore() throws IOException {
    if (start == end) {
      start = 0;
      end = Math.max(0, in.read(buffer));
    }
    return start < end;
  }
}
