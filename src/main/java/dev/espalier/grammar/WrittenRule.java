package dev.espalier.grammar;

import dev.espalier.base.Decimals;
import java.io.Serializable;

/**
 * A rule as text, which can be written again with another score.
 *
 * @param start the rule up to and with the sign before its score
 * @param matchesVertex false for a curried rule that only attaches a child
 */
public record WrittenRule(String start, double score, boolean matchesVertex)
    implements Serializable {
  public WrittenRule withScore(double other) {
    return new WrittenRule(start, other, matchesVertex);
  }

  public String text() {
    return start + " " + Decimals.shortest(score);
  }
}
