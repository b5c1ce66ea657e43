package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Upper bounds on the score of every subtree, by vertex, head and size, over a graph.
 *
 * <p>They are the exact optima of a relaxed problem in which a vertex may appear more than once,
 * with one exception: a vertex uses each of its {@link KeyNeighbors} at most once, as its parent or
 * as a child. For m vertices in a tree, and s kinds of child and g transitions at a vertex, this
 * takes O(m·s·|E| + m²·g·|V|) time and O(m·g·|V|) space.
 */
public final class Bounds {
  /** A subtree has one bound for each key neighbor as its parent, and one for any other parent. */
  private static final int PARENTS = KeyNeighbors.MOST + 1;

  /** A step of the meter takes about as long as so many additions in a row of a table. */
  static final int ADDITIONS_PER_STEP = 4;

  /** Counts the work on these bounds, and on all that is read from them. */
  public final Meter meter;

  public final SearchGraph graph;
  final Rules rules;
  final VertexRules[] rulesAt;
  public final int maxSize;
  private final KeyNeighbors keys;
  private final int[] firstHead;
  private final long[] best;

  /** By size, then by {@link #cell}. */
  private final long[][] subtree;

  Bounds(KeyNeighbors keys, Rules rules, int maxSize) {
    graph = keys.graph;
    meter = keys.meter;
    this.keys = keys;
    this.rules = rules;
    rulesAt = VertexRules.of(rules, graph.inNetwork);
    this.maxSize = maxSize;
    int vertices = graph.vertexCount();
    firstHead = new int[vertices + 1];
    for (int v = 0; v < vertices; v++) {
      firstHead[v + 1] = firstHead[v] + rulesAt[v].heads.length;
    }
    subtree = new long[maxSize + 1][firstHead[vertices] * PARENTS];
    best = new long[maxSize + 1];
    Arrays.fill(best, Fixed.NONE);
    long[][] tables = new long[vertices][];
    for (int size = 1; size <= maxSize; size++) {
      Arrays.fill(subtree[size], Fixed.NONE);
      for (int v = 0; v < vertices; v++) {
        if (size == 1) {
          tables[v] =
              new long[(int) tableCells(rulesAt[v], keys.count(v), graph.degree(v), maxSize)];
          boundLeaves(v);
        } else if (graph.degree(v) > 0) {
          boundBranches(v, size - 1, tables[v]);
          boundSubtrees(v, size, tables[v]);
        }
        best[size] = Math.max(best[size], rooted(v, size));
        meter.add(steps(v, size));
      }
    }
  }

  /** The memory that the bounds take while they are computed. */
  static long bytes(SearchGraph graph, int keyCount, VertexRules[] rulesAt, int maxSize) {
    long cells = 0;
    for (int v = 0; v < rulesAt.length; v++) {
      cells +=
          tableCells(rulesAt[v], Math.min(keyCount, graph.degree(v)), graph.degree(v), maxSize);
      cells += (long) rulesAt[v].heads.length * PARENTS * (maxSize + 1);
    }
    return cells * Long.BYTES;
  }

  /** Roughly how many additions the bounds took. */
  long additions() {
    long sum = 0;
    for (int v = 0; v < rulesAt.length; v++) {
      sum += (long) graph.degree(v) * rulesAt[v].symbolCount() * maxSize;
      long transitions = rulesAt[v].transitionTo.length;
      sum += siblingRows(keys.count(v)) * transitions * maxSize * maxSize / 2;
    }
    return sum;
  }

  /** Roughly what one size takes at the vertex. */
  private long steps(int vertex, int size) {
    VertexRules at = rulesAt[vertex];
    int degree = graph.degree(vertex);
    long extensions =
        degree == 0 ? 0 : (long) siblingRows(keys.count(vertex)) * at.transitionTo.length;
    return 1 + ((long) degree * at.symbolCount() + extensions * size) / ADDITIONS_PER_STEP;
  }

  /** A bound on every tree of that size that the grammar accepts, or {@link Fixed#NONE}. */
  long best(int size) {
    return best[size];
  }

  /** The vertices at which an accepted tree of that size may reach the needed total. */
  public int[] roots(int size, long needed) {
    IntArrayList roots = new IntArrayList();
    for (int v = 0; v < rulesAt.length && best[size] >= needed; v++) {
      if (rooted(v, size) >= needed) {
        roots.add(v);
      }
    }
    meter.add(best[size] >= needed ? rulesAt.length : 0);
    return roots.toIntArray();
  }

  /** A bound on the accepted trees of that size at the root. */
  public long rooted(int root, int size) {
    long bound = Fixed.NONE;
    for (int head : rulesAt[root].heads) {
      if (rules.startHeads.get(head)) {
        bound = Math.max(bound, tree(root, head, size));
      }
    }
    return bound;
  }

  /** A bound on a whole tree of that head. */
  long tree(int root, int head, int size) {
    int index = rulesAt[root].headIndex[head];
    return subtree[size][cell(root, index, KeyNeighbors.OTHER)];
  }

  /** The branches below these arcs of one vertex, for one of its symbols. */
  ChildBounds children(int[] arcs, VertexRules at, int symbol) {
    int head = at.symbolHead[symbol];
    long[] weight = graph.arcWeight[at.symbolType[symbol]];
    int[] cells = new int[arcs.length];
    long[] edges = new long[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      int child = graph.target[arcs[i]];
      int index = rulesAt[child].headIndex[head];
      cells[i] = index < 0 ? 0 : cell(child, index, keys.rankOfParent[arcs[i]]);
      edges[i] = index < 0 ? Fixed.NONE : weight[arcs[i]];
    }
    return new ChildBounds(subtree, cells, edges);
  }

  /** A bound on a subtree below the arc, with the arc's own weight. */
  private long branch(int arc, int head, int edgeType, int size) {
    int child = graph.target[arc];
    int index = rulesAt[child].headIndex[head];
    if (index < 0) {
      return Fixed.NONE;
    }
    int cell = cell(child, index, keys.rankOfParent[arc]);
    return Fixed.settled(graph.arcWeight[edgeType][arc] + subtree[size][cell]);
  }

  private int cell(int vertex, int headIndex, int rankOfParent) {
    return (firstHead[vertex] + headIndex) * PARENTS + rankOfParent;
  }

  /** A vertex's table has a row of branches for each rank of child, then its sibling lists. */
  private static long tableCells(VertexRules at, int keyCount, int degree, int maxSize) {
    long branchRows = (long) PARENTS * at.symbolCount();
    long siblingRows = (long) siblingRows(keyCount) * at.stateCount();
    return degree == 0 ? 0 : (branchRows + siblingRows) * maxSize;
  }

  private static int siblingRows(int keyCount) {
    return 1 + keyCount * (keyCount + 1) / 2;
  }

  private void boundLeaves(int vertex) {
    VertexRules at = rulesAt[vertex];
    for (int parent = 0; parent < PARENTS; parent++) {
      for (int seed = 0; seed < at.seedHead.length; seed++) {
        raise(vertex, seed, 1, parent, at.accept[at.seedState[seed]]);
      }
    }
  }

  /** Enters the branches of one size: one for each key neighbor, and the best of all the others. */
  private void boundBranches(int vertex, int size, long[] table) {
    VertexRules at = rulesAt[vertex];
    int rowLength = at.symbolCount() * maxSize;
    for (int symbol = 0; symbol < at.symbolCount(); symbol++) {
      int head = at.symbolHead[symbol];
      int type = at.symbolType[symbol];
      int cell = symbol * maxSize + size;
      long others = Fixed.NONE;
      for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
        long branch = branch(arc, head, type, size);
        int rank = keys.rankOfChild[arc];
        if (rank == KeyNeighbors.OTHER) {
          others = Math.max(others, branch);
        } else {
          table[rank * rowLength + cell] = branch;
        }
      }
      table[KeyNeighbors.OTHER * rowLength + cell] = others;
    }
  }

  /**
   * Sibling row 0 draws on the other neighbors, any number of times. Row i adds key i - 1 to the
   * row before it. The remaining rows leave one key out, by going on from the row before that
   * key's.
   */
  private void boundSubtrees(int vertex, int size, long[] table) {
    VertexRules at = rulesAt[vertex];
    int keyCount = keys.count(vertex);
    extend(at, table, size - 1, 0, 0, KeyNeighbors.OTHER);
    for (int key = 0; key < keyCount; key++) {
      extend(at, table, size - 1, key + 1, key, key);
    }
    finish(vertex, size, KeyNeighbors.OTHER, table, keyCount);
    int nextRow = keyCount + 1;
    for (int parent = 0; parent < keyCount; parent++) {
      int row = parent;
      for (int key = parent + 1; key < keyCount; key++) {
        extend(at, table, size - 1, nextRow, row, key);
        row = nextRow++;
      }
      finish(vertex, size, parent, table, row);
    }
  }

  /** Fills one size of a sibling row, which may add one child of that rank to the earlier row. */
  private void extend(VertexRules at, long[] table, int size, int row, int earlier, int rank) {
    int branches = rank * at.symbolCount() * maxSize;
    int from = siblingRow(at, earlier);
    int to = siblingRow(at, row);
    for (int state = 0; state < at.stateCount(); state++) {
      int cell = state * maxSize + size;
      long without = row == earlier ? Fixed.NONE : table[from + cell];
      table[to + cell] =
          Math.max(without, at.bestTake(state, size, table, branches, from, maxSize));
    }
  }

  private void finish(int vertex, int size, int parent, long[] table, int row) {
    VertexRules at = rulesAt[vertex];
    int children = siblingRow(at, row) + size - 1;
    for (int seed = 0; seed < at.seedHead.length; seed++) {
      raise(vertex, seed, size, parent, table[children + at.seedState[seed] * maxSize]);
    }
  }

  private void raise(int vertex, int seed, int size, int parent, long children) {
    VertexRules at = rulesAt[vertex];
    int cell = cell(vertex, at.headIndex[at.seedHead[seed]], parent);
    long total = Fixed.settled(graph.vertexWeight[vertex] + at.seedScore[seed] + children);
    subtree[size][cell] = Math.max(subtree[size][cell], total);
  }

  private int siblingRow(VertexRules at, int row) {
    return (PARENTS * at.symbolCount() + row * at.stateCount()) * maxSize;
  }
}
