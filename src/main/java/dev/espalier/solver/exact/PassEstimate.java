package dev.espalier.solver.exact;

import dev.espalier.base.Hashing;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.forest.Forest;
import java.util.List;

/**
 * What random derivations say about a forest: how long the exact pass would take, by Knuth's
 * estimate of a backtrack tree (Math. Comp. 29, 1975), and which vertex is most often repeated. The
 * estimate is unbiased, but usually too low, since a few long branches hold most of the work.
 */
public final class PassEstimate {
  private final Forest forest;
  private final int[] repeats;
  private final int[] lastSeenIn;
  private final int[] waiting;
  private final long seed;
  private long draws;
  private double steps;
  private int valid;
  private int samples;

  /** Samples about that many derivations of the branches, and at least one of each. */
  public PassEstimate(Forest forest, Ranking ranking, List<int[]> branches, int wanted) {
    this.forest = forest;
    repeats = new int[forest.networkSize];
    lastSeenIn = new int[forest.networkSize];
    waiting = new int[forest.maxSize() + 1];
    seed = Hashing.draw(ranking.kind.seed, forest.choiceCount());
    int each = 1 + wanted / Math.max(1, branches.size());
    for (int[] branch : branches) {
      long room = forest.room(branch[0], ranking.needed(branch[0]));
      for (int i = 0; i < each && room >= 0; i++) {
        samples++;
        steps += sample(branch, room) / each;
      }
    }
  }

  /** The estimated steps of the exact pass over the branches, if the threshold stays put. */
  public double steps() {
    return steps;
  }

  /** The share of derivations that repeat no vertex. */
  public double validShare() {
    return samples == 0 ? 1 : (double) valid / samples;
  }

  /** The vertex that was repeated most often, if any was. */
  public int mostRepeated() {
    int most = 0;
    for (int v = 1; v < repeats.length; v++) {
      most = repeats[v] > repeats[most] ? v : most;
    }
    return most;
  }

  /** Walks one derivation of the branch to its end, and returns its estimate of the steps. */
  private double sample(int[] branch, long room) {
    long left = room;
    double width = 1;
    double estimate = 0;
    int depth = 0;
    waiting[depth++] = forest.root[branch[0]];
    for (int taken = 1; depth > 0; taken++) {
      int node = waiting[--depth];
      int first = taken < branch.length ? branch[taken] : forest.firstChoice[node];
      int end = taken + 1 < branch.length ? first + 1 : forest.firstChoice[node + 1];
      int affordable = affordable(first, end, left);
      if (affordable == 0) {
        return estimate; // The threshold has risen past the whole branch.
      }
      int choice = first + Hashing.below(affordable, seed, draws++);
      left -= forest.regret[choice];
      width *= affordable;
      estimate += width;
      int child = forest.child[choice];
      if (child != Forest.NOBODY) {
        if (lastSeenIn[child] == samples) {
          repeats[child]++;
          width = 0; // The exact pass would turn back here.
        }
        lastSeenIn[child] = samples;
      }
      if (forest.siblings[choice] != Forest.DONE) {
        waiting[depth++] = forest.siblings[choice];
      }
      if (forest.below[choice] != Forest.DONE) {
        waiting[depth++] = forest.below[choice];
      }
    }
    valid += width > 0 ? 1 : 0;
    return estimate;
  }

  private int affordable(int from, int to, long room) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (forest.regret[middle] <= room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - from;
  }
}
