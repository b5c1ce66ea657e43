package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.bounds.Rules;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The grammar's automata in flat arrays, with what each rule allows at best. A rule here is one
 * seed of the curried grammar. A symbol is a kind of child: {@code head * typeCount + edge type}.
 */
final class RuleTable implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each takes a pass over the automata for every head. */
  private static final int MOST_HEADS_TRIED = 32;

  final int headCount;
  final int typeCount;

  /** By rule. */
  final int[] head;

  final int[] firstState;
  final long[] score;

  /** The most that a rule adds with its stop, or {@link Fixed#NONE} if it never stops. */
  final long[] bestScore;

  /** By rule and symbol: the most that taking such a child adds, or {@link Fixed#NONE}. */
  final long[][] bestTake;

  /** By rule: what it demands of the numbers of its children. */
  final ChildCount[][] counts;

  /** The heads besides the start that every tree has, and by rule whether its head is one. */
  final int[] unavoidable;

  final boolean[] isUnavoidable;

  /**
   * The transitions out of state q are those from {@code firstTransition[q]} up to that of q + 1.
   */
  final int[] firstTransition;

  final int[] symbol;
  final int[] nextState;
  final long[] takeScore;
  final long[] stopScore;

  /** By state: the head that it builds. */
  final int[] stateHead;

  RuleTable(Rules rules, int maxSize) {
    headCount = rules.headCount;
    typeCount = rules.edgeTypes.size();
    stopScore = rules.accept;
    stateHead = new int[stopScore.length];
    firstTransition = new int[stopScore.length + 1];
    for (int state = 0; state < stopScore.length; state++) {
      firstTransition[state + 1] = firstTransition[state] + rules.transitions.get(state).size();
    }
    symbol = new int[firstTransition[stopScore.length]];
    nextState = new int[symbol.length];
    takeScore = new long[symbol.length];
    int t = 0;
    for (List<Rules.Transition> fromState : rules.transitions) {
      for (Rules.Transition transition : fromState) {
        symbol[t] = transition.child() * typeCount + transition.edgeType();
        nextState[t] = transition.to();
        takeScore[t++] = transition.score();
      }
    }
    int count = rules.seeds.size();
    head = new int[count];
    firstState = new int[count];
    score = new long[count];
    bestScore = new long[count];
    bestTake = new long[count][headCount * typeCount];
    counts = new ChildCount[count][];
    for (int rule = 0; rule < count; rule++) {
      Rules.Seed seed = rules.seeds.get(rule);
      head[rule] = seed.head();
      firstState[rule] = seed.state();
      score[rule] = seed.score();
      counts[rule] = ChildCount.of(this, seed.state(), findBest(rule), maxSize);
    }
    unavoidable =
        IntStream.range(1, Math.min(headCount, MOST_HEADS_TRIED))
            .filter(one -> !derivesWithout(one))
            .toArray();
    isUnavoidable = new boolean[count];
    for (int rule = 0; rule < count; rule++) {
      isUnavoidable[rule] = Arrays.binarySearch(unavoidable, head[rule]) >= 0;
    }
  }

  boolean mayBeLeaf(int rule) {
    return Fixed.exists(stopScore[firstState[rule]]);
  }

  /** Whether the start symbol has a tree in which that head does not occur. */
  private boolean derivesWithout(int banned) {
    boolean[] derives = new boolean[headCount];
    boolean[] stops = new boolean[stopScore.length];
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int state = stops.length - 1; state >= 0; state--) {
        boolean can = stops[state] || Fixed.exists(stopScore[state]);
        for (int t = firstTransition[state]; !can && t < firstTransition[state + 1]; t++) {
          can = derives[symbol[t] / typeCount] && stops[nextState[t]];
        }
        grew |= can != stops[state];
        stops[state] = can;
      }
      for (int rule = 0; rule < head.length; rule++) {
        if (head[rule] != banned && !derives[head[rule]] && stops[firstState[rule]]) {
          derives[head[rule]] = true;
          grew = true;
        }
      }
    }
    return derives[0];
  }

  /**
   * Whether a tree is derived with the same score from any of its vertices that may be a root,
   * given that no vertex passes two rules and no edge has a direction. It is so if each rule takes
   * any number of its children at one score, if two rules take each other alike, and if a root may
   * be a leaf.
   */
  boolean ignoresRoots() {
    for (int rule = 0; rule < head.length; rule++) {
      if ((head[rule] == 0 && !mayBeLeaf(rule)) || !takesAnyNumber(rule)) {
        return false;
      }
      for (int other = 0; other < head.length; other++) {
        for (int type = 0; type < typeCount; type++) {
          if (bestTake[rule][head[other] * typeCount + type]
              != bestTake[other][head[rule] * typeCount + type]) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * Whether its first child leads to one state that is like the first, and in which it stays and
   * may stop.
   */
  private boolean takesAnyNumber(int rule) {
    int first = firstState[rule];
    if (firstTransition[first] == firstTransition[first + 1]) {
      return true;
    }
    int later = nextState[firstTransition[first]];
    long symbols = Arrays.stream(bestTake[rule]).filter(Fixed::exists).count();
    for (int state : new int[] {first, later}) {
      for (int t = firstTransition[state]; t < firstTransition[state + 1]; t++) {
        if (nextState[t] != later || takeScore[t] != bestTake[rule][symbol[t]]) {
          return false;
        }
      }
      if (firstTransition[state + 1] - firstTransition[state] != symbols) {
        return false;
      }
    }
    return Fixed.exists(stopScore[later])
        && (!mayBeLeaf(rule) || stopScore[first] == stopScore[later]);
  }

  /** Fills the rule's best scores, and returns the symbols that it can take. */
  private BitSet findBest(int rule) {
    Arrays.fill(bestTake[rule], Fixed.NONE);
    BitSet symbols = new BitSet();
    BitSet seen = new BitSet();
    IntArrayList states = IntArrayList.of(firstState[rule]);
    seen.set(firstState[rule]);
    long bestStop = Fixed.NONE;
    for (int i = 0; i < states.size(); i++) {
      int state = states.getInt(i);
      stateHead[state] = head[rule];
      bestStop = Math.max(bestStop, stopScore[state]);
      for (int t = firstTransition[state]; t < firstTransition[state + 1]; t++) {
        symbols.set(symbol[t]);
        bestTake[rule][symbol[t]] = Math.max(bestTake[rule][symbol[t]], takeScore[t]);
        if (!seen.get(nextState[t])) {
          seen.set(nextState[t]);
          states.add(nextState[t]);
        }
      }
    }
    bestScore[rule] = Fixed.settled(score[rule] + bestStop);
    return symbols;
  }
}
