package dev.espalier.tools.grammar;

import dev.espalier.base.Words;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.CurriedGrammar.Accept;
import dev.espalier.grammar.CurriedGrammar.Seed;
import dev.espalier.grammar.CurriedGrammar.Step;
import dev.espalier.grammar.Grammar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;

/** The text that {@code espalier grammar} prints. */
final class GrammarReport {
  private static final int EXAMPLES = 6;
  private static final int SCORE_DECIMALS = 9;

  private GrammarReport() {}

  static String of(Grammar grammar, int maxSize) {
    CurriedGrammar curried = grammar.curry(maxSize);
    BitSet sizes = curried.sizes();
    String rules = section("Rules", grammar.rules());
    String sizesTitle = "Sizes up to " + maxSize;
    if (sizes.isEmpty()) {
      return rules + "\n" + section(sizesTitle, List.of(whyNoSize(grammar.smallestSize())));
    }
    String counts =
        Words.count(curried.stateHeads().size(), "state")
            + ", "
            + Words.count(curried.steps().size(), "step");
    return String.join(
        "\n",
        rules,
        section("Curried rules (" + counts + ")", curriedRules(curried)),
        section(sizesTitle, List.of(ranges(sizes))),
        section("Example shapes", curried.examples(EXAMPLES)));
  }

  private static String whyNoSize(OptionalLong smallest) {
    if (smallest.isEmpty()) {
      return "None: the grammar derives no tree.";
    }
    return smallest.getAsLong() > Grammar.MAX_SIZE
        ? "None: the smallest tree has more than " + Grammar.MAX_SIZE + " vertices."
        : "None: the smallest tree has " + smallest.getAsLong() + " vertices. Raise -m.";
  }

  /** Head by head: how a vertex starts, takes children, and stops. */
  private static List<String> curriedRules(CurriedGrammar grammar) {
    List<String> heads = grammar.heads();
    List<String> states = stateNames(grammar);
    List<List<String>> byHead = new ArrayList<>();
    heads.forEach(head -> byHead.add(new ArrayList<>()));
    for (Seed seed : grammar.seeds()) {
      byHead
          .get(grammar.stateHeads().get(seed.state()))
          .add(rule(states.get(seed.state()), seed.test().toString(), seed.score()));
    }
    for (Step step : grammar.steps()) {
      String body = states.get(step.from()) + " @ " + step.edgePrefix() + heads.get(step.child());
      byHead
          .get(grammar.stateHeads().get(step.to()))
          .add(rule(states.get(step.to()), body, step.score()));
    }
    for (Accept accept : grammar.accepts()) {
      int head = grammar.stateHeads().get(accept.state());
      byHead.get(head).add(rule(heads.get(head), states.get(accept.state()), accept.score()));
    }
    return byHead.stream().flatMap(List::stream).toList();
  }

  /** No head's name has a slash, so these cannot be taken for one. */
  private static List<String> stateNames(CurriedGrammar grammar) {
    int[] named = new int[grammar.heads().size()];
    List<String> names = new ArrayList<>();
    for (int head : grammar.stateHeads()) {
      names.add(grammar.heads().get(head) + "/" + named[head]++);
    }
    return names;
  }

  private static String rule(String left, String right, double score) {
    BigDecimal shown = BigDecimal.valueOf(score).setScale(SCORE_DECIMALS, RoundingMode.HALF_EVEN);
    String suffix = shown.signum() == 0 ? "" : " : " + shown.stripTrailingZeros().toPlainString();
    return left + " -> " + right + suffix;
  }

  private static String ranges(BitSet sizes) {
    StringJoiner ranges = new StringJoiner(", ");
    int first = sizes.nextSetBit(0);
    while (first >= 0) {
      int last = sizes.nextClearBit(first) - 1;
      ranges.add(first == last ? Integer.toString(first) : first + "-" + last);
      first = sizes.nextSetBit(last + 1);
    }
    return ranges.toString();
  }

  private static String section(String title, List<String> lines) {
    return title + "\n  " + String.join("\n  ", lines) + "\n";
  }
}
