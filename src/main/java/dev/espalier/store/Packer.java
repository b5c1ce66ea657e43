package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** Lays arrays end to end, each after its length, little-endian. {@link Unpacker} reads them. */
public final class Packer {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public Packer ints(int... values) {
    return append(values.length, Integer.BYTES, buffer -> buffer.asIntBuffer().put(values));
  }

  public Packer doubles(double... values) {
    return append(values.length, Double.BYTES, buffer -> buffer.asDoubleBuffer().put(values));
  }

  public Packer text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    return append(encoded.length, 1, buffer -> buffer.put(encoded));
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }

  private Packer append(int count, int width, Consumer<ByteBuffer> fill) {
    byte[] array = new byte[Math.addExact(Integer.BYTES, Math.multiplyExact(count, width))];
    fill.accept(ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN).putInt(count));
    bytes.writeBytes(array);
    return this;
  }
}
