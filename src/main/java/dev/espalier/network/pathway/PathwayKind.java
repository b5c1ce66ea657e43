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

  /** The first digits tell, apart from the maps that KEGG's own hierarchy files elsewhere. */
  public static PathwayKind ofMap(int number) {
    return switch (number) {
      case 970, 4120, 4122, 4130, 4141 -> GENETIC;
      case 3320 -> SIGNALLING;
      case 4930, 4931, 4932, 4933, 4934, 4936, 4940, 4950 -> DISEASE;
      default -> number / 100 == 15 ? DISEASE : byFirstDigits(number);
    };
  }

  private static PathwayKind byFirstDigits(int number) {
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
