package dev.espalier.tools.motif.algorithm;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The small graph to look for. A set of its nodes is the bits of an int.
 *
 * @param nodes their names, sorted
 */
public record MotifGraph(List<String> nodes, List<Edge> edges) {
  public static final int MAX_NODES = 12;
  public static final int MAX_EDGES = 100;

  /** The type of an edge that any edge of the network fits. */
  public static final String ANY_TYPE = "";

  /**
   * An edge between two nodes' numbers. Unless it is directed, it fits an edge in either direction.
   */
  public record Edge(int from, int to, String type, boolean directed) {}

  /** What an edge asks for, as seen from one of its ends. */
  record Demand(String type, Way way) {}

  enum Way {
    OUT,
    IN,
    EITHER
  }

  public MotifGraph {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  public int size() {
    return nodes.size();
  }

  /** What the edges between the two nodes ask for, as seen from the first. */
  Set<Demand> demands(int node, int other) {
    Set<Demand> demands = new HashSet<>();
    for (Edge edge : edges) {
      boolean out = edge.from == node && edge.to == other;
      if (out || (edge.from == other && edge.to == node)) {
        demands.add(new Demand(edge.type, !edge.directed ? Way.EITHER : out ? Way.OUT : Way.IN));
      }
    }
    return demands;
  }

  /** The set of the nodes that share an edge with this one. */
  int neighbors(int node) {
    int neighbors = 0;
    for (Edge edge : edges) {
      neighbors |= edge.from == node ? 1 << edge.to : edge.to == node ? 1 << edge.from : 0;
    }
    return neighbors;
  }

  /** Whatever the edges' directions. */
  public boolean isConnected() {
    int reached = 1;
    for (int round = 1; round < size(); round++) {
      for (int node = 0; node < size(); node++) {
        reached |= (reached >> node & 1) == 0 ? 0 : neighbors(node);
      }
    }
    return Integer.bitCount(reached) == size();
  }

  /** As in "X -activation-> Y". */
  public String describe(Edge edge) {
    String line = edge.type.equals(ANY_TYPE) ? "-" : "-" + edge.type + "-";
    return nodes.get(edge.from) + " " + line + (edge.directed ? "> " : " ") + nodes.get(edge.to);
  }
}
