package dev.espalier.tools.align.algorithm;

import dev.espalier.base.InputException;
import dev.espalier.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The pathway or complex to look for: a small simple graph, without weights or edge types. Nodes
 * are numbered in the order of their names, and a set of them is the bits of a long. Immutable.
 */
public final class QueryGraph implements Serializable {
  public static final int MAX_NODES = 32;

  private static final long serialVersionUID = 1L;

  private final List<String> names;
  private final List<Edge> edges;
  private final boolean directed;

  /** An edge between two nodes' numbers. Without direction, the lower one is first. */
  public record Edge(int from, int to) implements Serializable {
    static final Comparator<Edge> ORDER =
        Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to);

    boolean touches(int node) {
      return from == node || to == node;
    }

    int other(int node) {
      return from == node ? to : from;
    }
  }

  private QueryGraph(List<String> names, Collection<Edge> edges, boolean directed) {
    this.names = names;
    this.edges = List.copyOf(edges);
    this.directed = directed;
  }

  /** These vertices of the network, with all the edges among them. */
  public static QueryGraph induced(Network network, int[] vertices) {
    Builder builder = new Builder(network.isDirected());
    for (int vertex : vertices) {
      builder.node(network.name(vertex));
    }
    for (int vertex : vertices) {
      for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
        String neighbor = network.name(network.target(arc));
        if (builder.nodes.contains(neighbor)) {
          builder.edge(network.name(vertex), neighbor);
        }
      }
    }
    return builder.build();
  }

  public int size() {
    return names.size();
  }

  /** The nodes' names, sorted. */
  public List<String> names() {
    return names;
  }

  /** The edges, sorted. */
  public List<Edge> edges() {
    return edges;
  }

  public boolean isDirected() {
    return directed;
  }

  /** The number of edges at the node, in either direction. */
  int degree(int node) {
    int degree = 0;
    for (Edge edge : edges) {
      degree += edge.touches(node) ? 1 : 0;
    }
    return degree;
  }

  /** Whether the node's degree lets an alignment delete it. */
  public boolean isDeletable(int node) {
    int degree = degree(node);
    return degree == 1 || degree == 2;
  }

  /** The set of the nodes that may be deleted. */
  public long deletable() {
    long nodes = 0;
    for (int node = 0; node < size(); node++) {
      nodes |= isDeletable(node) ? 1L << node : 0;
    }
    return nodes;
  }

  /** Whatever the edges' directions. */
  public boolean isConnected() {
    return Treewidth.isConnected(neighbors(size(), edges), all());
  }

  public boolean isTree() {
    return edges.size() == size() - 1 && isConnected();
  }

  long all() {
    return (1L << size()) - 1;
  }

  /** For each node, the set of those that share an edge with it. */
  static long[] neighbors(int size, List<Edge> edges) {
    long[] neighbors = new long[size];
    for (Edge edge : edges) {
      neighbors[edge.from] |= 1L << edge.to;
      neighbors[edge.to] |= 1L << edge.from;
    }
    return neighbors;
  }

  /** Collects nodes and edges in any order. Self-loops and repeated edges are dropped. */
  public static final class Builder {
    private final boolean directed;
    private final SortedSet<String> nodes = new TreeSet<>();
    private final List<String> ends = new ArrayList<>();

    public Builder(boolean directed) {
      this.directed = directed;
    }

    public Builder node(String name) {
      nodes.add(name);
      return this;
    }

    public Builder edge(String from, String to) {
      if (!from.equals(to)) {
        ends.add(from);
        ends.add(to);
      }
      return node(from).node(to);
    }

    public QueryGraph build() {
      if (nodes.isEmpty() || nodes.size() > MAX_NODES) {
        throw new InputException(
            "The query has "
                + nodes.size()
                + " nodes, but the limit is 1 to "
                + MAX_NODES
                + ". Query a part of it, or give a large complex to espalier consensus.");
      }
      List<String> names = List.copyOf(nodes);
      SortedSet<Edge> edges = new TreeSet<>(Edge.ORDER);
      for (int i = 0; i < ends.size(); i += 2) {
        int from = Collections.binarySearch(names, ends.get(i));
        int to = Collections.binarySearch(names, ends.get(i + 1));
        edges.add(directed || from < to ? new Edge(from, to) : new Edge(to, from));
      }
      return new QueryGraph(names, edges, directed);
    }
  }
}
