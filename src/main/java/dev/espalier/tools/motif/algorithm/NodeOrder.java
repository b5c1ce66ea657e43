package dev.espalier.tools.motif.algorithm;

import dev.espalier.tools.motif.algorithm.MotifGraph.Demand;
import dev.espalier.tools.motif.algorithm.MotifRanking.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The order in which a motif's nodes get their vertices. A node's position in it is its place.
 *
 * <p>A place's parent is its first earlier neighbor, so the parents form a spanning forest. Its
 * edges to other earlier places close cycles.
 */
final class NodeOrder {
  static final int NO_PARENT = -1;

  final int size;

  /** By place. */
  final int[] node;

  final int[] parent;

  /** By place, the set of the places that share an edge with it. */
  final int[] neighbors;

  /**
   * By place, the set of the places that a symmetry of the motif takes it to while it leaves all
   * earlier ones where they are. It holds the place itself.
   */
  final int[] orbit;

  private final MotifProblem problem;
  private final List<List<Set<Demand>>> demands = new ArrayList<>();

  NodeOrder(MotifProblem problem) {
    this.problem = problem;
    size = problem.motif.size();
    node = new int[size];
    parent = new int[size];
    neighbors = new int[size];
    orbit = new int[size];
    int placed = 0;
    for (int place = 0; place < size; place++) {
      node[place] = next(placed, place);
      placed |= 1 << node[place];
    }
    for (int place = 0; place < size; place++) {
      demands.add(new ArrayList<>());
      for (int other = 0; other < size; other++) {
        demands.get(place).add(problem.motif.demands(node[place], node[other]));
        neighbors[place] |= demands(place, other).isEmpty() ? 0 : 1 << other;
      }
      int first = Integer.numberOfTrailingZeros(neighbors[place]);
      parent[place] = first < place ? first : NO_PARENT;
    }
    for (int place = 0; place < size; place++) {
      orbit[place] = problem.ranking.distinct() == Identity.MAPPINGS ? 1 << place : orbitOf(place);
    }
  }

  Set<Demand> demands(int place, int other) {
    return demands.get(place).get(other);
  }

  boolean joins(int place, int other) {
    return (neighbors[place] >> other & 1) != 0;
  }

  BitSet allowed(int place) {
    return problem.allowed.get(node[place]);
  }

  /** The node that the placed ones and its own tests leave the least choice. */
  private int next(int placed, int count) {
    MotifGraph motif = problem.motif;
    Comparator<Integer> narrowestFirst =
        Comparator.<Integer>comparingInt(n -> -Integer.bitCount(motif.neighbors(n) & placed))
            .thenComparingInt(n -> problem.allowed.get(n).cardinality())
            .thenComparingInt(n -> -Integer.bitCount(motif.neighbors(n)))
            .thenComparingInt(n -> firstNeighbor(n, count));
    int best = -1;
    for (int candidate = 0; candidate < size; candidate++) {
      if ((placed >> candidate & 1) == 0
          && (best < 0 || narrowestFirst.compare(candidate, best) < 0)) {
        best = candidate;
      }
    }
    return best;
  }

  private int firstNeighbor(int candidate, int count) {
    int place = 0;
    while (place < count && (problem.motif.neighbors(candidate) >> node[place] & 1) == 0) {
      place++;
    }
    return place;
  }

  private int orbitOf(int place) {
    int[] image = new int[size];
    Arrays.setAll(image, same -> same);
    int places = 0;
    for (int other = place; other < size; other++) {
      places |= extendsToSymmetry(image, place, other, (1 << place) - 1) ? 1 << other : 0;
    }
    return places;
  }

  /** Whether a symmetry has the images before the place, and takes the place to the other. */
  private boolean extendsToSymmetry(int[] image, int place, int other, int taken) {
    if (Integer.bitCount(neighbors[place]) != Integer.bitCount(neighbors[other])
        || !allowed(place).equals(allowed(other))) {
      return false;
    }
    for (int earlier = 0; earlier < place; earlier++) {
      if (!demands(earlier, place).equals(demands(image[earlier], other))) {
        return false;
      }
    }
    image[place] = other;
    int now = taken | 1 << other;
    for (int next = 0; next < size; next++) {
      if ((now >> next & 1) == 0 && extendsToSymmetry(image, place + 1, next, now)) {
        return true;
      }
    }
    return place + 1 == size;
  }
}
