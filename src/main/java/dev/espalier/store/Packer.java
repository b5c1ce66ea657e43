package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Lays numbers, arrays and texts end to end, for an {@link Unpacker} to read. Each array and text
 * comes after its length.
 */
public final class Packer {
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 10);

  /** Big-endian. */
  public Packer() {}

  public Packer(ByteOrder order) {
    buffer.order(order);
  }

  public Packer number(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  public Packer ints(int... values) {
    array(values.length, Integer.BYTES).asIntBuffer().put(values);
    return this;
  }

  public Packer doubles(double... values) {
    array(values.length, Double.BYTES).asDoubleBuffer().put(values);
    return this;
  }

  public Packer text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    array(encoded.length, 1).put(encoded);
    return this;
  }

  /** As their ends and one text, which is far quicker to read than many. */
  public Packer texts(List<String> texts) {
    int[] ends = new int[texts.size()];
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < ends.length; i++) {
      ends[i] = all.append(texts.get(i)).length();
    }
    return ints(ends).text(all.toString());
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  /** Writes the count, and returns the bytes after it for the caller to fill. */
  private ByteBuffer array(int count, int width) {
    int length = Math.multiplyExact(count, width);
    int start = number(count).room(length).position();
    buffer.position(start + length);
    return buffer.slice(start, length).order(buffer.order());
  }

  private ByteBuffer room(int length) {
    if (buffer.remaining() < length) {
      int capacity = Math.max(Math.addExact(buffer.position(), length), 2 * buffer.capacity());
      buffer = ByteBuffer.allocate(capacity).order(buffer.order()).put(buffer.flip());
    }
    return buffer;
  }
}
