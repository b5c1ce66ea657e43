package dev.espalier.solver.bounds;

import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Query;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Problems that differ only in which vertices are marked. A vertex has one set of labels if it is
 * marked and another if it is not, and the same weight either way.
 *
 * <p>The tests and weights are worked out once. Each problem holds only the vertices that the rules
 * can reach from a root, so it costs time for their arcs, and not for the whole network's.
 */
public final class MarkedProblems {
  private final Network network;
  private final List<String> heads;
  private final Weights weights;
  private final Rules plain;
  private final Rules marked;

  /** By head: the heads that its children may have. */
  private final int[][] childHeads;

  public MarkedProblems(
      Network network, Labels plain, Labels marked, CurriedGrammar grammar, Query query) {
    this.network = network;
    heads = grammar.heads();
    weights = new Weights(network, plain, query.scoring());
    this.plain = Rules.of(grammar, network, plain, weights);
    this.marked = Rules.of(grammar, network, marked, weights);
    childHeads = new int[heads.size()][];
    for (int head = 0; head < childHeads.length; head++) {
      int parent = head;
      childHeads[head] =
          grammar.steps().stream()
              .filter(step -> grammar.stateHeads().get(step.from()) == parent)
              .mapToInt(CurriedGrammar.Step::child)
              .distinct()
              .toArray();
    }
  }

  /** The problem with these vertices marked, for a query of the same scoring and largest size. */
  public Problem marking(BitSet vertices, Query query) {
    List<BitSet> passing = new ArrayList<>();
    for (int seed = 0; seed < plain.seeds.size(); seed++) {
      BitSet unmarked = copy(plain.seeds.get(seed).vertices());
      unmarked.andNot(vertices);
      BitSet all = copy(marked.seeds.get(seed).vertices());
      all.and(vertices);
      all.or(unmarked);
      passing.add(all);
    }
    return of(passing, query);
  }

  /**
   * A problem that has the trees of every marking: a vertex passes a test if it does either way.
   */
  public Problem anyMarking(Query query) {
    List<BitSet> passing = new ArrayList<>();
    for (int seed = 0; seed < plain.seeds.size(); seed++) {
      BitSet all = copy(plain.seeds.get(seed).vertices());
      all.or(marked.seeds.get(seed).vertices());
      passing.add(all);
    }
    return of(passing, query);
  }

  /** Takes over the sets, which say for each seed what vertices pass its test. */
  private Problem of(List<BitSet> passing, Query query) {
    BitSet[] unreached = new BitSet[heads.size()];
    for (int head = 0; head < unreached.length; head++) {
      unreached[head] = new BitSet();
    }
    for (int seed = 0; seed < passing.size(); seed++) {
      unreached[plain.seeds.get(seed).head()].or(passing.get(seed));
    }
    clearReached(unreached);
    for (int seed = 0; seed < passing.size(); seed++) {
      passing.get(seed).andNot(unreached[plain.seeds.get(seed).head()]);
    }
    return new Problem(network, weights, plain.passedBy(passing), heads, query);
  }

  /** Walks from the roots over pairs of a head and a vertex that could have it. */
  private void clearReached(BitSet[] byHead) {
    IntArrayList vertices = new IntArrayList(SearchGraph.members(byHead[0]));
    IntArrayList theirHeads = new IntArrayList(new int[vertices.size()]);
    byHead[0].clear();
    for (int next = 0; next < vertices.size(); next++) {
      int parent = vertices.getInt(next);
      for (int head : childHeads[theirHeads.getInt(next)]) {
        BitSet left = byHead[head];
        int end = left.isEmpty() ? 0 : network.firstArc(parent + 1);
        for (int arc = network.firstArc(parent); arc < end; arc++) {
          if (left.get(network.target(arc))) {
            left.clear(network.target(arc));
            vertices.add(network.target(arc));
            theirHeads.add(head);
          }
        }
      }
    }
  }

  private static BitSet copy(BitSet set) {
    return (BitSet) set.clone();
  }
}
