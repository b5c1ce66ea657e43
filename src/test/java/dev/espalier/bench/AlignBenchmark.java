package dev.espalier.bench;

import com.sun.management.ThreadMXBean;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.align.algorithm.Aligner;
import dev.espalier.tools.align.algorithm.AlignmentSearch;
import dev.espalier.tools.align.algorithm.Planting;
import dev.espalier.tools.align.algorithm.Planting.Planted;
import dev.espalier.tools.align.algorithm.Planting.Weakening;
import dev.espalier.tools.align.algorithm.StandardColoring;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * QNet's Table 1 on the yeast network, with two insertions, two deletions and a success of 0.99.
 * Every time is a mean over the same planted queries, on one thread of a warm JVM, with the files
 * already read.
 */
final class AlignBenchmark {
  private static final int[] SIZES = {5, 6, 7, 8, 9, 10, 11, 12, 16, 20};
  private static final int QUERIES = 20;
  private static final int INDELS = 2;
  private static final Weakening WEAKENING = new Weakening(0.4, 0.25);
  private static final int RUNS = 3;
  private static final int WARM_UP_ROUNDS = 8;

  private final Path shared;
  private final Figures report;

  /** The scratch folder is not needed. */
  AlignBenchmark(Path shared, @SuppressWarnings("unused") Path scratch, Figures report) {
    this.shared = shared;
    this.report = report;
  }

  void run() {
    Planting planting = new Planting(shared.resolve("data/cross-species"));
    trees(planting);
    cyclic(planting);
  }

  private void trees(Planting planting) {
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      List<Planted> others = queries(planting, 5 + round % 8, -1 - round);
      meanSeconds(others, query -> align(query, Plan.AUTO));
      meanSeconds(others, query -> align(query, Plan.PAPER));
      coloringSeconds(others);
    }
    report.table(
        "Nodes",
        "Standard colorings",
        "Restricted colorings",
        "One standard coloring, ms",
        "Standard, s",
        "`paper`, ms",
        "`auto`, ms",
        "Times as fast",
        "Most allocated, MB");
    Map<Integer, Double> standard = new HashMap<>();
    Map<Integer, Double> auto = new HashMap<>();
    double megabytes = 0;
    for (int size : SIZES) {
      List<Planted> queries = queries(planting, size, size);
      double chance = Restriction.distinctChance(size + INDELS, size + INDELS);
      double each = coloringSeconds(queries);
      standard.put(size, each * colorings(chance));
      auto.put(size, meanSeconds(queries, query -> align(query, Plan.AUTO)));
      megabytes = queries.stream().mapToDouble(AlignBenchmark::megabytes).max().orElseThrow();
      report.row(
          "%d | %,.0f | %,.0f | %.2f | %,.1f | %.2f | %.2f | %,.0f | %.0f",
          size,
          colorings(chance),
          restrictedColorings(queries, chance),
          1000 * each,
          standard.get(size),
          1000 * meanSeconds(queries, query -> align(query, Plan.PAPER)),
          1000 * auto.get(size),
          standard.get(size) / auto.get(size),
          megabytes);
    }
    report.atLeast("Standard color coding / `align`, 9 nodes", standard.get(9) / auto.get(9), 1000);
    report.atLeast("The same, 12 nodes", standard.get(12) / auto.get(12), 100_000);
    report.atLeast("Standard at 7 nodes / `align` at 20", standard.get(7) / auto.get(20), 1);
    report.atMost("All that a 20-node query allocates, MB", megabytes, 2048);
  }

  private void cyclic(Planting planting) {
    report.table("Nodes", "Cycles", "Largest treewidth", "`align`, ms");
    for (int[] shape : new int[][] {{6, 1}, {9, 3}, {12, 8}, {20, 10}}) {
      Random random = new Random(shape[0]);
      List<Planted> queries =
          Stream.generate(() -> planting.cyclic(shape[0], shape[1], WEAKENING, random))
              .limit(QUERIES)
              .toList();
      report.row(
          "%d | %d | %d | %.2f",
          shape[0],
          shape[1],
          queries.stream()
              .mapToInt(one -> new Aligner(one.query()).treewidth())
              .max()
              .orElseThrow(),
          1000 * meanSeconds(queries, query -> align(query, Plan.AUTO)));
    }
  }

  /** Queries of that many nodes, each with up to two insertions and two deletions planted. */
  private static List<Planted> queries(Planting planting, int nodes, long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> {
              int insertions = random.nextInt(INDELS + 1);
              int deletions = random.nextInt(INDELS + 1);
              int size = nodes + insertions - deletions;
              return planting.tree(size, insertions, deletions, WEAKENING, random);
            })
        .limit(QUERIES)
        .toList();
  }

  private static void align(Planted planted, Plan plan) {
    Strategy strategy =
        new Strategy(
            plan,
            AlignmentSearch.DEFAULT_EPSILON,
            Strategy.DEFAULT_SEED,
            OptionalInt.empty(),
            Strategy.DEFAULT_TASK_MEGABYTES);
    Aligner aligner = new Aligner(planted.query());
    new AlignmentSearch(aligner, planted.target(), 1, Double.NEGATIVE_INFINITY, strategy)
        .runAlone();
  }

  private static double colorings(double chance) {
    return Math.ceil(-Math.log(AlignmentSearch.DEFAULT_EPSILON) / chance);
  }

  /** The mean count that QNet would run, which restricts where that is better. */
  private static double restrictedColorings(List<Planted> queries, double standardChance) {
    return queries.stream()
        .mapToDouble(one -> one.restriction().colorfulChance(one.query().size() + INDELS))
        .map(chance -> colorings(Math.max(chance, standardChance)))
        .average()
        .orElseThrow();
  }

  private static double coloringSeconds(List<Planted> queries) {
    Random random = new Random(1);
    return meanSeconds(
        queries, query -> new StandardColoring(query.query(), query.target()).iterate(random));
  }

  /** The mean over the queries, in the fastest of a few passes over all of them. */
  private static double meanSeconds(List<Planted> queries, Consumer<Planted> work) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      queries.forEach(work);
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1e9 / queries.size();
  }

  /** All that a search allocates, which bounds the heap that it needs. */
  private static double megabytes(Planted query) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    align(query, Plan.AUTO);
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1048576.0;
  }
}
