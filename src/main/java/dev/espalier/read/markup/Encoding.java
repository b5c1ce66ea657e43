package dev.espalier.read.markup;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Tells UTF-16 from encodings that extend ASCII, in text whose first character is ASCII. */
final class Encoding {
  static final String BYTE_ORDER_MARK = "\ufeff";

  private Encoding() {}

  static Charset of(byte[] head) {
    if (head.length < 2) {
      return UTF_8;
    }
    if (head[0] == 0 || head[0] == (byte) 0xfe) {
      return UTF_16BE;
    }
    return head[1] == 0 || head[0] == (byte) 0xff ? UTF_16LE : UTF_8;
  }
}
