package dev.espalier.grammar;

import dev.espalier.base.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses the test of a rule.
 *
 * <pre>
 * test    = atom | "[" either "]"
 * either  = both {"|" both}
 * both    = operand {"&amp;" operand}
 * operand = {"!"} (atom | "(" either ")")
 * atom    = "_" | word | "=" word | quantity sign number
 * </pre>
 */
final class FormulaParser {
  private static final String JOIN = "Join tests with & or |, and quote a name that has spaces.";

  private final Cursor cursor;
  private final Vocabulary vocabulary;

  FormulaParser(Cursor cursor, Vocabulary vocabulary) {
    this.cursor = cursor;
    this.vocabulary = vocabulary;
  }

  Formula test() {
    if (!cursor.open("[")) {
      return atom("Write a label, _ for any vertex, or a formula in square brackets.");
    }
    Formula formula = either();
    cursor.close("]", JOIN);
    return formula;
  }

  /** Reads a child's test that starts with a bracket, a quote or an equals sign. */
  Formula childTest() {
    if (!cursor.take("=")) {
      return cursor.sees("[") ? test() : label(cursor.offset(), cursor.word());
    }
    return vertex(cursor.offset(), cursor.childWord());
  }

  /** The test that a word stands for, which was read at the offset without quotes. */
  Formula bareWord(int offset, String word) {
    return word.equals("_") ? new Formula.Any() : label(offset, word);
  }

  /** Reads the label of a curried rule, which comes next and may have spaces without quotes. */
  Formula bareLabel(String label) {
    int offset = cursor.offset();
    cursor.take(label);
    return bareWord(offset, label);
  }

  private Formula either() {
    List<Formula> parts = new ArrayList<>();
    do {
      parts.add(both());
    } while (cursor.take("|"));
    return parts.size() == 1 ? parts.get(0) : new Formula.Junction(false, List.copyOf(parts));
  }

  private Formula both() {
    List<Formula> parts = new ArrayList<>();
    do {
      parts.add(operand());
    } while (cursor.take("&"));
    return parts.size() == 1 ? parts.get(0) : new Formula.Junction(true, List.copyOf(parts));
  }

  private Formula operand() {
    boolean negated = false;
    while (cursor.take("!")) {
      negated = !negated;
    }
    Formula formula;
    if (cursor.open("(")) {
      formula = either();
      cursor.close(")", JOIN);
    } else {
      formula = atom("Write a label, _ or =NAME, with a single & or | between two of them.");
    }
    return negated ? new Formula.Not(formula) : formula;
  }

  private Formula atom(String remedy) {
    if (cursor.take("=")) {
      return vertex(cursor.offset(), cursor.word());
    }
    boolean quoted = cursor.sees("\"");
    int offset = cursor.offset();
    String word = cursor.word();
    if (word.isEmpty()) {
      throw cursor.expected("a test", remedy);
    }
    if (quoted) {
      return label(offset, word);
    }
    for (String sign : Comparison.SIGNS) {
      if (cursor.take(sign)) {
        return comparison(offset, word, sign);
      }
    }
    return bareWord(offset, word);
  }

  private Formula comparison(int offset, String quantity, String sign) {
    if (!Comparison.QUANTITIES.contains(quantity)) {
      throw cursor.error(
          offset,
          "Only weight, degree and labels can be compared with a number, not '"
              + quantity
              + "'."
              + Spelling.suggestion(quantity, Comparison.QUANTITIES));
    }
    int numberOffset = cursor.offset();
    String number = cursor.number();
    if (!NumberSyntax.isDecimal(number)) {
      throw cursor.error(
          numberOffset, "Expected a number, as in [weight > 1.5] or [degree <= 100].");
    }
    return new Comparison(quantity, sign, number);
  }

  private Formula vertex(int offset, String name) {
    if (name.isEmpty()) {
      throw cursor.expected("a vertex's name", "Write it as in =TP53 or =\"l(2)gl\".");
    }
    vocabulary.vertices.putIfAbsent(name, offset);
    return new Formula.Vertex(name);
  }

  private Formula label(int offset, String label) {
    vocabulary.labels.putIfAbsent(label, offset);
    return new Formula.Label(label);
  }
}
