package dev.espalier.bench;

import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What it costs to search from Python, with the network in a DataFrame. */
final class PythonBenchmark {
  private static final double MOST_TIMES = 1.5;

  private final BenchmarkData data;
  private final Commands commands;
  private final Figures report;

  PythonBenchmark(BenchmarkData data, Path scratch, Figures report) {
    this.data = data;
    this.report = report;
    commands = new Commands(scratch);
  }

  void run() throws IOException {
    commands.run(List.of(".ci/python", "--install"));
    Workload workload = data.cascade();
    List<String> script =
        List.of(
            "env",
            "PYTHONPATH=src/main/python",
            "target/python/bin/python",
            "src/test/python/benchmark.py",
            workload.network().toString(),
            workload.labels().get(0).toString(),
            workload.grammar(),
            Integer.toString(workload.maxSize()),
            Integer.toString(workload.top()));
    double[] figures =
        Arrays.stream(commands.run(script).out().strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    report.table("Edges", "The command, s", "With `--out`, s", "From a DataFrame, s");
    report.row("%,.0f | %.2f | %.2f | %.2f", figures[0], figures[1], figures[2], figures[3]);
    report.atMost(
        "A search on a DataFrame / the command on the file", figures[3] / figures[1], MOST_TIMES);
  }
}
