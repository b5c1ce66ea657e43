package dev.espalier.tools.consensus;

import dev.espalier.network.Network;
import dev.espalier.tools.align.algorithm.QueryGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/** Random subtrees of a network, each grown from one vertex by a random edge at a time. */
public final class RandomTrees {
  private RandomTrees() {}

  /**
   * A tree in the order in which it grew.
   *
   * @param parents for each vertex but the first, the vertex that it hangs from
   * @param weight the sum of its edges' weights
   */
  public record GrownTree(List<Integer> vertices, List<Integer> parents, double weight) {
    public int size() {
      return vertices.size();
    }

    public List<String> names(Network network) {
      return vertices.stream().map(network::name).toList();
    }

    public QueryGraph asQuery(Network network) {
      QueryGraph.Builder query = new QueryGraph.Builder(network.isDirected());
      query.node(network.name(vertices.get(0)));
      for (int i = 1; i < size(); i++) {
        query.edge(network.name(parents.get(i - 1)), network.name(vertices.get(i)));
      }
      return query.build();
    }
  }

  /** Grows a tree along arcs to allowed vertices, until it has that size or can grow no further. */
  public static GrownTree grow(
      Network network, int start, int size, IntPredicate allowed, Random random) {
    IntArrayList vertices = IntArrayList.of(start);
    IntArrayList parents = new IntArrayList();
    IntSet taken = new IntOpenHashSet(vertices);
    IntArrayList frontArcs = new IntArrayList();
    IntArrayList frontSources = new IntArrayList();
    double weight = 0;
    int listed = 0;
    while (vertices.size() < size) {
      for (; listed < vertices.size(); listed++) {
        int vertex = vertices.getInt(listed);
        for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
          if (allowed.test(network.target(arc))) {
            frontArcs.add(arc);
            frontSources.add(vertex);
          }
        }
      }
      if (frontArcs.isEmpty()) {
        break;
      }
      int drawn = random.nextInt(frontArcs.size());
      int arc = frontArcs.removeInt(drawn);
      int source = frontSources.removeInt(drawn);
      if (taken.add(network.target(arc))) {
        vertices.add(network.target(arc));
        parents.add(source);
        weight += network.weight(arc);
      }
    }
    return new GrownTree(List.copyOf(vertices), List.copyOf(parents), weight);
  }
}
