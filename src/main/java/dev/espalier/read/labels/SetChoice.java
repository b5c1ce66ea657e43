package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import dev.espalier.network.GeneSets.GeneSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Finds the gene set that a user means. */
public final class SetChoice {
  private SetChoice() {}

  /**
   * The set of that name, or else the only one whose name or description it is in another case.
   *
   * @param wanted may be empty if the file has one set
   * @param flag the flag that gave it, for messages
   */
  public static GeneSet of(GeneSetFile file, String wanted, String flag) {
    List<GeneSet> sets = file.sets().sets();
    List<Predicate<GeneSet>> ways =
        List.of(
            set -> wanted.isEmpty() || set.name().equals(wanted),
            set -> set.name().equalsIgnoreCase(wanted),
            set -> !wanted.isEmpty() && set.description().equalsIgnoreCase(wanted));
    for (Predicate<GeneSet> way : ways) {
      List<GeneSet> found = sets.stream().filter(way).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    String name = file.source().name();
    if (wanted.isEmpty()) {
      throw new InputException(
          String.format(
              "%s has %s lists: %s. Choose one with %s.",
              name, sets.size(), Words.examples(names(sets)), flag));
    }
    throw new InputException(
        flag + ": " + name + " has no set named '" + wanted + "'." + hint(sets, wanted));
  }

  private static String hint(List<GeneSet> sets, String wanted) {
    String part = wanted.toLowerCase(Locale.ROOT);
    List<GeneSet> alike =
        sets.stream()
            .filter(
                set ->
                    (set.name() + '\t' + set.description()).toLowerCase(Locale.ROOT).contains(part))
            .toList();
    if (!alike.isEmpty()) {
      return " These hold those words: " + Words.examples(names(alike)) + ".";
    }
    String suggestion = Spelling.suggestion(wanted, names(sets));
    return suggestion.isEmpty() ? " It has " + Words.examples(names(sets)) + "." : suggestion;
  }

  private static List<String> names(List<GeneSet> sets) {
    return sets.stream().map(GeneSet::name).toList();
  }
}
