package dev.espalier.base;

import java.util.Collection;
import java.util.List;

/** Long lists of names, cut short for a message. */
public final class Examples {
  private static final int NAMES_SHOWN = 4;
  private static final int CHOICES_SHOWN = 50;

  private Examples() {}

  /** The first few. */
  public static String of(Collection<String> names) {
    List<String> shown = List.copyOf(names).subList(0, Math.min(NAMES_SHOWN, names.size()));
    return String.join(", ", shown) + (names.size() > NAMES_SHOWN ? ", ..." : "");
  }

  /** All of a usual number of labels or sheets, and else the first ones with their count. */
  public static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(CHOICES_SHOWN, names.size())))
        + (names.size() > CHOICES_SHOWN ? ", ... (" + names.size() + " in all)" : "");
  }
}
