package dev.espalier.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.exec.spark.SparkLease;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.BranchHarness;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Modules.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** A long branch and bound on two executors against one. It fails if their tables differ. */
final class BranchesBenchmark {
  /** The query, m and k of a search that takes a minute or more on one executor. */
  private static final String QUERY = "linkers";

  private static final int MAX_SIZE = 100;
  private static final int TOP = 30_000;

  private static final String WARM_UP = "--time-limit=10";
  private static final double LONG_SEARCH_SECONDS = 60;

  private final Question question;
  private final Path folder;
  private final Figures report;

  private record Timed(double seconds, String table) {}

  BranchesBenchmark(BenchmarkData data, Path scratch, Figures report) {
    question = data.question(QUERY);
    folder = scratch.resolve("result");
    this.report = report;
  }

  void run() throws IOException {
    report.table(String.format("The %,d best of `%s` at m = %d", TOP, QUERY, MAX_SIZE), "Seconds");
    Timed one = timed(ClusterBenchmark.ONE_EXECUTOR);
    report.row("One single-core executor | %.1f", one.seconds());
    Timed two = timed(ClusterBenchmark.TWO_EXECUTORS);
    report.row("Two single-core executors | %.1f", two.seconds());
    if (!one.table().equals(two.table())) {
      throw new IllegalStateException("Two executors gave another table than one did.");
    }
    report.atLeast("Branch and bound: seconds on one executor", one.seconds(), LONG_SEARCH_SECONDS);
    report.atLeast("Branch and bound: one executor / two", one.seconds() / two.seconds(), 1.7);
    longRound();
  }

  void longRound() throws IOException {
    Network network = NetworkReader.read(question.network(), false).network();
    Labels labels = LabelReader.read(question.labels(), network).labels();
    Grammar grammar = Grammar.parse(Files.readString(Path.of(question.grammar())), QUERY);
    Query query =
        new Query(1, MAX_SIZE, TOP, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY);
    Strategy strategy = Strategy.of(Plan.AUTO);
    BranchHarness.Costs costs =
        BranchHarness.costs(
            new Search(network, labels, grammar, query, strategy),
            Ranking.Kind.of(query, strategy.seed()),
            ClusterBenchmark.TWO_EXECUTORS,
            ClusterBenchmark.MANY_CORES);
    report.table("A round of a very long search, cut as for 1,000 cores", "");
    report.row("Branches | %,d", costs.branches());
    report.row("Partitions | %,d", costs.partitions());
    report.row("Share of its steps that a task uses | %.3f", costs.shareUsed());
    report.row("Nanoseconds for a step | %.1f", costs.nanosPerStep());
    report.row("The tasks' seconds, from those two | %,.0f", costs.taskSeconds());
    report.row("The driver's CPU seconds, measured | %.2f", costs.driver().cpuSeconds());
    report.atMost(
        "Branches cut as for 1,000 cores: the driver's time, in % of the tasks'",
        100 * costs.driver().cpuSeconds() / costs.taskSeconds(), ClusterBenchmark.DRIVERS_PERCENT);
  }

  /** The cluster is started, and warmed up on the search's beginning, before it is timed. */
  private Timed timed(String master) throws IOException {
    try (SparkLease unused = ClusterBenchmark.start(master)) {
      search("--master=" + master, WARM_UP);
      JsonNode run = search("--master=" + master);
      if (!run.path("complete").asBoolean() || !run.path("engine").asText().equals("spark")) {
        throw new IllegalStateException("The search did not end on " + master + ": " + run);
      }
      return new Timed(
          run.at("/seconds/search").asDouble(), Files.readString(folder.resolve("results.tsv")));
    }
  }

  /** Searches into an empty folder, since a checkpoint would be resumed, and returns run.json. */
  private JsonNode search(String... flags) throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
    List<String> command = question.command(MAX_SIZE, TOP, flags);
    command.add("--out=" + folder);
    Invocation.of(command.toArray()).assertDone();
    return new ObjectMapper().readTree(folder.resolve("run.json").toFile());
  }
}
