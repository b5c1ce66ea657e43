package dev.espalier.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Measures speed and memory, as ratios from one run. The script {@code benchmark} starts it. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of(
          "baseline",
          "sizes",
          "modules",
          "scale",
          "paper",
          "studies",
          "statistics",
          "biology",
          "reading",
          "report",
          "python",
          "align",
          "constraints",
          "motifs",
          "pathways",
          "index",
          "references",
          "embedded",
          "cluster",
          "branches");

  /** These need real data, or the solvers that come with it. */
  private static final Set<String> REAL_ONLY =
      Set.of("baseline", "sizes", "biology", "align", "pathways", "index", "references");

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      System.err.println("Usage: ./benchmark [" + String.join("] [", PARTS) + "]");
      System.exit(2);
    }
    Path shared = Path.of("..", "shared");
    boolean real = Files.isDirectory(shared);
    Path scratch = Files.createDirectories(Path.of("target", "benchmark"));
    new Commands(scratch).espalier(List.of("--version")); // Builds, outside any timing.
    System.out.println(
        Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
    if (!real) {
      System.out.println("The real data at " + shared + " is absent, so the inputs are generated.");
    }
    BenchmarkData data = real ? BenchmarkData.real(shared) : GeneratedData.all(scratch);
    Figures report = new Figures();
    Baseline baseline = new Baseline(shared, scratch);
    for (String part : parts) {
      if (!real && REAL_ONLY.contains(part)) {
        System.out.println("\nSkipped " + part + ", which needs the real data.");
        continue;
      }
      switch (part) {
        case "baseline" -> new SearchBenchmark(scratch, report).againstBaseline(shared, baseline);
        case "sizes" -> new SizesBenchmark(shared, scratch, report).run(baseline);
        case "modules" ->
            new ModulesBenchmark(data, scratch, report)
                .run(real ? Dapcstp.fromEnvironment(shared, scratch) : Optional.empty());
        case "scale" -> new ScaleBenchmark(scratch, report).run();
        case "paper" ->
            new SearchBenchmark(scratch, report).againstReadingAndThePaper(data.cascade());
        case "studies" -> new StudiesBenchmark(data, scratch, report).run();
        case "statistics" -> new StatisticsBenchmark(data, scratch, report).run();
        case "biology" -> new BiologyBenchmark(shared, scratch, report).run();
        case "reading" -> new ReadingBenchmark(scratch, report).run();
        case "report" -> new ReportBenchmark(data, scratch, report).run();
        case "python" -> new PythonBenchmark(data, scratch, report).run();
        case "align" -> new AlignBenchmark(shared, scratch, report).run();
        case "constraints" -> new ConstraintsBenchmark(data, scratch, report).run();
        case "motifs" -> new MotifsBenchmark(data, scratch, report).run();
        case "pathways" -> new PathwaysBenchmark(shared, scratch, report).run();
        case "index" -> new IndexBenchmark(shared, scratch, report).run();
        case "references" -> new IndexExperiment(shared, report).run();
        case "branches" -> new BranchesBenchmark(data, scratch, report).run();
        case "cluster" -> new ClusterBenchmark(data, report).scaling();
        default -> {
          ClusterBenchmark cluster = new ClusterBenchmark(data, report);
          cluster.embedded();
          cluster.driverMemory();
        }
      }
    }
    report.finish();
  }
}
