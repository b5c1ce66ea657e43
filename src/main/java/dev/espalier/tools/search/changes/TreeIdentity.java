package dev.espalier.tools.search.changes;

import dev.espalier.solver.Distinct;
import dev.espalier.solver.NamedTree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The search's rule of when two trees are one result, for trees of different networks. */
final class TreeIdentity {
  private final Distinct distinct;
  private final Map<String, Integer> numbers = new HashMap<>();

  TreeIdentity(Distinct distinct) {
    this.distinct = distinct;
  }

  /** Two keys from one {@code Sameness} are equal if their trees are one result. */
  static final class Key {
    private final long[] parts;

    private Key(long[] parts) {
      this.parts = parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(parts, key.parts);
    }

    /** Arrays.hashCode would fold each pair into the XOR of two small numbers. */
    @Override
    public int hashCode() {
      long hash = 0;
      for (long part : parts) {
        hash = (Long.rotateLeft(hash, 23) + part) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }
  }

  /** A part is an unordered pair: an edge, or a vertex with itself. */
  Key key(NamedTree tree) {
    int[] vertices = new int[tree.vertices().size()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = numbers.computeIfAbsent(tree.vertices().get(i), name -> numbers.size());
    }
    long[] parts = new long[vertices.length];
    boolean rootless = distinct == Distinct.EDGES && vertices.length > 1;
    parts[0] = rootless ? -1 : pair(vertices[0], vertices[0]);
    for (int i = 1; i < parts.length; i++) {
      int other = distinct == Distinct.VERTICES ? i : tree.parents().get(i);
      parts[i] = pair(vertices[i], vertices[other]);
    }
    Arrays.sort(parts);
    return new Key(parts);
  }

  private static long pair(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }
}
