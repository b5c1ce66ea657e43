package dev.espalier.bench;

import dev.espalier.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How large a search's report is, and how fast it opens and answers in Chromium. */
final class ReportBenchmark {
  private static final int RUNS = 3;

  /** Seconds from the start of the navigation until the page is painted. */
  private static final String PAINTED =
      "new Promise(done => requestAnimationFrame(() =>"
          + " setTimeout(() => done(performance.now() / 1000))))";

  private final BenchmarkData data;
  private final Path scratch;
  private final Figures report;

  ReportBenchmark(BenchmarkData data, Path scratch, Figures report) {
    this.data = data;
    this.scratch = scratch;
    this.report = report;
  }

  void run() throws IOException {
    if (!Browser.isInstalled()) {
      System.out.println("\nThe report is not measured: there is no chromium on the PATH.");
      return;
    }
    report.table("Report on the cascade search", "MB", "Opens in s", "Filters in s", "Sorts in s");
    report.atMost("Seconds to open a report of 1,000 trees", measure(1000), 1);
    measure(100_000);
  }

  private double measure(int trees) throws IOException {
    Path folder = scratch.resolve("report-" + trees);
    List<String> words = data.cascade().command("--out", folder.toString());
    words.set(words.indexOf("-k") + 1, Integer.toString(trees));
    new Commands(scratch).espalier(words);
    Path file = folder.resolve("report.html");
    List<Double> opening = new ArrayList<>();
    List<Double> filtering = new ArrayList<>();
    List<Double> sorting = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      try (Browser page = Browser.open(file)) {
        opening.add(page.run(PAINTED).asDouble());
        if (page.run("trees.length").asInt() != trees) {
          throw new IllegalStateException(file + " does not hold " + trees + " trees");
        }
        filtering.add(seconds(page, () -> page.type("#trees input", "STAT1 MX1")));
        page.type("#trees input", "");
        sorting.add(seconds(page, () -> page.click("#trees th:last-child button")));
      }
    }
    report.row(
        "%,d trees | %.1f | %.2f | %.2f | %.2f",
        trees, Files.size(file) / 1e6, median(opening), median(filtering), median(sorting));
    return median(opening);
  }

  private static double seconds(Browser page, Runnable action) {
    double start = page.run(PAINTED).asDouble();
    action.run();
    return page.run(PAINTED).asDouble() - start;
  }

  private static double median(List<Double> values) {
    Collections.sort(values);
    return values.get(values.size() / 2);
  }
}
