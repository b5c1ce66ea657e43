package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One row of a pathway's transitive closure, with the best paths to each vertex in it: the
 * shortest, of those the ones with the greatest mean edge betweenness, and then mean vertex
 * betweenness. Shortest paths are equally long, so sums stand for the means. O(|V| + |E|).
 */
final class BestPaths {
  private static final int NONE = -1;

  private final Digraph graph;
  private final int source;
  private final int[] distance;

  /**
   * The edges by which best paths enter v are {@code lastIn[v]}, its {@code earlierIn}, and so on.
   */
  private final int[] lastIn;

  private final int[] earlierIn;

  BestPaths(AcyclicPathway pathway, int source) {
    this.source = source;
    graph = pathway.graph();
    int count = graph.vertexCount();
    distance = new int[count];
    lastIn = new int[count];
    earlierIn = new int[graph.edgeCount()];
    Arrays.fill(distance, NONE);
    Betweenness scores = pathway.withoutCycles();
    double[] edgeSum = new double[count];
    double[] vertexSum = new double[count];
    int[] queue = new int[count];
    int reached = 0;
    queue[reached++] = source;
    distance[source] = 0;
    for (int next = 0; next < reached; next++) {
      int v = queue[next];
      for (int edge = graph.firstEdge(v), end = graph.firstEdge(v + 1); edge < end; edge++) {
        int w = graph.target(edge);
        if ((distance[w] != NONE && distance[w] <= distance[v]) || pathway.isRemoved(edge)) {
          continue;
        }
        double byEdges = edgeSum[v] + scores.ofEdge(edge);
        double byVertices = vertexSum[v] + scores.ofVertex(w);
        int gain = Betweenness.compare(byEdges, edgeSum[w]);
        gain = gain != 0 ? gain : Betweenness.compare(byVertices, vertexSum[w]);
        if (distance[w] == NONE) {
          distance[w] = distance[v] + 1;
          queue[reached++] = w;
          gain = 1;
        }
        if (gain >= 0) {
          earlierIn[edge] = gain > 0 ? NONE : lastIn[w];
          lastIn[w] = edge;
          edgeSum[w] = byEdges;
          vertexSum[w] = byVertices;
        }
      }
    }
  }

  /** Whether the vertex is another than the source, and a path leads to it. */
  boolean reaches(int target) {
    return distance[target] > 0;
  }

  /** The best paths to a vertex that is reached, each as its edges, but no more than the most. */
  List<int[]> to(int target, int most) {
    List<int[]> paths = new ArrayList<>();
    int[] path = new int[distance[target]];
    int from = target;
    while (paths.size() < most) {
      for (; from != source; from = graph.source(lastIn[from])) {
        path[distance[from] - 1] = lastIn[from];
      }
      paths.add(path.clone());
      int step = 0;
      while (step < path.length && earlierIn[path[step]] == NONE) {
        step++;
      }
      if (step == path.length) {
        break;
      }
      path[step] = earlierIn[path[step]];
      from = graph.source(path[step]);
    }
    return paths;
  }

  /** The edges of all best paths to the target that keep within those vertices. */
  void addEdgesWithin(int target, BitSet vertices, BitSet edges) {
    BitSet fromSource = new BitSet();
    fromSource.set(source);
    List<Integer> steps = stepsToward(target, vertices);
    for (int i = steps.size() - 1; i >= 0; i--) {
      int edge = steps.get(i);
      if (fromSource.get(graph.source(edge))) {
        fromSource.set(graph.target(edge));
        edges.set(edge);
      }
    }
  }

  /** Those edges of best paths that lead on to the target within the vertices, nearest first. */
  private List<Integer> stepsToward(int target, BitSet vertices) {
    List<Integer> steps = new ArrayList<>();
    List<Integer> queue = new ArrayList<>();
    BitSet seen = new BitSet();
    queue.add(target);
    for (int next = 0; next < queue.size(); next++) {
      int w = queue.get(next);
      for (int edge = w == source ? NONE : lastIn[w]; edge != NONE; edge = earlierIn[edge]) {
        int v = graph.source(edge);
        if (vertices.get(v)) {
          steps.add(edge);
          if (!seen.get(v)) {
            seen.set(v);
            queue.add(v);
          }
        }
      }
    }
    return steps;
  }
}
