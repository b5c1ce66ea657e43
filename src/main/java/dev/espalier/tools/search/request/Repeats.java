package dev.espalier.tools.search.request;

import dev.espalier.base.InputException;

/**
 * How often a search is repeated on changed inputs, to judge its result.
 *
 * @param permutations how many shuffles of the labels give the p-values, or 0
 * @param stability how many perturbed inputs give the genes' and edges' stability, or 0
 */
public record Repeats(int permutations, ShuffleScope scope, int stability) {
  public static final Repeats NONE = new Repeats(0, ShuffleScope.ALL, 0);

  /** The driver keeps a result of each. */
  public static final int MOST = 100_000;

  public Repeats {
    if (stability < 0 || stability > MOST) {
      throw new InputException("--stability is " + stability + ", but must be from 0 to 100,000.");
    }
  }
}
