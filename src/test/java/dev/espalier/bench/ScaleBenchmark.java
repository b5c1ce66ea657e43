package dev.espalier.bench;

import dev.espalier.bench.Commands.Searched;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The same searches in a generated scale-free network, and in one of ten times the edges. */
final class ScaleBenchmark {
  private static final int VERTICES = 20_000;

  private final Path scratch;
  private final Commands commands;
  private final Figures report;

  ScaleBenchmark(Path scratch, Figures report) {
    this.scratch = scratch;
    this.report = report;
    commands = new Commands(scratch, 4);
  }

  void run() throws IOException {
    List<String> small = generate(VERTICES);
    List<String> large = generate(10 * VERTICES);
    DoubleSummaryStatistics time = new DoubleSummaryStatistics();
    DoubleSummaryStatistics memory = new DoubleSummaryStatistics();
    report.table(
        "Grammar, m = 12",
        "200,000 edges, s",
        "2,000,000 edges, s",
        "Peak, MB",
        "At ten times, MB");
    for (String grammar : List.of("cascade", "tree", "path")) {
      Searched one = search(small, grammar);
      Searched ten = search(large, grammar);
      report.row(
          "%s | %.2f | %.2f | %.0f | %.0f",
          grammar,
          one.searchSeconds(),
          ten.searchSeconds(),
          one.peakMegabytes(),
          ten.peakMegabytes());
      time.accept(ten.searchSeconds() / one.searchSeconds());
      memory.accept(ten.peakMegabytes() / one.peakMegabytes());
    }
    report.atMost("Search time at ten times the edges, worst grammar", time.getMax(), 12);
    report.atMost("Peak memory, likewise", memory.getMax(), 12);
  }

  private Searched search(List<String> inputs, String grammar) {
    List<String> words = new ArrayList<>(List.of("search", "--grammar=" + grammar, "-m=12"));
    words.addAll(inputs);
    return commands.search(words, Duration.ofDays(1)).orElseThrow();
  }

  private List<String> generate(int genes) throws IOException {
    GeneratedData data = new GeneratedData(scratch, genes);
    return List.of("--network=" + data.network(), "--labels=" + data.stages());
  }
}
