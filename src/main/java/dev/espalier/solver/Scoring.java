package dev.espalier.solver;

import dev.espalier.base.InputException;
import dev.espalier.network.Network;
import java.io.Serializable;

/**
 * How a tree is scored: its vertex weights, edge weights and rule scores, each sum times a factor.
 *
 * @param logEdges whether an edge counts as the natural logarithm of its weight
 * @param mean whether the total is divided by the number of edges
 * @param hubPenalty what a vertex costs for each of its neighbors, whatever the factors
 * @param vertexCost what each vertex costs, likewise
 */
public record Scoring(
    double vertexFactor,
    double edgeFactor,
    double ruleFactor,
    boolean logEdges,
    boolean mean,
    double hubPenalty,
    double vertexCost)
    implements Serializable {
  /** The plain sum of all three. */
  public static final Scoring SUM = new Scoring(1, 1, 1, false, false);

  public Scoring {
    requireFinite("--vertex-factor", vertexFactor);
    requireFinite("--edge-factor", edgeFactor);
    requireFinite("--rule-factor", ruleFactor);
    requireFinite("--hub-penalty", hubPenalty);
    requireFinite("--vertex-cost", vertexCost);
  }

  /** Without costs for vertices. */
  public Scoring(
      double vertexFactor, double edgeFactor, double ruleFactor, boolean logEdges, boolean mean) {
    this(vertexFactor, edgeFactor, ruleFactor, logEdges, mean, 0, 0);
  }

  /** What a vertex of that weight adds to a total. */
  public double ofVertex(double weight, Network network, int vertex) {
    return vertexFactor * weight
        - vertexCost
        - (hubPenalty == 0 ? 0 : hubPenalty * network.degree(vertex));
  }

  private static void requireFinite(String flag, double factor) {
    if (!Double.isFinite(factor)) {
      throw new InputException(flag + " is " + factor + ". Give a finite number.");
    }
  }
}
