package dev.espalier.tools.index.algorithm;

import java.util.Locale;

/** How networks are ruled out before they are aligned. */
public enum Bound {
  /** By true upper bounds, which lose no match. */
  SOUND,

  /** By the paper's references. Its upper bound is a heuristic, and may lose matches. */
  PAPER,

  /** Not at all. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
