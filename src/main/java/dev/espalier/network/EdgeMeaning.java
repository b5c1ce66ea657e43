package dev.espalier.network;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What the name of an edge type says of its sign and direction, by the words that files use. */
public enum EdgeMeaning {
  ACTIVATING,
  INHIBITING,

  /** One vertex acts on the other, with no known sign. */
  DIRECTED,

  /** The two vertices have the same part in it. */
  SYMMETRIC,
  UNKNOWN;

  private static final List<String> RAISING =
      List.of(
          "activat",
          "stimulat",
          "upregulat",
          "positivelyregulat",
          "positiveregulat",
          "induc",
          "increas");
  private static final List<String> LOWERING =
      List.of(
          "inhibit",
          "repress",
          "suppress",
          "downregulat",
          "negativelyregulat",
          "negativeregulat",
          "inactivat",
          "deactivat",
          "decreas");
  private static final List<String> ACTING =
      List.of(
          "regulat",
          "ylat",
          "ubiquitinat",
          "transcription",
          "controls",
          "cataly",
          "cleav",
          "degrad",
          "target");
  private static final List<String> MUTUAL =
      List.of(
          "bind",
          "interact",
          "complex",
          "associat",
          "physical",
          "coexpress",
          "colocali",
          "undirected",
          "neighborof",
          "reactswith");

  /**
   * Tells a type's meaning.
   *
   * @param others the network's types. An arrow or a dash is a sign only beside its opposite.
   */
  public static EdgeMeaning of(String type, Collection<String> others) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "+", "+1", "positive" -> ACTIVATING;
      case "-1", "-1.0", "-|", "--|", "negative" -> INHIBITING;
      case "1", "1.0" -> others.contains("-" + type) ? ACTIVATING : UNKNOWN;
      case "->", "-->" -> others.contains(type.replace('>', '|')) ? ACTIVATING : DIRECTED;
      case "-" -> others.contains("+") ? INHIBITING : UNKNOWN;
      case "directed", "pd", "expression" -> DIRECTED;
      case "pp", "ppi", "--" -> SYMMETRIC;
      default -> ofWords(type.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
    };
  }

  public boolean hasDirection() {
    return this == ACTIVATING || this == INHIBITING || this == DIRECTED;
  }

  private static EdgeMeaning ofWords(String letters) {
    // In "inhibited by", the sign belongs to the edge the other way round.
    if (letters.endsWith("edby")) {
      return DIRECTED;
    }
    boolean lowers = hasAny(letters, LOWERING);
    boolean raises = hasAny(letters.replace("inactivat", "").replace("deactivat", ""), RAISING);
    if (raises != lowers) {
      return raises ? ACTIVATING : INHIBITING;
    }
    if (raises || hasAny(letters, ACTING)) {
      return DIRECTED;
    }
    return hasAny(letters, MUTUAL) ? SYMMETRIC : UNKNOWN;
  }

  private static boolean hasAny(String letters, List<String> stems) {
    return stems.stream().anyMatch(letters::contains);
  }
}
