package dev.espalier.solver.forest;

import dev.espalier.base.Hashing;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.Bounds;
import dev.espalier.solver.bounds.Choices;
import dev.espalier.solver.bounds.Relaxation;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A short depth-first search through the {@link Choices}, without a forest. It proves nothing. It
 * is for massive ties, where the forest is huge until k of the tied trees are known, and then
 * empty.
 */
public final class Probe {
  private static final int STEPS_PER_SORTED_ROOT = 10;

  private final Choices choices;
  private final Threshold threshold;
  private final Ranking ranking;
  private final boolean[] used;
  private final BitSet repeated = new BitSet();
  private final long[] links;
  private int size;
  private long needed;
  private long stepsLeft;
  private boolean wantsOne;

  /** A goal that waits for the subtree before it; {@code bound} covers it and those after it. */
  private record Waiting(long goal, int size, long bound, @Nullable Waiting next) {}

  public Probe(Choices choices, Threshold threshold, Ranking ranking) {
    this.choices = choices;
    this.threshold = threshold;
    this.ranking = ranking;
    used = new boolean[choices.bounds.graph.networkSize];
    links = new long[choices.bounds.maxSize];
  }

  /**
   * Offers the trees that it finds to the list, in at most that many steps for each size, which at
   * least {@code minRoots} roots share.
   */
  public void run(long steps, int minRoots) {
    Bounds bounds = choices.bounds;
    for (size = bounds.maxSize; size >= 1; size--) {
      needed = Math.max(threshold.needed(size), ranking.needed(size));
      int[] roots = bounds.roots(size, needed);
      long[] loss = new long[roots.length];
      long[] order = new long[roots.length];
      for (int i = 0; i < roots.length; i++) {
        loss[i] = -bounds.rooted(roots[i], size);
        order[i] = Hashing.draw(ranking.kind.seed, roots[i]) << Integer.SIZE | roots[i];
      }
      LongArrays.quickSort(loss, order);
      bounds.meter.add((long) STEPS_PER_SORTED_ROOT * roots.length);
      long left = steps;
      for (int i = 0; i < roots.length && left > 0; i++) {
        long share = Math.min(left, steps / minRoots);
        stepsLeft = share;
        choices.expandRoot((int) order[i], size, needed, new Frame(Forest.NOBODY, 0, 0, null));
        left -= share - stepsLeft;
      }
    }
  }

  /**
   * Looks for one tree only. Returns whether that many steps settled it: then the list is empty
   * only if no tree reaches the threshold.
   */
  public boolean findOne(long steps) {
    wantsOne = true;
    stepsLeft = steps;
    for (size = choices.bounds.maxSize; size >= 1 && stepsLeft > 0; size--) {
      needed = threshold.needed(size);
      int[] roots = choices.bounds.roots(size, needed);
      for (int i = 0; i < roots.length && stepsLeft > 0; i++) {
        choices.expandRoot(roots[i], size, needed, new Frame(Forest.NOBODY, 0, 0, null));
      }
    }
    return stepsLeft > 0 || ranking.size() > 0;
  }

  /** The heaviest vertex that stopped the search by coming up again, or -1. */
  public int heaviestRepeated(Relaxation relaxation) {
    int heaviest = repeated.nextSetBit(0);
    for (int v = heaviest; v >= 0; v = repeated.nextSetBit(v + 1)) {
      heaviest = relaxation.gain(v) > relaxation.gain(heaviest) ? v : heaviest;
    }
    return heaviest;
  }

  /** A partial tree, which tries each choice that it hears. */
  private final class Frame implements Choices.Sink {
    private final int parent;
    private final int placed;
    private final long total;
    private final @Nullable Waiting waiting;

    Frame(int parent, int placed, long total, @Nullable Waiting waiting) {
      this.parent = parent;
      this.placed = placed;
      this.total = total;
      this.waiting = waiting;
    }

    private long stillNeeded() {
      return needed - total - (waiting == null ? 0 : waiting.bound());
    }

    @Override
    public void attach(
        int child,
        long weight,
        long below,
        int belowSize,
        long belowBound,
        long siblings,
        int siblingsSize,
        long siblingsBound) {
      if (stepsLeft-- <= 0 || weight + belowBound + siblingsBound < stillNeeded()) {
        return;
      }
      if (used[child]) {
        repeated.set(child);
        return;
      }
      used[child] = true;
      links[placed] = ScoredTree.link(child, parent);
      Waiting next = waiting;
      if (siblingsSize > 0) {
        long later = next == null ? 0 : next.bound();
        next = new Waiting(siblings, siblingsSize, siblingsBound + later, next);
      }
      if (belowSize > 0) {
        meet(below, belowSize, total + weight, next);
      } else if (next != null) {
        meet(next.goal(), next.size(), total + weight, next.next());
      } else {
        ScoredTree tree = ranking.kind.tree(total + weight, Arrays.copyOf(links, size));
        if (tree != null) {
          ranking.offer(tree);
          stepsLeft = wantsOne ? 0 : stepsLeft;
        }
        needed = Math.max(needed, ranking.needed(size));
        choices.bounds.meter.add(size);
      }
      used[child] = false;
    }

    private void meet(long firstGoal, int goalSize, long newTotal, @Nullable Waiting after) {
      Frame frame = new Frame(choices.owner(firstGoal), placed + 1, newTotal, after);
      long goal = firstGoal;
      while (goal != Choices.NOTHING && stepsLeft > 0) {
        long later = choices.expand(goal, goalSize, frame.stillNeeded(), frame);
        stepsLeft -=
            later == Choices.NOTHING ? 0 : Choices.position(later) - Choices.position(goal);
        goal = later;
      }
    }
  }
}
