package dev.espalier.read.table;

import dev.espalier.base.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds words that count as two, but were probably typed for one. */
public final class LookAlikes {
  private LookAlikes() {}

  /** Warns of the first two that differ only by case, letter width or a final period. */
  public static List<String> warning(String kind, List<String> distinctWords) {
    Map<String, String> seen = new HashMap<>();
    for (String word : distinctWords) {
      String key = Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String twin = seen.put(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, word);
      if (twin != null) {
        return List.of(
            String.format(
                "The %s %s and %s count as two. If they are one, spell them alike.",
                kind, Words.excerpt(twin), Words.excerpt(word)));
      }
    }
    return List.of();
  }
}
