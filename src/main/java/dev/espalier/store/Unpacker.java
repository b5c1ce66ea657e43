package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads what a {@link Packer} wrote, in the same order. The bytes must have been checked. */
public final class Unpacker {
  private final ByteBuffer buffer;

  public Unpacker(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public int[] ints() {
    int[] values = new int[buffer.getInt()];
    buffer.asIntBuffer().get(values);
    skip(values.length * Integer.BYTES);
    return values;
  }

  public double[] doubles() {
    double[] values = new double[buffer.getInt()];
    buffer.asDoubleBuffer().get(values);
    skip(values.length * Double.BYTES);
    return values;
  }

  public String text() {
    int length = buffer.getInt();
    String text = new String(buffer.array(), buffer.position(), length, UTF_8);
    skip(length);
    return text;
  }

  private void skip(int bytes) {
    buffer.position(buffer.position() + bytes);
  }
}
