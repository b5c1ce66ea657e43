package dev.espalier.solver.exact;

import dev.espalier.exec.Cancellation;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Meter;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.forest.Forest;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search of one of the forest's {@link Branches}, least regret first.
 *
 * <p>A partial derivation can be completed with no further regret, if vertices may repeat. So the
 * regret spent is the whole bound, and a step takes constant time: the search turns back when the
 * next choice costs more than is left, or would repeat a vertex.
 */
public final class ExactPass {
  private static final int NO_FRAME = -1;

  /** Steps charged for a whole tree, whose canonical code costs about that many. */
  private static final int STEPS_PER_TREE = 40;

  /**
   * When a task starts a cache of {@link SeenStates}, which slows every step but cuts duplicates
   * short.
   *
   * @param freeDuplicates so few duplicates cost less than making the cache
   * @param duplicatesPerVertex those allowed besides for each vertex of each tree, since a tree may
   *     come up once for each root
   * @param slots a power of two; more of them forget less, but each task allocates its own
   */
  public record CachePolicy(int freeDuplicates, int duplicatesPerVertex, int slots)
      implements Serializable {}

  private final CachePolicy cache;
  private final Forest forest;
  private final NewTrees newTrees;
  private final int[] branch;
  private final int size;
  private final boolean[] used;
  private final long[] links;
  private final @Nullable QuotaCheck quotas;
  private int placed;
  private long room;
  private long steps;
  private long duplicatesLeft;
  private @Nullable SeenStates seen;

  /** The stack. A frame is a node, with its next choice, the end of them and the regret so far. */
  private int[] node = new int[64];

  private int[] next = new int[64];
  private int[] end = new int[64];
  private long[] spent = new long[64];

  /** The frame whose current choice left the siblings that come after this frame's subtree. */
  private int[] resume = new int[64];

  public ExactPass(Forest forest, NewTrees newTrees, int[] branch, CachePolicy cache) {
    this.cache = cache;
    this.forest = forest;
    this.newTrees = newTrees;
    this.branch = branch;
    size = branch[0];
    used = new boolean[forest.networkSize];
    links = new long[size];
    quotas = newTrees.kind.quotas.isEmpty() ? null : new QuotaCheck(newTrees.kind.quotas, size);
    duplicatesLeft =
        cache.freeDuplicates() + (long) cache.duplicatesPerVertex() * size * newTrees.knownCount();
    room = forest.room(size, newTrees.needed(size));
  }

  public TaskResults run(long budget) {
    // Replaying the branch's fixed choices is free, so that every task gets somewhere.
    long limit = budget + branch.length;
    int top = 0;
    push(top, forest.root[size], 0, NO_FRAME);
    while (top >= 0 && steps < limit) {
      Cancellation.check();
      long pause = Math.min(limit, steps + Meter.STEPS_PER_CHECK);
      while (top >= 0 && steps < pause) {
        top = step(top);
        steps++;
      }
    }
    return TaskResults.ofTask(newTrees.trees(), unexplored(top), steps);
  }

  /** Tries the top frame's next choice, and returns the new top. */
  private int step(int top) {
    if (!hasChoice(top)) {
      if (top > 0) {
        unplace(next[top - 1] - 1);
      }
      return top - 1;
    }
    int choice = next[top]++;
    int child = forest.child[choice];
    if (child != Forest.NOBODY) {
      if (used[child] || (quotas != null && !quotas.place(child))) {
        return top;
      }
      used[child] = true;
      links[placed++] = ScoredTree.link(child, forest.owner[node[top]]);
    }
    long regret = spent[top] + forest.regret[choice];
    int below = forest.below[choice];
    int siblings = forest.siblings[choice];
    int after = resume[top];
    if (below != Forest.DONE) {
      push(top + 1, below, regret, siblings == Forest.DONE ? after : top);
    } else if (siblings != Forest.DONE) {
      push(top + 1, siblings, regret, after);
    } else if (after != NO_FRAME) {
      push(top + 1, forest.siblings[next[after] - 1], regret, resume[after]);
    } else {
      offer(regret);
      unplace(choice);
      return top;
    }
    if (seen != null && child != Forest.NOBODY && isDominated(seen, top + 1)) {
      unplace(choice);
      return top;
    }
    return top + 1;
  }

  private boolean hasChoice(int frame) {
    return next[frame] < end[frame] && spent[frame] + forest.regret[next[frame]] <= room;
  }

  private void push(int frame, int newNode, long regret, int after) {
    if (frame == node.length) {
      grow();
    }
    node[frame] = newNode;
    next[frame] = forest.firstChoice[newNode];
    end[frame] = forest.firstChoice[newNode + 1];
    spent[frame] = regret;
    resume[frame] = after;
    if (frame + 1 < branch.length) {
      next[frame] = branch[frame + 1];
      end[frame] = frame + 2 < branch.length ? next[frame] + 1 : end[frame];
    }
  }

  private void unplace(int choice) {
    if (forest.child[choice] != Forest.NOBODY) {
      used[forest.child[choice]] = false;
      placed--;
      if (quotas != null) {
        quotas.unplace(forest.child[choice]);
      }
    }
  }

  private void offer(long regret) {
    steps += STEPS_PER_TREE;
    long total = forest.best[size] - regret;
    boolean isNew = !isKnown(total) && newTrees.offer(total, links.clone());
    room = forest.room(size, newTrees.needed(size));
    duplicatesLeft += isNew ? (long) cache.duplicatesPerVertex() * size : -1;
    if (duplicatesLeft < 0 && seen == null) {
      seen = new SeenStates(cache.slots());
    }
  }

  /** An undirected tree may come up once for each root, and its hash tells that for little. */
  private boolean isKnown(long total) {
    long hash = 0;
    for (long link : links) {
      hash += ScoredTree.hash(link, newTrees.kind);
    }
    return size > 1 && newTrees.has(hash, size, total, ScoredTree.child(links[0]));
  }

  /** Whether the same partial result has come up before, with the same nodes left to meet. */
  private boolean isDominated(SeenStates states, int frame) {
    states.begin(node[frame]);
    for (int after = resume[frame]; after != NO_FRAME; after = resume[after]) {
      states.addInOrder(forest.siblings[next[after] - 1]);
    }
    for (int i = 0; i < placed; i++) {
      states.addToSet(
          newTrees.kind.distinct == Distinct.VERTICES ? ScoredTree.child(links[i]) : links[i]);
    }
    return states.wasReached(spent[frame]);
  }

  private List<int[]> unexplored(int top) {
    List<int[]> rest = new ArrayList<>();
    for (int frame = top; frame >= 0; frame--) {
      if (hasChoice(frame)) {
        int[] part = new int[frame + 2];
        part[0] = size;
        for (int i = 0; i <= frame; i++) {
          part[i + 1] = i < frame ? next[i] - 1 : next[i];
        }
        rest.add(part);
      }
    }
    return rest;
  }

  private void grow() {
    int capacity = 2 * node.length;
    node = Arrays.copyOf(node, capacity);
    next = Arrays.copyOf(next, capacity);
    end = Arrays.copyOf(end, capacity);
    spent = Arrays.copyOf(spent, capacity);
    resume = Arrays.copyOf(resume, capacity);
  }
}
