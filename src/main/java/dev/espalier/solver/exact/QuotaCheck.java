package dev.espalier.solver.exact;

import dev.espalier.solver.Quotas;
import java.util.stream.IntStream;

/** Tells when a partial tree can no longer meet the quotas. One thread's. */
final class QuotaCheck {
  private final Quotas quotas;
  private final int[] atLeast;

  /** By quota, for a tree of the given size. */
  private final int[] slack;

  private int lacking;
  private int free;

  QuotaCheck(Quotas quotas, int size) {
    this.quotas = quotas;
    atLeast =
        IntStream.range(0, quotas.count()).filter(index -> quotas.get(index).sign < 0).toArray();
    slack =
        IntStream.range(0, quotas.count()).map(index -> quotas.get(index).slack(size, 0)).toArray();
    lacking = quotas.required().length;
    free = size;
  }

  /** Places the vertex and returns true, unless that leaves no way to meet them. */
  boolean place(int vertex) {
    count(vertex, 1);
    boolean fits = lacking <= free;
    for (int index : quotas.at(vertex)) {
      fits &= quotas.get(index).sign < 0 || slack[index] >= 0;
    }
    for (int index : atLeast) {
      fits &= slack[index] + free >= 0;
    }
    if (!fits) {
      unplace(vertex);
    }
    return fits;
  }

  void unplace(int vertex) {
    count(vertex, -1);
  }

  private void count(int vertex, int change) {
    free -= change;
    lacking -= quotas.requires(vertex) ? change : 0;
    for (int index : quotas.at(vertex)) {
      slack[index] -= quotas.get(index).sign * change;
    }
  }
}
