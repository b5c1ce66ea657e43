package dev.espalier.grammar;

import dev.espalier.base.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Parses a grammar's rules, which line breaks or semicolons part. Each rule shows by itself whether
 * it is curried.
 *
 * <pre>
 * rule  = head "-&gt;" (test children | head "@" head) [score]
 * score = (":" | ",") number
 * </pre>
 */
final class RuleParser {
  static final int MAX_CHARACTERS = 1_000_000;
  static final int MAX_RULES = 2000;
  static final int MAX_HEADS = 500;
  static final int MAX_SCORE = 1_000_000;

  private static final String FORM = "A rule is written Head -> test(children) : score.";

  private final Cursor cursor;
  private final Vocabulary vocabulary;
  private final FormulaParser formulas;
  private final Patterns patterns;

  /** The names on either side of an {@code @}, which cannot be labels, with their offsets. */
  private final Map<String, Integer> operands = new LinkedHashMap<>();

  private RuleParser(GrammarText source, Vocabulary vocabulary) {
    this.cursor = new Cursor(source);
    this.vocabulary = vocabulary;
    this.formulas = new FormulaParser(cursor, vocabulary);
    this.patterns = new Patterns(vocabulary);
  }

  /**
   * Returns at least one written rule, and after them those of the nested patterns. Enters the
   * names that the rules mention in the vocabulary.
   */
  static List<Rule> parse(GrammarText source, Vocabulary vocabulary) {
    if (source.text().length() > MAX_CHARACTERS) {
      throw source.error(
          0,
          "A grammar may have "
              + MAX_CHARACTERS
              + " characters, and this has more. Check that it is the right file.");
    }
    // What a child's name means depends on rules further down, so a first reading finds the heads.
    Vocabulary first = new Vocabulary();
    List<Rule> written = new RuleParser(source, first).writtenRules();
    List<String> heads = first.heads();
    for (Rule rule : written) {
      vocabulary.defined.add(heads.get(rule.head()));
    }
    return new RuleParser(source, vocabulary).rules();
  }

  private List<Rule> rules() {
    List<Rule> rules = writtenRules();
    rules.addAll(patterns.rules());
    checkHeads();
    return List.copyOf(rules);
  }

  private List<Rule> writtenRules() {
    List<Rule> rules = new ArrayList<>();
    while (cursor.nextRule()) {
      if (rules.size() == MAX_RULES) {
        throw cursor.error(
            cursor.offset(),
            "A grammar may have " + MAX_RULES + " rules. Merge some, with | in their tests.");
      }
      rules.add(rule());
    }
    if (rules.isEmpty()) {
      throw cursor.error(0, "The grammar has no rules. " + FORM);
    }
    return rules;
  }

  private Rule rule() {
    int offset = cursor.offset();
    int head = head(FORM + " It goes on to another line only inside brackets.");
    if (!cursor.take("->")) {
      throw cursor.expected("'->'", FORM);
    }
    String body = cursor.restOfLine();
    int curriedSign = curriedSign(body);
    if (curriedSign > 0 && body.charAt(curriedSign) == '@') {
      return extension(head, offset);
    }
    Formula test =
        curriedSign > 0
            ? formulas.bareLabel(body.substring(0, curriedSign).strip())
            : formulas.test();
    ChildrenParser parser = new ChildrenParser(cursor, vocabulary, patterns);
    Children children = parser.children();
    String start = cursor.readSince(offset).strip();
    double score = scoreAtEnd();
    vocabulary.written.add(new WrittenRule(start + (curriedSign > 0 ? "," : " :"), score, true));
    return new Rule.Vertex(
        head, test, children, score, parser.uses(), cursor.readSince(offset), offset);
  }

  /** The index of the {@code @} in {@code A@B,1} or of the comma in {@code a,1}, or else -1. */
  private static int curriedSign(String body) {
    for (int i = 0; i < body.length(); i++) {
      char c = body.charAt(i);
      if (c == '@' || c == ',') {
        return i;
      }
      // A colon beside a space begins a score; that of HGNC:5,1 is part of the label.
      boolean beginsScore = body.startsWith(" :", i) || body.startsWith(": ", i);
      if (beginsScore || (c == ';' && beginsRule(body, i + 1)) || "([\"'=|&!“‘".indexOf(c) >= 0) {
        break;
      }
    }
    return -1;
  }

  /** Tells a semicolon between rules from one in a curried rule's label, as in {@code A->a;b,1}. */
  private static boolean beginsRule(String line, int start) {
    int arrow = line.indexOf("->", start);
    return arrow >= 0 && Cursor.isHead(line.substring(start, arrow).strip());
  }

  private Rule extension(int head, int offset) {
    String form = "A curried rule is written Head -> Partial@Child, score.";
    int partial = operand(form);
    if (!cursor.take("@")) {
      throw cursor.expected("'@'", form);
    }
    int child = operand(form);
    String start = cursor.readSince(offset).strip();
    double score = scoreAtEnd();
    vocabulary.written.add(new WrittenRule(start + ",", score, false));
    return new Rule.Extension(head, partial, child, score, cursor.readSince(offset), offset);
  }

  private int operand(String remedy) {
    int offset = cursor.offset();
    int head = head(remedy);
    operands.putIfAbsent(cursor.readSince(offset), offset);
    return head;
  }

  private int head(String remedy) {
    int offset = cursor.offset();
    String name = cursor.head();
    if (name.isEmpty()) {
      throw cursor.expected("a head", remedy);
    }
    return vocabulary.mentionHead(name, offset);
  }

  private double scoreAtEnd() {
    if (cursor.peek() == Cursor.END) {
      return 0;
    }
    if (!cursor.take(":") && !cursor.take(",")) {
      throw cursor.expected("the end of the rule", remedyForLeftover());
    }
    int offset = cursor.offset();
    String score = cursor.restOfRule();
    if (score.isEmpty()) {
      throw cursor.expected("a score", "Write a number such as 2, -0.5 or 1e-3.");
    }
    if (!NumberSyntax.isDecimal(score)) {
      throw cursor.error(offset, "This is not a score. Write one number, such as 2, -0.5 or 1e-3.");
    }
    double value = Double.parseDouble(score);
    if (Math.abs(value) > MAX_SCORE) {
      throw cursor.error(
          offset, "A score must be within " + MAX_SCORE + " of zero. Scale the scores down.");
    }
    cursor.take(score);
    return value;
  }

  private String remedyForLeftover() {
    return switch (cursor.peek()) {
      case '|', '&' -> "Put a formula in square brackets, or give each alternative its own rule.";
      case '*', '+', '?', '{' -> "A repeat goes after a child, inside the parentheses: a(B*).";
      case ')', ']', '}' -> "No bracket is open here, so remove this one.";
      default -> "Quote a label that has spaces or signs. " + FORM;
    };
  }

  private void checkHeads() {
    for (Map.Entry<String, Integer> operand : operands.entrySet()) {
      if (!vocabulary.defined.contains(operand.getKey())) {
        throw cursor.error(operand.getValue(), lacksRule(operand.getKey(), "", vocabulary.defined));
      }
    }
    if (vocabulary.heads().size() > MAX_HEADS) {
      throw cursor.error(
          vocabulary.headOffset(MAX_HEADS),
          "A grammar may have "
              + MAX_HEADS
              + " heads and nested patterns, and this is one more. Merge some.");
    }
  }

  /** The message for a name that is used as a head. */
  static String lacksRule(String name, String besides, Collection<String> similar) {
    return "The head '"
        + name
        + "' has no rule"
        + besides
        + ". Give it one, such as "
        + name
        + " -> label."
        + Spelling.suggestion(name, similar);
  }
}
