package dev.espalier.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A file of a result folder.
 *
 * @param opening the ASCII text that it begins with, which tells it from a user's file of that name
 * @param otherOpenings what else it may begin with, under other flags or from an earlier release
 */
public record ResultFile(String name, String opening, List<String> otherOpenings) {
  /** A key in each Parquet file's footer. A user's network may well be called edges.parquet. */
  public static final String PARQUET_MARK = "dev.espalier.table";

  private static final int FOOTER_END_BYTES = 4096;

  public ResultFile(String name, String opening, String... otherOpenings) {
    this(name, opening, List.of(otherOpenings));
  }

  /** Whether something that Espalier did not write as this file has its name. */
  public boolean isForeign(Location folder) throws IOException {
    return folder.resolve(name).exists() && !isOurs(folder);
  }

  /** Whether the folder holds this file, as Espalier wrote it. */
  public boolean isIn(Location folder) {
    try {
      return isOurs(folder);
    } catch (IOException e) {
      throw FileErrors.unreadable(folder.resolve(name).toString(), e);
    }
  }

  boolean isOurs(Location folder) throws IOException {
    Location file = folder.resolve(name);
    if (!file.exists() || file.isDirectory()) {
      return false;
    }
    if (name.endsWith(".parquet")) {
      return file.size() > 0 && file.tail(FOOTER_END_BYTES).contains(PARQUET_MARK);
    }
    int longest = opening.length();
    for (String other : otherOpenings) {
      longest = Math.max(longest, other.length());
    }
    try (InputStream in = file.open()) {
      String start = new String(in.readNBytes(longest), ISO_8859_1);
      // An empty file holds nothing to lose.
      return start.isEmpty()
          || start.startsWith(opening)
          || otherOpenings.stream().anyMatch(start::startsWith);
    }
  }
}
