package dev.espalier.solver;

import java.io.Serializable;

/**
 * Stands in for {@link Quotas} in the bounds of forests. Each vertex is charged, and each tree gets
 * one refund, which is at least the charges of a tree that meets the quotas. So the charged total
 * of such a tree is a bound on its own. Immutable.
 */
public final class Charges implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final Charges NONE = new Charges(new long[0], 0);

  public final long refund;
  private final long[] byVertex;

  /** Takes over the array, which may be shorter than the network. */
  public Charges(long[] byVertex, long refund) {
    this.byVertex = byVertex;
    this.refund = refund;
  }

  public long of(int vertex) {
    return vertex < byVertex.length ? byVertex[vertex] : 0;
  }

  /** The true total of the tree with these links and that charged total. */
  long undo(long charged, long[] links) {
    long total = charged - refund;
    for (int i = 0; byVertex.length > 0 && i < links.length; i++) {
      total += of(ScoredTree.child(links[i]));
    }
    return total;
  }
}
