package dev.espalier.tools.search.request;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import java.util.Optional;

/** Among which vertices a shuffle moves labels and weights, and so what its p-values test. */
public enum ShuffleScope {
  ALL(
      "vertices",
      "This tests whether the labelled genes lie closer together than chance would put them, and not whether it matters which has which label or weight (see --shuffle labelled)."),
  LABELLED(
      "labelled vertices",
      "This tests whether it matters which labelled gene has which label or weight, and not whether the labelled genes lie close together (see --shuffle all).");

  private final String vertices;
  private final String meaning;

  ShuffleScope(String vertices, String meaning) {
    this.vertices = vertices;
    this.meaning = meaning;
  }

  /** The scope of the flags, which must ask for shuffles if they name one. */
  public static ShuffleScope of(Optional<ShuffleScope> given, int permutations) {
    if (permutations < 0) {
      throw new InputException("--permutations is " + permutations + ", but cannot be negative.");
    }
    if (given.isPresent() && permutations == 0) {
      throw new InputException(
          "--shuffle says how --permutations moves the labels. Give --permutations N too.");
    }
    return given.orElse(ALL);
  }

  /** As in "99 shuffles of the labels among vertices of like degree". */
  public String describe(int shuffles) {
    return Words.count(shuffles, "shuffle")
        + " of the labels among "
        + vertices
        + " of like degree";
  }

  /** A sentence on what a tree's p-value does and does not test. */
  public String meaning() {
    return meaning;
  }
}
