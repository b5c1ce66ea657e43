package dev.espalier.grammar;

import dev.espalier.grammar.Atom.Letter;
import dev.espalier.grammar.RootRules.RootRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The deterministic automaton of one head, whose states are derivatives.
 *
 * <p>No finite automaton takes the children of {@code (A B)*} in any order, since it would have to
 * count. So each state has a room: the most vertices that can still be added below the vertex when
 * it gets there. A state is exact on the children that fit in its room, and says nothing of others.
 *
 * @param states in order of falling room
 */
record Automaton(List<Entrance> entrances, List<State> states) {
  /** How a rule enters the automaton. */
  record Entrance(Rule.Vertex rule, State state, long score) {}

  /** One more child. */
  record Transition(Letter letter, State to, long score) {}

  /** A set of multisets of children that a vertex may still take. */
  static final class State {
    final Sum remainder;

    /** The first rule that led here, to be named if the automaton is too large. */
    final Rule origin;

    /** In order of their letters. */
    final List<Transition> transitions = new ArrayList<>();

    int room = -1;

    /** The state's index in {@link #states}. */
    int index;

    State(Sum remainder, Rule origin) {
      this.remainder = remainder;
      this.origin = origin;
    }
  }

  /** Builds the automaton for subtrees of up to {@code room} vertices below the head's own. */
  static Automaton of(List<RootRule> rootRules, int room, Algebra algebra, CurryingLimits limits) {
    return new Explorer(room, algebra, limits).explore(rootRules);
  }

  /** Visits the roomiest states first, so that a state's room is final when it is expanded. */
  private static final class Explorer {
    private final int fullRoom;
    private final Algebra algebra;
    private final CurryingLimits limits;
    private final Map<Sum, State> known = new HashMap<>();
    private final List<List<State>> byRoom = new ArrayList<>();
    private int transitionCount;

    Explorer(int fullRoom, Algebra algebra, CurryingLimits limits) {
      this.fullRoom = fullRoom;
      this.algebra = algebra;
      this.limits = limits;
      for (int room = 0; room <= fullRoom; room++) {
        byRoom.add(new ArrayList<>());
      }
    }

    Automaton explore(List<RootRule> rootRules) {
      List<Entrance> entrances = new ArrayList<>();
      for (RootRule rootRule : rootRules) {
        Sum children = rootRule.children();
        if (children.fewestVertices() <= fullRoom) {
          State state = reach(children, fullRoom, rootRule.rule());
          entrances.add(new Entrance(rootRule.rule(), state, children.topScore()));
        }
      }
      List<State> states = new ArrayList<>();
      for (int room = fullRoom; room >= 0; room--) {
        for (State state : byRoom.get(room)) {
          if (state.room == room) {
            state.index = states.size();
            states.add(state);
            expand(state);
          }
        }
      }
      return new Automaton(entrances, states);
    }

    private void expand(State state) {
      limits.turnTo(state.origin);
      for (Letter letter : algebra.letters(state.remainder)) {
        int roomLeft = state.room - letter.fewestVertices();
        Sum rest =
            roomLeft < 0 ? Sum.NOTHING : algebra.derivative(state.remainder, letter, roomLeft);
        if (!rest.isNothing()) {
          state.transitions.add(
              new Transition(letter, reach(rest, roomLeft, state.origin), rest.topScore()));
          transitionCount++;
        }
      }
      limits.checkSize(known.size(), transitionCount, CurryingLimits.SLACK);
    }

    /** The top score is left to the way in, so sums that differ by a constant are one state. */
    private State reach(Sum sum, int room, Rule origin) {
      Sum remainder = sum.plus(-sum.topScore());
      State state = known.get(remainder);
      if (state == null) {
        state = new State(remainder, origin);
        known.put(remainder, state);
      }
      if (room > state.room) {
        state.room = room;
        byRoom.get(room).add(state);
      }
      return state;
    }
  }
}
