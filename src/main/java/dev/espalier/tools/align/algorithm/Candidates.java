package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;

/** The vertices that one query node is similar to, best first and then by number. Immutable. */
public final class Candidates implements Serializable {
  public static final Candidates NONE = new Candidates(new int[0], new long[0]);

  private static final long serialVersionUID = 1L;

  final int[] vertices;

  /** The similarities, in fixed point. */
  final long[] scores;

  private Candidates(int[] vertices, long[] scores) {
    this.vertices = vertices;
    this.scores = scores;
  }

  /** These vertices with these similarities. Of a repeated vertex, the highest counts. */
  public static Candidates of(int[] vertices, double[] similarities) {
    Int2LongOpenHashMap scores = new Int2LongOpenHashMap(vertices.length);
    for (int i = 0; i < vertices.length; i++) {
      scores.mergeLong(vertices[i], Fixed.of(similarities[i]), Math::max);
    }
    return of(scores);
  }

  static Candidates of(Int2LongMap byVertex) {
    if (byVertex.isEmpty()) {
      return NONE;
    }
    int[] vertices = byVertex.keySet().toIntArray();
    IntArrays.unstableSort(
        vertices,
        (a, b) -> {
          int byScore = Long.compare(byVertex.get(b), byVertex.get(a));
          return byScore != 0 ? byScore : Integer.compare(a, b);
        });
    long[] scores = new long[vertices.length];
    Arrays.setAll(scores, i -> byVertex.get(vertices[i]));
    return new Candidates(vertices, scores);
  }

  public int count() {
    return vertices.length;
  }

  public int vertex(int index) {
    return vertices[index];
  }

  public double similarity(int index) {
    return scores[index] / Fixed.SCALE;
  }

  /** Those among the sorted vertices, numbered by their place there. */
  Candidates within(int[] sorted) {
    Int2LongOpenHashMap kept = new Int2LongOpenHashMap();
    for (int i = 0; i < vertices.length; i++) {
      int place = Arrays.binarySearch(sorted, vertices[i]);
      if (place >= 0) {
        kept.put(place, scores[i]);
      }
    }
    return of(kept);
  }

  /** For each vertex of the network, one more than its index here, or 0. */
  int[] places(int vertexCount) {
    int[] places = new int[vertexCount];
    for (int i = 0; i < vertices.length; i++) {
      places[vertices[i]] = i + 1;
    }
    return places;
  }

  /** The best similarity, or {@link Fixed#NONE}. */
  long best() {
    return scores.length == 0 ? Fixed.NONE : scores[0];
  }

  /** How many of the candidates score at least that. */
  int countAtLeast(long least) {
    int count = 0;
    while (count < scores.length && scores[count] >= least) {
      count++;
    }
    return count;
  }
}
