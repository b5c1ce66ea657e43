package dev.espalier.tools.consensus;

import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.QueryGraph;

/**
 * How a complex is sampled, and how its consensus is tested.
 *
 * @param trees the random subtrees of each complex that are aligned
 * @param minSize the fewest nodes in one
 * @param maxSize the most nodes in one
 * @param randomSets the random sets of genes that a consensus is compared with
 */
public record ConsensusOptions(int trees, int minSize, int maxSize, int randomSets) {
  public static final ConsensusOptions PAPER = new ConsensusOptions(40, 3, 8, 10_000);

  private static final int MOST_TREES = 10_000;
  private static final int MOST_RANDOM_SETS = 1_000_000;

  public ConsensusOptions {
    AlignScoring.requireCount("--trees", trees, 1, MOST_TREES);
    AlignScoring.requireCount("--max-size", maxSize, 2, QueryGraph.MAX_NODES);
    AlignScoring.requireCount("--min-size", minSize, 2, maxSize);
    AlignScoring.requireCount("--random-sets", randomSets, 1, MOST_RANDOM_SETS);
  }
}
