package dev.espalier.solver.forest;

/**
 * Removes the choices that need more vertices than they can reach. Where scores tie, prices cannot
 * show that a component is too small for a tree, and splits would try all its subsets.
 */
public final class ReachFilter {
  /** Stands for all vertices past the first 63, and so for any number of them. */
  private static final long PLENTY = Long.MIN_VALUE;

  private final Forest forest;

  /** By vertex plus 1: its bit. */
  private final long[] bit;

  /** By node: the vertices that its derivations may place, and how many each places. */
  private final long[] reach;

  private final int[] size;

  private ReachFilter(Forest forest) {
    this.forest = forest;
    bit = new long[forest.networkSize + 1];
    reach = new long[forest.nodeCount()];
    size = new int[forest.nodeCount()];
    int[] vertices = forest.vertices();
    for (int i = 0; i < vertices.length; i++) {
      bit[vertices[i] + 1] = 1L << Math.min(i, Long.SIZE - 1);
    }
  }

  /** Returns the same forest if every choice has enough. */
  public static Forest prune(Forest forest, ForestBuilder builder) {
    ReachFilter filter = new ReachFilter(forest);
    boolean allFit = true;
    for (int node = forest.nodeCount() - 1; node > Forest.DONE; node--) {
      builder.count(forest, node, 1);
      allFit &= filter.enter(node);
    }
    return allFit ? forest : builder.rebuild(forest, forest.threshold, filter::fits);
  }

  private boolean enter(int node) {
    int first = forest.firstChoice[node];
    size[node] = needed(first);
    boolean allFit = true;
    for (int choice = first; choice < forest.firstChoice[node + 1]; choice++) {
      boolean fits = fits(choice);
      reach[node] |= fits ? reached(choice) : 0;
      allFit &= fits;
    }
    return allFit;
  }

  private boolean fits(int choice) {
    long reached = reached(choice);
    return (reached & PLENTY) != 0 || Long.bitCount(reached) >= needed(choice);
  }

  private long reached(int choice) {
    return bit[forest.child[choice] + 1]
        | reach[forest.below[choice]]
        | reach[forest.siblings[choice]];
  }

  private int needed(int choice) {
    int own = forest.child[choice] == Forest.NOBODY ? 0 : 1;
    return own + size[forest.below[choice]] + size[forest.siblings[choice]];
  }
}
