package dev.espalier.read.networks;

import dev.espalier.read.markup.MarkupErrors;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/** Counts the memory that is held for one file, so that it is refused before the heap is full. */
final class MemoryBudget {
  private static final int MAX_MEGABYTES = 200;
  private static final int BYTES_PER_STRING = 48;
  private static final int SHARED_STRINGS = 1 << 14;

  private final String file;
  private final Map<String, String> shared = new HashMap<>();
  private IntSupplier line = () -> 1;
  private long held;

  MemoryBudget(String file) {
    this.file = file;
  }

  /** Tells where the reader is, for messages. */
  void follow(IntSupplier currentLine) {
    line = currentLine;
  }

  int line() {
    return line.getAsInt();
  }

  /** Accounts for a text, and returns the copy to keep. Types and weights repeat a great deal. */
  String keep(String text) {
    String known = shared.get(text);
    if (known != null) {
      return known;
    }
    spend(BYTES_PER_STRING + 2L * text.length());
    if (shared.size() < SHARED_STRINGS) {
      shared.put(text, text);
    }
    return text;
  }

  void spend(long bytes) {
    held += bytes;
    if (held > (long) MAX_MEGABYTES << 20) {
      throw MarkupErrors.pastLimit(
          file, line(), MAX_MEGABYTES, "MB for its nodes and edges in memory");
    }
  }
}
