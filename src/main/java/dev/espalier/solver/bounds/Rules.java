package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A curried grammar bound to one network: tests are vertex sets and scores are fixed-point. */
public final class Rules {
  /** The index, among {@link #edgeTypes}, of a transition that takes any edge. */
  public static final int ANY_EDGE = 0;

  public final int headCount;
  final BitSet startHeads;
  public final List<String> edgeTypes;
  public final List<Seed> seeds;

  /** The transitions out of each state. */
  public final List<List<Transition>> transitions;

  /** Each state's score for stopping there, or {@link Fixed#NONE}. */
  public final long[] accept;

  public record Seed(int head, int state, long score, BitSet vertices, String rule) {}

  public record Transition(int child, int edgeType, int to, long score) {}

  private Rules(
      int headCount,
      BitSet startHeads,
      List<String> edgeTypes,
      List<Seed> seeds,
      List<List<Transition>> transitions,
      long[] accept) {
    this.headCount = headCount;
    this.startHeads = startHeads;
    this.edgeTypes = edgeTypes;
    this.seeds = seeds;
    this.transitions = transitions;
    this.accept = accept;
  }

  static Rules of(CurriedGrammar grammar, Network network, Labels labels, Weights weights) {
    List<Seed> seeds = new ArrayList<>();
    for (CurriedGrammar.Seed seed : grammar.seeds()) {
      int head = grammar.stateHeads().get(seed.state());
      BitSet vertices = seed.test().matches(network, labels);
      seeds.add(new Seed(head, seed.state(), weights.rule(seed.score()), vertices, seed.rule()));
    }
    int states = grammar.stateHeads().size();
    List<String> edgeTypes = new ArrayList<>(List.of(CurriedGrammar.ANY_EDGE));
    List<List<Transition>> transitions = noTransitions(states);
    for (CurriedGrammar.Step transition : grammar.steps()) {
      if (!edgeTypes.contains(transition.edgeType())) {
        edgeTypes.add(transition.edgeType());
      }
      int type = edgeTypes.indexOf(transition.edgeType());
      transitions
          .get(transition.from())
          .add(
              new Transition(
                  transition.child(), type, transition.to(), weights.rule(transition.score())));
    }
    long[] accept = noAccepts(states);
    for (CurriedGrammar.Accept stop : grammar.accepts()) {
      accept[stop.state()] = weights.rule(stop.score());
    }
    BitSet start = new BitSet();
    start.set(0);
    return new Rules(grammar.heads().size(), start, edgeTypes, seeds, transitions, accept);
  }

  /** The same rules with other vertices for each seed. */
  Rules passedBy(List<BitSet> vertices) {
    List<Seed> others = new ArrayList<>();
    for (int i = 0; i < seeds.size(); i++) {
      Seed seed = seeds.get(i);
      others.add(new Seed(seed.head(), seed.state(), seed.score(), vertices.get(i), seed.rule()));
    }
    return new Rules(headCount, startHeads, edgeTypes, others, transitions, accept);
  }

  int stateCount() {
    return accept.length;
  }

  /** The vertices that pass some test. */
  int[] vertices() {
    BitSet vertices = new BitSet();
    for (Seed seed : seeds) {
      vertices.or(seed.vertices());
    }
    return SearchGraph.members(vertices);
  }

  long[] seedScores() {
    LongArrayList scores = new LongArrayList();
    for (Seed seed : seeds) {
      scores.add(seed.score());
    }
    return scores.toLongArray();
  }

  long[] transitionScores() {
    LongArrayList scores = new LongArrayList();
    for (List<Transition> fromState : transitions) {
      for (Transition transition : fromState) {
        scores.add(transition.score());
      }
    }
    return scores.toLongArray();
  }

  /**
   * The same rules, with no derivation that uses the vertex twice. Head h becomes 2h, whose trees
   * lack the vertex, and 2h + 1, whose trees have it once. State q becomes 2q, where no further
   * child has it, and 2q + 1, where exactly one will.
   */
  Rules tracking(int vertex) {
    BitSet start = new BitSet();
    for (int head = startHeads.nextSetBit(0); head >= 0; head = startHeads.nextSetBit(head + 1)) {
      start.set(2 * head, 2 * head + 2);
    }
    List<Seed> newSeeds = new ArrayList<>();
    for (Seed seed : seeds) {
      int head = 2 * seed.head();
      int state = 2 * seed.state();
      BitSet others = (BitSet) seed.vertices().clone();
      others.clear(vertex);
      BitSet itself = new BitSet();
      itself.set(vertex, seed.vertices().get(vertex));
      newSeeds.add(new Seed(head, state, seed.score(), others, seed.rule()));
      newSeeds.add(new Seed(head + 1, state + 1, seed.score(), others, seed.rule()));
      newSeeds.add(new Seed(head + 1, state, seed.score(), itself, seed.rule()));
    }
    List<List<Transition>> newTransitions = noTransitions(2 * stateCount());
    long[] newAccept = noAccepts(2 * stateCount());
    for (int state = 0; state < stateCount(); state++) {
      newAccept[2 * state] = accept[state];
      for (Transition transition : transitions.get(state)) {
        int child = 2 * transition.child();
        int to = 2 * transition.to();
        newTransitions
            .get(2 * state)
            .add(new Transition(child, transition.edgeType(), to, transition.score()));
        newTransitions
            .get(2 * state + 1)
            .add(new Transition(child, transition.edgeType(), to + 1, transition.score()));
        newTransitions
            .get(2 * state + 1)
            .add(new Transition(child + 1, transition.edgeType(), to, transition.score()));
      }
    }
    return new Rules(2 * headCount, start, edgeTypes, newSeeds, newTransitions, newAccept);
  }

  private static List<List<Transition>> noTransitions(int states) {
    List<List<Transition>> transitions = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      transitions.add(new ArrayList<>());
    }
    return transitions;
  }

  private static long[] noAccepts(int states) {
    long[] accept = new long[states];
    Arrays.fill(accept, Fixed.NONE);
    return accept;
  }
}
