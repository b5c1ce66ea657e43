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
 * item     = ["&lt;" word "&gt;"] (head | "(" choice ")") [repeat]
 * repeat   = "*" | "+" | "?" | "{" count ["," [count]] "}"
 * </pre>
 */
final class ChildrenParser {
  static final int MAX_REPEAT = 1000;

  private static final String SEPARATE = "Separate children with spaces, and alternatives with |.";
  private static final String COUNTS = "Write a repeat as {2}, {1,3} or {2,}.";

  private final Cursor cursor;
  private final Vocabulary vocabulary;
  private final List<Integer> uses = new ArrayList<>();

  ChildrenParser(Cursor cursor, Vocabulary vocabulary) {
    this.cursor = cursor;
    this.vocabulary = vocabulary;
  }

  Children children() {
    if (!cursor.open("(")) {
      return Children.NONE;
    }
    Children children = cursor.sees(")") ? Children.NONE : choice(ANY_EDGE);
    cursor.close(")", SEPARATE);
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
    do {
      parts.add(repeated(headOrGroup(edgeType(edgeType))));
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

  private Children headOrGroup(String edgeType) {
    if (cursor.open("(")) {
      Children group = choice(edgeType);
      cursor.close(")", SEPARATE);
      return group;
    }
    int offset = cursor.offset();
    String name = cursor.head();
    if (name.isEmpty()) {
      throw cursor.expected(
          "a head",
          "[\"=".indexOf(cursor.peek()) >= 0
              ? "A child cannot be a test: give the test a rule of its own, and name its head here."
              : "Name a child, as in (A | B) or A*. An optional child is written A?.");
    }
    int head = vocabulary.mentionHead(name, offset);
    uses.add(head);
    return new Children.Child(head, edgeType);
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
