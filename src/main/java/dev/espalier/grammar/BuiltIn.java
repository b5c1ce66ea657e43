package dev.espalier.grammar;

import dev.espalier.base.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** The grammars that have a name in place of a file. Each prints as that name. */
public enum BuiltIn {
  /** Any tree. */
  TREE,

  /** A path, rooted at one end. */
  PATH,

  /**
   * A tree over the stages {@code t1} to {@code tN}: its root is of the first stage, a child is of
   * its parent's stage or the next, and some branch reaches the last.
   */
  CASCADE,

  /**
   * RTGnet's infection pattern, over pathway proteins that a virus binds ({@code x}), those that it
   * does not ({@code g}), and bound proteins outside the pathway ({@code v}).
   */
  VIRAL,

  /** Genes that are listed or have positive weights, joined directly or through single linkers. */
  MODULE,

  /** From a receptor, along edges whose signs explain why each gene is up or down. */
  SIGNALLING;

  private static final String VIRAL_RULES =
      """
      S -> x(X* (S | G)*) : 4
      G -> g(S V*)
      X -> x : 4
      V -> v : 1
      """;

  public static Optional<BuiltIn> named(String name) {
    for (BuiltIn builtIn : values()) {
      if (builtIn.toString().equals(name)) {
        return Optional.of(builtIn);
      }
    }
    return Optional.empty();
  }

  /** All the names, for a message. */
  public static List<String> names() {
    return Arrays.stream(values()).map(BuiltIn::toString).toList();
  }

  /** The grammar for labels without weights, and edges without types. */
  public Grammar grammar(List<String> labelNames) {
    return grammar(DataOutline.of(labelNames, List.of()));
  }

  /**
   * Returns the grammar.
   *
   * @throws InputException if the data lack what it is about, such as a cascade's stages
   */
  public Grammar grammar(DataOutline data) {
    String rules =
        switch (this) {
          case TREE -> "Tree -> _(Tree*)";
          case PATH -> "Path -> _(Path?)";
          case CASCADE -> cascadeRules(lastStage(data.labels()));
          case VIRAL -> VIRAL_RULES;
          case MODULE -> ModuleRules.of(data);
          case SIGNALLING -> SignallingRules.of(data);
        };
    return Grammar.parse(rules, toString());
  }

  /** Whether vertex and edge weights count for nothing unless the user asks for them. */
  public boolean scoresRulesOnly() {
    return this == VIRAL;
  }

  /**
   * Whether it looks for sets of genes. Then, unless the user says otherwise, edge weights count
   * for nothing, and trees on the same vertices are one result.
   */
  public boolean findsGeneSets() {
    return this == MODULE || this == SIGNALLING;
  }

  /** Whether a file of this name is meant instead. The first four names have always won. */
  public boolean yieldsToFile() {
    return compareTo(VIRAL) > 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * A subtree is a Main if it reaches the last stage and a Side if it does not. None is both, so a
   * tree has one derivation for each assignment of stages, and the search finds it only once.
   */
  private static String cascadeRules(int last) {
    StringBuilder rules = new StringBuilder();
    for (int stage = 1; stage < last; stage++) {
      String mains = "(Main" + stage + " | Main" + (stage + 1) + ")+ ";
      rules.append("Main" + stage + " -> t" + stage + "(" + mains + sides(stage, last) + ")\n");
    }
    rules.append("Main" + last + " -> t" + last + "(Main" + last + "*)\n");
    for (int stage = 1; stage < last; stage++) {
      rules.append("Side" + stage + " -> t" + stage + "(" + sides(stage, last) + ")\n");
    }
    return rules.toString();
  }

  private static String sides(int stage, int last) {
    return stage + 1 < last
        ? "(Side" + stage + " | Side" + (stage + 1) + ")*"
        : "Side" + stage + "*";
  }

  private static int lastStage(List<String> labelNames) {
    SortedSet<Integer> stages = new TreeSet<>();
    for (String label : labelNames) {
      if (label.startsWith("t")
          && !label.startsWith("t0")
          && NumberSyntax.isCount(label.substring(1))) {
        stages.add(Integer.parseInt(label.substring(1)));
      }
    }
    if (stages.isEmpty()) {
      List<String> some = labelNames.subList(0, Math.min(labelNames.size(), 5));
      throw new InputException(
          "The cascade grammar takes its stages from the labels t1, t2, ..., but "
              + (some.isEmpty()
                  ? "no vertex has a label"
                  : "the vertices have only others, such as " + String.join(", ", some))
              + ". Give the stages with --labels.");
    }
    for (int stage = 1; stage < stages.last(); stage++) {
      if (!stages.contains(stage)) {
        throw new InputException(
            "The cascade grammar needs every stage from t1 to t"
                + stages.last()
                + ", but no vertex of the network has the label t"
                + stage
                + ". Number the stages without gaps.");
      }
    }
    return stages.last();
  }
}
