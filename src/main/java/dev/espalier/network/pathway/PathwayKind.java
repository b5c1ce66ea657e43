package dev.espalier.network.pathway;

import java.util.Locale;

/** What a pathway is about, as far as the number of its KEGG map tells. */
public enum PathwayKind {
  METABOLIC,
  GENETIC,
  SIGNALLING,
  DISEASE,
  /** Not a KEGG map. */
  OTHER;

  public static PathwayKind ofMap(int number) {
    return switch (number / 1000) {
      case 0, 1 -> METABOLIC;
      case 2, 4 -> SIGNALLING;
      case 3 -> GENETIC;
      case 5 -> DISEASE;
      default -> OTHER;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
