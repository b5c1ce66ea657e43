package dev.espalier.tools.motif.algorithm;

import dev.espalier.tools.motif.algorithm.MotifRanking.Identity;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** The best matches so far, and one more, which tells whether the last has a tie. */
final class BestMatches {
  private final MotifProblem problem;
  private final long leastAsked;
  private final Map<LongArrayList, Found> byKey = new HashMap<>();
  private final TreeSet<Found> bestFirst = new TreeSet<>();
  private long least;

  /** Natural order is best first, and then by the vertices' names. */
  private record Found(long total, IntArrayList vertices, LongArrayList key)
      implements Comparable<Found> {
    @Override
    public int compareTo(Found other) {
      return total != other.total
          ? Long.compare(other.total, total)
          : vertices.compareTo(other.vertices);
    }
  }

  BestMatches(MotifProblem problem) {
    this.problem = problem;
    leastAsked = problem.ranking.leastTotal(problem.motif);
    least = leastAsked;
  }

  /** The least total that could still change the list. */
  long least() {
    return least;
  }

  /** Takes a match that reaches {@link #least}, by node, and keeps the array. */
  void offer(long total, int[] vertices) {
    Found found = new Found(total, IntArrayList.wrap(vertices), key(vertices));
    Found same = byKey.get(found.key);
    if (same != null) {
      if (same.compareTo(found) <= 0) {
        return;
      }
      bestFirst.remove(same);
    }
    byKey.put(found.key, found);
    bestFirst.add(found);
    int room = problem.ranking.top() + 1;
    if (bestFirst.size() > room) {
      Found worst = bestFirst.last();
      bestFirst.remove(worst);
      byKey.remove(worst.key);
    }
    least = bestFirst.size() == room ? bestFirst.last().total + 1 : leastAsked;
  }

  /**
   * The vertices, and for {@link Identity#EDGES} the pairs, which a set of their positions gives.
   */
  private LongArrayList key(int[] vertices) {
    Identity identity = problem.ranking.distinct();
    int[] sorted = vertices.clone();
    if (identity != Identity.MAPPINGS) {
      Arrays.sort(sorted);
    }
    long[] key = new long[sorted.length];
    if (identity == Identity.EDGES) {
      for (MotifGraph.Edge edge : problem.motif.edges()) {
        int from = Arrays.binarySearch(sorted, vertices[edge.from()]);
        int to = Arrays.binarySearch(sorted, vertices[edge.to()]);
        key[Math.min(from, to)] |= 1L << Math.max(from, to);
      }
    }
    for (int i = 0; i < key.length; i++) {
      // An odd factor loses nothing, and spreads the keys over the table.
      key[i] = (key[i] << Integer.SIZE | sorted[i]) * 0x9E3779B97F4A7C15L;
    }
    return LongArrayList.wrap(key);
  }

  boolean tiedAtCutoff() {
    return bestFirst.size() > problem.ranking.top()
        && Objects.requireNonNull(bestFirst.lower(bestFirst.last())).total
            == bestFirst.last().total;
  }

  List<MotifMatch> matches() {
    List<MotifMatch> matches = new ArrayList<>();
    for (Found found : bestFirst) {
      if (matches.size() < problem.ranking.top()) {
        matches.add(
            new MotifMatch(problem.ranking.score(found.total, problem.motif), found.vertices));
      }
    }
    return matches;
  }
}
