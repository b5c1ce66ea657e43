package dev.espalier.tools.learn;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.grammar.Grammar;
import dev.espalier.grammar.WrittenRule;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Scoring;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A grammar and a query, seen as the numbers that can be learned. Their order is the vertex factor,
 * the edge factor, the hub penalty, the vertex cost, and then each rule's score. The rule factor is
 * always 1, since the rules' own scores do its work.
 */
record Scores(List<WrittenRule> rules, Query query) implements Serializable {
  static final int VERTEX_FACTOR = 0;
  static final int EDGE_FACTOR = 1;
  static final int HUB_PENALTY = 2;
  static final int VERTEX_COST = 3;
  static final int FIRST_RULE = 4;

  /** Each rule costs a search of every pathway. */
  private static final int MOST_RULES = 100;

  private static final MathContext DIGITS = new MathContext(4);
  private static final int DECIMALS = 9;

  Scores {
    rules = List.copyOf(rules);
  }

  /** Scores that rank trees as the grammar and the query do. */
  static Scores of(Grammar grammar, Query query) {
    // Of rules that differ only in their score, a best derivation uses only the highest.
    Map<String, WrittenRule> distinct = new LinkedHashMap<>();
    for (WrittenRule rule : grammar.writtenRules()) {
      distinct.merge(
          rule.start(),
          rule.withScore(rule.score() * query.scoring().ruleFactor() + 0.0),
          (one, other) -> other.score() > one.score() ? other : one);
    }
    if (distinct.size() > MOST_RULES) {
      throw new InputException(
          "The grammar has "
              + distinct.size()
              + " rules, but scores are learned for at most "
              + MOST_RULES
              + ". Merge some, with | in their tests.");
    }
    Scores given = new Scores(List.copyOf(distinct.values()), query);
    return given.with(given.values());
  }

  double[] values() {
    double[] values = new double[FIRST_RULE + rules.size()];
    Scoring scoring = query.scoring();
    values[VERTEX_FACTOR] = scoring.vertexFactor();
    values[EDGE_FACTOR] = scoring.edgeFactor();
    values[HUB_PENALTY] = scoring.hubPenalty();
    values[VERTEX_COST] = scoring.vertexCost();
    for (int i = 0; i < rules.size(); i++) {
      values[FIRST_RULE + i] = rules.get(i).score();
    }
    return values;
  }

  Scores with(double[] values) {
    List<WrittenRule> scored = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      WrittenRule rule = rules.get(i);
      scored.add(rule.matchesVertex() ? rule.withScore(values[FIRST_RULE + i]) : rule);
    }
    Scoring scoring =
        new Scoring(
            values[VERTEX_FACTOR],
            values[EDGE_FACTOR],
            1,
            query.scoring().logEdges(),
            query.scoring().mean(),
            values[HUB_PENALTY],
            values[VERTEX_COST]);
    return new Scores(
        scored,
        new Query(
            query.minSize(),
            query.maxSize(),
            query.top(),
            scoring,
            query.distinct(),
            query.minScore()));
  }

  /** With the few digits that are printed, so that what is judged is what the user gets. */
  Scores withRounded(double[] values) {
    return with(Arrays.stream(values).map(Scores::rounded).toArray());
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value)
        .round(DIGITS)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  String grammarText() {
    return rules.stream().map(rule -> rule.text() + "\n").collect(Collectors.joining());
  }

  Grammar grammar() {
    return Grammar.parse(grammarText(), "(learned)");
  }

  /** What {@code search} needs beside the grammar. */
  List<String> flags() {
    Scoring scoring = query.scoring();
    List<String> flags = new ArrayList<>();
    flags.addAll(List.of("-m", Integer.toString(query.maxSize())));
    if (query.minSize() > 1) {
      flags.addAll(List.of("--min-size", Integer.toString(query.minSize())));
    }
    flags.addAll(List.of("-k", Integer.toString(query.top())));
    flags.addAll(List.of("--vertex-factor", Decimals.shortest(scoring.vertexFactor())));
    flags.addAll(List.of("--edge-factor", Decimals.shortest(scoring.edgeFactor())));
    flags.addAll(List.of("--hub-penalty", Decimals.shortest(scoring.hubPenalty())));
    flags.addAll(List.of("--vertex-cost", Decimals.shortest(scoring.vertexCost())));
    if (scoring.logEdges()) {
      flags.addAll(List.of("--edge-transform", "log"));
    }
    if (scoring.mean()) {
      flags.add("--mean");
    }
    return flags;
  }

  /** What the edge factor multiplies. */
  double edgeTerm(double weight) {
    return query.scoring().logEdges() ? StrictMath.log(weight) : weight;
  }

  /**
   * Takes apart a tree that a search found under these scores.
   *
   * @param ruleTexts the rules of {@link #grammar}, as matches quote them
   */
  Candidate candidate(Match match, List<String> ruleTexts, Network network, Labels labels) {
    List<Match.Node> nodes = match.nodes();
    double share = 1.0 / ScoredTree.divisor(nodes.size(), query.scoring().mean());
    double[] amounts = new double[FIRST_RULE + rules.size()];
    long[] edges = new long[nodes.size() - 1];
    double fixed = match.rulePart();
    for (int i = 0; i < nodes.size(); i++) {
      Match.Node node = nodes.get(i);
      amounts[VERTEX_FACTOR] += share * labels.weight(node.vertex());
      amounts[HUB_PENALTY] -= share * network.degree(node.vertex());
      amounts[VERTEX_COST] -= share;
      if (i > 0) {
        amounts[EDGE_FACTOR] += share * edgeTerm(network.weight(node.arc()));
        edges[i - 1] = Example.edge(node.vertex(), nodes.get(node.parent()).vertex());
      }
      int rule = ruleTexts.indexOf(node.rule());
      if (rule >= 0) { // A nested pattern is no rule, and scores nothing.
        amounts[FIRST_RULE + rule] += share;
        fixed -= share * rules.get(rule).score();
      }
    }
    return new Candidate(edges, amounts, fixed);
  }
}
