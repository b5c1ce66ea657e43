package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The part of the rules that one vertex can use, numbered from 0, so that its tables are only as
 * large as its own tests allow. Vertices that pass the same tests share one instance.
 *
 * <p>A symbol is a kind of child: a head and an edge type.
 */
final class VertexRules {
  /** The heads that the vertex can be the root of. */
  final int[] heads;

  /** For every head of the grammar, its index in {@link #heads}, or -1. */
  final int[] headIndex;

  final int[] seedHead;
  final int[] seedState;
  final long[] seedScore;
  final int[] symbolHead;
  final int[] symbolType;

  /**
   * The transitions out of state q are those from {@code firstTransition[q]} up to that of q + 1.
   */
  final int[] firstTransition;

  final int[] transitionSymbol;
  final int[] transitionTo;
  final long[] transitionScore;
  final long[] accept;

  /** The most that a seed and a stop add together, or {@link Fixed#NONE}. */
  final long bestScore;

  private VertexRules(Rules rules, List<Rules.Seed> seeds) {
    headIndex = unnumbered(rules.headCount);
    int[] stateIndex = unnumbered(rules.stateCount());
    int typeCount = rules.edgeTypes.size();
    int[] symbolIndex = unnumbered(rules.headCount * typeCount);
    IntArrayList ownHeads = new IntArrayList();
    IntArrayList states = new IntArrayList();
    IntArrayList symbols = new IntArrayList();

    seedHead = new int[seeds.size()];
    seedState = new int[seeds.size()];
    seedScore = new long[seeds.size()];
    for (int i = 0; i < seeds.size(); i++) {
      Rules.Seed seed = seeds.get(i);
      number(seed.head(), headIndex, ownHeads);
      seedHead[i] = seed.head();
      seedState[i] = number(seed.state(), stateIndex, states);
      seedScore[i] = seed.score();
    }
    IntArrayList first = IntArrayList.of(0);
    IntArrayList symbol = new IntArrayList();
    IntArrayList to = new IntArrayList();
    LongArrayList score = new LongArrayList();
    LongArrayList stop = new LongArrayList();
    for (int i = 0; i < states.size(); i++) {
      for (Rules.Transition transition : rules.transitions.get(states.getInt(i))) {
        symbol.add(
            number(transition.child() * typeCount + transition.edgeType(), symbolIndex, symbols));
        to.add(number(transition.to(), stateIndex, states));
        score.add(transition.score());
      }
      first.add(to.size());
      stop.add(rules.accept[states.getInt(i)]);
    }
    heads = ownHeads.toIntArray();
    firstTransition = first.toIntArray();
    transitionSymbol = symbol.toIntArray();
    transitionTo = to.toIntArray();
    transitionScore = score.toLongArray();
    accept = stop.toLongArray();
    bestScore = Fixed.settled(most(seedScore) + most(accept));
    symbolHead = new int[symbols.size()];
    symbolType = new int[symbols.size()];
    for (int i = 0; i < symbols.size(); i++) {
      symbolHead[i] = symbols.getInt(i) / typeCount;
      symbolType[i] = symbols.getInt(i) % typeCount;
    }
  }

  /** Returns the rules of each of these vertices of the network. */
  static VertexRules[] of(Rules rules, int[] vertices) {
    int vertexCount = vertices.length;
    // Each seed splits the classes of vertices that the seeds before it left.
    int[] classOf = new int[vertexCount];
    List<List<Rules.Seed>> classes = new ArrayList<>();
    classes.add(List.of());
    for (Rules.Seed seed : rules.seeds) {
      int[] splitOff = unnumbered(classes.size());
      BitSet passing = seed.vertices();
      for (int v = 0; v < vertexCount; v++) {
        if (!passing.get(vertices[v])) {
          continue;
        }
        if (splitOff[classOf[v]] < 0) {
          List<Rules.Seed> passed = new ArrayList<>(classes.get(classOf[v]));
          passed.add(seed);
          splitOff[classOf[v]] = classes.size();
          classes.add(passed);
        }
        classOf[v] = splitOff[classOf[v]];
      }
    }
    VertexRules[] ofClass = new VertexRules[classes.size()];
    VertexRules[] ofVertex = new VertexRules[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      if (ofClass[classOf[v]] == null) {
        ofClass[classOf[v]] = new VertexRules(rules, classes.get(classOf[v]));
      }
      ofVertex[v] = ofClass[classOf[v]];
    }
    return ofVertex;
  }

  int stateCount() {
    return accept.length;
  }

  int symbolCount() {
    return symbolHead.length;
  }

  /**
   * The best way to take one child from a row of branches, and the other children from a row of
   * sibling lists. A row of branches holds, at {@code symbol * stride + size}, the best subtree
   * with its edge. A row of sibling lists holds, at {@code state * stride + size}, the best
   * children that lead from the state to acceptance.
   *
   * @param size the vertices in all the children's subtrees together
   */
  long bestTake(int state, int size, long[] table, int branches, int siblings, int stride) {
    long best = Fixed.NONE;
    for (int t = firstTransition[state]; t < firstTransition[state + 1]; t++) {
      int to = transitionTo[t];
      int branch = branches + transitionSymbol[t] * stride;
      int rest = siblings + to * stride + size;
      long sum = table[branch + size] + accept[to];
      if (firstTransition[to] < firstTransition[to + 1]) {
        for (int taken = 1; taken < size; taken++) {
          sum = Math.max(sum, table[branch + taken] + table[rest - taken]);
        }
      }
      best = Math.max(best, sum + transitionScore[t]);
    }
    return Fixed.settled(best);
  }

  static long most(long[] scores) {
    long most = Fixed.NONE;
    for (long score : scores) {
      most = Math.max(most, score);
    }
    return most;
  }

  private static int[] unnumbered(int count) {
    int[] index = new int[count];
    Arrays.fill(index, -1);
    return index;
  }

  private static int number(int item, int[] index, IntArrayList numbered) {
    if (index[item] < 0) {
      index[item] = numbered.size();
      numbered.add(item);
    }
    return index[item];
  }
}
