package dev.espalier.network;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable weighted graph in compressed rows, safe to share between threads.
 *
 * <p>Vertices are numbered in the order of their names, so nothing depends on the order of a file's
 * rows. A vertex's arcs are sorted by target and then by type, with at most one arc for each. An
 * undirected edge is two arcs, and a directed network may have such edges too. There are no
 * self-loops.
 */
public final class Network implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The type of an edge that has none. */
  public static final int UNTYPED = -1;

  private final String[] names;
  private final List<String> types;
  private final boolean directed;

  /** The arcs out of v are those from {@code firstArc[v]} up to {@code firstArc[v + 1]}. */
  private final int[] firstArc;

  private final int[] target;
  private final int[] type;
  private final double[] weight;
  private final boolean[] twoWay;

  private transient volatile int @Nullable [] degrees;

  Network(
      String[] names,
      List<String> types,
      boolean directed,
      int[] firstArc,
      int[] target,
      int[] type,
      double[] weight,
      boolean[] twoWay) {
    this.names = names;
    this.types = List.copyOf(types);
    this.directed = directed;
    this.firstArc = firstArc;
    this.target = target;
    this.type = type;
    this.weight = weight;
    this.twoWay = twoWay;
  }

  public int vertexCount() {
    return names.length;
  }

  public int arcCount() {
    return target.length;
  }

  /** Counts an edge for each of a pair's types. */
  public int edgeCount() {
    int twoWayArcs = 0;
    for (boolean bothWays : twoWay) {
      twoWayArcs += bothWays ? 1 : 0;
    }
    return arcCount() - twoWayArcs / 2;
  }

  /** Counts the ordered pairs that directed edges join, whatever their types. */
  public int directedPairs() {
    return isSimple() ? 0 : orderedPairs(false);
  }

  /** Counts the pairs that undirected edges join, whatever their types. */
  public int undirectedPairs() {
    return (isSimple() ? arcCount() : orderedPairs(true)) / 2;
  }

  /** Whether a vertex has one arc for each neighbor, which spares a pass over all arcs. */
  private boolean isSimple() {
    return !directed && types.isEmpty();
  }

  private int orderedPairs(boolean bothWays) {
    int pairs = 0;
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      int last = -1;
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        if (twoWay[arc] == bothWays && target[arc] != last) {
          last = target[arc];
          pairs++;
        }
      }
    }
    return pairs;
  }

  /** How many neighbors the vertex has, whatever the direction and types of their edges. */
  public int degree(int vertex) {
    return degrees()[vertex];
  }

  private int[] degrees() {
    int[] known = degrees;
    if (known == null) {
      known = countNeighbors();
      degrees = known;
    }
    return known;
  }

  private int[] countNeighbors() {
    int[] counts = new int[vertexCount()];
    if (isSimple()) {
      for (int vertex = 0; vertex < counts.length; vertex++) {
        counts[vertex] = firstArc[vertex + 1] - firstArc[vertex];
      }
      return counts;
    }
    for (int vertex = 0; vertex < counts.length; vertex++) {
      int last = -1;
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        if (target[arc] != last) {
          last = target[arc];
          counts[vertex]++;
          counts[last] += twoWay[arc] || hasArc(last, vertex) ? 0 : 1;
        }
      }
    }
    return counts;
  }

  public boolean isDirected() {
    return directed;
  }

  public String name(int vertex) {
    return names[vertex];
  }

  /** All the names, in the order of the vertices. */
  public List<String> names() {
    return Collections.unmodifiableList(Arrays.asList(names));
  }

  /** Returns the vertex of that name, or -1. */
  public int vertex(String name) {
    return Math.max(-1, Arrays.binarySearch(names, name));
  }

  /** The names of the edge types, sorted; {@link #type} indexes this list. */
  public List<String> types() {
    return types;
  }

  /** Defined for {@code vertexCount()} too, where it is the end of the last row. */
  public int firstArc(int vertex) {
    return firstArc[vertex];
  }

  /** The first arc from the source to that target or a later one, or else the end of its row. */
  public int firstArcTo(int source, int vertex) {
    int arc = Arrays.binarySearch(target, firstArc[source], firstArc[source + 1], vertex);
    while (arc > firstArc[source] && target[arc - 1] == vertex) {
      arc--;
    }
    return arc < 0 ? -arc - 1 : arc;
  }

  public boolean hasArc(int source, int vertex) {
    return Arrays.binarySearch(target, firstArc[source], firstArc[source + 1], vertex) >= 0;
  }

  public int target(int arc) {
    return target[arc];
  }

  /** An index into {@link #types}, or {@link #UNTYPED}. */
  public int type(int arc) {
    return type[arc];
  }

  public double weight(int arc) {
    return weight[arc];
  }

  /** Whether the arc is one of the two of an undirected edge. */
  public boolean isTwoWay(int arc) {
    return twoWay[arc];
  }

  /** Gives arcs new weights. The two arcs of an undirected edge must get the same. */
  @FunctionalInterface
  public interface Reweighting {
    /** Returns NaN to drop the arc. */
    double weight(int source, int arc);
  }

  /**
   * A copy with other weights and fewer edges. Each vertex keeps its number and its {@link
   * #degree}, so that a hub costs as much in the copy.
   */
  public Network reweighted(Reweighting change) {
    int[] newFirst = new int[firstArc.length];
    int[] newTarget = new int[arcCount()];
    int[] newType = new int[arcCount()];
    double[] newWeight = new double[arcCount()];
    boolean[] newTwoWay = new boolean[arcCount()];
    int kept = 0;
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        newWeight[kept] = change.weight(vertex, arc);
        newTarget[kept] = target[arc];
        newType[kept] = type[arc];
        newTwoWay[kept] = twoWay[arc];
        kept += Double.isNaN(newWeight[kept]) ? 0 : 1;
      }
      newFirst[vertex + 1] = kept;
    }
    Network copy =
        new Network(
            names,
            types,
            directed,
            newFirst,
            Arrays.copyOf(newTarget, kept),
            Arrays.copyOf(newType, kept),
            Arrays.copyOf(newWeight, kept),
            Arrays.copyOf(newTwoWay, kept));
    copy.degrees = degrees();
    return copy;
  }
}
