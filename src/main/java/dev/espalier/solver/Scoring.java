package dev.espalier.solver;

import dev.espalier.base.InputException;
import java.io.Serializable;

/**
 * How a tree is scored: its vertex weights, edge weights and rule scores, each sum times a factor.
 *
 * @param logEdges whether an edge counts as the natural logarithm of its weight
 * @param mean whether the total is divided by the number of edges
 */
public record Scoring(
    double vertexFactor, double edgeFactor, double ruleFactor, boolean logEdges, boolean mean)
    implements Serializable {
  /** The plain sum of all three. */
  public static final Scoring SUM = new Scoring(1, 1, 1, false, false);

  public Scoring {
    requireFinite("--vertex-factor", vertexFactor);
    requireFinite("--edge-factor", edgeFactor);
    requireFinite("--rule-factor", ruleFactor);
  }

  private static void requireFinite(String flag, double factor) {
    if (!Double.isFinite(factor)) {
      throw new InputException(flag + " is " + factor + ". Give a finite number.");
    }
  }
}
