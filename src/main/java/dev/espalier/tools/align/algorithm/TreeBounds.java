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

  private final AlignProblem instance;
  private final int cells;

  /** At [node][j], a row for each candidate: the subtrees of its children from the j-th on. */
  private final long[][][] rests;

  private final Ways[] ways;

  /** By vertex, one more than the last node that it may be the first insertion on the way to. */
  private final int[] besideOwner;

  /** For one node, a row for each vertex in reach: a path from there to it, with its subtree. */
  private final class Ways {
    /** By vertex, one more than its index as a candidate, and one more than its row. */
    final int[] place;

    final int[] row = new int[instance.vertexCount()];
    final IntArrayList reached = new IntArrayList();
    long[] table = new long[0];

    Ways(int node) {
      place = instance.candidates()[node].places(instance.vertexCount());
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

  TreeBounds(AlignProblem instance) {
    this.instance = instance;
    tree = new RootedQuery(instance.query());
    insertions = instance.scoring().insertions();
    deletions = instance.deletions();
    fewestDeletions = DistinctVertices.shortage(instance.candidates());
    cells = (insertions + 1) * (deletions + 1);
    int size = tree.preorder.length;
    rests = new long[size][][];
    ways = new Ways[size];
    besideOwner = new int[instance.vertexCount()];
    for (int i = size - 1; i >= 0; i--) {
      int node = tree.preorder[i];
      boundRests(node);
      ways[node] = new Ways(node);
      if (i > 0) {
        boundWays(node);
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
  long way(int node, int vertex, int cell) {
    int row = ways[node].row[vertex];
    return row == 0 ? Fixed.NONE : ways[node].table[(row - 1) * cells + cell];
  }

  /** The vertex's index among the node's candidates, or -1. */
  int candidate(int node, int vertex) {
    return ways[node].place[vertex] - 1;
  }

  private void boundRests(int node) {
    int[] vertices = instance.candidates()[node].vertices;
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
    int[] vertices = instance.candidates()[node].vertices;
    int edges = instance.query().degree(node);
    for (int i = 0; i < vertices.length; i++) {
      int lacking = Math.min(edges - instance.degree(vertices[i]), deletions + 1);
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
      for (int i = 0; i <= insertions && ways[node].row[vertex] > 0; i++) {
        for (int d = skipped; d <= deletions; d++) {
          branch[cell(i, d)] =
              Math.max(branch[cell(i, d)], way(node, vertex, cell(i, d - skipped)));
        }
      }
      node = tree.heir(node);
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
  private void boundWays(int node) {
    Ways own = ways[node];
    Arcs down = instance.arcs(tree.along[node]);
    Arcs up = instance.arcs(!tree.along[node]);
    IntArrayList owners = owners(node);
    for (int i = 0; i < owners.size(); i++) {
      int owner = owners.getInt(i);
      besideOwner[owner] = node + 1;
      for (int arc = down.first[owner]; arc < down.first[owner + 1]; arc++) {
        besideOwner[down.target[arc]] = node + 1;
      }
    }
    long[] arrival = new long[deletions + 1];
    for (int inserted = 0; inserted < insertions; inserted++) {
      int reached = own.reached.size();
      for (int vertex : instance.candidates()[node].vertices) {
        spread(node, vertex, inserted, up, arrival);
      }
      for (int i = 0; i < reached; i++) {
        if (own.place[own.reached.getInt(i)] == 0) {
          spread(node, own.reached.getInt(i), inserted, up, arrival);
        }
      }
    }
    for (int i = 0; i < owners.size(); i++) {
      gather(node, owners.getInt(i), down, arrival);
    }
  }

  /** The candidates of the ancestors that deletions can make the node's parent. */
  private IntArrayList owners(int node) {
    IntArrayList owners = new IntArrayList();
    int below = node;
    for (int skipped = 0; skipped <= deletions; skipped++) {
      int above = tree.parent[below];
      owners.addElements(owners.size(), instance.candidates()[above].vertices);
      if (tree.parent[above] == RootedQuery.NO_NODE || tree.heir(above) != below) {
        break;
      }
      below = above;
    }
    return owners;
  }

  private void spread(int node, int vertex, int inserted, Arcs up, long[] arrival) {
    if (!arrive(node, vertex, inserted, arrival)) {
      return;
    }
    boolean anywhere = inserted < insertions - 1;
    for (int arc = up.first[vertex]; arc < up.first[vertex + 1]; arc++) {
      if (anywhere || besideOwner[up.target[arc]] == node + 1) {
        raise(ways[node], up.target[arc], inserted, up.gain[arc], arrival);
      }
    }
  }

  private void gather(int node, int owner, Arcs down, long[] arrival) {
    for (int arc = down.first[owner]; arc < down.first[owner + 1]; arc++) {
      if (arrive(node, down.target[arc], insertions, arrival)) {
        raise(ways[node], owner, insertions, down.gain[arc], arrival);
      }
    }
  }

  /**
   * Fills in, by deletions, the best that a path can go on to once it is at the vertex: to end
   * there, or to insert it. Returns whether it can do either.
   */
  private boolean arrive(int node, int vertex, int inserted, long[] arrival) {
    int candidate = candidate(node, vertex);
    boolean passes = inserted > 0 && ways[node].row[vertex] > 0;
    if (candidate < 0 && !passes) {
      return false;
    }
    boolean any = false;
    for (int d = 0; d <= deletions; d++) {
      long best = passes ? way(node, vertex, cell(inserted - 1, d)) : Fixed.NONE;
      if (candidate >= 0) {
        long similarity = instance.candidates()[node].scores[candidate];
        best = Math.max(best, similarity + rest(node, 0, candidate, cell(inserted, d)));
      }
      arrival[d] = Fixed.settled(best);
      any |= Fixed.exists(best);
    }
    return any;
  }

  private void raise(Ways own, int vertex, int inserted, long gain, long[] arrival) {
    int at = own.open(vertex) + cell(inserted, 0);
    for (int d = 0; d <= deletions; d++) {
      if (arrival[d] != Fixed.NONE) {
        own.table[at + d] = Math.max(own.table[at + d], gain + arrival[d]);
      }
    }
  }
}
