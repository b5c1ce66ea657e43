package dev.espalier.base;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a user probably meant by a name that is not known. */
public final class Spelling {
  private static final int MOST_EDITS = 3;

  private Spelling() {}

  /**
   * Returns the first of the known names that are fewest edits away, ignoring case. A name is near
   * enough at one edit for every three characters of the word, and three edits at most.
   */
  static Optional<String> nearest(String word, Collection<String> known) {
    int fewest = Math.min(MOST_EDITS, word.length() / 3) + 1;

    String lowerWord = word.toLowerCase(Locale.ROOT);
    String nearest = null;
    for (String name : known) {
      String lowerName = name.toLowerCase(Locale.ROOT);
      // Each character of difference in length takes an edit, which rules out most names at once.
      boolean mayBeNearer = Math.abs(lowerName.length() - lowerWord.length()) < fewest;
      int edits = mayBeNearer ? edits(lowerWord, lowerName, fewest) : fewest;
      if (edits < fewest) {
        fewest = edits;
        nearest = name;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** A sentence to append to a message, with its leading space, or nothing if no name is near. */
  public static String suggestion(String word, Collection<String> known) {
    Optional<String> nearest = nearest(word, known);
    return nearest.isPresent() ? " Did you mean '" + nearest.get() + "'?" : "";
  }

  /** Levenshtein's distance, row by row. It gives up with the limit once no cell is below that. */
  private static int edits(String from, String to, int limit) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      int lowest = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
        lowest = Math.min(lowest, row[j]);
      }
      if (lowest >= limit) {
        return limit;
      }
    }
    return row[to.length()];
  }
}
