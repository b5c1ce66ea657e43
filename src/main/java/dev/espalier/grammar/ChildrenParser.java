package dev.espalier.grammar;

import static dev.espalier.grammar.Children.Repeat.UNBOUNDED;
import static dev.espalier.grammar.CurriedGrammar.ANY_EDGE;

import java.util.ArrayList;
import java.util.List;

/**
 * Parses the children of one rule.
 *
 * <pre>
 * children = ["(" [choice] ")"]
 * choice   = sequence {"|" sequence}
 * sequence = item {item}
 * item     = ["&lt;" word "&gt;"] (head | test children | "(" choice ")") [repeat]
 * repeat   = "*" | "+" | "?" | "{" count ["," [count]] "}"
 * </pre>
 *
 * <p>A name is a head if some rule defines it, and else a label. A test's children follow it
 * without a space. All other parentheses are groups.
 */
final class ChildrenParser {
  static final int MAX_REPEAT = 1000;

  private static final String SEPARATE = "Separate children with spaces, and alternatives with |.";
  private static final String COUNTS = "Write a repeat as {2}, {1,3} or {2,}.";

  private final Cursor cursor;
  private final Vocabulary vocabulary;
  private final Patterns patterns;
  private final FormulaParser formulas;
  private final List<Integer> uses = new ArrayList<>();

  /** Whether the child that was read last is a test without parentheses. */
  private boolean lastWasLeaf;

  ChildrenParser(Cursor cursor, Vocabulary vocabulary, Patterns patterns) {
    this.cursor = cursor;
    this.vocabulary = vocabulary;
    this.patterns = patterns;
    this.formulas = new FormulaParser(cursor, vocabulary);
  }

  Children children() {
    if (!cursor.open("(")) {
      return Children.NONE;
    }
    Children children = cursor.sees(")") ? Children.NONE : choice(ANY_EDGE);
    close();
    return children;
  }

  /** The heads that have been read. */
  List<Integer> uses() {
    return List.copyOf(uses);
  }

  private Children choice(String edgeType) {
    List<Children> options = new ArrayList<>();
    do {
      options.add(sequence(edgeType));
    } while (cursor.take("|"));
    return options.size() == 1 ? options.get(0) : new Children.Choice(List.copyOf(options));
  }

  private Children sequence(String edgeType) {
    List<Children> parts = new ArrayList<>();
    boolean afterLeaf = false;
    do {
      int offset = cursor.offset();
      boolean isGroup = cursor.sees("(");
      Children part = repeated(childOrGroup(edgeType(edgeType)));
      if (afterLeaf
          && isGroup
          && !(part instanceof Children.Choice)
          && !cursor.readSince(offset).matches(".*[*+?}]")) {
        vocabulary.doubts.put(
            offset,
            "After a space, these parentheses hold siblings. For children of the test before them, remove the space.");
      }
      afterLeaf = !isGroup && lastWasLeaf && part instanceof Children.Child;
      parts.add(part);
      if ("*+?{".indexOf(cursor.peek()) >= 0) {
        throw cursor.error(
            cursor.offset(), "A repeat follows a repeat. Put the first in parentheses: (A{2})*.");
      }
    } while (cursor.seesHead() || "(<[\"=".indexOf(cursor.peek()) >= 0);
    return parts.size() == 1 ? parts.get(0) : new Children.Sequence(List.copyOf(parts));
  }

  private String edgeType(String ofGroup) {
    if (!cursor.open("<")) {
      return ofGroup;
    }
    int offset = cursor.offset();
    String type = cursor.word();
    if (type.isEmpty()) {
      throw cursor.expected("an edge type", "Write it as in <activation>Head.");
    }
    cursor.close(">", "Quote a type that has spaces. For two types, write (<a>Head | <b>Head).");
    if (!ofGroup.equals(ANY_EDGE) && !ofGroup.equals(type)) {
      throw cursor.error(
          offset,
          "The group around this child already asks for an edge of type '"
              + ofGroup
              + "'. Move the child out of the group.");
    }
    vocabulary.edgeTypes.putIfAbsent(type, offset);
    return type;
  }

  private Children childOrGroup(String edgeType) {
    if (cursor.open("(")) {
      Children group = choice(edgeType);
      close();
      return group;
    }
    int head = child();
    uses.add(head);
    return new Children.Child(head, edgeType);
  }

  private int child() {
    int offset = cursor.offset();
    if ("[\"=".indexOf(cursor.peek()) >= 0) {
      return pattern(offset, formulas.childTest());
    }
    if (!cursor.seesHead()) {
      throw cursor.expected(
          "a head or a test",
          "Name a child, as in (A | B) or A*. An optional child is written A?.");
    }
    String name = cursor.childWord();
    if (vocabulary.defined.contains(name)) {
      if (cursor.touches('(')) {
        vocabulary.doubts.put(
            offset,
            "'"
                + name
                + "' is a head, so the parentheses after it hold its siblings, not its children."
                + " If that is meant, put a space before them. For the label, write ["
                + name
                + "].");
      }
      lastWasLeaf = false;
      return vocabulary.mentionHead(name, offset);
    }
    if (Comparison.QUANTITIES.contains(name)
        && cursor.restOfLine().matches("(>|[<!=]=|[<=]\\s*[-+.\\d]+[\\s)(*+?|]).*")) {
      throw cursor.error(
          offset, "Among children, a comparison needs square brackets, as in [weight > 1].");
    }
    if (!name.equals("_")) {
      vocabulary.ruleless.putIfAbsent(name, offset);
    }
    return pattern(offset, formulas.bareWord(offset, name));
  }

  /** Reads the children of the test that began at the offset, and returns the whole's head. */
  private int pattern(int offset, Formula test) {
    ChildrenParser nested = new ChildrenParser(cursor, vocabulary, patterns);
    lastWasLeaf = !cursor.touches('(');
    Children children = lastWasLeaf ? Children.NONE : nested.children();
    return patterns.head(cursor.readSince(offset), offset, test, children, nested.uses());
  }

  private void close() {
    cursor.close(
        ")",
        cursor.sees(":")
            ? "Only a whole rule has a score. Give this child a rule of its own."
            : SEPARATE);
  }

  private Children repeated(Children body) {
    if (cursor.take("*")) {
      return new Children.Repeat(body, 0, UNBOUNDED);
    }
    if (cursor.take("+")) {
      return new Children.Repeat(body, 1, UNBOUNDED);
    }
    if (cursor.take("?")) {
      return new Children.Repeat(body, 0, 1);
    }
    int offset = cursor.offset();
    if (!cursor.open("{")) {
      return body;
    }
    int min = count();
    int max = min;
    if (cursor.take(",")) {
      max = cursor.sees("}") ? UNBOUNDED : count();
    }
    cursor.close("}", COUNTS);
    if (min > max) {
      throw cursor.error(
          offset, "This repeat runs from " + min + " down to " + max + ". Swap the two counts.");
    }
    return new Children.Repeat(body, min, max);
  }

  private int count() {
    int offset = cursor.offset();
    String count = cursor.head();
    if (count.isEmpty()) {
      throw cursor.expected("a count", COUNTS);
    }
    if (!NumberSyntax.isCount(count) || Integer.parseInt(count) > MAX_REPEAT) {
      throw cursor.error(
          offset, "'" + count + "' is not a count from 0 to " + MAX_REPEAT + ". " + COUNTS);
    }
    return Integer.parseInt(count);
  }
}
