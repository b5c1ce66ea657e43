package dev.espalier.store;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of a file. */
@FunctionalInterface
public interface Bytes {
  /** Writes all of them, and leaves the stream open. */
  void writeBytesTo(OutputStream out) throws IOException;
}
