package dev.espalier.solver.forest;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Meter;
import dev.espalier.solver.Threshold;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Assembles a {@link Forest} from nodes that arrive parents first, under names of the caller's
 * choosing; name 0 is {@link Forest#DONE}. It drops what cannot be completed, splices out nodes
 * that only pass on, and turns weights into sorted regrets. It can be used again after a build,
 * which spares the allocation.
 */
public final class ForestBuilder {
  private static final int SHORT_LIST = 24;

  /** A pass over a forest is metered once for so many nodes, since one node is too little work. */
  private static final int BLOCK = 256;

  /** Counts the work of building, and of the stages that read a forest to build another. */
  public final Meter meter;

  private int nodes;
  private int[] name = new int[256];
  private int[] owner = new int[256];
  private int[] end = new int[256];

  private int choices;
  private int[] child = new int[256];
  private int[] below = new int[256];
  private int[] siblings = new int[256];
  private long[] weight = new long[256];

  /** By name: the best score, and the node in the forest, counted from its end. */
  private long[] inside = new long[0];

  private int[] fromEnd = new int[0];

  public ForestBuilder(Meter meter) {
    this.meter = meter;
  }

  public int choiceCount() {
    return choices;
  }

  public void clear() {
    nodes = 0;
    choices = 0;
  }

  public void addChoice(int placed, long score, int belowName, int siblingsName) {
    if (choices == child.length) {
      int capacity = choices + choices / 2;
      child = Arrays.copyOf(child, capacity);
      below = Arrays.copyOf(below, capacity);
      siblings = Arrays.copyOf(siblings, capacity);
      weight = Arrays.copyOf(weight, capacity);
    }
    child[choices] = placed;
    below[choices] = belowName;
    siblings[choices] = siblingsName;
    weight[choices++] = score;
  }

  /** Makes a node of the choices added since the last one. */
  public void addNode(int nodeName, int vertex) {
    if (nodes == name.length) {
      int capacity = nodes + nodes / 2;
      name = Arrays.copyOf(name, capacity);
      owner = Arrays.copyOf(owner, capacity);
      end = Arrays.copyOf(end, capacity);
    }
    name[nodes] = nodeName;
    owner[nodes] = vertex;
    end[nodes++] = choices;
  }

  /**
   * Builds the forest.
   *
   * @param names one more than the largest name
   * @param rootNames by size, the root node's name, or 0
   * @param offsets by size, what to add to the weights to get a tree's total
   */
  public Forest build(
      Threshold threshold, int networkSize, int names, int[] rootNames, long[] offsets) {
    if (inside.length < names) {
      inside = new long[names + names / 2];
      fromEnd = new int[inside.length];
    }
    int keptNodes = 0;
    int keptChoices = 0;
    for (int node = nodes - 1; node >= 0; node--) {
      count(node, 3);
      int kept = settle(node, keptNodes + 1);
      keptNodes += kept > 0 ? 1 : 0;
      keptChoices += kept;
    }
    int[] root = new int[rootNames.length];
    long[] best = new long[rootNames.length];
    for (int size = 1; size < root.length; size++) {
      if (rootNames[size] != 0 && Fixed.exists(inside[rootNames[size]])) {
        root[size] = number(rootNames[size], keptNodes);
        best[size] = offsets[size] + inside[rootNames[size]];
      }
    }
    Forest forest = new Forest(threshold, networkSize, root, best, keptNodes + 1, keptChoices);
    int next = 1;
    for (int node = 0; node < nodes; node++) {
      count(node, 4);
      if (name[node] != 0) {
        copy(node, forest, next++);
      }
    }
    clear();
    return forest;
  }

  /** Builds a forest of those of another's choices that pass the test. */
  Forest rebuild(Forest forest, Threshold threshold, IntPredicate kept) {
    clear();
    for (int node = 1; node < forest.nodeCount(); node++) {
      count(forest, node, 1);
      for (int choice = forest.firstChoice[node]; choice < forest.firstChoice[node + 1]; choice++) {
        if (kept.test(choice)) {
          addChoice(
              forest.child[choice],
              -forest.regret[choice],
              forest.below[choice],
              forest.siblings[choice]);
        }
      }
      addNode(node, forest.owner[node]);
    }
    return build(threshold, forest.networkSize, forest.nodeCount(), forest.root, forest.best);
  }

  /** Meters a pass over the forest's choices, which calls this at every node, in either order. */
  void count(Forest forest, int node, long stepsPerChoice) {
    if (node % BLOCK == 1) {
      int last = forest.firstChoice[Math.min(node + BLOCK, forest.nodeCount())];
      meter.add(stepsPerChoice * (last - forest.firstChoice[node]));
    }
  }

  /** The same for a pass over the choices that have been added. */
  private void count(int node, long stepsPerChoice) {
    if (node % BLOCK == 0) {
      meter.add(stepsPerChoice * (start(Math.min(node + BLOCK, nodes)) - start(node)));
    }
  }

  private int start(int node) {
    return node == 0 ? 0 : end[node - 1];
  }

  /**
   * Scores a node whose choices refer to settled ones, and turns its weights into regrets. A node
   * that is not kept loses its name.
   *
   * @return how many choices it keeps
   */
  private int settle(int node, int numberFromEnd) {
    long best = Fixed.NONE;
    int kept = 0;
    int lastKept = 0;
    for (int choice = start(node); choice < end[node]; choice++) {
      long total = weight[choice] + inside[below[choice]] + inside[siblings[choice]];
      weight[choice] = total;
      if (Fixed.exists(total)) {
        best = Math.max(best, total);
        kept++;
        lastKept = choice;
      }
    }
    inside[name[node]] = best;
    boolean onlyPasses = kept == 1 && child[lastKept] == Forest.NOBODY;
    fromEnd[name[node]] = onlyPasses ? fromEnd[siblings[lastKept]] : numberFromEnd;
    if (kept == 0 || onlyPasses) {
      name[node] = 0;
      return 0;
    }
    return kept;
  }

  private int number(int nodeName, int keptNodes) {
    return nodeName == 0 ? Forest.DONE : keptNodes + 1 - fromEnd[nodeName];
  }

  private void copy(int node, Forest forest, int number) {
    int first = forest.firstChoice[number];
    int next = first;
    long best = inside[name[node]];
    int start = start(node);
    long[] order =
        end[node] - start > SHORT_LIST ? sorted(start, end[node]) : LongArrays.EMPTY_ARRAY;
    for (int i = 0; i < end[node] - start; i++) {
      int choice = order.length == 0 ? start + i : (int) order[i];
      if (!Fixed.exists(weight[choice])) {
        continue;
      }
      long regret = best - weight[choice];
      int slot = next++;
      for (; slot > first && forest.regret[slot - 1] > regret; slot--) {
        forest.regret[slot] = forest.regret[slot - 1];
        forest.child[slot] = forest.child[slot - 1];
        forest.below[slot] = forest.below[slot - 1];
        forest.siblings[slot] = forest.siblings[slot - 1];
      }
      forest.regret[slot] = regret;
      forest.child[slot] = child[choice];
      forest.below[slot] = number(below[choice], forest.nodeCount() - 1);
      forest.siblings[slot] = number(siblings[choice], forest.nodeCount() - 1);
    }
    forest.owner[number] = owner[node];
    forest.firstChoice[number + 1] = next;
  }

  /** The choices in a range, best first, for lists too long to sort by insertion. */
  private long[] sorted(int from, int to) {
    long[] loss = new long[to - from];
    long[] order = new long[to - from];
    for (int i = 0; i < order.length; i++) {
      loss[i] = -weight[from + i];
      order[i] = (long) from + i;
    }
    LongArrays.quickSort(loss, order);
    return order;
  }
}
