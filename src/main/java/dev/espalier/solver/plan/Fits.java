package dev.espalier.solver.plan;

import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.CurriedGrammar.Accept;
import dev.espalier.grammar.CurriedGrammar.Seed;
import dev.espalier.grammar.CurriedGrammar.Step;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a grammar fits a network at all, whatever the scores.
 *
 * <p>A fit is a tree of the grammar along the network's arcs in which a vertex may occur twice. The
 * smallest fit of each head at each vertex is a least fixed point. Those sizes then guide a short
 * backtracking for a true tree.
 */
final class Fits {
  /** More than any size. */
  private static final int NONE = 10_000;

  private static final int MOST_TRIES = 2_000_000;
  private static final int ANY_TYPE = -2;
  private static final int ABSENT_TYPE = -3;

  /** How the backtracking ended. */
  enum Answer {
    TREE,
    NO_TREE,
    UNKNOWN
  }

  /** A step, with its edge type as the network numbers it. */
  private record Move(int child, int type, int to) {}

  /** A stack of the vertices that may take more children, each with its state. */
  private record Open(int vertex, int state, @Nullable Open below) {}

  private final CurriedGrammar grammar;
  private final Network network;
  private final List<BitSet> passing = new ArrayList<>();
  private final List<List<Move>> moves = new ArrayList<>();
  private final BitSet accepting = new BitSet();

  /** By head and vertex: the size of the smallest fit. */
  private final short[][] smallest;

  /** By vertex, as they are needed: {@link #rests}. */
  private final Map<Integer, int[]> knownRests = new HashMap<>();

  private final BitSet used = new BitSet();
  private int triesLeft;

  /**
   * Finds the smallest fits.
   *
   * @param passing for each of the grammar's seeds, the vertices that pass its test
   */
  Fits(CurriedGrammar grammar, Network network, List<BitSet> passing) {
    this.grammar = grammar;
    this.network = network;
    this.passing.addAll(passing);
    grammar.stateHeads().forEach(head -> moves.add(new ArrayList<>()));
    for (Step step : grammar.steps()) {
      moves.get(step.from()).add(new Move(step.child(), typeNumber(step.edgeType()), step.to()));
    }
    for (Accept accept : grammar.accepts()) {
      accepting.set(accept.state());
    }
    smallest = new short[grammar.heads().size()][network.vertexCount()];
    for (short[] sizes : smallest) {
      Arrays.fill(sizes, (short) NONE);
    }
    BitSet vertices = new BitSet();
    passing.forEach(vertices::or);
    boolean shrank = true;
    while (shrank) {
      shrank = false;
      for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {

        shrank |= shrink(v);
      }
    }
  }

  static List<BitSet> passing(CurriedGrammar grammar, Network network, Labels labels) {
    return grammar.seeds().stream().map(seed -> seed.test().matches(network, labels)).toList();
  }

  /** Whether the head has a fit anywhere. */
  boolean hasFit(int head) {
    return bestRoot(head) >= 0;
  }

  /** Looks for a tree of the start symbol with at least that many vertices. */
  Answer findTree(int fewest) {
    triesLeft = MOST_TRIES;
    for (int root = 0; root < network.vertexCount(); root++) {
      if (smallest[0][root] < NONE && enter(0, root, null, 0, 0, fewest)) {
        return Answer.TREE;
      }
    }
    return triesLeft > 0 ? Answer.NO_TREE : Answer.UNKNOWN;
  }

  /** A vertex that occurs twice in one of the smallest fits, if there is a fit. */
  Optional<String> repeatedVertex() {
    List<Integer> vertices = new ArrayList<>();
    if (hasFit(0)) {
      unfold(0, bestRoot(0), vertices);
    }
    return vertices.stream()
        .filter(vertex -> vertices.indexOf(vertex) != vertices.lastIndexOf(vertex))
        .findFirst()
        .map(network::name);
  }

  private int typeNumber(String type) {
    if (type.equals(CurriedGrammar.ANY_EDGE)) {
      return ANY_TYPE;
    }
    return network.types().contains(type) ? network.types().indexOf(type) : ABSENT_TYPE;
  }

  private int bestRoot(int head) {
    int best = -1;
    for (int v = 0; v < network.vertexCount(); v++) {
      best = smallest[head][v] < (best < 0 ? NONE : smallest[head][best]) ? v : best;
    }
    return best;
  }

  private boolean shrink(int vertex) {
    int[] rests = rests(vertex);
    boolean shrank = false;
    for (int i = 0; i < passing.size(); i++) {
      int state = grammar.seeds().get(i).state();
      short[] sizes = smallest[grammar.stateHeads().get(state)];
      int size = 1 + rests[state];
      if (passing.get(i).get(vertex) && size <= grammar.maxSize() && size < sizes[vertex]) {
        sizes[vertex] = (short) size;
        shrank = true;
      }
    }
    return shrank;
  }

  /** By state: the fewest vertices in the further children that this vertex needs. */
  private int[] rests(int vertex) {
    int[] rests = new int[moves.size()];
    Arrays.setAll(rests, state -> accepting.get(state) ? 0 : NONE);
    boolean shrank = true;
    while (shrank) {
      shrank = false;
      // Moves mostly lead to later states.
      for (int state = rests.length - 1; state >= 0; state--) {
        for (Move move : moves.get(state)) {
          int child = rests[move.to()] + 1 < rests[state] ? bestChild(vertex, move, used) : -1;
          if (child >= 0 && smallest[move.child()][child] + rests[move.to()] < rests[state]) {
            rests[state] = smallest[move.child()][child] + rests[move.to()];
            shrank = true;
          }
        }
      }
    }
    return rests;
  }

  /** The neighbor with the smallest fit for the move, or -1. Of several, one that is not taken. */
  private int bestChild(int vertex, Move move, BitSet taken) {
    short[] sizes = smallest[move.child()];
    int best = -1;
    for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
      int child = network.target(arc);
      if (allows(move, arc)
          && (best < 0
              || sizes[child] < sizes[best]
              || (sizes[child] == sizes[best] && taken.get(best)))) {
        best = child;
      }
    }
    return best;
  }

  private boolean allows(Move move, int arc) {
    return (move.type() == ANY_TYPE || move.type() == network.type(arc))
        && smallest[move.child()][network.target(arc)] < NONE;
  }

  /** Lists the vertices of a smallest fit. */
  private void unfold(int head, int vertex, List<Integer> vertices) {
    vertices.add(vertex);
    int[] rests = rests(vertex);
    int state =
        states(head, vertex).stream().min(Comparator.comparingInt(one -> rests[one])).orElseThrow();
    while (rests[state] > 0) {
      BitSet taken = new BitSet();
      vertices.forEach(taken::set);
      for (Move move : moves.get(state)) {
        int child = bestChild(vertex, move, taken);
        if (child >= 0 && smallest[move.child()][child] + rests[move.to()] == rests[state]) {
          unfold(move.child(), child, vertices);
          state = move.to();
          break;
        }
      }
    }
  }

  /** The states in which the vertex can begin a tree of the head. */
  private List<Integer> states(int head, int vertex) {
    List<Integer> states = new ArrayList<>();
    for (int i = 0; i < passing.size(); i++) {
      Seed seed = grammar.seeds().get(i);
      if (grammar.stateHeads().get(seed.state()) == head && passing.get(i).get(vertex)) {
        states.add(seed.state());
      }
    }
    return states;
  }

  /**
   * Adds a vertex to the tree, and tells whether the tree can then be finished.
   *
   * @param owed the fewest vertices that the open ones still need
   */
  private boolean enter(int head, int vertex, @Nullable Open open, int size, int owed, int fewest) {
    used.set(vertex);
    boolean found = false;
    for (int state : states(head, vertex)) {
      found =
          found
              || grow(new Open(vertex, state, open), size + 1, owed + rest(vertex, state), fewest);
    }
    used.clear(vertex);
    return found;
  }

  private boolean grow(@Nullable Open open, int size, int owed, int fewest) {
    if (open == null) {
      return size >= fewest;
    }
    if (size + owed > grammar.maxSize()) {
      return false;
    }
    if (accepting.get(open.state()) && grow(open.below(), size, owed, fewest)) {
      return true;
    }
    int vertex = open.vertex();
    for (Move move : moves.get(open.state())) {
      Open moved = new Open(vertex, move.to(), open.below());
      int stillOwed = owed - rest(vertex, open.state()) + rest(vertex, move.to());
      for (int arc = network.firstArc(vertex);
          arc < network.firstArc(vertex + 1) && triesLeft > 0;
          arc++) {
        triesLeft--;
        int child = network.target(arc);
        if (allows(move, arc)
            && !used.get(child)
            && enter(move.child(), child, moved, size, stillOwed, fewest)) {
          return true;
        }
      }
    }
    return false;
  }

  private int rest(int vertex, int state) {
    return knownRests.computeIfAbsent(vertex, this::rests)[state];
  }
}
