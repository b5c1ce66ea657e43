package dev.espalier.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;

/** A random grammar that uses the whole syntax, as text and as rules for {@link BruteForce}. */
final class RandomGrammar {
  static final List<String> LABELS = List.of("a", "b", "c d");
  static final List<String> TYPES = List.of("up", "down");
  static final int HEADS = 3;
  private static final int MOST_HEADS = 10;

  final List<Rule> rules = new ArrayList<>();
  final List<CurriedRule> curriedRules = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final Random random;

  /** The test takes a vertex's name and its labels. */
  record Rule(int head, BiPredicate<String, Set<String>> test, Pattern children, double score) {}

  record CurriedRule(int head, int partial, int child, double score) {}

  sealed interface Pattern {}

  record Child(int head, String type) implements Pattern {}

  record Sequence(Pattern first, Pattern second) implements Pattern {}

  record Either(Pattern first, Pattern second) implements Pattern {}

  record Repeat(Pattern body, int fewest, int most) implements Pattern {}

  /** The heads that {@link BruteForce} must know, with those for nested patterns. */
  int headCount = HEADS;

  private final Optional<Quantities> nesting;

  /** A vertex's weight or degree, by that word and its name. */
  interface Quantities {
    double of(String quantity, String vertex);
  }

  /** With quantities, the text also has nested patterns and comparisons, and stands on one line. */
  RandomGrammar(Random random, Optional<Quantities> nesting) {
    this.random = random;
    this.nesting = nesting;
    boolean curried = random.nextInt(5) == 0;
    for (int i = 0; i < HEADS + 2; i++) {
      int head = i < HEADS ? i : random.nextInt(HEADS);
      if (curried) {
        addCurried(head);
      } else {
        addRule(head, true);
      }
    }
    for (int head = 0; head < HEADS; head++) {
      if (curried || random.nextInt(4) > 0) {
        addRule(head, false);
      }
    }
  }

  String text() {
    return nesting.isPresent() ? text.toString().replace("\n", "; ") : text.toString();
  }

  private void addCurried(int head) {
    CurriedRule rule = new CurriedRule(head, random.nextInt(HEADS), random.nextInt(HEADS), score());
    curriedRules.add(rule);
    text.append("H%d->H%d@H%d,%s\n".formatted(head, rule.partial(), rule.child(), rule.score()));
  }

  private void addRule(int head, boolean hasChildren) {
    text.append("H").append(head).append(" -> ");
    BiPredicate<String, Set<String>> test = test();
    Pattern children = new Repeat(new Child(0, ""), 0, 0);
    if (hasChildren) {
      text.append('(');
      children = pattern(2);
      text.append(')');
    }
    double score = score();
    text.append(" : ").append(score).append('\n');
    rules.add(new Rule(head, test, children, score));
  }

  private double score() {
    return random.nextBoolean() ? 0 : (random.nextInt(9) - 3) / 2.0;
  }

  private BiPredicate<String, Set<String>> test() {
    if (random.nextBoolean()) {
      text.append('_');
      return (name, labels) -> true;
    }
    if (random.nextBoolean()) {
      return label();
    }
    text.append('[');
    BiPredicate<String, Set<String>> formula = formula(2);
    text.append(']');
    return formula;
  }

  private BiPredicate<String, Set<String>> label() {
    String label = LABELS.get(random.nextInt(LABELS.size()));
    text.append(label.contains(" ") ? '"' + label + '"' : label);
    return (name, labels) -> labels.contains(label);
  }

  private BiPredicate<String, Set<String>> comparison(Quantities quantities) {
    String quantity = random.nextBoolean() ? "weight" : "degree";
    int limit = random.nextInt(quantity.equals("weight") ? 3 : 6) - 1;
    int sign = random.nextInt(6);
    text.append(quantity)
        .append(List.of("<", " <= ", " > ", ">=", " = ", "!=").get(sign))
        .append(limit);
    return (name, labels) -> {
      double over = quantities.of(quantity, name) - limit;
      return List.of(over < 0, over <= 0, over > 0, over >= 0, over == 0, over != 0).get(sign);
    };
  }

  /** Writes a test with its children in place, and returns the head of the equivalent rule. */
  private int nested(int depth) {
    int head = headCount++;
    BiPredicate<String, Set<String>> test = test();
    Pattern children = new Repeat(new Child(0, ""), 0, 0);
    if (random.nextBoolean() && headCount < MOST_HEADS) {
      text.append('(');
      children = pattern(depth);
      text.append(')');
    }
    rules.add(new Rule(head, test, children, 0));
    return head;
  }

  private BiPredicate<String, Set<String>> formula(int depth) {
    if (nesting.isPresent() && random.nextInt(3) == 0) {
      return comparison(nesting.get());
    }
    int kind = random.nextInt(depth == 0 ? 2 : 6);
    if (kind == 0) {
      return label();
    }
    if (kind == 1) {
      String vertex = RandomCase.name(random.nextInt(6));
      text.append('=').append(vertex);
      return (name, labels) -> name.equals(vertex);
    }
    if (kind < 4) {
      text.append('!');
      return formula(depth - 1).negate();
    }
    text.append('(');
    BiPredicate<String, Set<String>> first = formula(depth - 1);
    text.append(kind == 4 ? " & " : " | ");
    BiPredicate<String, Set<String>> second = formula(depth - 1);
    text.append(')');
    return kind == 4 ? first.and(second) : first.or(second);
  }

  private Pattern pattern(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(7);
    if (kind == 0) {
      String type = random.nextInt(5) == 0 ? TYPES.get(random.nextInt(TYPES.size())) : "";
      text.append(type.isEmpty() ? "" : "<" + type + ">");
      if (nesting.isPresent() && random.nextBoolean()) {
        return new Child(nested(1), type);
      }
      int head = random.nextInt(HEADS);
      text.append('H').append(head);
      return new Child(head, type);
    }
    text.append('(');
    Pattern first = pattern(depth - 1);
    Pattern whole;
    if (kind < 4) {
      text.append(kind == 1 ? " " : " | ");
      whole =
          kind == 1
              ? new Sequence(first, pattern(depth - 1))
              : new Either(first, pattern(depth - 1));
    } else {
      int form = random.nextInt(6);
      text.append(List.of("*", "*", "+", "?", "{2}", "{1,3}").get(form));
      whole =
          new Repeat(
              first, List.of(0, 0, 1, 0, 2, 1).get(form), List.of(9, 9, 9, 1, 2, 3).get(form));
    }
    text.append(')');
    return whole;
  }
}
