package dev.espalier.tools.index.algorithm;

import dev.espalier.exec.Engine;
import dev.espalier.tools.align.algorithm.AlignScoring;
import java.util.List;

/**
 * How an index gets its references.
 *
 * @param count how many it keeps; 0 for none
 * @param size the nodes of each, which the paper sets to those of the largest query
 * @param candidates how many they are chosen from
 * @param trainingQueries how many random queries guide the choice; with 0 it is random
 */
public record ReferencePlan(int count, int size, int candidates, int trainingQueries) {
  public static final int MAX_SIZE = 10;
  public static final int DEFAULT_SIZE = 7;
  public static final int DEFAULT_CANDIDATES = 200;
  public static final int DEFAULT_TRAINING_QUERIES = 50;

  private static final int MAX_COUNT = 2000;

  public ReferencePlan {
    AlignScoring.requireCount("--references", count, 0, MAX_COUNT);
    AlignScoring.requireCount("--reference-size", size, 2, MAX_SIZE);
    AlignScoring.requireCount("--candidates", candidates, count, MAX_COUNT);
    AlignScoring.requireCount("--training-queries", trainingQueries, 0, MAX_COUNT);
  }

  /** Both phases of the paper's section 3.2. */
  public NetworkIndex apply(NetworkIndex index, long seed, Engine engine) {
    if (count == 0) {
      return index;
    }
    RandomWalks walks = new RandomWalks(index);
    List<NamedQuery> sample =
        walks.queries(Math.max(trainingQueries, DEFAULT_TRAINING_QUERIES), size, ~seed);
    References.requireSimilarities(sample, index, "--references");
    int wanted = trainingQueries == 0 ? count : candidates;
    NetworkIndex all =
        References.install(index, References.candidates(index, wanted, size, seed), engine);
    if (all.referenceCount() <= count) {
      return all;
    }
    ReferenceTraining training =
        new ReferenceTraining(all, sample.subList(0, trainingQueries), engine);
    return References.keep(all, training.select(count));
  }
}
