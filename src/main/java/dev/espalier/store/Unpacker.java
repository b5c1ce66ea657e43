package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.List;

/** Reads what a {@link Packer} wrote, in the same order. The bytes must have been checked. */
public final class Unpacker {
  private final ByteBuffer buffer;

  /** Big-endian. */
  public Unpacker(byte[] bytes) {
    this(bytes, ByteOrder.BIG_ENDIAN);
  }

  public Unpacker(byte[] bytes, ByteOrder order) {
    buffer = ByteBuffer.wrap(bytes).order(order);
  }

  public int number() {
    return buffer.getInt();
  }

  public int[] ints() {
    int[] values = new int[number()];
    buffer.asIntBuffer().get(values);
    skip(values.length * Integer.BYTES);
    return values;
  }

  public void skipInts() {
    skip(number() * Integer.BYTES);
  }

  public double[] doubles() {
    double[] values = new double[number()];
    buffer.asDoubleBuffer().get(values);
    skip(values.length * Double.BYTES);
    return values;
  }

  public String text() {
    int length = number();
    String text = new String(buffer.array(), buffer.position(), length, UTF_8);
    skip(length);
    return text;
  }

  /** Each is cut out when it is asked for. */
  public List<String> texts() {
    int[] ends = ints();
    String all = text();
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return all.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
      }

      @Override
      public int size() {
        return ends.length;
      }
    };
  }

  private void skip(int bytes) {
    buffer.position(buffer.position() + bytes);
  }
}
