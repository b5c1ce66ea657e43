package dev.espalier.stats;

import java.util.Arrays;

/**
 * P-values as a mixture of uniform noise and a signal from Beta(a, 1), with the density {@code
 * lambda + (1 - lambda) a p^(a - 1)} (Pounds and Morris, Bioinformatics 19(10), 2003). Its weights
 * are those of Dittrich et al. (Bioinformatics 24(13), 2008).
 *
 * <p>Unlike BioNet's, the fit has no random starts. For a fixed a, the log likelihood is concave in
 * lambda, so only a is searched: on a grid, and then by golden section. O(n) time for n p-values.
 *
 * @param logLikelihood of the fitted p-values; under pure noise it would be 0
 */
public record BetaUniformMixture(double lambda, double a, double logLikelihood) {
  /** Both parameters stay this far inside (0, 1), as in BioNet. */
  private static final double MARGIN = 1e-5;

  private static final int GRID_STEPS = 24;
  private static final int SECTIONS = 36;
  private static final int NEWTON_STEPS = 60;

  /** Half of the 95% point of chi-squared with two degrees of freedom. */
  private static final double LEAST_SIGNAL = 3;

  /** The most likely mixture for p-values that are above 0 and at most 1. */
  public static BetaUniformMixture fit(double[] pValues) {
    double[] logs = Arrays.stream(pValues).sorted().map(StrictMath::log).toArray();
    double end = StrictMath.log((1 - MARGIN) / MARGIN);
    double step = 2 * end / GRID_STEPS;
    double center = -end;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= GRID_STEPS; i++) {
      double likelihood = bestAt(-end + i * step, logs).logLikelihood;
      if (likelihood > best) {
        best = likelihood;
        center = -end + i * step;
      }
    }
    return bestBetween(Math.max(-end, center - step), Math.min(end, center + step), logs);
  }

  /** Whether a likelihood ratio test prefers the mixture to pure noise. */
  public boolean hasSignal() {
    return logLikelihood > LEAST_SIGNAL;
  }

  /** The logarithm of the p-value below which the false discovery rate is this one; at most 0. */
  public double logThreshold(double fdr) {
    double noise = lambda + (1 - lambda) * a;
    return Math.min(0, StrictMath.log((noise - fdr * lambda) / (fdr * (1 - lambda))) / (a - 1));
  }

  /** The log of the ratio of the signal's density at p to that at the threshold. */
  public double weight(double p, double fdr) {
    return (1 - a) * (logThreshold(fdr) - StrictMath.log(p));
  }

  private static BetaUniformMixture bestBetween(double from, double to, double[] logs) {
    double ratio = (Math.sqrt(5) - 1) / 2;
    double low = from;
    double high = to;
    BetaUniformMixture left = bestAt(high - ratio * (high - low), logs);
    BetaUniformMixture right = bestAt(low + ratio * (high - low), logs);
    for (int i = 0; i < SECTIONS; i++) {
      if (left.logLikelihood >= right.logLikelihood) {
        high = low + ratio * (high - low);
        right = left;
        left = bestAt(high - ratio * (high - low), logs);
      } else {
        low = high - ratio * (high - low);
        left = right;
        right = bestAt(low + ratio * (high - low), logs);
      }
    }
    return left;
  }

  /** The best mixture whose a has this logit. */
  private static BetaUniformMixture bestAt(double logit, double[] logs) {
    double a = 1 / (1 + StrictMath.exp(-logit));
    double logA = StrictMath.log(a);
    // The signal's density may overflow, so it is factored out of the mixture's.
    double[] inverse = new double[logs.length];
    double likelihood = 0;
    for (int i = 0; i < logs.length; i++) {
      double logDensity = logA + (a - 1) * logs[i];
      inverse[i] = StrictMath.exp(-logDensity);
      likelihood += logDensity;
    }
    double lambda = bestLambda(inverse);
    for (double each : inverse) {
      likelihood += StrictMath.log(1 + lambda * (each - 1));
    }
    return new BetaUniformMixture(lambda, a, likelihood);
  }

  /** Newton's method on the slope, with bisection where a step would leave the bracket. */
  private static double bestLambda(double[] inverse) {
    double low = MARGIN;
    double high = 1 - MARGIN;
    double lambda = 0.5;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double slope = 0;
      double curvature = Double.MIN_NORMAL;
      for (double each : inverse) {
        double term = (each - 1) / (1 + lambda * (each - 1));
        slope += term;
        curvature += term * term;
      }
      low = slope > 0 ? lambda : low;
      high = slope > 0 ? high : lambda;
      double next = lambda + slope / curvature;
      if (Math.min(Math.abs(next - lambda), high - low) < 1e-10) {
        break;
      }
      lambda = next > low && next < high ? next : (low + high) / 2;
    }
    return lambda;
  }
}
