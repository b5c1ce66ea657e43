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
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Long runs of color coding on Spark: overhead, scaling and the driver's memory. */
final class ClusterBenchmark {
  static final String ONE_EXECUTOR = "local-cluster[1,1,1024]";
  static final String TWO_EXECUTORS = "local-cluster[2,1,1024]";

  private static final double LONG_JOB_SECONDS = 72;
  private static final double WARM_UP_EPSILON = 1e-10;

  private final Network network;
  private final Labels labels;
  private final Grammar cascade;
  private final Figures report;

  private record Timed(double seconds, Outcome outcome) {}

  ClusterBenchmark(Path shared, Figures report) throws IOException {
    Workload workload = Workload.named(shared, "interferon-9");
    network = NetworkReader.read(workload.network(), false).network();
    labels = LabelReader.read(workload.labels(), network).labels();
    cascade = BuiltIn.CASCADE.grammar(labels.names());
    this.report = report;
  }

  /** Each engine is started and warmed up by a short run before its long one is timed. */
  void scaling() {
    Query query = query(9, 1000);
    Function<Strategy, Outcome> threads =
        strategy -> search(query, strategy).run(Engines.threads(), Progress.SILENT);
    timed(threads, WARM_UP_EPSILON);
    Timed pilot = timed(threads, WARM_UP_EPSILON);
    double iterations = pilot.outcome().iterations() * LONG_JOB_SECONDS / pilot.seconds();
    double epsilon =
        Math.max(1e-300, query.top() * Math.exp(-iterations / Math.exp(query.maxSize())));

    Timed plain = timed(threads, epsilon);
    report.table(
        String.format("%,d colorings of `interferon-9`", plain.outcome().iterations()), "Seconds");
    report.row("Threads | %.1f", plain.seconds());
    double local = onSpark("local[*]", query, epsilon, plain.outcome());
    report.row("Spark, `local[*]` | %.1f", local);
    double one = onSpark(ONE_EXECUTOR, query, epsilon, plain.outcome());
    report.row("One single-core executor | %.1f", one);
    double two = onSpark(TWO_EXECUTORS, query, epsilon, plain.outcome());
    report.row("Two single-core executors | %.1f", two);
    report.atLeast("One executor / two", one / two, 1.8);
    report.atMost("Spark / threads", local / plain.seconds(), 1.1);

    Problem problem = new Problem(network, labels, cascade.curry(query.maxSize()), query);
    Harness.Costs costs =
        Harness.costs(problem, query.maxSize(), on(TWO_EXECUTORS), paper(epsilon));
    report.table("Cost on real executors", "Milliseconds");
    report.row("One coloring | %.3f", 1000 * one / plain.outcome().iterations());
    report.row("A job, with the broadcast of the list | %.1f", 1000 * costs.jobSeconds());
    report.row("Each further partition | %.1f", 1000 * costs.partitionSeconds());
    report.row("Broadcasting a new forest | %.1f", 1000 * costs.forestSeconds());
    report.row("Merging two full lists | %.2f", 1000 * costs.mergeSeconds());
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

  private double onSpark(String master, Query query, double epsilon, Outcome expected) {
    try (SparkLease unused = start(master)) {
      Function<Strategy, Outcome> spark =
          strategy -> run(search(query, strategy), master, Progress.SILENT);
      timed(spark, WARM_UP_EPSILON);
      Timed run = timed(spark, epsilon);
      if (!run.outcome().matches().equals(expected.matches())) {
        throw new IllegalStateException(master + " gave other trees than threads did.");
      }
      return run.seconds();
    }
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
