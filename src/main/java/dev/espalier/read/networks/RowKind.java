package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Rows of a database that are no contact between two proteins of one species. */
public enum RowKind {
  GENETIC,
  CROSS_SPECIES,
  NON_PROTEIN,
  /** Those non-protein rows in which a partner is a complex. */
  COMPLEX;

  /** The kinds that {@code --drop} names so. */
  public static Set<RowKind> named(List<String> names) {
    Set<RowKind> kinds = EnumSet.noneOf(RowKind.class);
    for (String name : names) {
      kinds.add(named(name));
    }
    return kinds;
  }

  private static RowKind named(String name) {
    for (RowKind kind : values()) {
      if (kind.toString().equalsIgnoreCase(name)) {
        return kind;
      }
    }
    throw new InputException(
        "--drop "
            + name
            + " is not known. Choose from genetic, cross-species, non-protein and complex.");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
