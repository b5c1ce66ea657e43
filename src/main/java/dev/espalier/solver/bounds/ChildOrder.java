package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * One vertex's arcs in the order in which children are attached, with bounds for what each suffix
 * of that order can give. A fixed order finds each set of children once. The most promising arcs
 * come first, so that the suffixes' bounds fall off early.
 *
 * <p>Few searches get far into a hub's arcs. So only the first positions have rows, and one looser
 * row stands for the rest until a search {@linkplain #reach reaches} them.
 */
final class ChildOrder {
  private static final int FIRST_ROWS = 8;
  private static final int GROWTH = 4;

  /** The arcs, by position. */
  final int[] arcs;

  private final Bounds bounds;
  private final VertexRules at;
  private final int stride;
  private final int branchRow;
  private final int siblingRow;
  private int rows;

  /** A row of branches for each position and for the rest, then as many rows of sibling lists. */
  private long[] table = LongArrays.EMPTY_ARRAY;

  ChildOrder(Bounds bounds, int vertex, long seed) {
    this.bounds = bounds;
    at = bounds.rulesAt[vertex];
    stride = bounds.maxSize;
    branchRow = at.symbolCount() * stride;
    siblingRow = at.stateCount() * stride;
    arcs = ordered(bounds.graph.firstArc[vertex], bounds.graph.degree(vertex), seed);
    fill(Math.min(arcs.length, FIRST_ROWS));
  }

  /** How many longs it holds. */
  long cells() {
    return table.length + arcs.length / 2L;
  }

  /** Makes sure of the rows before that position, and returns how many longs that added. */
  long reach(int position) {
    if (position <= rows) {
      return 0;
    }
    long before = cells();
    fill(Math.min(arcs.length, GROWTH * position));
    return cells() - before;
  }

  int neighbor(int position) {
    return bounds.graph.target[arcs[position]];
  }

  /** A bound on a child's subtree at that position, with its edge. */
  long branch(int position, int symbol, int size) {
    return table[position * branchRow + symbol * stride + size];
  }

  /**
   * A bound on children from that position on, with {@code size} vertices, at least one, in all.
   */
  long suffix(int position, int state, int size) {
    return table[siblings(position) + state * stride + size];
  }

  private int siblings(int position) {
    return (rows + 1) * branchRow + position * siblingRow;
  }

  /** By how close each arc comes to being the best for some kind and size of child. */
  private int[] ordered(int firstArc, int degree, long seed) {
    int[] order = new int[degree];
    long[] shortfall = new long[degree];
    long[] tieBreak = new long[degree];
    for (int i = 0; i < degree; i++) {
      order[i] = firstArc + i;
      shortfall[i] = Long.MAX_VALUE;
      int neighbor = bounds.graph.inNetwork[bounds.graph.target[firstArc + i]];
      tieBreak[i] = Hashing.draw(seed, neighbor) << Integer.SIZE | i;
    }
    for (int symbol = 0; symbol < at.symbolCount() && degree > 1; symbol++) {
      ChildBounds children = bounds.children(order, at, symbol);
      for (int size = 1; size < stride; size++) {
        children.lowerToShortfall(size, shortfall);
      }
      bounds.meter.add(2L * degree * stride / Bounds.ADDITIONS_PER_STEP);
    }
    LongArrays.quickSort(shortfall, tieBreak);
    for (int position = 0; position < degree; position++) {
      order[position] = firstArc + (int) tieBreak[position];
    }
    return order;
  }

  private void fill(int rowCount) {
    rows = rowCount;
    table = new long[Math.multiplyExact(rows + 1, branchRow + siblingRow)];
    Arrays.fill(table, siblings(rows), table.length, Fixed.NONE);
    for (int symbol = 0; symbol < at.symbolCount(); symbol++) {
      ChildBounds children = bounds.children(arcs, at, symbol);
      for (int size = 1; size < stride; size++) {
        int cell = symbol * stride + size;
        children.copy(size, rows, table, cell, branchRow);
        table[rows * branchRow + cell] = children.best(size, rows);
      }
      bounds.meter.add((long) arcs.length * stride / Bounds.ADDITIONS_PER_STEP);
    }
    if (rows < arcs.length) {
      enterSiblings(rows, siblings(rows)); // The rest may give their best branch again and again.
    }
    for (int position = rows - 1; position >= 0; position--) {
      enterSiblings(position, siblings(position + 1));
    }
  }

  private void enterSiblings(int position, int later) {
    bounds.meter.add(
        (long) at.transitionTo.length * stride * stride / 2 / Bounds.ADDITIONS_PER_STEP);
    int row = siblings(position);
    for (int size = 1; size < stride; size++) {
      for (int state = 0; state < at.stateCount(); state++) {
        int cell = state * stride + size;
        long take = at.bestTake(state, size, table, position * branchRow, later, stride);
        table[row + cell] = Math.max(table[later + cell], take);
      }
    }
  }
}
