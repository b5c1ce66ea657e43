package dev.espalier.solver.plan;

import dev.espalier.solver.Ranking;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.Tasks;

/**
 * The tasks of a round from one index up to another.
 *
 * @param known the list when the round began, which must not change while the batch runs
 */
public record Batch(Forest forest, Ranking known, Tasks tasks, int from, int to) {
  int size() {
    return to - from;
  }
}
