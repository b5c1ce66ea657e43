package dev.espalier.bench;

import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.Entry;
import dev.espalier.tools.index.algorithm.IndexSearch;
import dev.espalier.tools.index.algorithm.NamedQuery;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.RandomWalks;
import dev.espalier.tools.index.algorithm.ReferencePlan;
import dev.espalier.tools.index.algorithm.ReferenceTraining;
import dev.espalier.tools.index.algorithm.References;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * RINQ's experiment (sections 4.1 and 4.2), which docs/index-search.md sums up. Speed-ups are over
 * aligning everything, by CPU time, with the networks already unpacked.
 */
final class IndexExperiment {
  private static final int[] SIZES = {6, 7, 8};
  private static final int[] REFERENCES = {4, 8, 16, 32, 64, 100};
  private static final int ROUNDS = 4;

  private final Path shared;
  private final Figures report;

  IndexExperiment(Path shared, Figures report) {
    this.shared = shared;
    this.report = report;
  }

  void run() throws IOException {
    KeggTrial trial = new KeggTrial(shared);
    Map<String, List<String>> rows = new LinkedHashMap<>();
    List<String> headings = new ArrayList<>(List.of("Recall, filtered, speed-up"));
    for (int size : SIZES) {
      List<NamedQuery> training =
          new RandomWalks(trial.index).queries(KeggTrial.QUERIES, size, -size);
      List<KeggTrial.Task> tasks = trial.tasks(size, training);
      headings.add(
          String.format(
              Locale.ROOT, "%d nodes (%.1f%% match)", size, 100 * trial.selectivity(tasks)));
      column(trial, size, training, tasks)
          .forEach((row, cell) -> rows.computeIfAbsent(row, unused -> new ArrayList<>()).add(cell));
    }
    report.table(headings.toArray(String[]::new));
    rows.forEach((row, cells) -> report.row("%s | %s", row, String.join(" | ", cells)));
  }

  private static Map<String, String> column(
      KeggTrial trial, int size, List<NamedQuery> training, List<KeggTrial.Task> tasks) {
    List<Entry> walks =
        References.candidates(
            trial.index, ReferencePlan.DEFAULT_CANDIDATES, size, Strategy.DEFAULT_SEED);
    NetworkIndex all = References.install(trial.index, walks, trial.workers);
    ReferenceTraining trained = new ReferenceTraining(all, training, trial.workers);
    IndexSearch plain = new IndexSearch(trial.index);
    double none = KeggTrial.unpacked(plain, tasks, Bound.NONE, 4 * ROUNDS);
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("`none`", cell(KeggTrial.outcome(plain, tasks, Bound.NONE), 1));
    cells.put("`sound`", measure(trial.index, tasks, Bound.SOUND, none));
    cells.put("`paper`, no references", measure(trial.index, tasks, Bound.PAPER, none));
    for (int count : REFERENCES) {
      NetworkIndex random = References.keep(all, IntStream.range(0, count).toArray());
      cells.put("`paper`, " + count + " random", measure(random, tasks, Bound.PAPER, none));
      NetworkIndex selected = References.keep(all, trained.select(count));
      cells.put("`paper`, " + count + " selected", measure(selected, tasks, Bound.PAPER, none));
    }
    return cells;
  }

  private static String measure(
      NetworkIndex index, List<KeggTrial.Task> tasks, Bound bound, double none) {
    IndexSearch search = new IndexSearch(index);
    KeggTrial.Outcome outcome = KeggTrial.outcome(search, tasks, bound);
    return cell(outcome, none / KeggTrial.unpacked(search, tasks, bound, ROUNDS));
  }

  private static String cell(KeggTrial.Outcome outcome, double speedUp) {
    return String.format(
        Locale.ROOT,
        "%.1f%%, %.1f%%, %.1f×",
        100 * outcome.recall(),
        100 * outcome.zones().shareFiltered(),
        speedUp);
  }
}
