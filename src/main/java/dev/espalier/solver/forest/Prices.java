package dev.espalier.solver.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A price for each vertex, moved by the subgradient method (Held, Wolfe and Crowder, Math.
 * Programming 6, 1974): up for a vertex that the cheapest derivation repeats, and down for one that
 * it lacks. Vertices are indexed from 1, so that {@link Forest#NOBODY} has a place, and is free.
 */
public final class Prices {
  /** With these limits, no sum of prices and regrets overflows. */
  private static final long HIGHEST = 1L << 52;

  private static final int MOST_PRICED = 128;

  final long[] of;
  private final double[] direction;
  private final int[] uses;
  private final boolean[] isListed;

  /** The vertices that have a price or may get one. */
  private final IntArrayList listed = new IntArrayList();

  /** The prices at one time. */
  public static final class Snapshot {
    public static final Snapshot FREE = new Snapshot(new int[0], new long[0]);

    private final int[] indexes;
    private final long[] prices;

    public Snapshot(int[] indexes, long[] prices) {
      this.indexes = indexes;
      this.prices = prices;
    }

    /** For a vertex that cannot repeat, any price only loosens the bound. */
    public Snapshot without(int vertex) {
      long[] rest = prices.clone();
      for (int i = 0; i < rest.length; i++) {
        rest[i] = indexes[i] == vertex + 1 ? 0 : rest[i];
      }
      return new Snapshot(indexes, rest);
    }
  }

  Prices(int vertexCount, Snapshot start) {
    of = new long[vertexCount + 1];
    direction = new double[of.length];
    uses = new int[of.length];
    isListed = new boolean[of.length];
    restore(start);
  }

  long sum() {
    long sum = 0;
    for (int i = 0; i < listed.size(); i++) {
      sum += of[listed.getInt(i)];
    }
    return sum;
  }

  /** Hears that the cheapest derivation places the vertex. */
  void count(int vertex) {
    int index = vertex + 1;
    if (vertex != Forest.NOBODY && ++uses[index] == 2 && listed.size() < MOST_PRICED) {
      list(index);
    }
  }

  void uncount(int vertex) {
    uses[vertex + 1] = 0;
  }

  /** Moves so as to lower the bound by that much, if it were linear. Returns false if it cannot. */
  boolean update(double decrease, double momentum) {
    double norm = 0;
    int kept = 0;
    for (int i = 0; i < listed.size(); i++) {
      int index = listed.getInt(i);
      double heading = (1 - momentum) * (uses[index] - 1) + momentum * direction[index];
      isListed[index] = of[index] > 0 || heading > 0;
      direction[index] = isListed[index] ? heading : 0;
      norm += direction[index] * direction[index];
      if (isListed[index]) {
        listed.set(kept++, index);
      }
    }
    listed.size(kept);
    if (norm < 1e-6) {
      return false;
    }
    double length = (1 - momentum) * decrease / norm;
    for (int i = 0; i < kept; i++) {
      int index = listed.getInt(i);
      of[index] = (long) Math.max(0, Math.min(HIGHEST, of[index] + length * direction[index]));
    }
    return true;
  }

  /** Frees the vertices that are not marked, by index. */
  void freeAllBut(boolean[] present) {
    for (int i = 0; i < listed.size(); i++) {
      if (!present[listed.getInt(i)]) {
        free(listed.getInt(i));
      }
    }
  }

  Snapshot snapshot() {
    int[] indexes = listed.toIntArray();
    long[] prices = new long[indexes.length];
    for (int i = 0; i < indexes.length; i++) {
      prices[i] = of[indexes[i]];
    }
    return new Snapshot(indexes, prices);
  }

  void restore(Snapshot snapshot) {
    for (int i = 0; i < listed.size(); i++) {
      free(listed.getInt(i));
      isListed[listed.getInt(i)] = false;
    }
    listed.clear();
    for (int i = 0; i < snapshot.indexes.length; i++) {
      list(snapshot.indexes[i]);
      of[snapshot.indexes[i]] = snapshot.prices[i];
    }
  }

  private void free(int index) {
    of[index] = 0;
    direction[index] = 0;
  }

  private void list(int index) {
    if (!isListed[index]) {
      isListed[index] = true;
      listed.add(index);
    }
  }
}
