package dev.espalier.tools.pathways.algorithm;

import java.util.Locale;

/** How the edges that break a pathway's cycles are chosen. */
public enum CycleMethod {
  /** As few as can be, or by the heuristic in a component past the limits. */
  EXACT,
  /** The paper's Algorithm 1. */
  HEURISTIC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
