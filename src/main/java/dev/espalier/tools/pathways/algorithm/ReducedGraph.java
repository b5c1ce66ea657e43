package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * A smaller, weighted graph whose best order of vertices extends to a best order of the original.
 *
 * <p>Three kinds of vertex are taken out, until none is left: one without edges in or without edges
 * out; one with a single edge in and a single edge out, for an edge as light as the lighter of the
 * two; and a twin, which has the neighbors of another vertex with weights in proportion, and is
 * merged into it. The members of a complex are twins. Each is later put back where it costs least.
 */
final class ReducedGraph {
  /** A vertex that was taken out, with its row of the matrix at that time. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record RemovedVertex(int vertex, int[] row) {}

  /** {@code net[v][w]} is the weight from v to w, less the weight from w to v. */
  private final int[][] net;

  private final IntArrayList left;
  private final Deque<RemovedVertex> removed = new ArrayDeque<>();

  ReducedGraph(Digraph graph) {
    int count = graph.vertexCount();
    net = new int[count][count];
    left = IntArrayList.wrap(IntStream.range(0, count).toArray());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      add(graph.source(edge), graph.target(edge), 1);
    }
    for (int before = count + 1; left.size() < before; ) {
      before = left.size();
      for (int v : left.toIntArray()) {
        if (bypass(v) || mergeIntoTwin(v)) {
          takeOut(v);
        }
      }
    }
  }

  Digraph graph() {
    LongArrayList pairs = new LongArrayList();
    for (int v = 0; v < left.size(); v++) {
      for (int w = 0; w < left.size(); w++) {
        if (net[left.getInt(v)][left.getInt(w)] > 0) {
          pairs.add(Digraph.pair(v, w));
        }
      }
    }
    return Digraph.of(left.size(), pairs.toLongArray());
  }

  /** The weights of the edges of {@link #graph}. */
  int[] weights(Digraph graph) {
    int[] weights = new int[graph.edgeCount()];
    Arrays.setAll(weights, e -> net[left.getInt(graph.source(e))][left.getInt(graph.target(e))]);
    return weights;
  }

  /** The positions of the original's vertices, given those of the kernel's. */
  int[] expand(int[] kernelPosition) {
    IntArrayList order = new IntArrayList(new int[kernelPosition.length]);
    for (int v = 0; v < kernelPosition.length; v++) {
      order.set(kernelPosition[v], left.getInt(v));
    }
    for (RemovedVertex next : removed) {
      int best = 0;
      int least = 0;
      int cost = 0;
      for (int place = 0; place < order.size(); place++) {
        cost += next.row[order.getInt(place)];
        if (cost < least) {
          least = cost;
          best = place + 1;
        }
      }
      order.add(best, next.vertex);
    }
    int[] position = new int[net.length];
    for (int place = 0; place < position.length; place++) {
      position[order.getInt(place)] = place;
    }
    return position;
  }

  /** Returns whether the graph now does without v. */
  private boolean bypass(int v) {
    int[] row = net[v];
    int inDegree = 0;
    int outDegree = 0;
    int before = 0;
    int after = 0;
    for (int w = 0; w < row.length; w++) {
      if (row[w] < 0) {
        inDegree++;
        before = w;
      } else if (row[w] > 0) {
        outDegree++;
        after = w;
      }
    }
    if (inDegree == 1 && outDegree == 1) {
      add(before, after, Math.min(-row[before], row[after]));
      return true;
    }
    return inDegree == 0 || outDegree == 0;
  }

  /** Returns whether v, which has edges, had a twin. */
  private boolean mergeIntoTwin(int v) {
    int[] row = net[v];
    int neighbor = 0;
    while (row[neighbor] == 0) {
      neighbor++;
    }
    for (int twin = 0; twin < net.length; twin++) {
      if (twin != v && isMultiple(row, net[twin], neighbor)) {
        for (int w = 0; w < row.length; w++) {
          add(twin, w, row[w]);
        }
        return true;
      }
    }
    return false;
  }

  private static boolean isMultiple(int[] row, int[] other, int pivot) {
    if ((long) row[pivot] * other[pivot] <= 0) {
      return false;
    }
    for (int w = 0; w < row.length; w++) {
      if ((long) row[w] * other[pivot] != (long) other[w] * row[pivot]) {
        return false;
      }
    }
    return true;
  }

  private void takeOut(int v) {
    int[] row = net[v].clone();
    removed.push(new RemovedVertex(v, row));
    left.rem(v);
    for (int w = 0; w < row.length; w++) {
      add(v, w, -row[w]);
    }
  }

  private void add(int from, int to, int weight) {
    net[from][to] += weight;
    net[to][from] -= weight;
  }
}
