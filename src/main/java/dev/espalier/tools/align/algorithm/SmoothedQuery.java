package dev.espalier.tools.align.algorithm;

import dev.espalier.tools.align.algorithm.QueryGraph.Edge;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What is left of a query once its deleted nodes are smoothed away.
 *
 * @param nodes the set of nodes that are left
 */
record SmoothedQuery(long nodes, List<Edge> edges) {

  /** An edge that may stand for several. It is bent if they do not all point the same way. */
  private record Chain(Edge ends, boolean bent) {}

  /**
   * Smooths away nodes of degree 1 or 2. Returns nothing if that leaves no node, a loop, two edges
   * alike, or an edge without one direction.
   */
  static Optional<SmoothedQuery> of(QueryGraph query, long deleted) {
    List<Chain> chains = new ArrayList<>();
    query.edges().forEach(edge -> chains.add(new Chain(edge, false)));
    for (long rest = deleted; rest != 0; rest &= rest - 1) {
      if (!smooth(chains, Long.numberOfTrailingZeros(rest), query.isDirected())) {
        return Optional.empty();
      }
    }
    Set<Edge> distinct = new HashSet<>();
    for (Chain chain : chains) {
      if (chain.bent || !distinct.add(chain.ends)) {
        return Optional.empty();
      }
    }
    List<Edge> edges = new ArrayList<>(distinct);
    edges.sort(Edge.ORDER);
    long nodes = query.all() & ~deleted;
    return nodes == 0 ? Optional.empty() : Optional.of(new SmoothedQuery(nodes, edges));
  }

  /** Returns false if the node's two edges would close into a loop. */
  private static boolean smooth(List<Chain> chains, int node, boolean directed) {
    List<Chain> own = new ArrayList<>(chains);
    own.removeIf(chain -> !chain.ends.touches(node));
    chains.removeAll(own);
    if (own.size() < 2) {
      return true;
    }
    Chain first = own.get(0);
    Chain second = own.get(1);
    int a = first.ends.other(node);
    int b = second.ends.other(node);
    boolean firstEnters = first.ends.to() == node;
    boolean bent = directed && firstEnters == (second.ends.to() == node);
    Edge ends = (directed ? firstEnters : a < b) ? new Edge(a, b) : new Edge(b, a);
    chains.add(new Chain(ends, bent || first.bent || second.bent));
    return a != b;
  }
}
