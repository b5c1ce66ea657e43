package dev.espalier.tools.pathways.algorithm;

import java.io.Serializable;

/**
 * How many edges each method removes from a pathway.
 *
 * @param components those that are strongly connected and have two or more vertices
 * @param unsolved the components past the exact method's limits; without any, {@code exact} is the
 *     minimum
 * @param depthFirst the back edges of one plain depth-first search
 */
public record CycleCounts(int components, int unsolved, int exact, int heuristic, int depthFirst)
    implements Serializable {
  /** Whether that method had to leave some component to the heuristic. */
  public boolean fellBack(CycleMethod method) {
    return method == CycleMethod.EXACT && unsolved > 0;
  }

  public int removed(CycleMethod method) {
    return method == CycleMethod.EXACT ? exact : heuristic;
  }
}
