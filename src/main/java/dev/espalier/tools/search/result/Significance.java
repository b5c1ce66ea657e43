package dev.espalier.tools.search.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How one tree's score stands among those of shuffled labels. The real labels count as one of the
 * shuffles, so a p-value is never 0 (Phipson and Smyth, Stat. Appl. Genet. Mol. Biol. 9, 2010).
 *
 * @param p the chance that a shuffle's tree of the same rank scores as much
 * @param familywiseP the chance that a shuffle's best tree does
 * @param nullMedian the shuffles' median score at this rank, the lower of two; negative infinity
 *     stands for no tree
 * @param nullMax their highest, likewise
 */
public record Significance(double p, double familywiseP, double nullMedian, double nullMax) {
  /** A score that falls short by less than this is a tie, which counts against the real tree. */
  private static final double ROUNDING = 1e-7;

  /** Compares the real scores, by rank, with those of at least one shuffle. */
  public static List<Significance> of(double[] scores, List<double[]> shuffles) {
    double[] best = atRank(0, shuffles);
    List<Significance> byRank = new ArrayList<>();
    for (int rank = 0; rank < scores.length; rank++) {
      double[] same = atRank(rank, shuffles);
      byRank.add(
          new Significance(
              chance(scores[rank], same),
              chance(scores[rank], best),
              same[(same.length - 1) / 2],
              same[same.length - 1]));
    }
    return byRank;
  }

  /** In rising order. */
  private static double[] atRank(int rank, List<double[]> shuffles) {
    double[] scores = new double[shuffles.size()];
    Arrays.setAll(
        scores,
        i -> rank < shuffles.get(i).length ? shuffles.get(i)[rank] : Double.NEGATIVE_INFINITY);
    Arrays.sort(scores);
    return scores;
  }

  private static double chance(double score, double[] rising) {
    int asGood = 0;
    while (asGood < rising.length && rising[rising.length - 1 - asGood] >= score - ROUNDING) {
      asGood++;
    }
    return (asGood + 1.0) / (rising.length + 1);
  }
}
