package dev.espalier.solver.plan;

import dev.espalier.solver.Ranking;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.ScoreRange;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.ForestBuilder;
import java.util.Optional;

/**
 * Where a {@link ThresholdSearch} gets its forests: inside bounds, and the derivations that they
 * allow. The methods with defaults are remedies for a forest that is too large, which a source need
 * not have.
 */
interface ForestSource {
  /** The best score that the bounds allow, or {@code Fixed.NONE}. */
  long top();

  /** No tree of that size has a higher total. It is quick, and may fall as the source is used. */
  long mostTotal(int size);

  ScoreRange range();

  /** Returns the forest for the threshold, or nothing if it would have too many choices. */
  Optional<Forest> unfold(Threshold threshold, int maxChoices, ForestBuilder builder);

  /** What the user can do to shrink the forests. */
  String advice();

  /** Looks for trees without a forest, and returns the heaviest vertex that repeated, or -1. */
  default int probe(Threshold threshold, Ranking ranking, long steps) {
    return -1;
  }

  /** What the vertex adds to a tree by its weight and its best rule. */
  default long gain(int vertex) {
    return 0;
  }

  /** Whether tracking one more vertex costs less than a forest of that many choices. */
  default boolean tracksCheaperThan(long choiceCount) {
    return false;
  }

  /** Keeps the vertex from repeating in the bounds. Returns false if it cannot. */
  default boolean track(int vertex) {
    return false;
  }
}
