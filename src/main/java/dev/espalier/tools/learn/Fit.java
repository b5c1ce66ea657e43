package dev.espalier.tools.learn;

import dev.espalier.exec.Cancellation;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * Fits scores to the trees found so far, by logistic regression with a hidden choice: the log odds
 * that an edge is known are the score of the best tree that holds it, plus a constant for its
 * pathway. A ridge draws each score toward its start, where one that no tree uses stays.
 *
 * <p>The best tree depends on the scores, so the loss is not convex. Newton's method therefore
 * starts on a convex one, in which every tree answers for all its edges. A step takes O(T t^2 +
 * n^3) time, for T trees of t terms, and n scores and pathways.
 */
final class Fit {
  /** A change that moves a typical tree's log odds by 1 costs half of this in log likelihood. */
  private static final double RIDGE = 0.3;

  /** Only keeps a constant finite where a pathway's trees have no known edge. */
  private static final double CONSTANT_RIDGE = 0.001;

  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 12;
  private static final double LEAST_GAIN = 1e-5;

  /** A pathway and the distinct trees that its searches gave. */
  record Pool(Example example, Collection<Candidate> trees) {}

  /**
   * A tree among those of all pathways.
   *
   * @param constant the index of its pathway's constant, which follow the scores
   * @param edges numbered across the pathways
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(Candidate tree, int constant, int[] edges) {}

  /** For each row, the number of edges that it answers for, and how many of those are known. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Credit(double[] edges, double[] known) {}

  private final List<Row> rows = new ArrayList<>();
  private final BitSet known = new BitSet();
  private final int edgeCount;
  private final double[] start;
  private final double[] ridge;

  private Fit(List<Pool> pools, double[] given) {
    start = Arrays.copyOf(given, given.length + pools.size());
    int before = 0;
    for (int p = 0; p < pools.size(); p++) {
      Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
      for (Candidate tree : pools.get(p).trees()) {
        int[] edges = new int[tree.edges.length];
        for (int i = 0; i < edges.length; i++) {
          if (!numbers.containsKey(tree.edges[i])) {
            known.set(
                before + numbers.size(), pools.get(p).example().edges().contains(tree.edges[i]));
            numbers.put(tree.edges[i], before + numbers.size());
          }
          edges[i] = numbers.get(tree.edges[i]);
        }
        rows.add(new Row(tree, given.length + p, edges));
      }
      before += numbers.size();
    }
    edgeCount = before;
    ridge = ridges(given.length);
  }

  /** Returns the fitted values, in the order of the given ones. */
  static double[] of(List<Pool> pools, double[] given) {
    Fit fit = new Fit(pools, given);
    if (fit.known.isEmpty()) {
      return given;
    }
    // Odds of one to one are a safe place for Newton's method to begin, whatever the given scale.
    double[] rough = fit.descend(new double[fit.start.length], false);
    return Arrays.copyOf(fit.descend(rough, true), given.length);
  }

  /** Scaled by the mean square of each amount where it counts, so that units do not matter. */
  private double[] ridges(int scoreCount) {
    double[] squares = new double[start.length];
    int[] uses = new int[start.length];
    for (Row row : rows) {
      for (int i = 0; i < row.tree.terms.length; i++) {
        squares[row.tree.terms[i]] += row.tree.amounts[i] * row.tree.amounts[i];
        uses[row.tree.terms[i]]++;
      }
    }
    double[] ridges = new double[start.length];
    Arrays.setAll(
        ridges,
        i -> i >= scoreCount ? CONSTANT_RIDGE : RIDGE * (uses[i] == 0 ? 1 : squares[i] / uses[i]));
    return ridges;
  }

  private double[] descend(double[] from, boolean bestOnly) {
    double[] values = from;
    double loss = loss(values, bestOnly);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] direction = direction(values, bestOnly);
      double[] next = new double[values.length];
      double nextLoss = loss;
      for (int halvings = 0; halvings < MOST_HALVINGS && !(nextLoss < loss); halvings++) {
        for (int i = 0; i < next.length; i++) {
          next[i] = values[i] + direction[i] / (1 << halvings);
        }
        nextLoss = loss(next, bestOnly);
      }
      if (!(nextLoss < loss)) {
        return values;
      } else if (loss - nextLoss < LEAST_GAIN * loss) {
        return next;
      }
      values = next;
      loss = nextLoss;
    }
    return values;
  }

  private double[] logOdds(double[] values) {
    Cancellation.check();
    double[] odds = new double[rows.size()];
    Arrays.setAll(odds, r -> rows.get(r).tree.score(values) + values[rows.get(r).constant]);
    return odds;
  }

  /** Each edge counts once: for its best tree, or in equal shares for all that hold it. */
  private Credit credit(double[] logOdds, boolean bestOnly) {
    int[] best = new int[edgeCount];
    int[] holders = new int[edgeCount];
    for (int r = 0; r < logOdds.length; r++) {
      for (int edge : rows.get(r).edges) {
        if (holders[edge]++ == 0 || logOdds[r] > logOdds[best[edge]]) {
          best[edge] = r;
        }
      }
    }
    Credit credit = new Credit(new double[logOdds.length], new double[logOdds.length]);
    for (int r = 0; r < logOdds.length; r++) {
      for (int edge : rows.get(r).edges) {
        double share = bestOnly ? (best[edge] == r ? 1 : 0) : 1.0 / holders[edge];
        credit.edges[r] += share;
        credit.known[r] += known.get(edge) ? share : 0;
      }
    }
    return credit;
  }

  private double loss(double[] values, boolean bestOnly) {
    double[] odds = logOdds(values);
    Credit credit = credit(odds, bestOnly);
    double loss = 0;
    for (int r = 0; r < odds.length; r++) {
      if (credit.edges[r] > 0) {
        // StrictMath gives the same bits on every machine.
        double ifUnknown =
            Math.max(0, odds[r]) + StrictMath.log1p(StrictMath.exp(-Math.abs(odds[r])));
        loss += credit.edges[r] * ifUnknown - credit.known[r] * odds[r];
      }
    }
    for (int i = 0; i < values.length; i++) {
      loss += ridge[i] * (values[i] - start[i]) * (values[i] - start[i]) / 2;
    }
    return loss;
  }

  /** Newton's step, while each edge keeps its tree. */
  private double[] direction(double[] values, boolean bestOnly) {
    double[] odds = logOdds(values);
    Credit credit = credit(odds, bestOnly);
    double[] downhill = new double[values.length];
    double[][] curvature = new double[values.length][values.length];
    for (int r = 0; r < odds.length; r++) {
      if (credit.edges[r] == 0) {
        continue;
      }
      double chance = 1 / (1 + StrictMath.exp(-odds[r]));
      double surplus = credit.known[r] - credit.edges[r] * chance;
      double variance = credit.edges[r] * chance * (1 - chance);
      Candidate tree = rows.get(r).tree;
      int constant = rows.get(r).constant;
      downhill[constant] += surplus;
      curvature[constant][constant] += variance;
      for (int i = 0; i < tree.terms.length; i++) {
        downhill[tree.terms[i]] += surplus * tree.amounts[i];
        curvature[constant][tree.terms[i]] += variance * tree.amounts[i];
        for (int j = 0; j <= i; j++) {
          curvature[tree.terms[i]][tree.terms[j]] += variance * tree.amounts[i] * tree.amounts[j];
        }
      }
    }
    for (int i = 0; i < values.length; i++) {
      downhill[i] -= ridge[i] * (values[i] - start[i]);
      curvature[i][i] += ridge[i];
    }
    return solve(curvature, downhill);
  }

  /** Solves a positive definite system, given by its lower triangle, in place (Cholesky). */
  private static double[] solve(double[][] lower, double[] right) {
    for (int i = 0; i < right.length; i++) {
      Cancellation.check();
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < j; k++) {
          lower[i][j] -= lower[i][k] * lower[j][k];
        }
        lower[i][j] = i == j ? Math.sqrt(lower[i][i]) : lower[i][j] / lower[j][j];
      }
      for (int k = 0; k < i; k++) {
        right[i] -= lower[i][k] * right[k];
      }
      right[i] /= lower[i][i];
    }
    for (int i = right.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < right.length; k++) {
        right[i] -= lower[k][i] * right[k];
      }
      right[i] /= lower[i][i];
    }
    return right;
  }
}
