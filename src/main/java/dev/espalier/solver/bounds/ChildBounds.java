package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;

/**
 * The {@link Bounds} on the branches below some arcs, for one kind of child. Where each bound
 * stands is looked up once for all sizes, which keeps the loops over a hub's arcs short.
 */
final class ChildBounds {
  private final long[][] subtree;
  private final int[] cells;
  private final long[] edges;

  /** An arc whose target cannot be such a child has {@link Fixed#NONE} for its edge. */
  ChildBounds(long[][] subtree, int[] cells, long[] edges) {
    this.subtree = subtree;
    this.cells = cells;
    this.edges = edges;
  }

  /** The best branch of that size, from that arc on. */
  long best(int size, int from) {
    long[] below = subtree[size];
    long best = Fixed.NONE;
    for (int i = from; i < cells.length; i++) {
      best = Math.max(best, edges[i] + below[cells[i]]);
    }
    return Fixed.settled(best);
  }

  /** Writes the first branches of that size into a column of the table. */
  void copy(int size, int count, long[] table, int firstCell, int rowLength) {
    long[] below = subtree[size];
    for (int i = 0; i < count; i++) {
      table[firstCell + i * rowLength] = Fixed.settled(edges[i] + below[cells[i]]);
    }
  }

  /** Lowers each arc's entry to what its branch of that size lacks to be the best. */
  void lowerToShortfall(int size, long[] shortfall) {
    long[] below = subtree[size];
    long best = best(size, 0);
    for (int i = 0; i < cells.length && Fixed.exists(best); i++) {
      long branch = edges[i] + below[cells[i]];
      if (best - branch < shortfall[i] && Fixed.exists(branch)) {
        shortfall[i] = best - branch;
      }
    }
  }
}
