package dev.espalier.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

/**
 * Genes lie on a line. Sets and lists are runs of neighbors, so that chance enriches many sets at
 * once.
 */
class PermutedEnrichmentTest {
  private static final int GENES = 2000;
  private static final List<List<String>> SETS = sets();
  private static final Enrichment ENRICHMENT = new Enrichment(SETS, run(0, GENES));

  @Test
  void withoutASignalPIsUniformAndFewRunsFindAnything() {
    long[] counts = new long[20];
    int plain = 0;
    int permuted = 0;
    for (int seed = 0; seed < 200; seed++) {
      List<List<String>> lists = lists(20, new Random(seed));
      PermutedEnrichment test = new PermutedEnrichment(ENRICHMENT, lists, () -> {});
      counts[(int) Math.round(20 * test.p(0)) - 1]++;
      plain += ENRICHMENT.test(lists.get(0)).get(0).fdr() <= 0.05 ? 1 : 0;
      permuted += IntStream.range(0, SETS.size()).anyMatch(set -> test.fdr(set) <= 0.05) ? 1 : 0;
    }
    double[] even = DoubleStream.generate(() -> 1).limit(counts.length).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(even, counts)).isGreaterThan(0.01);
    assertThat(plain).isGreaterThan(150);
    assertThat(permuted).isLessThanOrEqualTo(18); // 10 are expected.
  }

  @Test
  void whicheverListIsRealAtMostThatShareFindAnything() {
    List<List<String>> lists = lists(40, new Random(1));
    int finding = 0;
    for (int real = 0; real < lists.size(); real++) {
      Collections.rotate(lists, 1);
      PermutedEnrichment test = new PermutedEnrichment(ENRICHMENT, lists, () -> {});
      finding += IntStream.range(0, SETS.size()).anyMatch(set -> test.fdr(set) <= 0.1) ? 1 : 0;
    }
    assertThat(finding).isLessThanOrEqualTo(4);
  }

  /** Benjamini and Hochberg's correction of a p of 1 / 200 for 2,000 sets would be 1. */
  @Test
  void onePlantedSetAmongThousandsIsSignificant() {
    List<List<String>> lists = lists(200, new Random(2));
    lists.get(0).addAll(SETS.get(1));
    PermutedEnrichment test = new PermutedEnrichment(ENRICHMENT, lists, () -> {});
    assertThat(test.p(1)).isEqualTo(1.0 / 200);
    assertThat(test.fdr(1)).isEqualTo(1.0 / 200);
  }

  @Test
  void aSetThatEveryListHoldsIsNotSignificantAndPIsAPlainCount() {
    List<List<String>> lists = lists(50, new Random(3));
    lists.forEach(list -> list.addAll(SETS.get(1)));
    PermutedEnrichment test = new PermutedEnrichment(ENRICHMENT, lists, () -> {});
    assertThat(test.fdr(1)).isGreaterThan(0.5);
    List<List<Enrichment.Finding>> all = lists.stream().map(ENRICHMENT::test).toList();
    for (Enrichment.Finding real : all.get(0)) {
      long asLow =
          all.stream()
              .filter(
                  found ->
                      found.stream()
                              .filter(other -> other.set() == real.set())
                              .mapToDouble(Enrichment.Finding::p)
                              .findAny()
                              .orElse(1)
                          <= real.p() * (1 + 1e-9))
              .count();
      assertThat(test.p(real.set())).isEqualTo(asLow / 50.0);
    }
  }

  /** The first is half of the genes, which makes ties rare. The second is scattered. */
  private static List<List<String>> sets() {
    Random random = new Random(0);
    List<List<String>> sets = new ArrayList<>(List.of(run(0, GENES / 2)));
    sets.add(IntStream.range(0, 40).mapToObj(i -> "g" + 50 * i).toList());
    while (sets.size() < 2000) {
      sets.add(run(random.nextInt(GENES), 5 + random.nextInt(40)));
    }
    return sets;
  }

  private static List<List<String>> lists(int count, Random random) {
    List<List<String>> lists = new ArrayList<>();
    while (lists.size() < count) {
      List<String> list = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        list.addAll(run(random.nextInt(GENES), 3 + random.nextInt(10)));
      }
      lists.add(list);
    }
    return lists;
  }

  private static List<String> run(int first, int length) {
    return IntStream.range(first, first + length).mapToObj(i -> "g" + i % GENES).toList();
  }
}
