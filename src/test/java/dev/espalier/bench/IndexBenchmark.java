package dev.espalier.bench;

import dev.espalier.cli.Main;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.IndexSearch;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkMatch;
import dev.espalier.tools.index.algorithm.ReferencePlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The similarity index against aligning every network, and how its build grows.
 *
 * <p>Every bound ends in the same call of the same aligner, which is given the threshold. A query's
 * time is the CPU time of one thread, from the query as a graph to its matches with their
 * alignments. It leaves out the JVM's start, reading the index and printing. A build's time is the
 * wall time of the whole command, in a JVM of its own with a 2 GB heap.
 *
 * <p>A single query also unpacks each network that it aligns, which is most of what {@code none}
 * then does. With the networks already unpacked, as late in a folder of queries, only bounds and
 * alignments are left.
 */
final class IndexBenchmark {
  private static final int NODES = 7;
  private static final int REFERENCES = 32;
  private static final int ROUNDS = 3;
  private static final int SHORT_ROUNDS = 20;
  private static final int SPEED_TARGET = 20;
  private static final int COPIES = 10;

  private final Path shared;
  private final Path scratch;
  private final Figures report;

  private record Times(double alone, double unpacked) {}

  private record Build(double seconds, long bytes, long networkBytes) {}

  IndexBenchmark(Path shared, Path scratch, Figures report) {
    this.shared = shared;
    this.scratch = scratch;
    this.report = report;
  }

  void run() throws IOException {
    KeggTrial trial = new KeggTrial(shared);
    queries(trial);
    builds(trial);
  }

  void queries(KeggTrial trial) {
    List<KeggTrial.Task> tasks = trial.tasks(NODES, List.of());
    ReferencePlan plan =
        new ReferencePlan(REFERENCES, NODES, ReferencePlan.DEFAULT_CANDIDATES, KeggTrial.QUERIES);
    NetworkIndex referenced = plan.apply(trial.index, Strategy.DEFAULT_SEED, trial.workers);
    report.table(
        String.format(
            Locale.ROOT,
            "%,d networks, %.1f%% selectivity",
            trial.index.size(),
            100 * trial.selectivity(tasks)),
        "Recall",
        "Filtered",
        "A single query, ms",
        "Networks unpacked, ms");
    Times none = measure("none", trial.index, tasks, Bound.NONE);
    measure("paper, 32 references", referenced, tasks, Bound.PAPER);
    measure("paper, no references", trial.index, tasks, Bound.PAPER);
    Times sound = measure("sound", trial.index, tasks, Bound.SOUND);
    oracle(trial.index, tasks);
    report.atLeast("index: none / sound, a single query", none.alone / sound.alone, SPEED_TARGET);
    report.atLeast(
        "index: none / sound, networks unpacked", none.unpacked / sound.unpacked, SPEED_TARGET);
  }

  void builds(KeggTrial trial) throws IOException {
    report.table("Networks", "Build, s", "Index, MB", "Of that, networks");
    Build one = build(trial, 1);
    Build many = build(trial, COPIES);
    report.atMost("index: build time, 10 times the networks", many.seconds / one.seconds, COPIES);
    report.atMost("index: size, 10 times the networks", (double) many.bytes / one.bytes, COPIES);
    report.atMost(
        "index: size without the similarities",
        (double) many.networkBytes / one.networkBytes,
        COPIES);
  }

  private Times measure(String name, NetworkIndex index, List<KeggTrial.Task> tasks, Bound bound) {
    IndexSearch search = new IndexSearch(index);
    KeggTrial.Outcome outcome = KeggTrial.outcome(search, tasks, bound);
    if (bound != Bound.PAPER && outcome.recall() != 1) {
      throw new IllegalStateException(name + " has a recall of " + outcome.recall());
    }
    double unpacked = KeggTrial.unpacked(search, tasks, bound, SHORT_ROUNDS);
    Times times = new Times(KeggTrial.alone(index, tasks, bound, ROUNDS), unpacked);
    report.row(
        "%s | %.1f%% | %.1f%% | %.2f | %.2f",
        name,
        100 * outcome.recall(),
        100 * outcome.zones().shareFiltered(),
        times.alone,
        times.unpacked);
    return times;
  }

  /** The paper's oracle, which knows the matches and aligns only those. No filter can beat it. */
  private void oracle(NetworkIndex index, List<KeggTrial.Task> tasks) {
    IndexSearch whole = new IndexSearch(index);
    double alone = 0;
    double unpacked = 0;
    for (KeggTrial.Task task : tasks) {
      Set<String> others = new HashSet<>();
      index.listings().forEach(listing -> others.add(listing.name()));
      for (NetworkMatch match : whole.answer(task.query(), task.demand(), Bound.SOUND).matches()) {
        others.remove(match.network().name());
      }
      NetworkIndex matches = index.minus(others);
      alone += KeggTrial.alone(matches, List.of(task), Bound.NONE, ROUNDS);
      unpacked +=
          KeggTrial.unpacked(new IndexSearch(matches), List.of(task), Bound.NONE, SHORT_ROUNDS);
    }
    report.row(
        "the true matches alone | | | %.2f | %.2f", alone / tasks.size(), unpacked / tasks.size());
  }

  /** The larger database is the same files again, under other names. */
  private Build build(KeggTrial trial, int copies) throws IOException {
    Path networks = Files.createDirectories(scratch.resolve("networks-" + copies));
    for (int copy = 0; copy < copies; copy++) {
      for (Path file : trial.files) {
        Path link = networks.resolve(copy + "-" + file.getFileName());
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, file.toAbsolutePath());
      }
    }
    Path index = scratch.resolve("index-" + copies);
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of("-Xmx2g", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of("index", "build", "--networks", networks.toString()));
    words.addAll(List.of("--similarity", trial.genes.toString(), "--out", index.toString()));
    double seconds = new Commands(scratch).run(words).seconds();
    Build build = new Build(seconds, bytes(index, ""), bytes(index, "networks"));
    report.row(
        "%,d | %.1f | %.1f | %.1f",
        copies * trial.files.size(), seconds, build.bytes / 1e6, build.networkBytes / 1e6);
    return build;
  }

  private static long bytes(Path folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }
}
