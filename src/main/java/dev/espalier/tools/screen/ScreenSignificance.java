package dev.espalier.tools.screen;

import dev.espalier.base.Words;
import dev.espalier.stats.BenjaminiHochberg;
import java.util.List;
import java.util.stream.IntStream;

/** The p-values of all pairs, their false discovery rates, and what a reader must know of them. */
final class ScreenSignificance {
  /** The false discovery rate at which the summary and the page call a pair significant. */
  static final double LEVEL = 0.05;

  private static final int ONE_IN = (int) Math.round(1 / LEVEL);

  private final int permutations;
  private final List<PairTests.Tested> pairs;
  private final double[] fdr;

  ScreenSignificance(int permutations, List<PairTests.Tested> pairs) {
    this.permutations = permutations;
    this.pairs = pairs;
    fdr = BenjaminiHochberg.adjust(pairs.stream().mapToDouble(PairTests.Tested::p).toArray());
  }

  int permutations() {
    return permutations;
  }

  PairTests.Tested pair(int index) {
    return pairs.get(index);
  }

  double fdr(int index) {
    return fdr[index];
  }

  /** With room for rounding, since a rate is often exactly the level. */
  boolean isSignificant(int index) {
    return fdr[index] <= LEVEL + 1e-12;
  }

  long significant() {
    return IntStream.range(0, fdr.length).filter(this::isSignificant).count();
  }

  /** How many were drawn, for all pairs together. */
  long shuffles() {
    return pairs.stream().mapToLong(PairTests.Tested::shuffles).sum();
  }

  List<String> summary() {
    return List.of(
        "Tested:  "
            + significant()
            + " of "
            + Words.count(pairs.size(), "pair")
            + " at an FDR of 0.05 or less, from up to "
            + Words.count(permutations, "shuffle")
            + " each."
            + resolution(),
        "Null:    Random hit lists of the same length and degrees; of equal scores, the one with more"
            + " hits in the set is better. This allows for hubs and for the sizes of list and set,"
            + " but not for hits that cluster anyway, as the members of a complex do.");
  }

  /** Says so if the shuffles, and not the data, may be why no pair is significant. */
  List<String> warnings() {
    double least = 1.0 / (permutations + 1);
    long unbeaten = pairs.stream().filter(pair -> pair.shuffles() > 0 && pair.p() <= least).count();
    boolean hopeless = fewestToPass() > pairs.size();
    if (significant() > 0 || (unbeaten == 0 && !hopeless)) {
      return List.of();
    }
    return List.of(
        "--permutations "
            + permutations
            + " is too few for "
            + (hopeless
                ? "any pair to reach an FDR of 0.05."
                : "an FDR of 0.05, though "
                    + Words.count(unbeaten, "pair")
                    + " beat every shuffle.")
            + " Give "
            + enoughFor(Math.max(1, unbeaten))
            + " or more, or screen fewer pairs.");
  }

  private String resolution() {
    long fewest = fewestToPass();
    if (fewest == 1) {
      return "";
    }
    return (fewest > pairs.size()
            ? " That is too few for any pair to pass"
            : " That is enough only if " + fewest + " or more pairs pass together")
        + "; a lone pair needs "
        + enoughFor(1)
        + ".";
  }

  /** So many pairs must have the least p-value for any to be significant. */
  private long fewestToPass() {
    return ((long) ONE_IN * pairs.size() + permutations) / (permutations + 1);
  }

  /** The fewest shuffles with which so many pairs of the least p-value are significant. */
  private long enoughFor(long unbeaten) {
    return ((long) ONE_IN * pairs.size() + unbeaten - 1) / unbeaten - 1;
  }
}
