package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How many shortest paths pass through each vertex and along each edge, where each of a pair's n
 * shortest paths counts 1/n (Brandes, J. Math. Sociol. 25, 2001). Immutable.
 *
 * <p>O(|V| |E|) time, but a source costs only as much as it reaches, which in a pathway is little.
 * JGraphT has both scores, in two passes that each set up maps of all vertices for every source.
 */
public final class Betweenness implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Sums of the same fractions in another order differ by far less than this share. */
  private static final double TOLERANCE = 1e-9;

  private final double[] ofVertices;
  private final double[] ofEdges;

  private Betweenness(double[] ofVertices, double[] ofEdges) {
    this.ofVertices = ofVertices;
    this.ofEdges = ofEdges;
  }

  Betweenness(Unpacker in) {
    this(in.doubles(), in.doubles());
  }

  void pack(Packer out) {
    out.doubles(ofVertices).doubles(ofEdges);
  }

  /** The scores in the graph without the removed edges, which score 0. */
  public static Betweenness of(Digraph graph, BitSet removed) {
    int count = graph.vertexCount();
    double[] ofVertices = new double[count];
    double[] ofEdges = new double[graph.edgeCount()];
    int[] order = new int[count];
    int[] distance = new int[count];
    double[] paths = new double[count];
    double[] dependency = new double[count];
    int[] steps = new int[graph.edgeCount()]; // The edges of shortest paths, nearest first.
    Arrays.fill(distance, -1);
    for (int source = 0; source < count; source++) {
      int reached = 0;
      int stepCount = 0;
      order[reached++] = source;
      distance[source] = 0;
      paths[source] = 1;
      for (int next = 0; next < reached; next++) {
        int v = order[next];
        for (int edge = graph.firstEdge(v), end = graph.firstEdge(v + 1); edge < end; edge++) {
          int w = graph.target(edge);
          if ((distance[w] >= 0 && distance[w] <= distance[v]) || removed.get(edge)) {
            continue;
          }
          if (distance[w] < 0) {
            distance[w] = distance[v] + 1;
            order[reached++] = w;
          }
          paths[w] += paths[v];
          steps[stepCount++] = edge;
        }
      }
      while (stepCount > 0) {
        int edge = steps[--stepCount];
        int v = graph.source(edge);
        int w = graph.target(edge);
        double share = paths[v] / paths[w] * (1 + dependency[w]);
        ofEdges[edge] += share;
        dependency[v] += share;
      }
      dependency[source] = 0;
      for (int i = 0; i < reached; i++) {
        int v = order[i];
        ofVertices[v] += dependency[v];
        dependency[v] = 0;
        paths[v] = 0;
        distance[v] = -1;
      }
    }
    return new Betweenness(ofVertices, ofEdges);
  }

  double ofVertex(int vertex) {
    return ofVertices[vertex];
  }

  double ofEdge(int edge) {
    return ofEdges[edge];
  }

  /** Compares two scores, or sums of scores, so that rounding does not break a tie. */
  static int compare(double one, double other) {
    return Math.abs(one - other) <= TOLERANCE * Math.max(one, other)
        ? 0
        : Double.compare(one, other);
  }
}
