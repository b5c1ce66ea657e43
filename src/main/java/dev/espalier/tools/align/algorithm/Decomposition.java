package dev.espalier.tools.align.algorithm;

import dev.espalier.tools.align.algorithm.QueryGraph.Edge;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * A tree decomposition of a {@link SmoothedQuery}, with one bag for each node: the node and its
 * separator. A separator holds the nodes above the bag that share an edge with a node in or below
 * it, so what can be matched there depends on the rest only through their vertices. Immutable.
 */
final class Decomposition {
  static final int MAX_WIDTH = 4;

  final SmoothedQuery smoothed;

  /** The bags, each before those below it. A bag's place in this order is its depth in a search. */
  final Bag[] bags;

  /**
   * An edge between a bag's node and a node above it.
   *
   * @param edge its index in the smoothed query
   * @param along whether it points from the node above
   */
  record UpEdge(int edge, int above, boolean along) {}

  /** One node's bag. Other bags are referred to by their place. */
  static final class Bag {
    final int node;
    final int[] separator;
    final UpEdge[] upEdges;

    /** The node's edges in the smoothed query. */
    final int degree;

    /** The nodes and the edges that the bags below this one add. */
    long nodesBelow;

    int edgesBelow;

    /** The narrowest come first, whose tables are cheapest and may rule a match out. */
    int[] below = {};

    /** The bags that top what is still unmatched once this one and those before it are. */
    int[] pending = {};

    /** The nodes up to this one that share an edge with a later one. */
    long open;

    private Bag(int node, long separator, List<Edge> edges) {
      this.node = node;
      IntArrayList members = new IntArrayList();
      for (long rest = separator; rest != 0; rest &= rest - 1) {
        members.add(Long.numberOfTrailingZeros(rest));
      }
      this.separator = members.toIntArray();
      List<UpEdge> found = new ArrayList<>();
      for (int i = 0; i < edges.size(); i++) {
        Edge edge = edges.get(i);
        if (edge.touches(node) && members.contains(edge.other(node))) {
          found.add(new UpEdge(i, edge.other(node), edge.to() == node));
        }
      }
      upEdges = found.toArray(new UpEdge[0]);
      degree = (int) edges.stream().filter(edge -> edge.touches(node)).count();
    }
  }

  /** Smoothing never raises the treewidth, so the limit need be checked only on the whole query. */
  Decomposition(SmoothedQuery smoothed, int[] priorities) {
    int querySize = priorities.length;
    this.smoothed = smoothed;
    long[] neighbors = QueryGraph.neighbors(querySize, smoothed.edges());
    int[] order = Treewidth.order(neighbors, smoothed.nodes(), priorities, MAX_WIDTH).orElseThrow();
    long[] separators = new long[querySize];
    long[] filled = neighbors;
    for (int node : order) {
      separators[node] = filled[node];
      filled = Treewidth.without(filled, node);
    }
    int[] parents = new int[querySize];
    for (int node : order) {
      parents[node] = firstOf(separators[node], order);
    }
    List<Bag> listed = new ArrayList<>();
    int[] tops = list(-1, order, parents, separators, listed);
    bags = listed.toArray(new Bag[0]);
    markFrontiers(tops, neighbors);
  }

  /** The most nodes in a separator. */
  int width() {
    int width = 0;
    for (Bag bag : bags) {
      width = Math.max(width, bag.separator.length);
    }
    return width;
  }

  private static int firstOf(long nodes, int[] order) {
    for (int node : order) {
      if ((nodes >> node & 1) != 0) {
        return node;
      }
    }
    return -1;
  }

  /** Lists the bags below the parent in preorder, and returns the places of its children. */
  private int[] list(int parent, int[] order, int[] parents, long[] separators, List<Bag> listed) {
    IntArrayList children = new IntArrayList();
    for (int i = order.length - 1; i >= 0; i--) {
      if (parents[order[i]] == parent) {
        Bag bag = new Bag(order[i], separators[order[i]], smoothed.edges());
        children.add(listed.size());
        listed.add(bag);
        bag.below = list(bag.node, order, parents, separators, listed);
        for (int place : bag.below) {
          Bag child = listed.get(place);
          bag.nodesBelow |= child.nodesBelow | 1L << child.node;
          bag.edgesBelow += child.edgesBelow + child.upEdges.length;
        }
      }
    }
    children.sort((a, b) -> listed.get(a).separator.length - listed.get(b).separator.length);
    return children.toIntArray();
  }

  /** The tops are the top bags of the connected parts. */
  private void markFrontiers(int[] tops, long[] neighbors) {
    IntArrayList pending = new IntArrayList(tops);
    long later = smoothed.nodes();
    for (int place = 0; place < bags.length; place++) {
      Bag bag = bags[place];
      pending.rem(place);
      pending.addElements(pending.size(), bag.below);
      bag.pending = pending.toIntArray();
      later &= ~(1L << bag.node);
      for (long rest = later; rest != 0; rest &= rest - 1) {
        bag.open |= neighbors[Long.numberOfTrailingZeros(rest)] & ~later;
      }
    }
  }
}
