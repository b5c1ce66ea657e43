package dev.espalier.bench;

import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** The tests of a result, beside the searches that they repeat. */
final class StatisticsBenchmark {
  private static final int RUNS = 3;

  private final BenchmarkData data;
  private final Path scratch;
  private final Commands commands;
  private final Figures report;

  StatisticsBenchmark(BenchmarkData data, Path scratch, Figures report) {
    this.data = data;
    this.scratch = scratch;
    this.report = report;
    commands = new Commands(scratch);
  }

  void run() throws IOException {
    Workload workload = data.cascade();
    String result = freshFolder();
    commands.espalier(workload.command("--out", result));
    String sets = data.functions().toString();

    double one = seconds(workload.command());
    double shuffled = seconds(workload.command("--permutations", "999"));
    double stored =
        Commands.median(
            RUNS,
            () ->
                commands
                    .espalier(workload.command("--permutations", "999", "--out", freshFolder()))
                    .seconds());
    double enriched = seconds(List.of("enrich", result, "--sets", sets, "--permutations", "999"));
    double stability =
        Commands.median(
            RUNS,
            () ->
                commands
                    .espalier(workload.command("--stability", "100", "--out", freshFolder()))
                    .seconds());

    report.table("The cascade search", "Seconds");
    report.row("`search` | %.2f", one);
    report.row("`search --permutations 999` | %.1f", shuffled);
    report.row("The same with `--out`, which needs every shuffle's whole list | %.1f", stored);
    report.row("`enrich --permutations 999` | %.1f", enriched);
    report.row("`search --stability 100 --out` | %.1f", stability);
    report.atMost(
        "`enrich --permutations 999` / `search --permutations 999`", enriched / shuffled, 3);
    report.atMost("The same, against a search with `--out`", enriched / stored, 3);
    report.atMost("100 repeats for stability / the cascade search", stability / one, 20);
  }

  private double seconds(List<String> command) throws IOException {
    return Commands.median(RUNS, () -> commands.espalier(command).seconds());
  }

  /** A folder with a result would spare the search. */
  private String freshFolder() {
    return scratch.resolve("statistics-" + UUID.randomUUID()).toString();
  }
}
