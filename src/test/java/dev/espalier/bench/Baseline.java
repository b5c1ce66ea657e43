package dev.espalier.bench;

import dev.espalier.testing.Workload;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FileUtils;

/** The special-purpose exact solvers. Each search is run once, however often it is asked for. */
final class Baseline {
  private final Path classes;
  private final Commands commands;
  private final Map<List<String>, Double> seconds = new HashMap<>();
  private final Path sources;

  Baseline(Path shared, Path scratch) {
    sources = shared.resolve("baseline");
    classes = scratch;
    commands = new Commands(scratch);
  }

  private void compile() {
    List<String> compile = new ArrayList<>(List.of(Commands.JAVA + "c", "-d", classes.toString()));
    FileUtils.listFiles(sources.toFile(), new String[] {"java"}, false)
        .forEach(source -> compile.add(source.toString()));
    commands.run(compile);
  }

  double seconds(Workload workload) {
    return seconds(workload, workload.maxSize(), Duration.ofDays(1)).orElseThrow();
  }

  /** The time for bounds and search with that m, or nothing if it is not done within the limit. */
  Optional<Double> seconds(Workload workload, int maxSize, Duration limit) {
    if (seconds.isEmpty()) {
      compile();
    }
    List<String> words =
        List.of(
            Commands.JAVA.toString(),
            "-cp",
            classes.toString(),
            workload.baselineClass(),
            workload.network().toString(),
            workload.labels().isEmpty() ? "-" : workload.labels().get(0).toString(),
            workload.baselineMode(),
            "" + maxSize,
            "" + workload.top());
    if (!seconds.containsKey(words)) {
      commands
          .run(words, limit)
          .map(solver -> solver.number("bounds ([0-9.]+) s") + solver.number("search ([0-9.]+) s"))
          .ifPresent(taken -> seconds.put(words, taken));
    }
    return Optional.ofNullable(seconds.get(words));
  }
}
