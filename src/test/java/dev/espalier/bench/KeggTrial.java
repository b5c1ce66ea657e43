package dev.espalier.bench;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.store.Location;
import dev.espalier.testing.Engines;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Similarities;
import dev.espalier.tools.index.NetworkFolder;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.FilterCounts;
import dev.espalier.tools.index.algorithm.IndexSearch;
import dev.espalier.tools.index.algorithm.MatchCriteria;
import dev.espalier.tools.index.algorithm.NamedQuery;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkMatch;
import dev.espalier.tools.index.algorithm.QueryMatches;
import dev.espalier.tools.index.algorithm.RandomWalks;
import dev.espalier.tools.index.algorithm.SimilarityTable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The KEGG networks of the size that RINQ used, with queries at its selectivity of 4%. */
final class KeggTrial {
  static final int QUERIES = 50;

  private static final double SELECTIVITY = 0.04;

  final Engine workers = Engines.threads();
  final List<Path> files = new ArrayList<>();
  final Path genes;
  final Similarities similarities;

  /** With the default options, and so without references. */
  final NetworkIndex index;

  /** A query with its threshold, and how many networks truly reach it. */
  record Task(NamedQuery query, MatchCriteria demand, int matches) {}

  /** What a bound found for some tasks, and the share of the true matches that this is. */
  record Outcome(double recall, FilterCounts zones) {}

  KeggTrial(Path shared) throws IOException {
    Path folder = shared.resolve("data/pathways");
    for (String line : Files.readAllLines(folder.resolve("index.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (!cells[0].equals("file") && isOfThePapersKind(cells)) {
        files.add(folder.resolve(cells[0]));
      }
    }
    genes = folder.resolve("genes.tsv");
    similarities =
        SimilarityReader.read(List.of(Location.of(genes)), SimilarityOptions.DEFAULT)
            .similarities();
    List<SimilarityTable> tables = List.of(new SimilarityTable(similarities));
    NetworkFolder.Packed packed =
        new NetworkFolder(files.stream().map(Location::of).toList(), List.of())
            .read(NetworkOptions.DEFAULT, tables, Progress.SILENT, warnings -> {});
    double factor =
        AlignScoring.balancedEdgeFactor(
            similarities.median(),
            packed.meanWeight(),
            packed.maxWeight(),
            AlignScoring.DEFAULT_PENALTY);
    index = new NetworkIndex(AlignScoring.paper(factor), false, tables, packed.parts(), List.of());
  }

  /**
   * Random walks that align to at least 4% of the networks, since no threshold gives the others
   * that selectivity. Scores tie, so each gets the threshold that comes nearest. None is a training
   * query.
   */
  List<Task> tasks(int size, List<NamedQuery> training) {
    int wanted = (int) Math.round(SELECTIVITY * index.size());
    IndexSearch search = new IndexSearch(index);
    Set<List<String>> seen = new HashSet<>();
    training.forEach(query -> seen.add(query.graph().names()));
    List<Task> tasks = new ArrayList<>();
    for (NamedQuery query : new RandomWalks(index).queries(20 * QUERIES, size, size)) {
      if (tasks.size() < QUERIES && seen.add(query.graph().names())) {
        List<NetworkMatch> all =
            search.answer(query, MatchCriteria.best(MatchCriteria.ALL), Bound.SOUND).matches();
        if (all.size() >= wanted) {
          int count = nearestCut(all, wanted);
          tasks.add(new Task(query, MatchCriteria.atLeast(all.get(count - 1).score()), count));
        }
      }
    }
    return tasks;
  }

  double selectivity(List<Task> tasks) {
    return tasks.stream().mapToInt(Task::matches).average().orElseThrow() / index.size();
  }

  static Outcome outcome(IndexSearch search, List<Task> tasks, Bound bound) {
    double found = 0;
    FilterCounts zones = FilterCounts.EMPTY;
    for (Task task : tasks) {
      QueryMatches answer = search.answer(task.query, task.demand, bound);
      found += answer.matches().size();
      zones = zones.plus(answer.zones());
    }
    return new Outcome(found / tasks.stream().mapToInt(Task::matches).sum(), zones);
  }

  /** Milliseconds a query, if each starts from the packed index, as a single query does. */
  static double alone(NetworkIndex index, List<Task> tasks, Bound bound, int rounds) {
    return millis(
        tasks, rounds, task -> new IndexSearch(index).answer(task.query, task.demand, bound));
  }

  /** Milliseconds a query, once earlier queries have unpacked the networks. */
  static double unpacked(IndexSearch search, List<Task> tasks, Bound bound, int rounds) {
    return millis(tasks, rounds, task -> search.answer(task.query, task.demand, bound));
  }

  /** This thread's CPU time for a task, in the quickest of some rounds. */
  static double millis(List<Task> tasks, int rounds, Consumer<Task> action) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      long start = clock.getCurrentThreadCpuTime();
      tasks.forEach(action);
      least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
    }
    return least / 1e6 / tasks.size();
  }

  private static int nearestCut(List<NetworkMatch> all, int wanted) {
    int best = all.size();
    for (int count = 1; count < all.size(); count++) {
      if (all.get(count).score() < all.get(count - 1).score()
          && Math.abs(count - wanted) < Math.abs(best - wanted)) {
        best = count;
      }
    }
    return best;
  }

  /** Not metabolic, with 16 to 120 boxes of genes and at least 15 relations between them. */
  private static boolean isOfThePapersKind(String[] cells) {
    int boxes = Integer.parseInt(cells[5]);
    return Integer.parseInt(cells[2]) >= 2000
        && boxes >= 16
        && boxes <= 120
        && Integer.parseInt(cells[7]) >= 15;
  }
}
