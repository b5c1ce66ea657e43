package dev.espalier.read.labels;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.stats.BetaUniformMixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Signed weights for all the genes that a file tested, from a mixture fitted to their p-values. */
final class BumWeights {
  private static final int FEWEST_TO_TRUST = 100;

  /** Of a hundred genes without a change, some would have a p-value above this. */
  private static final double LARGEST_IF_FILTERED = 0.5;

  private final String file;
  private final double fdr;
  private final double[] tested;
  private final double smallest;
  private final BetaUniformMixture mixture;

  /** Fits the raw p-values, of which those that are NaN were not tested. */
  BumWeights(String file, double[] pValues, double fdr) {
    this.file = file;
    this.fdr = fdr;
    smallest = Arrays.stream(pValues).filter(p -> p > 0).min().orElse(Double.MIN_NORMAL);
    tested = Arrays.stream(pValues).filter(p -> p >= 0).map(this::aboveZero).toArray();
    if (tested.length == 0) {
      throw new InputException(
          file + " has no raw p-values, which --weight-by bum needs. Name them with --p-column.");
    }
    mixture = BetaUniformMixture.fit(tested);
    if (!mixture.hasSignal()) {
      throw new InputException(
          String.format(
              "%s: the %d p-values cannot be told from noise, so --weight-by bum has no signal to"
                  + " weigh. Check that they are raw p-values, or use --weight-by p with --max-p 1.",
              file, tested.length));
    }
  }

  /** NaN for a gene that was not tested. */
  double of(double p) {
    return mixture.weight(aboveZero(p), fdr);
  }

  /**
   * What a gene without a change weighs on average, as its log p is -1. At 0, a gene of which
   * nothing is known would be a better linker than nearly every gene that was tested.
   */
  double ofUntested() {
    return Math.min(0, of(1 / Math.E));
  }

  String note() {
    return String.format(
        Locale.ROOT,
        "The beta-uniform mixture of %d p-values has lambda = %.4g and a = %.4g. At an FDR of %s"
            + " the threshold is p = %.4g, and %d weights are positive. An untested vertex weighs"
            + " %.4g.",
        tested.length,
        mixture.lambda(),
        mixture.a(),
        Decimals.shortest(fdr),
        StrictMath.exp(mixture.logThreshold(fdr)),
        positive(),
        ofUntested());
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (tested.length < FEWEST_TO_TRUST) {
      warnings.add(file + " has only " + tested.length + " p-values, so the mixture is uncertain.");
    }
    if (Arrays.stream(tested).allMatch(p -> p < LARGEST_IF_FILTERED)) {
      warnings.add(
          file + " has only small p-values. The mixture needs every gene that was tested.");
    }
    if (positive() == 0) {
      warnings.add(file + ": no gene has a positive weight. Raise --fdr.");
    } else if (mixture.logThreshold(fdr) == 0) {
      warnings.add(file + ": no gene has a negative weight. Lower --fdr.");
    }
    return warnings;
  }

  private long positive() {
    return Arrays.stream(tested).filter(p -> of(p) > 0).count();
  }

  /** A p-value that has underflowed to 0 counts as the smallest of the others. */
  private double aboveZero(double p) {
    return p == 0 ? smallest : p;
  }
}
