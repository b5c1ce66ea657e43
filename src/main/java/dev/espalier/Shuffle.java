package dev.espalier;

/** Among which vertices a permutation test moves labels and weights. */
public enum Shuffle {
  /**
   * All vertices. It tests whether the labelled ones lie closer together than chance would put
   * them.
   */
  ALL,
  /** Those that have a label or a weight. It tests whether it matters which of them has which. */
  LABELLED
}
