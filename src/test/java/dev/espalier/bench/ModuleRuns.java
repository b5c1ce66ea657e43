package dev.espalier.bench;

import dev.espalier.bench.Commands.Searched;
import dev.espalier.testing.Modules.Optimum;
import dev.espalier.testing.Modules.Question;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Runs searches for modules under time limits, and measures them in units: the time of the whole
 * command {@code inspect} on the same network. It fails if a score or a bound contradicts a known
 * optimum or another run.
 */
final class ModuleRuns {
  private static final int INSPECT_RUNS = 3;

  /** A search that outlasts its limit by so much has hung. */
  private static final Duration GRACE = Duration.ofMinutes(1);

  /** Scores are written with six decimals. */
  private static final double ROUNDING = 2e-6;

  private final Commands commands;
  private final Map<List<String>, Double> units = new HashMap<>();
  private final Map<Sized, Range> ranges = new HashMap<>();
  private final Map<Sized, Double> tabled = new HashMap<>();

  private record Sized(Question question, int maxSize) {}

  /** Where an optimum is known to lie. */
  private record Range(double least, double most) {
    Range within(Range other) {
      return new Range(Math.max(least, other.least), Math.min(most, other.most));
    }
  }

  /** One search, and the seconds of its unit. */
  record Run(Question question, int maxSize, int top, Searched searched, double unit) {
    String name() {
      return question.name() + " at m = " + maxSize + (top == 1 ? "" : ", k = " + top);
    }

    double units() {
      return searched.command().seconds() / unit;
    }

    boolean isProven() {
      return searched.run().path("complete").asBoolean()
          && searched.run().path("errorBound").asDouble(1) == 0;
    }

    boolean isProvenWithin(double budget) {
      return isProven() && units() <= budget;
    }

    /** Infinite without a proof. */
    double unitsToProve() {
      return isProven() ? units() : Double.POSITIVE_INFINITY;
    }

    double best() {
      List<String> scores = searched.scores();
      return scores.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(scores.get(0));
    }

    double upperBound() {
      return searched.run().path("upperBound").asDouble(Double.POSITIVE_INFINITY);
    }

    double gapPercent() {
      return percent(upperBound() - best(), best());
    }
  }

  ModuleRuns(Path scratch, List<Optimum> optima) {
    commands = new Commands(scratch);
    for (Optimum row : optima) {
      Sized sized = new Sized(row.question(), row.maxSize());
      tabled.put(sized, row.score());
      ranges.put(sized, new Range(row.score() - row.tolerance(), row.score() + row.tolerance()));
    }
  }

  /** Ends at about that many units. The limit leaves out the start and reading, which are one. */
  Run withinUnits(Question question, int maxSize, int top, double budget) {
    return withinSeconds(question, maxSize, top, (budget - 1) * unit(question));
  }

  Run withinSeconds(Question question, int maxSize, int top, double seconds) {
    String limit = String.format(Locale.ROOT, "--time-limit=%.3f", seconds);
    List<String> command = question.command(maxSize, top, limit);
    Searched searched =
        commands
            .search(command, GRACE.plusSeconds((long) seconds))
            .orElseThrow(() -> new IllegalStateException(command + " ignored its limit."));
    Run run = new Run(question, maxSize, top, searched, unit(question));
    Range found = new Range(run.best(), run.isProven() ? run.best() : run.upperBound());
    Range before = ranges.getOrDefault(new Sized(question, maxSize), found);
    Range after = before.within(found);
    if (after.least() > after.most() + ROUNDING) {
      throw new IllegalStateException(run.name() + " gave " + found + ", against " + before);
    }
    ranges.put(new Sized(question, maxSize), after);
    return run;
  }

  /** How far the best score is below the table's optimum, or else the least bound of any run. */
  double shortfallPercent(Run run) {
    Sized sized = new Sized(run.question(), run.maxSize());
    double optimum = tabled.getOrDefault(sized, ranges.get(sized).most());
    return percent(optimum - run.best(), optimum);
  }

  double unit(Question question) {
    List<String> inspect = new ArrayList<>(List.of("inspect", question.network().toString()));
    if (question.flags().contains("--directed")) {
      inspect.add("--directed");
    }
    return units.computeIfAbsent(
        inspect, words -> Commands.median(INSPECT_RUNS, () -> commands.espalier(words).seconds()));
  }

  private static double percent(double difference, double base) {
    if (difference == Double.POSITIVE_INFINITY) {
      return difference;
    }
    return difference > 0 ? 100 * difference / Math.abs(base) : 0;
  }
}
