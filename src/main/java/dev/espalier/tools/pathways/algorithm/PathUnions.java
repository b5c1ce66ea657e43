package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The sets of vertices that come of choosing one best path for each pair of places. Their number
 * may double with each pair, so only the smallest are carried along past a limit.
 */
final class PathUnions implements Comparator<BitSet> {
  /** The most paths for one pair, and the most sets that are carried along. */
  static final int LIMIT = 256;

  private final Digraph graph;
  private final BitSet certain = new BitSet();
  private final Set<List<BitSet>> seenTies = new HashSet<>();
  private final List<List<BitSet>> ties = new ArrayList<>();
  private boolean complete = true;

  PathUnions(Digraph graph) {
    this.graph = graph;
  }

  void require(int vertex) {
    certain.set(vertex);
  }

  /** Asks for one of the best paths to the target. Their ends must be required. */
  void requirePath(BestPaths from, int target) {
    List<int[]> paths = from.to(target, LIMIT + 1);
    complete &= paths.size() <= LIMIT;
    List<BitSet> choices = new ArrayList<>();
    for (int[] path : paths) {
      BitSet inner = paths.size() == 1 ? certain : new BitSet();
      for (int step = 1; step < path.length; step++) {
        inner.set(graph.source(path[step]));
      }
      choices.add(inner);
    }
    if (paths.size() > 1 && seenTies.add(choices)) {
      ties.add(choices);
    }
  }

  /**
   * The distinct sets, smallest first, less those that only add to an earlier one what other
   * earlier ones show.
   */
  List<BitSet> sets() {
    List<BitSet> unshown = new ArrayList<>();
    for (List<BitSet> choices : ties) {
      unshown.addAll(choices);
    }
    List<BitSet> kept = new ArrayList<>();
    for (BitSet set : unions()) {
      List<BitSet> left = notWithin(set, unshown);
      if (left.size() < unshown.size() || notWithin(set, kept).size() == kept.size()) {
        kept.add(set);
        unshown = left;
      }
    }
    return kept;
  }

  private static List<BitSet> notWithin(BitSet set, List<BitSet> parts) {
    List<BitSet> outside = new ArrayList<>();
    for (BitSet part : parts) {
      BitSet rest = (BitSet) part.clone();
      rest.andNot(set);
      if (!rest.isEmpty()) {
        outside.add(part);
      }
    }
    return outside;
  }

  private List<BitSet> unions() {
    List<BitSet> sets = List.of(certain);
    for (List<BitSet> choices : ties) {
      Set<BitSet> grown = new HashSet<>();
      for (BitSet set : sets) {
        for (BitSet choice : choices) {
          BitSet union = (BitSet) set.clone();
          union.or(choice);
          grown.add(union);
        }
      }
      List<BitSet> sorted = new ArrayList<>(grown);
      sorted.sort(this);
      complete &= sorted.size() <= LIMIT;
      sets = sorted.subList(0, Math.min(LIMIT, sorted.size()));
    }
    return sets;
  }

  /** Whether {@link #sets} has given them all. */
  boolean isComplete() {
    return complete;
  }

  /** By size, and then by the first vertex that only one of the two has. */
  @Override
  public int compare(BitSet one, BitSet other) {
    int bySize = one.cardinality() - other.cardinality();
    if (bySize != 0 || one.equals(other)) {
      return bySize;
    }
    BitSet difference = (BitSet) one.clone();
    difference.xor(other);
    return one.get(difference.nextSetBit(0)) ? -1 : 1;
  }
}
