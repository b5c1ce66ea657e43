package dev.espalier.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.espalier.bench.ModuleRuns.Run;
import dev.espalier.testing.Modules.Optimum;
import dev.espalier.testing.Modules.Question;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Modules of up to hundreds of genes: the time to a proof, and the answer at a time limit. */
final class ModulesBenchmark {
  private static final int BEST_UNITS = 10;
  private static final int MEDIAN_UNITS = 3;
  private static final List<Integer> SIZES =
      IntStream.rangeClosed(2, 15).mapToObj(tens -> 10 * tens).toList();
  private static final int LIST_UNITS = 30;
  private static final int LIST_SIZE = 50;
  private static final int LIST_TOP = 1000;
  private static final double SHORT_LIMIT_SECONDS = 2;
  private static final double CLOSE_PERCENT = 1;

  /** For a row that the peer is compared on, and that its budget of units did not prove. */
  private static final double LONG_LIMIT_SECONDS = 60;

  private final List<Question> questions;
  private final Figures report;
  private final List<Optimum> optima;
  private final ModuleRuns runs;

  /** The seconds of both solvers on a row. Espalier's are infinite if it gave no proof. */
  private record Race(Run run, double peerSeconds) {
    double seconds() {
      return run.isProven() ? run.searched().searchSeconds() : Double.POSITIVE_INFINITY;
    }

    double timesAsFast() {
      return peerSeconds / seconds();
    }
  }

  ModulesBenchmark(BenchmarkData data, Path scratch, Figures report) {
    questions = data.questions();
    this.report = report;
    optima = data.optima();
    runs = new ModuleRuns(scratch, optima);
  }

  void run(Optional<Dapcstp> peer) throws IOException {
    Map<Optimum, Run> known = optima.isEmpty() ? Map.of() : knownOptima();
    List<Run> all = new ArrayList<>(known.values());
    all.addAll(sizes(questions));
    all.addAll(lists(questions));
    shortLimit(all);
    if (peer.isPresent()) {
      against(peer.get(), known);
    } else if (!optima.isEmpty()) {
      System.out.println("\nSkipped dapcstp: set " + Dapcstp.VARIABLE + " to its binary's path.");
    }
  }

  private Map<Optimum, Run> knownOptima() {
    proofTable("Known optima");
    Map<Optimum, Run> done = new LinkedHashMap<>();
    for (List<Optimum> family : byFamily(optima, Optimum::question)) {
      for (Optimum row : family) {
        done.put(row, runs.withinUnits(row.question(), row.maxSize(), 1, BEST_UNITS));
      }
      proofRow(family.stream().map(done::get).toList());
    }
    report.atLeast(
        "Known optima proven within 10 units, %", provenPercent(done.values(), BEST_UNITS), 100);
    report.atMost("Their median, units", median(done.values(), Run::unitsToProve), MEDIAN_UNITS);
    return done;
  }

  private List<Run> sizes(List<Question> questions) {
    proofTable("m = 20, 30, … 150");
    List<Run> done = new ArrayList<>();
    for (Question question : questions) {
      List<Run> series =
          SIZES.stream().map(size -> runs.withinUnits(question, size, 1, BEST_UNITS)).toList();
      proofRow(series);
      done.addAll(series);
    }
    report.atLeast(
        "Queries at m = 20 to 150 proven within 10 units, %", provenPercent(done, BEST_UNITS), 90);
    report.atMost("Their widest gap by then, %", max(done, Run::gapPercent), CLOSE_PERCENT);
    return done;
  }

  private void proofTable(String what) {
    report.table(
        what,
        "Unit, s",
        "Proven within 10 units",
        "Median, units",
        "Longest, units",
        "Peak memory, MB",
        "Missed");
  }

  private void proofRow(List<Run> family) {
    List<Run> missed = family.stream().filter(run -> !run.isProvenWithin(BEST_UNITS)).toList();
    report.row(
        "%s | %.2f | %d of %d | %s | %.1f | %.0f | %s",
        family.get(0).question().family(),
        median(family, Run::unit),
        family.size() - missed.size(),
        family.size(),
        shown("%.1f", median(family, Run::unitsToProve)),
        max(family, Run::units),
        max(family, run -> run.searched().peakMegabytes()),
        missed.stream().map(run -> named(run, standing(run))).collect(joining("; ")));
  }

  private List<Run> lists(List<Question> questions) {
    report.table("The 1,000 best at m = 50", "Seconds", "Units", "Peak memory, MB", "Proven");
    List<Run> done = new ArrayList<>();
    for (Question question : questions) {
      Run run = runs.withinUnits(question, LIST_SIZE, LIST_TOP, LIST_UNITS);
      report.row(
          "%s | %.2f | %.1f | %.0f | %s",
          question.name(),
          run.searched().command().seconds(),
          run.units(),
          run.searched().peakMegabytes(),
          run.isProvenWithin(LIST_UNITS) ? "yes" : run.isProven() ? "too late" : "no");
      done.add(run);
    }
    report.atLeast(
        "Lists of the 1,000 best proven within 30 units, %", provenPercent(done, LIST_UNITS), 100);
    return done;
  }

  /** A search that gave its proof within the limit would give the same again, and is not rerun. */
  private void shortLimit(List<Run> earlier) {
    report.table(
        "With `--time-limit 2`", "Proven", "Below the optimum at worst, %", "Over 1% below");
    List<Run> done = new ArrayList<>();
    for (List<Run> family : byFamily(earlier, Run::question)) {
      List<Run> limited =
          family.stream()
              .map(
                  run ->
                      run.isProven() && run.searched().searchSeconds() < SHORT_LIMIT_SECONDS
                          ? run
                          : again(run, SHORT_LIMIT_SECONDS))
              .toList();
      report.row(
          "%s | %d of %d | %s | %s",
          family.get(0).question().family(),
          limited.stream().filter(Run::isProven).count(),
          limited.size(),
          shown("%.2f", max(limited, runs::shortfallPercent)),
          limited.stream()
              .filter(run -> runs.shortfallPercent(run) > CLOSE_PERCENT)
              .map(run -> named(run, shown("%.1f%%", runs.shortfallPercent(run))))
              .collect(joining("; ")));
      done.addAll(limited);
    }
    report.atMost(
        "Below the optimum with `--time-limit 2`, at worst, %",
        max(done, runs::shortfallPercent), CLOSE_PERCENT);
  }

  private void against(Dapcstp peer, Map<Optimum, Run> known) throws IOException {
    report.table(
        "Where dapcstp needs over 0.2 s",
        "Rows",
        "dapcstp, s",
        "Espalier, s",
        "Times as fast",
        "Slower on");
    List<Race> done = new ArrayList<>();
    for (List<Optimum> family : byFamily(optima, Optimum::question)) {
      List<Race> races = new ArrayList<>();
      for (Optimum row : family) {
        if (questions.contains(row.question()) && row.fee().isEmpty()) {
          continue; // The peer has no size limit.
        }
        double seconds =
            questions.contains(row.question()) ? peer.fieldSeconds(row) : peer.steinerSeconds(row);
        if (seconds > Dapcstp.SLOW_SECONDS) {
          Run run = known.get(row);
          races.add(new Race(run.isProven() ? run : again(run, LONG_LIMIT_SECONDS), seconds));
        }
      }
      if (!races.isEmpty()) {
        raceRow(races);
      }
      done.addAll(races);
    }
    report.atLeast(
        "dapcstp / `seconds.search` where dapcstp needs over 0.2 s, geometric mean",
        geometricMean(done, Race::timesAsFast),
        1);
  }

  private void raceRow(List<Race> family) {
    report.row(
        "%s | %d | %.2f | %s | %.2f | %s",
        family.get(0).run().question().family(),
        family.size(),
        geometricMean(family, Race::peerSeconds),
        shown("%.2f", geometricMean(family, Race::seconds)),
        geometricMean(family, Race::timesAsFast),
        family.stream()
            .filter(race -> race.timesAsFast() < 1)
            .map(race -> named(race.run(), shown("%.2f", race.timesAsFast())))
            .collect(joining("; ")));
  }

  private Run again(Run run, double seconds) {
    return runs.withinSeconds(run.question(), run.maxSize(), run.top(), seconds);
  }

  private static String standing(Run run) {
    return run.isProven()
        ? shown("%.1f units", run.units())
        : shown("gap %.2f%%", run.gapPercent());
  }

  /** What tells a run from the others in its family's row, and a remark. */
  private static String named(Run run, String remark) {
    Question question = run.question();
    String size = "m = " + run.maxSize() + (run.top() == 1 ? "" : ", k = " + run.top());
    return (question.name().equals(question.family()) ? size : question.name())
        + " ("
        + remark
        + ")";
  }

  /** A dash stands for what a search without a proof or without a tree leaves unknown. */
  private static String shown(String format, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "–";
  }

  private static <T> Collection<List<T>> byFamily(List<T> rows, Function<T, Question> question) {
    return rows.stream()
        .collect(groupingBy(question.andThen(Question::family), LinkedHashMap::new, toList()))
        .values();
  }

  private static double provenPercent(Collection<Run> runs, double budget) {
    return 100.0 * runs.stream().filter(run -> run.isProvenWithin(budget)).count() / runs.size();
  }

  private static double max(Collection<Run> runs, ToDoubleFunction<Run> measure) {
    return runs.stream().mapToDouble(measure).max().orElseThrow();
  }

  private static double median(Collection<Run> runs, ToDoubleFunction<Run> measure) {
    double[] values = runs.stream().mapToDouble(measure).sorted().toArray();
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  private static double geometricMean(List<Race> races, ToDoubleFunction<Race> measure) {
    return Math.exp(
        races.stream().mapToDouble(measure).map(Math::log).average().orElse(Double.NaN));
  }
}
