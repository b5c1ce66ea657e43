package dev.espalier.bench;

import dev.espalier.bench.Commands.Finished;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Thousands of whole searches in one command, beside one search. */
final class StudiesBenchmark {
  private static final int RUNS = 5;

  private final BenchmarkData data;
  private final Commands commands;
  private final Figures report;

  StudiesBenchmark(BenchmarkData data, Path scratch, Figures report) {
    this.data = data;
    this.report = report;
    commands = new Commands(scratch);
  }

  void run() throws IOException {
    Workload workload = data.cascade();
    double one = Commands.median(RUNS, () -> commands.espalier(workload.command()).seconds());
    List<String> pairs =
        new ArrayList<>(
            List.of(
                "screen",
                "--network=" + workload.network(),
                "--sets=" + data.pathways(),
                "--hits=" + data.hits(),
                "--grammar=viral",
                "-m=8"));
    Finished screen = commands.espalier(pairs);
    pairs.add("--permutations=999");
    Finished tested = commands.espalier(pairs);
    Finished shuffled = commands.espalier(workload.command("--permutations", "1000"));

    report.table("Whole command", "Seconds");
    report.row("The cascade search | %.2f", one);
    report.row("`screen` of %,d pairs | %.1f", screen.out().lines().count() - 1, screen.seconds());
    report.row("The same with up to 999 shuffles | %.1f", tested.seconds());
    report.row("The cascade search with 1,000 permutations | %.1f", shuffled.seconds());
    report.atMost("The screen / the cascade search", screen.seconds() / one, 100);
    report.atMost(
        "The screen with 999 shuffles / without", tested.seconds() / screen.seconds(), 100);
    report.atMost("1,000 permutations / the cascade search", shuffled.seconds() / one, 50);
  }
}
