package dev.espalier.bench;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Placement;
import dev.espalier.exec.Progress;
import dev.espalier.exec.spark.SparkLease;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.plan.Harness;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Engines;
import dev.espalier.testing.Workload;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Long runs of color coding on Spark: overhead, scaling and the driver's memory. */
final class ClusterBenchmark {
  static final String ONE_EXECUTOR = "local-cluster[1,1,1024]";
  static final String TWO_EXECUTORS = "local-cluster[2,1,1024]";

  static final int MANY_CORES = 1000;
  static final double DRIVERS_PERCENT = 0.05;

  private static final long MANY_COLORINGS = 10_000_000_000L;

  /** On two threads. */
  private static final double LONG_JOB_SECONDS = 30;

  private static final double WARM_UP_EPSILON = 1e-10;

  private final Network network;
  private final Labels labels;
  private final Grammar cascade;
  private final Figures report;

  private record Timed(double seconds, Outcome outcome) {}

  ClusterBenchmark(BenchmarkData data, Figures report) {
    Workload workload = data.cascade();
    network = NetworkReader.read(workload.network(), false).network();
    labels = LabelReader.read(workload.labels(), network).labels();
    cascade = BuiltIn.CASCADE.grammar(labels.names());
    this.report = report;
  }

  /** Each engine is started and warmed up by a short run before its long one is timed. */
  void scaling() {
    Query query = query(9, 1000);
    double epsilon = longEpsilon(query);
    Timed one;
    try (SparkLease unused = start(ONE_EXECUTOR)) {
      one = warmedUp(ONE_EXECUTOR, query, epsilon);
    }
    Timed two;
    Harness.Costs costs;
    try (SparkLease unused = start(TWO_EXECUTORS)) {
      two = warmedUp(TWO_EXECUTORS, query, epsilon);
      Problem problem = new Problem(network, labels, cascade.curry(query.maxSize()), query);
      costs = Harness.costs(problem, query.maxSize(), on(TWO_EXECUTORS), paper(epsilon));
    }
    compare("One single-core executor", one, "Two single-core executors", two);
    report.atLeast("One executor / two", one.seconds() / two.seconds(), 1.8);
    project(costs, one.seconds() / one.outcome().iterations());
  }

  void embedded() {
    Query query = query(9, 1000);
    double epsilon = longEpsilon(query);
    Timed threads = onThreads(query, epsilon);
    try (SparkLease unused = start("local[*]")) {
      Timed local = warmedUp("local[*]", query, epsilon);
      compare("Threads", threads, "Spark, `local[*]`", local);
      report.atMost("Spark / threads", local.seconds() / threads.seconds(), 1.1);
    }
  }

  private void compare(String oneName, Timed one, String otherName, Timed other) {
    if (!one.outcome().matches().equals(other.outcome().matches())) {
      throw new IllegalStateException(oneName + " and " + otherName + " gave other trees.");
    }
    report.table(
        String.format("%,d colorings of the cascade search", one.outcome().iterations()),
        "Seconds");
    report.row("%s | %.1f", oneName, one.seconds());
    report.row("%s | %.1f", otherName, other.seconds());
  }

  private void project(Harness.Costs costs, double secondsEach) {
    report.table("Cost on real executors", "The driver's CPU, ms", "Wall, ms");
    report.row("One coloring, of %,.0f steps | | %.3f", costs.stepsEach(), 1000 * secondsEach);
    report.row(
        "A job, with the broadcast of the list | %.1f | %.1f",
        1000 * costs.job().cpuSeconds(), 1000 * costs.job().wallSeconds());
    report.row(
        "Each further partition | %.2f | %.2f",
        1000 * costs.partition().cpuSeconds(), 1000 * costs.partition().wallSeconds());
    double taskSeconds = MANY_COLORINGS * secondsEach;
    report.table(
        "Projection for 10^10 colorings: cores",
        "Jobs",
        "Partitions",
        "The driver's CPU, s",
        "Whole job, s",
        "Times one core");
    for (int cores : List.of(100, MANY_CORES)) {
      Harness.Projection job = costs.project(MANY_COLORINGS, secondsEach, cores);
      report.row(
          "%,d | %,d | %,d | %.0f | %,.0f | %.0f",
          cores,
          job.jobs(),
          job.partitions(),
          job.driverSeconds(),
          job.seconds(),
          taskSeconds / job.seconds());
    }
    Harness.Projection job = costs.project(MANY_COLORINGS, secondsEach, MANY_CORES);
    report.atMost(
        "Colorings cut as for 1,000 cores: the driver's time, in % of the tasks'",
        100 * job.driverSeconds() / taskSeconds, DRIVERS_PERCENT);
    report.atLeast("Projection: one core / 1,000 cores", taskSeconds / job.seconds(), 600);
  }

  private double longEpsilon(Query query) {
    onThreads(query, WARM_UP_EPSILON);
    Timed pilot = onThreads(query, WARM_UP_EPSILON);
    double iterations = pilot.outcome().iterations() * LONG_JOB_SECONDS / pilot.seconds();
    return Math.max(1e-300, query.top() * Math.exp(-iterations / Math.exp(query.maxSize())));
  }

  private Timed onThreads(Query query, double epsilon) {
    return timed(
        strategy -> search(query, strategy).run(Engines.threads(), Progress.SILENT), epsilon);
  }

  /** The executors are other JVMs, so this one's live heap is the driver's alone. */
  void driverMemory() {
    Query query = query(10, 1);
    try (SparkLease unused = start(TWO_EXECUTORS)) {
      peakLiveMegabytes(query, 1e4);
      double few = peakLiveMegabytes(query, 1e4);
      double many = peakLiveMegabytes(query, 1e7);
      report.table("Colorings", "The driver's live heap at its peak, MB");
      report.row("10^4 | %.1f", few);
      report.row("10^7 | %.1f", many);
      report.atMost("The driver's heap at 10^7 colorings / at 10^4", many / few, 1.1);
    }
  }

  /** Every search on that master uses this one cluster, until the lease is closed. */
  static SparkLease start(String master) {
    return SparkLease.open(Optional.of(master), Strategy.DEFAULT_TASK_MEGABYTES);
  }

  private double peakLiveMegabytes(Query query, double iterations) {
    double epsilon = Math.exp(-iterations / Math.exp(query.maxSize()));
    AtomicLong peak = new AtomicLong();
    AtomicLong lastLook = new AtomicLong(-1);
    Progress watcher =
        (stage, share) -> {
          long tenth = Double.isNaN(share) ? -1 : (long) (10 * share);
          if (lastLook.getAndSet(tenth) != tenth) {
            System.gc();
            long live = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            peak.accumulateAndGet(live, Math::max);
          }
        };
    Outcome outcome = run(search(query, paper(epsilon)), TWO_EXECUTORS, watcher);
    if (Math.abs(outcome.iterations() - iterations) > 1) {
      throw new IllegalStateException(
          "Ran " + outcome.iterations() + " colorings, not " + iterations);
    }
    return peak.get() / 1e6;
  }

  private Timed warmedUp(String master, Query query, double epsilon) {
    Function<Strategy, Outcome> spark =
        strategy -> run(search(query, strategy), master, Progress.SILENT);
    timed(spark, WARM_UP_EPSILON);
    return timed(spark, epsilon);
  }

  private static Timed timed(Function<Strategy, Outcome> engine, double epsilon) {
    long start = System.nanoTime();
    Outcome outcome = engine.apply(paper(epsilon));
    return new Timed((System.nanoTime() - start) / 1e9, outcome);
  }

  private Search search(Query query, Strategy strategy) {
    return new Search(network, labels, cascade, query, strategy);
  }

  private static Query query(int maxSize, int top) {
    return new Query(1, maxSize, top, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY);
  }

  private static Strategy paper(double epsilon) {
    return new Strategy(
        Plan.PAPER, epsilon, 1, OptionalInt.empty(), Strategy.DEFAULT_TASK_MEGABYTES);
  }

  private static Placement on(String master) {
    return new Placement(Optional.of(master), OptionalInt.empty());
  }

  private static Outcome run(Search search, String master, Progress progress) {
    try (Engine engine = Engines.on(on(master))) {
      return search.run(engine, progress);
    }
  }
}
