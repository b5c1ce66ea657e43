package dev.espalier.bench;

import dev.espalier.bench.Commands.Searched;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;

/** The search on real workloads, beside special-purpose solvers and beside RTGnet's algorithm. */
final class SearchBenchmark {
  private static final int RUNS = 3;
  private static final double SLOW_BASELINE_SECONDS = 2;
  private static final int WARM_UP_ITERATIONS = 20;
  private static final int TIMED_ITERATIONS = 40;

  private final Commands commands;
  private final Figures report;

  SearchBenchmark(Path scratch, Figures report) {
    this.report = report;
    commands = new Commands(scratch);
  }

  void againstBaseline(Path shared, Baseline solvers) throws IOException {
    report.table(
        "Workload",
        "Baseline, s",
        "`auto`, s",
        "Times as fast",
        "`exact`, s",
        "`color`, s",
        "Peak memory, MB");
    DoubleSummaryStatistics logRatios = new DoubleSummaryStatistics();
    DoubleSummaryStatistics allLogRatios = new DoubleSummaryStatistics();
    DoubleSummaryStatistics regret = new DoubleSummaryStatistics();
    for (Workload workload : Workload.all(shared)) {
      double baseline = solvers.seconds(workload);
      DoubleSummaryStatistics memory = new DoubleSummaryStatistics();
      double auto = searchSeconds(workload, "auto", memory);
      double exact = searchSeconds(workload, "exact", memory);
      double color = searchSeconds(workload, "color", memory);
      report.row(
          "%s | %.2f | %.2f | %.1f | %.2f | %.2f | %.0f",
          workload.name(), baseline, auto, baseline / auto, exact, color, memory.getMax());
      allLogRatios.accept(Math.log(baseline / auto));
      regret.accept(auto / Math.min(exact, color));
      if (baseline > SLOW_BASELINE_SECONDS) {
        logRatios.accept(Math.log(baseline / auto));
      }
    }
    report.row("Geometric mean | | | %.1f | | |", Math.exp(allLogRatios.getAverage()));
    report.atLeast(
        "Baseline / `auto` where the baseline needs over 2 s, geometric mean",
        Math.exp(logRatios.getAverage()),
        50);
    report.atLeast("The same, at worst", Math.exp(logRatios.getMin()), 1);
    report.atMost("`auto` / the better of `exact` and `color`, worst workload", regret.getMax(), 2);
  }

  void againstReadingAndThePaper(Workload workload) {
    List<String> inspect = List.of("inspect", workload.network().toString());
    double reading = Commands.median(2 * RUNS + 1, () -> commands.espalier(inspect).seconds());
    double whole =
        Commands.median(2 * RUNS + 1, () -> commands.espalier(workload.command()).seconds());
    double color = searchSeconds(workload, "color", new DoubleSummaryStatistics());
    Searched paper = commands.search(workload, "paper");
    long iterations = paper.run().path("iterations").asLong();
    double iteration = paperIterationSeconds(workload);

    report.table("The cascade search", "Seconds");
    report.row("`inspect` on the network, whole command | %.2f", reading);
    report.row("`search`, whole command | %.2f", whole);
    report.row("RTGnet's algorithm, one iteration | %.4f", iteration);
    report.row("The same, times %,d | %,.0f", iterations, iteration * iterations);
    report.row("`--plan color` | %.2f", color);
    report.row(
        "`--plan paper`, on %s | %.2f", paper.run().path("engine").asText(), paper.searchSeconds());
    report.atMost("Whole `search` / `inspect`", whole / reading, 2);
    report.atLeast("RTGnet's algorithm / `--plan color`", iteration * iterations / color, 10_000);
    report.atLeast(
        "RTGnet's algorithm / `--plan paper`", iteration * iterations / paper.searchSeconds(), 100);
  }

  private double searchSeconds(Workload workload, String plan, DoubleSummaryStatistics memory) {
    return Commands.median(
        RUNS,
        () -> {
          Searched searched = commands.search(workload, plan);
          memory.accept(searched.peakMegabytes());
          return searched.searchSeconds();
        });
  }

  /** The mean over colorings, once the compiler has warmed up, as in a run of all of them. */
  private static double paperIterationSeconds(Workload workload) {
    Network network = NetworkReader.read(workload.network(), false).network();
    Labels labels = LabelReader.read(workload.labels(), network).labels();
    PaperIteration iteration =
        new PaperIteration(
            network, labels, BuiltIn.CASCADE.grammar(labels.names()).curry(workload.maxSize()));
    Random random = new Random(1);
    long start = 0;
    for (int i = -WARM_UP_ITERATIONS; i < TIMED_ITERATIONS; i++) {
      start = i == 0 ? System.nanoTime() : start;
      if (iteration.run(random, workload.top()).isEmpty()) {
        throw new IllegalStateException("RTGnet's algorithm found no tree.");
      }
    }
    return (System.nanoTime() - start) / 1e9 / TIMED_ITERATIONS;
  }
}
