package dev.espalier.solver.branch;

import dev.espalier.solver.Quota;
import dev.espalier.solver.Quotas;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves the fee and the prices of the quotas together, by the level method (Lemaréchal, Nemirovskii
 * and Nesterov, Math. Programming 69, 1995). Each bound so far gives a tangent plane. The next
 * point is near the best one, where all those planes lie below some level. The level is the goal if
 * that can be reached, and else as low as can be.
 */
final class Levels {
  /** A bound at some multipliers, with the size of its tree and that tree's members by quota. */
  private record Plane(Multipliers at, long bound, int size, IntList held) {}

  /** Enough to tell a level that can be reached from one that cannot. */
  private static final int PROJECTIONS = 40;

  private final List<Plane> planes = new ArrayList<>();

  /**
   * The most that the next step aims to gain. It doubles after a step that gained, and halves after
   * one that did not.
   */
  private double reach = Double.NaN;

  /** Returns null if no step promises much. */
  @Nullable Multipliers next(TightTree tree, Wanted.Goal goal, long[] @Nullable [] ofCounts) {
    RuleGraph.Basis basis = tree.graph.basis;
    Multipliers last = tree.dual.multipliers;
    BranchPolicy.UnderQuotas policy = basis.policy().quotas();
    planes.add(
        new Plane(
            last, tree.dual.bound(), tree.keptVertices().cardinality(), IntList.of(tree.held())));
    Plane best =
        planes.stream()
            .min(Comparator.comparingLong(plane -> plane.bound - goal.after(plane.at)))
            .orElseThrow();
    if (planes.size() > policy.planes()) {
      planes.remove(planes.get(0).equals(best) ? 1 : 0);
    }

    int[] open =
        IntStream.range(0, last.ofQuotas.length)
            .filter(
                index ->
                    !goal.tally.isSettled(index) && matters(index, basis.quotas().get(index), goal))
            .toArray();
    double[][] ofTrees =
        planes.stream()
            .map(plane -> row(plane, best.at, open, basis.quotas()))
            .toArray(double[][]::new);
    double[][] ofSizes =
        IntStream.concat(
                IntStream.of(goal.fewest, goal.most),
                planes.stream().mapToInt(plane -> goal.easiestSize(plane.at)))
            .distinct()
            .mapToObj(size -> row(size, goal, best.at, open, basis.quotas()))
            .toArray(double[][]::new);
    double gap = (double) (best.bound - goal.after(best.at));
    reach =
        Double.isNaN(reach) ? (double) basis.scale() : best.at.equals(last) ? 2 * reach : reach / 2;
    double fall = Math.min(reach, gap + (double) basis.grain() / basis.unit() / 2 + 1);
    double[] lowest = new double[open.length + 1];
    lowest[0] = (double) (-basis.decisive() - best.at.fee);
    for (int i = 0; i < open.length; i++) {
      lowest[i + 1] = (double) -best.at.ofQuotas[open[i]];
    }
    for (int halving = 0; halving < policy.halvings(); halving++, fall /= 2) {
      double[] step = new double[lowest.length];
      tree.steps += (long) PROJECTIONS * (ofTrees.length + ofSizes.length) * step.length / 8;
      if (project(step, ofTrees, ofSizes, lowest, gap - fall, fall / 8)) {
        reach = fall;
        long[] ofQuotas = new long[last.ofQuotas.length];
        for (int i = 0; i < open.length; i++) {
          ofQuotas[open[i]] =
              Math.max(0, Math.min(basis.highestCharge(), Math.round(step[i + 1] - lowest[i + 1])));
        }
        return new Multipliers(
            Math.min(basis.highestCharge(), Math.round((double) best.at.fee + step[0])),
            ofQuotas,
            ofCounts,
            last.verticesFirst);
      }
    }
    return null;
  }

  private boolean matters(int index, Quota quota, Wanted.Goal goal) {
    return planes.stream()
        .anyMatch(
            plane ->
                plane.at.ofQuotas[index] > 0
                    || quota.slack(Math.min(goal.most, plane.size), plane.held.getInt(index)) < 0);
  }

  /** A plane's slopes, for the fee and each open quota, and last its height at the center. */
  private static double[] row(Plane plane, Multipliers center, int[] open, Quotas quotas) {
    double[] row = new double[open.length + 2];
    row[0] = -plane.size;
    double height = (double) plane.bound + row[0] * (double) (center.fee - plane.at.fee);
    for (int index = 0; index < center.ofQuotas.length; index++) {
      height -=
          quotas.get(index).sign
              * plane.held.getInt(index)
              * (double) (center.ofQuotas[index] - plane.at.ofQuotas[index]);
    }
    for (int i = 0; i < open.length; i++) {
      row[i + 1] = -quotas.get(open[i]).sign * plane.held.getInt(open[i]);
    }
    row[open.length + 1] = height;
    return row;
  }

  /** The same for what a size takes off the goal. */
  private static double[] row(
      int size, Wanted.Goal goal, Multipliers center, int[] open, Quotas quotas) {
    double[] row = new double[open.length + 2];
    row[0] = size;
    for (int i = 0; i < open.length; i++) {
      row[i + 1] = quotas.get(open[i]).slack(size, 0);
    }
    row[open.length + 1] = (double) -goal.after(center, size);
    return row;
  }

  /**
   * Moves onto the highest plane's level, again and again. Returns whether it came that near to
   * all.
   */
  private static boolean project(
      double[] step,
      double[][] ofTrees,
      double[][] ofSizes,
      double[] lowest,
      double level,
      double near) {
    double[] slope = new double[step.length];
    for (int round = 0; round < PROJECTIONS; round++) {
      double[] ofTree = highest(ofTrees, step);
      double[] ofSize = highest(ofSizes, step);
      double excess = height(ofTree, step) + height(ofSize, step) - level;
      if (excess <= near) {
        return true;
      }
      double squares = 0;
      for (int i = 0; i < step.length; i++) {
        slope[i] = ofTree[i] + ofSize[i];
        slope[i] = slope[i] > 0 && step[i] <= lowest[i] ? 0 : slope[i];
        squares += slope[i] * slope[i];
      }
      if (squares == 0) {
        return false;
      }
      for (int i = 0; i < step.length; i++) {
        step[i] = Math.max(lowest[i], step[i] - slope[i] * excess / squares);
      }
    }
    return false;
  }

  private static double[] highest(double[][] rows, double[] step) {
    double[] highest = rows[0];
    double most = Double.NEGATIVE_INFINITY;
    for (double[] row : rows) {
      double height = height(row, step);
      if (height > most) {
        most = height;
        highest = row;
      }
    }
    return highest;
  }

  private static double height(double[] row, double[] step) {
    double height = row[step.length];
    for (int i = 0; i < step.length; i++) {
      height += row[i] * step[i];
    }
    return height;
  }
}
