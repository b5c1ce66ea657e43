package dev.espalier.tools.pathways;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Builds a block for a {@link BlockReader}. Each text and array comes after its length. */
final class BlockWriter {
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 10);

  BlockWriter number(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  BlockWriter numbers(int... values) {
    number(values.length).room(Integer.BYTES * values.length).asIntBuffer().put(values);
    bytes.position(bytes.position() + Integer.BYTES * values.length);
    return this;
  }

  BlockWriter reals(double... values) {
    number(values.length).room(Double.BYTES * values.length).asDoubleBuffer().put(values);
    bytes.position(bytes.position() + Double.BYTES * values.length);
    return this;
  }

  BlockWriter text(String value) {
    byte[] utf8 = value.getBytes(UTF_8);
    number(utf8.length).room(utf8.length).put(utf8);
    return this;
  }

  /** As their ends and one text, which is far quicker to read than many. */
  BlockWriter texts(List<String> values) {
    int[] ends = new int[values.size()];
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < ends.length; i++) {
      ends[i] = all.append(values.get(i)).length();
    }
    return numbers(ends).text(all.toString());
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private ByteBuffer room(int length) {
    if (bytes.remaining() < length) {
      bytes = ByteBuffer.allocate(2 * (bytes.position() + length)).put(bytes.flip());
    }
    return bytes;
  }
}
