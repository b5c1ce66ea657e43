package dev.espalier.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.espalier.base.InputException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * The frame of a checkpoint's file: a magic line, the version, the body, and a CRC-32C of all that.
 * Numbers are big-endian. Later versions keep all but the body where it is.
 */
record CheckedBytes(String magic, int version) {
  /** The bytes are not a whole checkpoint. */
  static final class DamagedException extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedException(String message) {
      super(message);
    }
  }

  @FunctionalInterface
  interface Body {
    void writeTo(DataOutputStream out) throws IOException;
  }

  /** Leaves the stream open. */
  void write(OutputStream bytes, Body body) throws IOException {
    CheckedOutputStream summed = new CheckedOutputStream(bytes, new CRC32C());
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(summed));
    out.writeBytes(magic);
    out.writeInt(version);
    body.writeTo(out);
    out.flush();
    out.writeInt((int) summed.getChecksum().getValue());
    out.flush();
  }

  /**
   * Checks the bytes, and returns the body.
   *
   * @param name what messages call the file
   * @throws InputException if a later release wrote them
   */
  DataInputStream open(byte[] bytes, String name) throws IOException {
    int start = magic.length();
    int end = bytes.length - Integer.BYTES;
    if (end < start + Integer.BYTES || !magic.equals(new String(bytes, 0, start, US_ASCII))) {
      throw new DamagedException("it does not begin as a checkpoint does");
    }
    CRC32C sum = new CRC32C();
    sum.update(bytes, 0, end);
    if ((int) sum.getValue() != ByteBuffer.wrap(bytes).getInt(end)) {
      throw new DamagedException("its checksum is wrong");
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, start, end - start));
    int written = in.readInt();
    if (written > version) {
      throw new InputException(
          name
              + " is a checkpoint of format "
              + written
              + ", but this release reads up to "
              + version
              + ". Use the release that wrote it, or delete it to start afresh.");
    }
    return in;
  }
}
