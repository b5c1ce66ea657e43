package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Tells UTF-16 and UTF-32 from UTF-8 and the other encodings that extend ASCII. */
public final class Encoding {
  public static final String BYTE_ORDER_MARK = "\ufeff";

  private Encoding() {}

  /** The encoding that a byte-order mark, or the zero bytes of Latin letters, give away. */
  public static Charset of(byte[] head) {
    MagicBytes start =
        new MagicBytes(new String(head, 0, Math.min(Long.BYTES, head.length), ISO_8859_1));
    if (start.begins(0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (start.begins(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (start.begins(0xff, 0xfe) || alternatesWithZero(head, 1)) {
      return UTF_16LE;
    } else if (start.begins(0xfe, 0xff) || alternatesWithZero(head, 0)) {
      return UTF_16BE;
    }
    return UTF_8;
  }

  private static boolean alternatesWithZero(byte[] head, int firstZero) {
    for (int i = 0; i < Math.min(Long.BYTES, head.length); i++) {
      if ((head[i] == 0) != (i % 2 == firstZero)) {
        return false;
      }
    }
    return head.length >= 4;
  }
}
