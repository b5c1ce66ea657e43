package dev.espalier.bench;

import dev.espalier.bench.Commands.Searched;
import dev.espalier.testing.Modules.Question;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Trees that differ, required genes and counts, on the queries of the field. */
final class ConstraintsBenchmark {
  private static final List<Integer> SIZES = List.of(9, 25);
  private static final int DIFFERING_UNITS = 30;
  private static final int MOST_TIMES = 5;
  private static final int LIST = 1000;
  private static final int REQUIRED = 5;

  /** Four times the budget, so that a miss shows by how much. */
  private static final int PATIENCE = 4;

  private final BenchmarkData data;
  private final Figures report;
  private final ModuleRuns runs;
  private final Commands commands;

  ConstraintsBenchmark(BenchmarkData data, Path scratch, Figures report) {
    this.data = data;
    this.report = report;
    runs = new ModuleRuns(scratch, List.of());
    commands = new Commands(scratch);
  }

  void run() throws IOException {
    report.table(
        "Query",
        "m",
        "Ten that differ, s",
        "Units",
        "The 1,000 best, s",
        "With `--require`, times",
        "With `--at-most`, times");
    double mostUnits = 0;
    double mostTimes = 0;
    for (Question question : data.questions()) {
      double unit = runs.unit(question);
      for (int size : SIZES) {
        Searched differing =
            search(question, size, 10, DIFFERING_UNITS * unit, List.of("--max-overlap=0.3"));
        double plain = seconds(search(question, size, LIST, DIFFERING_UNITS * unit, List.of()));
        double required =
            seconds(search(question, size, LIST, MOST_TIMES * plain, require(differing))) / plain;
        double counted =
            seconds(
                    search(
                        question,
                        size,
                        LIST,
                        MOST_TIMES * plain,
                        List.of("--at-most=1:[degree > 100]")))
                / plain;
        report.row(
            "%s | %d | %.1f | %.1f | %.2f | %.1f | %.1f",
            question.name(),
            size,
            seconds(differing),
            seconds(differing) / unit,
            plain,
            required,
            counted);
        mostUnits = Math.max(mostUnits, seconds(differing) / unit);
        mostTimes = Math.max(mostTimes, Math.max(required, counted));
      }
    }
    report.atMost("Ten trees that differ, units at worst", mostUnits, DIFFERING_UNITS);
    report.atMost(
        "Five required genes or a count / the search without, at worst", mostTimes, MOST_TIMES);
  }

  /**
   * Genes of the second finding that the first lacks: some tree holds them, and the best does not.
   */
  private static List<String> require(Searched differing) {
    Set<String> genes = new TreeSet<>(List.of(differing.trees().get(1).split("[(),]+")));
    genes.removeAll(Set.of(differing.trees().get(0).split("[(),]+")));
    return genes.stream().limit(REQUIRED).map("--require="::concat).toList();
  }

  private Searched search(Question question, int size, int top, double budget, List<String> flags) {
    List<String> command =
        new ArrayList<>(question.command(size, top, "--time-limit=" + PATIENCE * budget));
    command.addAll(flags);
    return commands.search(command, Duration.ofMinutes(2)).orElseThrow();
  }

  /** Of the whole command; infinite without a proof. */
  private static double seconds(Searched searched) {
    return searched.run().path("complete").asBoolean()
        ? searched.command().seconds()
        : Double.POSITIVE_INFINITY;
  }
}
