package dev.espalier.grammar;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each child that is a test or a nested pattern a head of its own, with one rule. */
final class Patterns {
  private static final int LONGEST_NAME = 40;

  private final Vocabulary vocabulary;
  private final Map<String, Rule> byText = new LinkedHashMap<>();
  private final Map<String, Integer> shortNames = new HashMap<>();

  Patterns(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /**
   * Returns the head, which patterns of the same text share. It is called by that text, which no
   * head with a written rule can be.
   */
  int head(String text, int offset, Formula test, Children children, List<Integer> uses) {
    Rule rule = byText.get(text);
    if (rule == null) {
      String name = text.length() > LONGEST_NAME ? shortened(text) : text;
      int head = vocabulary.mentionHead(name, offset);
      rule = new Rule.Vertex(head, test, children, 0, uses, text, offset);
      byText.put(text, rule);
    }
    return rule.head();
  }

  Collection<Rule> rules() {
    return byText.values();
  }

  private String shortened(String text) {
    int end = LONGEST_NAME - (Character.isLowSurrogate(text.charAt(LONGEST_NAME)) ? 1 : 0);
    String start = text.substring(0, end) + " ...";
    int count = shortNames.merge(start, 1, Integer::sum);
    return count == 1 ? start : start + " " + count;
  }
}
