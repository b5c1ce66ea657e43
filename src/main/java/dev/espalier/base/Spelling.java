package dev.espalier.base;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a user probably meant by a name that is not known. */
public final class Spelling {
  private static final int MOST_EDITS = 3;

  private Spelling() {}

  /**
   * Returns the first of the known names that are fewest edits away, ignoring case. A name is near
   * enough at one edit for every three characters of the word, and three edits at most.
   */
  public static Optional<String> nearest(String word, Collection<String> known) {
    int fewest = Math.min(MOST_EDITS, word.length() / 3) + 1;
    LevenshteinDistance distance = new LevenshteinDistance(fewest - 1);
    String lowerWord = word.toLowerCase(Locale.ROOT);
    String nearest = null;
    for (String name : known) {
      int edits = distance.apply(lowerWord, name.toLowerCase(Locale.ROOT));
      if (edits >= 0 && edits < fewest) {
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
}
