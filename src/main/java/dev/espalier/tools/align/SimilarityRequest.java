package dev.espalier.tools.align;

import dev.espalier.base.InputException;
import dev.espalier.network.Network;
import dev.espalier.store.Location;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Similarities;
import java.util.List;

/**
 * Which genes are similar, and how an alignment is scored.
 *
 * @param scoring with its edge factor, if that was given
 */
public record SimilarityRequest(
    List<Location> files,
    SimilarityOptions options,
    AlignScoring scoring,
    boolean edgeFactorGiven) {
  public SimilarityRequest {
    if (files.isEmpty()) {
      throw new InputException("--similarity is missing. Give BLAST hits, or orthology groups.");
    }
  }

  /** The figures count only if no edge factor was given. The mean is that of absolute values. */
  public AlignScoring scoringFor(double medianSimilarity, double meanWeight, double maxWeight) {
    return edgeFactorGiven
        ? scoring
        : new AlignScoring(
            scoring.insertions(),
            scoring.deletions(),
            scoring.insertionPenalty(),
            scoring.deletionPenalty(),
            AlignScoring.balancedEdgeFactor(
                medianSimilarity, meanWeight, maxWeight, scoring.insertionPenalty()));
  }

  AlignScoring scoringFor(Similarities similarities, Network network) {
    double sum = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      sum += Math.abs(network.weight(arc));
      most = Math.max(most, network.weight(arc));
    }
    return scoringFor(similarities.median(), sum / Math.max(1, network.arcCount()), most);
  }
}
