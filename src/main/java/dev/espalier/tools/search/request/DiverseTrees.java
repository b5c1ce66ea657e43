package dev.espalier.tools.search.request;

import dev.espalier.solver.Quota;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A greedy choice of trees that differ. They are offered best first, and one is chosen unless a
 * tree chosen before holds more than a given share of its vertices. So the choice among the first n
 * does not depend on later trees, and it need not be the largest or best such set.
 *
 * <p>A rival must hold r of a tree's m vertices, so it holds one of any m - r + 1. Only the chosen
 * trees at the m - r + 1 rarest are compared, which keeps hubs from making this quadratic.
 */
public final class DiverseTrees {
  private final double maxOverlap;
  private final List<int[]> chosen = new ArrayList<>();

  /** For each vertex, the indices of the chosen trees that hold it. */
  private final List<List<Integer>> holders = new ArrayList<>();

  private final BitSet offered = new BitSet();

  /**
   * The chosen trees that the offered one has met. A rival holds many of a large tree's vertices.
   */
  private final BitSet compared = new BitSet();

  /** The share is from 0, for disjoint trees, to 1, for all. */
  public DiverseTrees(double maxOverlap) {
    if (!(maxOverlap >= 0 && maxOverlap <= 1)) {
      throw new IllegalArgumentException("the overlap " + maxOverlap + " is not from 0 to 1");
    }
    this.maxOverlap = maxOverlap;
  }

  /** Offers the next tree, as its distinct vertices, and returns whether it is chosen. */
  public boolean offer(int[] vertices) {
    int next = chosen.size();
    return assign(vertices) == next;
  }

  /**
   * Offers the next tree, and returns the index of the chosen tree that stands for it: itself, or
   * else the first of those that hold most of its vertices.
   */
  public int assign(int[] vertices) {
    int rival = closestRival(vertices);
    if (rival >= 0) {
      return rival;
    }
    for (int vertex : vertices) {
      holders(vertex).add(chosen.size());
    }
    chosen.add(vertices.clone());
    return chosen.size() - 1;
  }

  private int closestRival(int[] vertices) {
    int allowed = Quota.shareOf(maxOverlap, vertices.length);
    long[] byRarity = new long[vertices.length]; // The number of holders, then the vertex.
    for (int i = 0; i < vertices.length; i++) {
      byRarity[i] = (long) holders(vertices[i]).size() << Integer.SIZE | vertices[i];
      offered.set(vertices[i]);
    }
    Arrays.sort(byRarity);
    int closest = -1;
    int most = allowed;
    for (int i = 0; i < vertices.length - (closest < 0 ? allowed : most - 1); i++) {
      for (int rival : holders((int) byRarity[i])) {
        if (compared.get(rival)) {
          continue;
        }
        compared.set(rival);
        int shared = sharedWith(chosen.get(rival));
        if (shared > most || (shared == most && rival < closest)) {
          closest = rival;
          most = shared;
        }
      }
    }
    offered.clear();
    compared.clear();
    return closest;
  }

  private int sharedWith(int[] tree) {
    int shared = 0;
    for (int vertex : tree) {
      shared += offered.get(vertex) ? 1 : 0;
    }
    return shared;
  }

  private List<Integer> holders(int vertex) {
    while (holders.size() <= vertex) {
      holders.add(new ArrayList<>(0));
    }
    return holders.get(vertex);
  }
}
