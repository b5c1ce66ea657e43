package dev.espalier.grammar;

import dev.espalier.grammar.Automaton.Entrance;
import dev.espalier.grammar.Automaton.State;
import dev.espalier.grammar.Automaton.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges the states that no children within their room can tell apart, by partition refinement.
 *
 * <p>Two states are alike at depth r if they accept the same children of up to r vertices in all,
 * with scores that differ by a constant. Each depth follows from those below it. A state is then
 * replaced by the roomiest one that is like it at the depth of its own room. For m depths and s
 * transitions: O(m s) time.
 */
final class Minimizer {
  private final List<State> states;

  /** By depth and state: the index of the first state that is like it. */
  private final int[][] leader;

  /** By depth and state: the best score that can still be had, or {@link Sum#REFUSED}. */
  private final long[][] best;

  private Minimizer(List<State> states) {
    this.states = states;
    int depths = states.isEmpty() ? 0 : states.get(0).room + 1;
    leader = new int[depths][states.size()];
    best = new long[depths][states.size()];
    for (int depth = 0; depth < depths; depth++) {
      refine(depth);
    }
  }

  static Automaton minimize(Automaton automaton) {
    return new Minimizer(automaton.states()).merge(automaton.entrances());
  }

  private void refine(int depth) {
    Map<List<Long>, Integer> leaders = new HashMap<>();
    for (State state : states) {
      if (state.room < depth) {
        break;
      }
      best[depth][state.index] = bestScore(state, depth);
      Integer earlier = leaders.putIfAbsent(signature(state, depth), state.index);
      leader[depth][state.index] = earlier == null ? state.index : earlier;
    }
  }

  private long bestScore(State state, int depth) {
    long score = state.remainder.emptyScore();
    for (Transition transition : state.transitions) {
      score = Math.max(score, bestAfter(transition, depth));
    }
    return score;
  }

  private long bestAfter(Transition transition, int depth) {
    int depthLeft = depth - transition.letter().fewestVertices();
    long rest = depthLeft < 0 ? Sum.REFUSED : best[depthLeft][transition.to().index];
    return rest == Sum.REFUSED ? Sum.REFUSED : transition.score() + rest;
  }

  /** All that the state does at a depth, with scores taken relative to its best. */
  private List<Long> signature(State state, int depth) {
    long top = best[depth][state.index];
    long stop = state.remainder.emptyScore();
    List<Long> signature = new ArrayList<>();
    signature.add(stop == Sum.REFUSED ? Sum.REFUSED : stop - top);
    for (Transition transition : state.transitions) {
      long score = bestAfter(transition, depth);
      if (score != Sum.REFUSED) {
        signature.add((long) transition.letter().id());
        signature.add(
            (long) leader[depth - transition.letter().fewestVertices()][transition.to().index]);
        signature.add(score - top);
      }
    }
    return signature;
  }

  private Automaton merge(List<Entrance> entrances) {
    List<State> kept = new ArrayList<>();
    State[] replacement = new State[states.size()];
    for (State state : states) {
      if (leaderOf(state) == state.index) {
        State copy = new State(state.remainder, state.origin);
        copy.room = state.room;
        copy.index = kept.size();
        kept.add(copy);
        replacement[state.index] = copy;
      } else {
        replacement[state.index] = replacement[leaderOf(state)];
      }
    }
    for (State state : states) {
      if (leaderOf(state) == state.index) {
        for (Transition transition : state.transitions) {
          long score = transition.score() + lead(transition.to());
          Transition redirected =
              new Transition(transition.letter(), replacement[transition.to().index], score);
          replacement[state.index].transitions.add(redirected);
        }
      }
    }
    List<Entrance> redirected = new ArrayList<>();
    for (Entrance entrance : entrances) {
      long score = entrance.score() + lead(entrance.state());
      redirected.add(new Entrance(entrance.rule(), replacement[entrance.state().index], score));
    }
    return new Automaton(redirected, kept);
  }

  private int leaderOf(State state) {
    return leader[state.room][state.index];
  }

  /** The constant by which the state's scores exceed its leader's. */
  private long lead(State state) {
    return best[state.room][state.index] - best[state.room][leaderOf(state)];
  }
}
