package dev.espalier.cli;

import dev.espalier.network.Network;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Similarities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how an alignment is scored. */
class ScoringFlags {
  @Option(
      names = "--insertions",
      paramLabel = "N",
      description = "At most N vertices that match no query node (default: 2).")
  int insertions = AlignScoring.DEFAULT_INDELS;

  @Option(
      names = "--deletions",
      paramLabel = "N",
      description = "At most N query nodes, of degree 1 or 2, without a match (default: 2).")
  int deletions = AlignScoring.DEFAULT_INDELS;

  @Option(
      names = "--insertion-penalty",
      paramLabel = "P",
      description = "Added to the score for each insertion (default: -100).")
  double insertionPenalty = AlignScoring.DEFAULT_PENALTY;

  @Option(
      names = "--deletion-penalty",
      paramLabel = "P",
      description = "Added to the score for each deletion (default: -100).")
  double deletionPenalty = AlignScoring.DEFAULT_PENALTY;

  @Option(
      names = "--edge-factor",
      paramLabel = "C",
      description =
          "Multiplies edge weights (default: an average edge counts as the median similarity).")
  @Nullable Double edgeFactor;

  AlignScoring scoring(Similarities similarities, Network network) {
    double sum = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      sum += Math.abs(network.weight(arc));
      most = Math.max(most, network.weight(arc));
    }
    return scoring(similarities.median(), sum / Math.max(1, network.arcCount()), most);
  }

  /** The figures count only if no edge factor was given. The mean is that of absolute values. */
  AlignScoring scoring(double medianSimilarity, double meanWeight, double maxWeight) {
    double factor =
        edgeFactor != null
            ? edgeFactor
            : AlignScoring.balancedEdgeFactor(
                medianSimilarity, meanWeight, maxWeight, insertionPenalty);
    return new AlignScoring(insertions, deletions, insertionPenalty, deletionPenalty, factor);
  }
}
