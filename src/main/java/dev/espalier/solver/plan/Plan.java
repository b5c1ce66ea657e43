package dev.espalier.solver.plan;

/** How the trees are found. */
public enum Plan {
  /** The exact pass while it is cheap, and then color coding if that is cheaper. */
  AUTO,
  /** The exact pass alone, to its end. */
  EXACT,
  /** Color coding alone, with a planned palette. */
  COLOR,
  /** Color coding with m colors and RTGnet's number of iterations. */
  PAPER
}
