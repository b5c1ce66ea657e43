package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * QNet's recurrences for a tree query (section 3.1), without the colors: the best scores if
 * vertices may repeat, which bound the true ones.
 *
 * <p>Every table has a cell for each exact count of insertions and of deletions, and leaves out
 * their penalties. For k nodes, i insertions and d deletions this takes O(k·i·d·|E|) time at worst,
 * but it touches only the edges within i steps of a similar vertex.
 */
final class TreeBounds {
  final RootedQuery tree;
  final int insertions;
  final int deletions;

  /** Fewer would leave more nodes than there are distinct vertices for. */
  final int fewestDeletions;

  private final AlignProblem problem;
  private final int cells;

  /** At [node][j], a row for each candidate: the subtrees of its children from the j-th on. */
  private final long[][][] rests;

  private final PathTable[] pathTables;

  /** By vertex, one more than the last node that it may be the first insertion on the way to. */
  private final int[] besideParent;

  /** For one node, a row for each vertex in reach: a path from there to it, with its subtree. */
  private final class PathTable {
    /** By vertex, one more than its index as a candidate, and one more than its row. */
    final int[] place;

    final int[] row = new int[problem.vertexCount()];
    final IntArrayList reached = new IntArrayList();
    long[] table = new long[0];

    PathTable(int node) {
      place = problem.candidates()[node].places(problem.vertexCount());
    }

    /** Where the vertex's row starts. It is made if there is none. */
    int open(int vertex) {
      if (row[vertex] == 0) {
        reached.add(vertex);
        row[vertex] = reached.size();
        int filled = table.length;
        if (reached.size() * cells > filled) {
          table = Arrays.copyOf(table, 2 * (reached.size() + 16) * cells);
          Arrays.fill(table, filled, table.length, Fixed.NONE);
        }
      }
      return (row[vertex] - 1) * cells;
    }
  }

  TreeBounds(AlignProblem problem) {
    this.problem = problem;
    tree = new RootedQuery(problem.query());
    insertions = problem.scoring().insertions();
    deletions = problem.deletions();
    fewestDeletions = DistinctVertices.shortage(problem.candidates());
    cells = (insertions + 1) * (deletions + 1);
    int size = tree.preorder.length;
    rests = new long[size][][];
    pathTables = new PathTable[size];
    besideParent = new int[problem.vertexCount()];
    for (int i = size - 1; i >= 0; i--) {
      int node = tree.preorder[i];
      boundRests(node);
      pathTables[node] = new PathTable(node);
      if (i > 0) {
        boundPaths(node);
      }
    }
  }

  int cell(int inserted, int deleted) {
    return inserted * (deletions + 1) + deleted;
  }

  /** The subtrees of the node's children from the j-th on, with the node at that candidate. */
  long rest(int node, int j, int candidate, int cell) {
    return rests[node][j][candidate * cells + cell];
  }

  /** A path from the vertex to the node, without the vertex itself, and the node's subtree. */
  long path(int node, int vertex, int cell) {
    int row = pathTables[node].row[vertex];
    return row == 0 ? Fixed.NONE : pathTables[node].table[(row - 1) * cells + cell];
  }

  /** The vertex's index among the node's candidates, or -1. */
  int candidate(int node, int vertex) {
    return pathTables[node].place[vertex] - 1;
  }

  private void boundRests(int node) {
    int[] vertices = problem.candidates()[node].vertices;
    int[] children = tree.children[node];
    long[][] tables = new long[children.length + 1][vertices.length * cells];
    long[] branch = new long[cells];
    for (int j = children.length; j >= 0; j--) {
      Arrays.fill(tables[j], Fixed.NONE);
      for (int i = 0; i < vertices.length; i++) {
        if (j == children.length) {
          tables[j][i * cells] = 0;
        } else {
          boundBranch(children[j], vertices[i], branch);
          join(branch, tables[j + 1], tables[j], i * cells);
        }
      }
    }
    if (children.length > 1) {
      requireNeighbors(node, tables[0]);
    }
    rests[node] = tables;
  }

  /** A fork needs a neighbor of its own for each of its branches that is not cut off. */
  private void requireNeighbors(int node, long[] table) {
    int[] vertices = problem.candidates()[node].vertices;
    int edges = problem.query().degree(node);
    for (int i = 0; i < vertices.length; i++) {
      int lacking = Math.min(edges - problem.degree(vertices[i]), deletions + 1);
      for (int inserted = 0; inserted <= insertions && lacking > 0; inserted++) {
        int row = i * cells + cell(inserted, 0);
        Arrays.fill(table, row, row + lacking, Fixed.NONE);
      }
    }
  }

  /** The child's subtree below the vertex, with the child matched, smoothed away or cut off. */
  private void boundBranch(int child, int vertex, long[] branch) {
    Arrays.fill(branch, Fixed.NONE);
    if (tree.chainLength(child) <= deletions) {
      branch[cell(0, tree.chainLength(child))] = 0;
    }
    int node = child;
    for (int skipped = 0; skipped <= deletions && node != RootedQuery.NO_NODE; skipped++) {
      for (int i = 0; i <= insertions && pathTables[node].row[vertex] > 0; i++) {
        for (int d = skipped; d <= deletions; d++) {
          branch[cell(i, d)] =
              Math.max(branch[cell(i, d)], path(node, vertex, cell(i, d - skipped)));
        }
      }
      node = tree.replacement(node);
    }
  }

  private void join(long[] branch, long[] siblings, long[] joined, int row) {
    for (int i = 0; i <= insertions; i++) {
      for (int d = 0; d <= deletions; d++) {
        long own = branch[cell(i, d)];
        for (int i2 = 0; own != Fixed.NONE && i + i2 <= insertions; i2++) {
          for (int d2 = 0; d + d2 <= deletions; d2++) {
            int sum = row + cell(i + i2, d + d2);
            joined[sum] = Math.max(joined[sum], Fixed.settled(own + siblings[row + cell(i2, d2)]));
          }
        }
      }
    }
  }

  /**
   * Spreads out from the node's candidates, by one more insertion each time. The last two steps
   * must end beside and at a vertex of an ancestor, and there they are taken from that side.
   */
  private void boundPaths(int node) {
    PathTable own = pathTables[node];
    ScoredArcs down = problem.arcs(tree.along[node]);
    ScoredArcs up = problem.arcs(!tree.along[node]);
    IntArrayList parentVertices = parentVertices(node);
    for (int i = 0; i < parentVertices.size(); i++) {
      int parentVertex = parentVertices.getInt(i);
      besideParent[parentVertex] = node + 1;
      for (int arc = down.first[parentVertex]; arc < down.first[parentVertex + 1]; arc++) {
        besideParent[down.target[arc]] = node + 1;
      }
    }
    long[] arrival = new long[deletions + 1];
    for (int inserted = 0; inserted < insertions; inserted++) {
      int reached = own.reached.size();
      for (int vertex : problem.candidates()[node].vertices) {
        spread(node, vertex, inserted, up, arrival);
      }
      for (int i = 0; i < reached; i++) {
        if (own.place[own.reached.getInt(i)] == 0) {
          spread(node, own.reached.getInt(i), inserted, up, arrival);
        }
      }
    }
    for (int i = 0; i < parentVertices.size(); i++) {
      gather(node, parentVertices.getInt(i), down, arrival);
    }
  }

  /** The candidates of the ancestors that deletions can make the node's parent. */
  private IntArrayList parentVertices(int node) {
    IntArrayList parentVertices = new IntArrayList();
    int below = node;
    for (int skipped = 0; skipped <= deletions; skipped++) {
      int above = tree.parent[below];
      parentVertices.addElements(parentVertices.size(), problem.candidates()[above].vertices);
      if (tree.parent[above] == RootedQuery.NO_NODE || tree.replacement(above) != below) {
        break;
      }
      below = above;
    }
    return parentVertices;
  }

  private void spread(int node, int vertex, int inserted, ScoredArcs up, long[] arrival) {
    if (!arrive(node, vertex, inserted, arrival)) {
      return;
    }
    boolean anywhere = inserted < insertions - 1;
    for (int arc = up.first[vertex]; arc < up.first[vertex + 1]; arc++) {
      if (anywhere || besideParent[up.target[arc]] == node + 1) {
        raise(pathTables[node], up.target[arc], inserted, up.gain[arc], arrival);
      }
    }
  }

  private void gather(int node, int parentVertex, ScoredArcs down, long[] arrival) {
    for (int arc = down.first[parentVertex]; arc < down.first[parentVertex + 1]; arc++) {
      if (arrive(node, down.target[arc], insertions, arrival)) {
        raise(pathTables[node], parentVertex, insertions, down.gain[arc], arrival);
      }
    }
  }

  /**
   * Fills in, by deletions, the best that a path can go on to once it is at the vertex: to end
   * there, or to insert it. Returns whether it can do either.
   */
  private boolean arrive(int node, int vertex, int inserted, long[] arrival) {
    int candidate = candidate(node, vertex);
    boolean passes = inserted > 0 && pathTables[node].row[vertex] > 0;
    if (candidate < 0 && !passes) {
      return false;
    }
    boolean any = false;
    for (int d = 0; d <= deletions; d++) {
      long best = passes ? path(node, vertex, cell(inserted - 1, d)) : Fixed.NONE;
      if (candidate >= 0) {
        long similarity = problem.candidates()[node].scores[candidate];
        best = Math.max(best, similarity + rest(node, 0, candidate, cell(inserted, d)));
      }
      arrival[d] = Fixed.settled(best);
      any |= Fixed.exists(best);
    }
    return any;
  }

  private void raise(PathTable own, int vertex, int inserted, long gain, long[] arrival) {
    int at = own.open(vertex) + cell(inserted, 0);
    for (int d = 0; d <= deletions; d++) {
      if (arrival[d] != Fixed.NONE) {
        own.table[at + d] = Math.max(own.table[at + d], gain + arrival[d]);
      }
    }
  }
}
