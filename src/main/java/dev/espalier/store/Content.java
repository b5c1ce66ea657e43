package dev.espalier.store;

import java.io.IOException;
import java.io.Writer;

/** The text of a file. */
@FunctionalInterface
public interface Content {
  /** Writes all of it, and leaves the writer open. */
  void writeTo(Writer out) throws IOException;
}
