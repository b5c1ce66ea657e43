package dev.espalier.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Motifs as whole commands, beside {@code inspect} on the same network. */
final class MotifsBenchmark {
  private static final int RUNS = 5;

  private final BenchmarkData data;
  private final Commands commands;
  private final Figures report;

  MotifsBenchmark(BenchmarkData data, Path scratch, Figures report) {
    this.data = data;
    this.report = report;
    commands = new Commands(scratch);
  }

  void run() {
    report.table("The best 1,000", "Seconds", "Times `inspect`");
    String signalling = data.directed().toString();
    double unit = seconds(List.of("inspect", signalling, "--directed"));
    report.atMost(
        "Feed-forward loops / `inspect`",
        row("feed-forward", "the directed network", unit, "--network=" + signalling, "--directed"),
        5);
    String dense = data.dense().toString();
    unit = seconds(List.of("inspect", dense));
    for (String motif : List.of("clique-4", "ring-5")) {
      row(
          motif,
          "the undirected network, with labels",
          unit,
          "--network=" + dense,
          "--labels=" + data.cascade().labels().get(0));
      row(
          motif,
          "the undirected network, with a hub penalty",
          unit,
          "--network=" + dense,
          "--hub-penalty=0.01");
    }
  }

  /** Returns the time in those units. */
  private double row(String motif, String where, double unit, String... flags) {
    List<String> words =
        new ArrayList<>(
            List.of("motif", "--query=data-samples/motifs/" + motif + ".sif", "-k=1000"));
    words.addAll(List.of(flags));
    if (commands.espalier(words).out().lines().count() != 1001) {
      throw new IllegalStateException(words + " did not list 1,000 matches");
    }
    double seconds = seconds(words);
    report.row("`%s` in %s | %.2f | %.1f", motif, where, seconds, seconds / unit);
    return seconds / unit;
  }

  private double seconds(List<String> words) {
    return Commands.median(RUNS, () -> commands.espalier(words).seconds());
  }
}
