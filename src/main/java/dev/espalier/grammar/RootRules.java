package dev.espalier.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the rules that can begin a tree of a head, and all the children that may follow each.
 *
 * <p>Without curried rules these are the head's own rules. A curried rule {@code X -> Y@Z} is an
 * arc from Y to X that reads Z, so any rule begins the heads that its own head has a path to. State
 * elimination turns those paths into one expression for each rule.
 */
final class RootRules {
  /** The node after the head that is asked for. Heads are the nodes from 0, and rules come next. */
  private static final int SINK = -1;

  /** A rule, and the children with which its vertex becomes a tree of the head. */
  record RootRule(Rule.Vertex rule, Sum children) {}

  private final List<Rule> rules;
  private final int headCount;
  private final Algebra algebra;
  private final CurryingLimits limits;
  private final double unitsPerScore;
  private final List<List<Integer>> rulesByHead = new ArrayList<>();

  RootRules(
      List<Rule> rules,
      int headCount,
      Algebra algebra,
      CurryingLimits limits,
      double unitsPerScore) {
    this.rules = rules;
    this.headCount = headCount;
    this.algebra = algebra;
    this.limits = limits;
    this.unitsPerScore = unitsPerScore;
    for (int head = 0; head < headCount; head++) {
      rulesByHead.add(new ArrayList<>());
    }
    for (int index = 0; index < rules.size(); index++) {
      rulesByHead.get(rules.get(index).head()).add(index);
    }
  }

  /** In the order of the rules. */
  List<RootRule> of(int head) {
    SortedMap<Integer, SortedMap<Integer, Sum>> arcsInto = arcsLeadingTo(head);
    SortedMap<Integer, Sum> intoSink = new TreeMap<>();
    intoSink.put(head, Algebra.NO_CHILDREN);
    arcsInto.put(SINK, intoSink);
    while (arcsInto.size() > 1) {
      eliminate(cheapestNode(arcsInto), arcsInto);
    }
    List<RootRule> rootRules = new ArrayList<>();
    for (Map.Entry<Integer, Sum> arc : intoSink.entrySet()) {
      Rule.Vertex rule = (Rule.Vertex) rules.get(arc.getKey() - headCount);
      rootRules.add(new RootRule(rule, arc.getValue()));
    }
    return rootRules;
  }

  /** For each head with a path to this one, the arcs into it by the node that they leave. */
  private SortedMap<Integer, SortedMap<Integer, Sum>> arcsLeadingTo(int head) {
    SortedMap<Integer, SortedMap<Integer, Sum>> arcsInto = new TreeMap<>();
    List<Integer> pending = new ArrayList<>(List.of(head));
    while (!pending.isEmpty()) {
      int node = pending.remove(pending.size() - 1);
      SortedMap<Integer, Sum> arcs = new TreeMap<>();
      if (arcsInto.putIfAbsent(node, arcs) != null) {
        continue;
      }
      for (int index : rulesByHead.get(node)) {
        Rule rule = rules.get(index);
        limits.turnTo(rule);
        if (rule instanceof Rule.Extension extension) {
          Sum child = algebra.child(extension.child(), CurriedGrammar.ANY_EDGE);
          add(arcs, extension.partial(), child.plus(Math.round(extension.score() * unitsPerScore)));
          pending.add(extension.partial());
        } else {
          add(arcs, headCount + index, algebra.of(((Rule.Vertex) rule).children()));
        }
      }
    }
    return arcsInto;
  }

  /** The head whose elimination makes the fewest new arcs, which keeps expressions short. */
  private int cheapestNode(SortedMap<Integer, SortedMap<Integer, Sum>> arcsInto) {
    Map<Integer, Integer> arcsOut = new HashMap<>();
    for (SortedMap<Integer, Sum> arcs : arcsInto.values()) {
      limits.spend(arcs.size());
      for (int from : arcs.keySet()) {
        arcsOut.put(from, arcsOut.getOrDefault(from, 0) + 1);
      }
    }
    int cheapest = SINK;
    int fewest = Integer.MAX_VALUE;
    for (Map.Entry<Integer, SortedMap<Integer, Sum>> node : arcsInto.tailMap(0).entrySet()) {
      int newArcs = node.getValue().size() * arcsOut.getOrDefault(node.getKey(), 0);
      if (newArcs < fewest) {
        fewest = newArcs;
        cheapest = node.getKey();
      }
    }
    return cheapest;
  }

  /** Replaces every path through the node by an arc that passes it by. */
  private void eliminate(int node, SortedMap<Integer, SortedMap<Integer, Sum>> arcsInto) {
    SortedMap<Integer, Sum> entering = Objects.requireNonNull(arcsInto.remove(node));
    Sum loop = entering.remove(node);
    Sum loops =
        loop == null ? Algebra.NO_CHILDREN : algebra.repeat(loop, 0, Children.Repeat.UNBOUNDED);
    for (SortedMap<Integer, Sum> arcs : arcsInto.values()) {
      Sum leaving = arcs.remove(node);
      if (leaving != null) {
        Sum onward = algebra.both(loops, leaving);
        for (Map.Entry<Integer, Sum> arc : entering.entrySet()) {
          add(arcs, arc.getKey(), algebra.both(arc.getValue(), onward));
        }
      }
    }
  }

  private void add(Map<Integer, Sum> arcs, int from, Sum children) {
    if (!children.isNothing()) {
      arcs.put(from, algebra.either(arcs.getOrDefault(from, Sum.NOTHING), children));
    }
  }
}
