package dev.espalier.tools.align.algorithm;

import dev.espalier.tools.align.algorithm.QueryGraph.Edge;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A tree query hung from its node of highest degree, or from one end if it is a path. Below the
 * root, a node may then be deleted if it has at most one child, and the root itself only in a path.
 */
final class RootedQuery {
  static final int NO_NODE = -1;

  /** Each node before its children. In a path, the first few are those that may be the root. */
  final int[] preorder;

  final int[] parent;
  final int[][] children;

  /** Whether the node's edge points from its parent. In an undirected query, all do. */
  final boolean[] along;

  /** At [node][j]: the nodes in the subtrees of its children from the j-th on. */
  final int[][] nodesFrom;

  private final boolean isPath;

  RootedQuery(QueryGraph query) {
    int size = query.size();
    int hub = 0;
    int end = 0;
    for (int node = 1; node < size; node++) {
      hub = query.degree(node) > query.degree(hub) ? node : hub;
      end = query.degree(node) < query.degree(end) ? node : end;
    }
    isPath = query.degree(hub) <= 2;
    parent = new int[size];
    children = new int[size][];
    along = new boolean[size];
    nodesFrom = new int[size][];
    IntArrayList order = new IntArrayList();
    hang(query, isPath ? end : hub, NO_NODE, order);
    preorder = order.toIntArray();
  }

  /** How many of the first nodes may be the first that is matched. */
  int roots(int deletions) {
    return isPath ? deletions + 1 : 1;
  }

  /** The child that takes the node's place if it is smoothed away, or {@link #NO_NODE}. */
  int replacement(int node) {
    boolean smooth = children[node].length == 1 && along[children[node][0]] == along[node];
    return smooth ? children[node][0] : NO_NODE;
  }

  /** The deletions that remove the node's whole subtree, or too many if that has a fork. */
  int chainLength(int node) {
    if (children[node].length > 1) {
      return QueryGraph.MAX_NODES + 1;
    }
    return 1 + (children[node].length == 0 ? 0 : chainLength(children[node][0]));
  }

  private void hang(QueryGraph query, int node, int above, IntArrayList order) {
    order.add(node);
    parent[node] = above;
    IntArrayList below = new IntArrayList();
    for (Edge edge : query.edges()) {
      if (edge.touches(node) && edge.other(node) != above) {
        below.add(edge.other(node));
        along[edge.other(node)] = !query.isDirected() || edge.from() == node;
        hang(query, edge.other(node), node, order);
      }
    }
    children[node] = below.toIntArray();
    nodesFrom[node] = new int[below.size() + 1];
    for (int j = below.size() - 1; j >= 0; j--) {
      nodesFrom[node][j] = nodesFrom[node][j + 1] + 1 + nodesFrom[below.getInt(j)][0];
    }
  }
}
