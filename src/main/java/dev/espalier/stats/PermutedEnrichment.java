package dev.espalier.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Sets a list's enrichment against that of N lists which chance gave in the same way, such as the
 * genes of the trees of shuffled labels. It assumes nothing about how genes or sets depend on each
 * other.
 *
 * <p>A set's p-value ranks its hypergeometric p among its own N + 1, and so is at least 1 / (N +
 * 1). That is too coarse to be corrected for thousands of sets. The false discovery rate therefore
 * pools all sets, as SAM does (Tusher, Tibshirani and Chu, PNAS 98(9), 2001). A set's statistic in
 * a list is (x - mean) / (deviation + 1), where x is -ln p, and the mean and deviation are that
 * set's over all lists. So a set that chance often enriches needs a lower p. The rate at a
 * threshold is the number of sets that reach it in the average list, over the number that do in the
 * real one. A set gets the least rate of any threshold that it reaches.
 *
 * <p>Sets overlap, so chance enriches them in bursts, and that estimate alone is low too often.
 * Unlike in SAM, no rate is below the share of lists whose own least rate is as low as the real
 * list's. All steps treat the N + 1 lists alike. So if the real one is like the others, the chance
 * that any set gets a rate of q or less is at most q.
 *
 * <p>It goes over the lists three times, and keeps nothing of size lists times sets.
 */
public final class PermutedEnrichment {
  /** Statistics are rounded down to so many levels per unit, so that the pool is a histogram. */
  private static final int LEVELS_PER_UNIT = 100;

  /** Added to each deviation, so that a rare set does not stand out for one chance hit. */
  private static final double FUDGE = 1;

  /** Values of -ln p that differ by less are a tie, which counts against the real list. */
  private static final double ROUNDING = 1e-9;

  private final Enrichment enrichment;
  private final List<? extends Collection<String>> lists;
  private final Runnable checkStop;
  private final double[] real;
  private final double[] mean;
  private final double[] scale;
  private final int[] asGood;

  /** By level, how many sets reach it in all lists together. */
  private final long[] pooled;

  /** By level, the real list's rate. */
  private final double[] rates;

  /**
   * Does all the work.
   *
   * @param lists the real one, and then those of chance
   * @param checkStop is called often, and may throw to end the work
   */
  public PermutedEnrichment(
      Enrichment enrichment, List<? extends Collection<String>> lists, Runnable checkStop) {
    this.enrichment = enrichment;
    this.lists = lists;
    this.checkStop = checkStop;
    real = surprises(0);
    mean = new double[real.length];
    scale = new double[real.length];
    asGood = new int[real.length];
    measureSets();
    // No value of n is more than the root of n deviations from their mean.
    pooled = new long[LEVELS_PER_UNIT * ((int) Math.sqrt(lists.size()) + 1) + 1];
    for (int list = 0; list < lists.size(); list++) {
      int[] reaching = reaching(list);
      Arrays.setAll(pooled, level -> pooled[level] + reaching[level]);
    }
    rates = rates(0);
    int asLow = 0;
    for (int list = 0; list < lists.size(); list++) {
      asLow += rates(list)[pooled.length - 1] <= rates[pooled.length - 1] ? 1 : 0;
    }
    double floor = (double) asLow / lists.size();
    Arrays.setAll(rates, level -> Math.max(floor, rates[level]));
  }

  /**
   * The share of lists, the real one among them, in which the set has as low a hypergeometric p.
   */
  public double p(int set) {
    return (double) asGood[set] / lists.size();
  }

  /**
   * The false discovery rate of the sets that stand out as much as this one. It is never below
   * {@link #p}.
   */
  public double fdr(int set) {
    return Math.max(p(set), rates[level(set, real[set])]);
  }

  private double[] surprises(int list) {
    checkStop.run();
    return enrichment.surprises(lists.get(list));
  }

  private void measureSets() {
    double[] squares = new double[real.length];
    for (int list = 0; list < lists.size(); list++) {
      double[] surprises = surprises(list);
      for (int set = 0; set < real.length; set++) {
        mean[set] += surprises[set] / lists.size();
        squares[set] += surprises[set] * surprises[set] / lists.size();
        asGood[set] += surprises[set] >= real[set] - ROUNDING ? 1 : 0;
      }
    }
    Arrays.setAll(
        scale, set -> FUDGE + Math.sqrt(Math.max(0, squares[set] - mean[set] * mean[set])));
  }

  private int level(int set, double surprise) {
    return surprise <= mean[set]
        ? 0
        : (int) (LEVELS_PER_UNIT * (surprise - mean[set]) / scale[set]);
  }

  /** By level, how many sets reach it in one list. */
  private int[] reaching(int list) {
    double[] surprises = surprises(list);
    int[] counts = new int[pooled.length];
    for (int set = 0; set < surprises.length; set++) {
      counts[level(set, surprises[set])]++;
    }
    for (int level = counts.length - 2; level >= 0; level--) {
      counts[level] += counts[level + 1];
    }
    return counts;
  }

  /** By level, a list's least rate at that threshold or a lower one. */
  private double[] rates(int list) {
    int[] reaching = reaching(list);
    double[] least = new double[reaching.length];
    least[0] = 1;
    for (int level = 1; level < least.length; level++) {
      double rate =
          reaching[level] == 0
              ? 1
              : (double) pooled[level] / ((long) lists.size() * reaching[level]);
      least[level] = Math.min(least[level - 1], rate);
    }
    return least;
  }
}
