package dev.espalier.tools.pathways;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.List;

/** Reads what a {@link BlockWriter} wrote, in the same order. */
final class BlockReader {
  private final byte[] bytes;
  private int position;

  BlockReader(byte[] bytes) {
    this.bytes = bytes;
  }

  int number() {
    int value = 0;
    for (int end = position + Integer.BYTES; position < end; position++) {
      value = value << Byte.SIZE | (bytes[position] & 0xFF);
    }
    return value;
  }

  int[] numbers() {
    int[] values = new int[number()];
    take(Integer.BYTES * values.length).asIntBuffer().get(values);
    return values;
  }

  void skipNumbers() {
    int count = number();
    position += Integer.BYTES * count;
  }

  double[] reals() {
    double[] values = new double[number()];
    take(Double.BYTES * values.length).asDoubleBuffer().get(values);
    return values;
  }

  String text() {
    int length = number();
    position += length;
    return new String(bytes, position - length, length, UTF_8);
  }

  /** Each is cut out when it is asked for. */
  List<String> texts() {
    int[] ends = numbers();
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

  private ByteBuffer take(int length) {
    position += length;
    return ByteBuffer.wrap(bytes, position - length, length);
  }
}
