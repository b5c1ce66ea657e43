package dev.espalier.tools.motif.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import dev.espalier.solver.Meter;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The best scores of a motif's spanning forest, if vertices may repeat.
 *
 * <p>Invariant: {@code inside[p][v]} is at least what place p on vertex v, the places below it, and
 * their edges to earlier places can add, without p's edge to its parent. An edge that closes a
 * cycle counts as the best that its later end has. A step down the forest never returns to the
 * vertex that it came from. For a motif with e edges: O(e (|V| + |E|)) time.
 */
final class MotifBounds {
  /** By earlier and later place; null where they share no edge. */
  final FittingPairs[][] pairs;

  private final Network network;
  private final NodeOrder order;
  private final long[][] inside;

  /** By earlier place, later place and its vertex: the most that their closing edges gain. */
  private final long[][][] closing;

  /**
   * By place and its parent's vertex: its best vertex, and by how much the second best is worse.
   */
  private final int[][] favorite;

  private final long[][] lead;

  /** By place and its parent's vertex, made when first needed. */
  private final @Nullable VertexOptions[][] options;

  /** Takes, for each vertex, the set of the places that it is kept from. */
  MotifBounds(MotifProblem problem, NodeOrder order, int[] barred, Meter meter) {
    this.order = order;
    network = problem.network;
    int vertices = network.vertexCount();
    pairs = new FittingPairs[order.size][order.size];
    closing = new long[order.size][order.size][];
    inside = new long[order.size][vertices];
    favorite = new int[order.size][vertices];
    lead = new long[order.size][vertices];
    options = new VertexOptions[order.size][vertices];
    for (int place = 0; place < order.size; place++) {
      int degree = Integer.bitCount(order.neighbors[place]);
      BitSet allowed = order.allowed(place);
      for (int v = 0; v < vertices; v++) {
        boolean fits =
            allowed.get(v) && (barred[v] >> place & 1) == 0 && network.degree(v) >= degree;
        inside[place][v] = fits ? problem.weights.vertex(v) : Fixed.NONE;
      }
      for (int earlier = 0; earlier < place; earlier++) {
        if (order.joins(earlier, place)) {
          pairs[earlier][place] = problem.pairs(order.demands(earlier, place));
          meter.add(vertices + pairs[earlier][place].count());
          if (earlier != order.parent[place]) {
            addClosing(earlier, place);
          }
        }
      }
    }
    for (int place = order.size - 1; place > 0; place--) {
      if (order.parent[place] != NodeOrder.NO_PARENT) {
        addToParent(place);
      }
    }
  }

  private void addClosing(int earlier, int place) {
    FittingPairs fitting = pairs[earlier][place];
    long[] best = new long[network.vertexCount()];
    Arrays.fill(best, Fixed.NONE);
    for (int v = 0; v < best.length; v++) {
      if (Fixed.exists(inside[earlier][v])) {
        for (int pair = fitting.first[v]; pair < fitting.first[v + 1]; pair++) {
          best[fitting.target[pair]] = Math.max(best[fitting.target[pair]], fitting.gain[pair]);
        }
      }
    }
    for (int v = 0; v < best.length; v++) {
      inside[place][v] = Fixed.settled(inside[place][v] + best[v]);
    }
    closing[earlier][place] = best;
  }

  private void addToParent(int place) {
    long[] above = inside[order.parent[place]];
    FittingPairs fitting = pairs[order.parent[place]][place];
    for (int v = 0; v < above.length; v++) {
      if (!Fixed.exists(above[v])) {
        continue;
      }
      long best = Fixed.NONE;
      long second = Fixed.NONE;
      for (int pair = fitting.first[v]; pair < fitting.first[v + 1]; pair++) {
        long bound = Fixed.settled(fitting.gain[pair] + below(place, fitting.target[pair], v));
        second = Math.max(second, Math.min(best, bound));
        if (bound > best) {
          best = bound;
          favorite[place][v] = fitting.target[pair];
        }
      }
      lead[place][v] = best - second;
      above[v] = Fixed.settled(above[v] + best);
    }
  }

  /** The inside bound, if no child of the place may take the vertex of its parent. */
  private long below(int place, int vertex, int parentVertex) {
    long bound = inside[place][vertex];
    for (int child = place + 1; child < order.size && Fixed.exists(bound); child++) {
      if (order.parent[child] == place && favorite[child][vertex] == parentVertex) {
        bound = Fixed.settled(bound - lead[child][vertex]);
      }
    }
    return bound;
  }

  /** The options of a place without a parent. */
  VertexOptions options(int place) {
    VertexOptions all = new VertexOptions(network.vertexCount());
    for (int v = 0; v < network.vertexCount(); v++) {
      if (Fixed.exists(inside[place][v])) {
        all.add(v, inside[place][v]);
      }
    }
    return all.sort(network);
  }

  /** The options of a place whose parent has just got that vertex. */
  VertexOptions options(int place, int parentVertex) {
    VertexOptions known = options[place][parentVertex];
    if (known == null) {
      FittingPairs fitting = pairs[order.parent[place]][place];
      known = new VertexOptions(fitting.countFrom(parentVertex));
      for (int pair = fitting.first[parentVertex]; pair < fitting.first[parentVertex + 1]; pair++) {
        long bound = fitting.gain[pair] + below(place, fitting.target[pair], parentVertex);
        if (Fixed.exists(bound)) {
          known.add(fitting.target[pair], bound);
        }
      }
      options[place][parentVertex] = known.sort(network);
    }
    return known;
  }

  /**
   * The bound of a place on a vertex, once its parent and all places up to the last have theirs.
   */
  long bound(int place, int vertex, int[] chosen, int last) {
    int parent = order.parent[place];
    long bound = below(place, vertex, chosen[parent]);
    for (int earlier = last; earlier >= parent && Fixed.exists(bound); earlier--) {
      if (order.joins(earlier, place)) {
        int pair = pairs[earlier][place].find(chosen[earlier], vertex);
        if (pair < 0) {
          return Fixed.NONE;
        }
        bound +=
            pairs[earlier][place].gain[pair]
                - (earlier == parent ? 0 : closing[earlier][place][vertex]);
      }
    }
    return bound;
  }
}
