package dev.espalier.grammar;

import dev.espalier.grammar.Automaton.Entrance;
import dev.espalier.grammar.Automaton.State;
import dev.espalier.grammar.Automaton.Transition;
import dev.espalier.grammar.CurriedGrammar.Accept;
import dev.espalier.grammar.CurriedGrammar.Seed;
import dev.espalier.grammar.CurriedGrammar.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Turns rules into a {@link CurriedGrammar}: one minimal {@link Automaton} for each head that can
 * occur in a tree of up to {@code maxSize} vertices.
 *
 * <p>RTGnet curries a rule into an automaton that reads children in the order written. These read
 * them in any order, so a search need not try the d! orders of d children.
 */
final class Currier {
  /** Scores on curried rules are kept to nine decimals. */
  private static final double UNITS_PER_SCORE = 1e9;

  private final List<String> heads;
  private final int maxSize;
  private final CurryingLimits limits;
  private final Algebra algebra;
  private final RootRules rootRules;

  /** Negative if the lowest score is the best, since the automata always keep the highest. */
  private final double unitsPerScore;

  Currier(
      GrammarText source,
      List<String> heads,
      List<Rule> rules,
      SmallestTrees smallest,
      int maxSize,
      boolean lowestIsBest) {
    this.heads = heads;
    this.maxSize = maxSize;
    this.unitsPerScore = lowestIsBest ? -UNITS_PER_SCORE : UNITS_PER_SCORE;
    this.limits = new CurryingLimits(source, rules.get(0), maxSize);
    this.algebra = new Algebra(smallest, maxSize - 1, limits);
    this.rootRules = new RootRules(rules, heads.size(), algebra, limits, unitsPerScore);
  }

  CurriedGrammar curry() {
    SortedMap<Integer, Automaton> automata = automata();
    List<String> names = new ArrayList<>();
    int[] newNumber = new int[heads.size()];
    for (int head : automata.keySet()) {
      newNumber[head] = names.size();
      names.add(heads.get(head));
    }
    List<Integer> stateHeads = new ArrayList<>();
    List<Seed> seeds = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    List<Accept> accepts = new ArrayList<>();
    for (Map.Entry<Integer, Automaton> entry : automata.entrySet()) {
      int first = stateHeads.size();
      for (Entrance entrance : entry.getValue().entrances()) {
        Rule.Vertex rule = entrance.rule();
        double score = rule.score() + score(entrance.score());
        seeds.add(new Seed(first + entrance.state().index, rule.test(), score, rule.text()));
      }
      for (State state : entry.getValue().states()) {
        int from = first + state.index;
        stateHeads.add(newNumber[entry.getKey()]);
        for (Transition transition : state.transitions) {
          int child = newNumber[transition.letter().head()];
          int to = first + transition.to().index;
          steps.add(
              new Step(from, child, transition.letter().edgeType(), to, score(transition.score())));
        }
        if (state.remainder.emptyScore() != Sum.REFUSED) {
          accepts.add(new Accept(from, score(state.remainder.emptyScore())));
        }
        limits.turnTo(state.origin);
        limits.checkSize(stateHeads.size(), steps.size(), 1);
      }
    }
    return new CurriedGrammar(maxSize, names, stateHeads, seeds, steps, accepts);
  }

  /** A child is smaller than its parent, so a head's largest size is known when its turn comes. */
  private SortedMap<Integer, Automaton> automata() {
    SortedMap<Integer, Automaton> automata = new TreeMap<>();
    int[] largest = new int[heads.size()];
    largest[0] = maxSize;
    for (int size = maxSize; size >= 1; size--) {
      for (int head = 0; head < largest.length; head++) {
        if (largest[head] == size) {
          Automaton automaton = Automaton.of(rootRules.of(head), size - 1, algebra, limits);
          makeRoomForChildren(automaton, largest);
          automata.put(head, Minimizer.minimize(automaton));
        }
      }
    }
    return automata;
  }

  private static void makeRoomForChildren(Automaton automaton, int[] largest) {
    for (State state : automaton.states()) {
      for (Transition transition : state.transitions) {
        int child = transition.letter().head();
        int room = state.room - transition.to().remainder.fewestVertices();
        largest[child] = Math.max(largest[child], room);
      }
    }
  }

  private double score(long units) {
    return units == 0 ? 0 : units / unitsPerScore;
  }
}
