package dev.espalier.exec.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A value as bytes, which Kryo can carry whatever the value is. Each JVM unpacks it once. */
final class Serialized<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] bytes;
  private transient @Nullable T value;

  Serialized(T value) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(packed)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot be sent between Spark's processes: " + e, e);
    }
    bytes = packed.toByteArray();
  }

  @SuppressWarnings("unchecked") // The bytes were made from a T.
  synchronized T open() {
    if (value == null) {
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
        value = (T) in.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException("The driver and this executor run different builds", e);
      }
    }
    return value;
  }
}
