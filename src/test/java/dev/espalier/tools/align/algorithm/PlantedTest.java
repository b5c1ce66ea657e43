package dev.espalier.tools.align.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Shared;
import dev.espalier.tools.align.algorithm.Planting.Planted;
import dev.espalier.tools.align.algorithm.Planting.Weakening;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** QNet's test of accuracy, with the figures that docs/align.md gives. */
class PlantedTest {
  private static final int REPEATS = 6;

  private static final double MODERATE_NOISE = 0.25;
  private static final List<Weakening> WEAKENINGS =
      List.of(
          new Weakening(1, 0),
          new Weakening(0.7, 0.25),
          new Weakening(0.4, 0.25),
          new Weakening(0.7, 0.5));

  /** Every size from 5 to 9, with every count of insertions and of deletions from 0 to 2. */
  private static final int KINDS = 5 * 3 * 3;

  @Test
  void findsPlantedSubtreesMoreCloselyThanBestHitsDo() {
    Planting planting = new Planting(Shared.file("data/cross-species"));
    for (Weakening weakening : WEAKENINGS) {
      Random random = new Random(1);
      double[] aligned = new double[3];
      double[] bestHits = new double[3];
      for (int i = 0; i < REPEATS * KINDS; i++) {
        int insertions = i % 3;
        Planted planted = planting.tree(5 + i / 9 % 5, insertions, i / 3 % 3, weakening, random);
        aligned[insertions] += planted.distance(align(planted)) * 3.0 / (REPEATS * KINDS);
        bestHits[insertions] += planted.distance(planted.bestHits()) * 3.0 / (REPEATS * KINDS);
      }
      System.out.println(weakening + ": aligned " + row(aligned) + ", best hits " + row(bestHits));

      assertThat(mean(aligned)).isLessThan(mean(bestHits));
      if (weakening.noise() <= MODERATE_NOISE) {
        assertThat(mean(aligned)).isLessThan(1);
      }
    }
  }

  private static Set<String> align(Planted planted) {
    Aligner aligner = new Aligner(planted.query());
    Strategy strategy = Strategy.of(Plan.AUTO);
    List<Alignment> best =
        new AlignmentSearch(aligner, planted.target(), 1, Double.NEGATIVE_INFINITY, strategy)
            .runAlone()
            .alignments();
    return best.isEmpty() ? Set.of() : best.get(0).vertices();
  }

  private static double mean(double[] byInsertions) {
    return (byInsertions[0] + byInsertions[1] + byInsertions[2]) / 3;
  }

  private static String row(double[] by) {
    return String.format(Locale.ROOT, "%.2f (%.2f, %.2f, %.2f)", mean(by), by[0], by[1], by[2]);
  }
}
