package dev.espalier.solver;

/** When two trees count as one result. */
public enum Distinct {
  /** The same vertices, joined by the same pairs. */
  EDGES,
  /** The same pairs and the same root. */
  TREES,
  /** The same vertices. */
  VERTICES
}
