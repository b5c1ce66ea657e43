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
  /** The index, among {@link #edgeTypes}, of a step that takes any edge. */
  static final int ANY_EDGE = 0;

  final int headCount;
  final BitSet startHeads;
  final List<String> edgeTypes;
  final List<Seed> seeds;

  /** The steps out of each state. */
  final List<List<Step>> steps;

  /** Each state's score for stopping there, or {@link Fixed#NONE}. */
  final long[] accept;

  record Seed(int head, int state, long score, BitSet vertices, String rule) {}

  record Step(int child, int edgeType, int to, long score) {}

  private Rules(
      int headCount,
      BitSet startHeads,
      List<String> edgeTypes,
      List<Seed> seeds,
      List<List<Step>> steps,
      long[] accept) {
    this.headCount = headCount;
    this.startHeads = startHeads;
    this.edgeTypes = edgeTypes;
    this.seeds = seeds;
    this.steps = steps;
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
    List<List<Step>> steps = noSteps(states);
    for (CurriedGrammar.Step step : grammar.steps()) {
      if (!edgeTypes.contains(step.edgeType())) {
        edgeTypes.add(step.edgeType());
      }
      int type = edgeTypes.indexOf(step.edgeType());
      steps
          .get(step.from())
          .add(new Step(step.child(), type, step.to(), weights.rule(step.score())));
    }
    long[] accept = noAccepts(states);
    for (CurriedGrammar.Accept stop : grammar.accepts()) {
      accept[stop.state()] = weights.rule(stop.score());
    }
    BitSet start = new BitSet();
    start.set(0);
    return new Rules(grammar.heads().size(), start, edgeTypes, seeds, steps, accept);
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

  long[] stepScores() {
    LongArrayList scores = new LongArrayList();
    for (List<Step> fromState : steps) {
      for (Step step : fromState) {
        scores.add(step.score());
      }
    }
    return scores.toLongArray();
  }

  /**
   * The same rules, with no derivation that uses the vertex twice. Head h becomes 2h, whose trees
   * lack the vertex, and 2h + 1, whose trees have it once. State q becomes 2q, where no further
   * child has it, and 2q + 1, where exactly one will.
   */
  public Rules tracking(int vertex) {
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
    List<List<Step>> newSteps = noSteps(2 * stateCount());
    long[] newAccept = noAccepts(2 * stateCount());
    for (int state = 0; state < stateCount(); state++) {
      newAccept[2 * state] = accept[state];
      for (Step step : steps.get(state)) {
        int child = 2 * step.child();
        int to = 2 * step.to();
        newSteps.get(2 * state).add(new Step(child, step.edgeType(), to, step.score()));
        newSteps.get(2 * state + 1).add(new Step(child, step.edgeType(), to + 1, step.score()));
        newSteps.get(2 * state + 1).add(new Step(child + 1, step.edgeType(), to, step.score()));
      }
    }
    return new Rules(2 * headCount, start, edgeTypes, newSeeds, newSteps, newAccept);
  }

  private static List<List<Step>> noSteps(int states) {
    List<List<Step>> steps = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      steps.add(new ArrayList<>());
    }
    return steps;
  }

  private static long[] noAccepts(int states) {
    long[] accept = new long[states];
    Arrays.fill(accept, Fixed.NONE);
    return accept;
  }
}
