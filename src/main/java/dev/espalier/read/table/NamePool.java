package dev.espalier.read.table;

import dev.espalier.base.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Holds each name of a file once, and keeps what the file puts in memory within limits. */
public final class NamePool {
  private static final int MAX_NAMES = 1_000_000;
  private static final int MAX_CHARACTERS = 32_000_000;
  private static final int MAX_ENTRIES = 5_000_000;

  private final Function<String, InputException> error;
  private final Map<String, String> names = new HashMap<>();
  private int characters;
  private int entries;

  /** The function says where the reader is. */
  public NamePool(Function<String, InputException> error) {
    this.error = error;
  }

  /** Returns the one copy of the text. */
  public String of(String text) {
    String kept = names.putIfAbsent(text, text);
    if (kept != null) {
      return kept;
    }
    characters += text.length();
    require(names.size() <= MAX_NAMES, "1 million distinct names");
    require(characters <= MAX_CHARACTERS, "32 million characters in distinct names");
    return text;
  }

  /** The same for the name that makes one more entry, such as a row or a member of a set. */
  public String ofEntry(String name) {
    require(++entries <= MAX_ENTRIES, "5 million entries");
    return of(name);
  }

  private void require(boolean withinLimit, String limit) {
    if (!withinLimit) {
      throw error.apply("the file passes the limit of " + limit + ". Keep the part that you need.");
    }
  }
}
