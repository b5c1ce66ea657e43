package dev.espalier.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      System.err.println("Usage: ./benchmark [" + String.join("] [", PARTS) + "]");
      System.exit(2);
    }
    Path shared = Path.of("..", "shared");
    if (!Files.isDirectory(shared)) {
      System.out.println("Skipped: the real data at " + shared + " is absent.");
      return;
    }
    Path scratch = Files.createDirectories(Path.of("target", "benchmark"));
    new Commands(scratch).espalier(List.of("--version")); // Builds, outside any timing.
    System.out.println(
        Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
    Figures report = new Figures();
    Baseline baseline = new Baseline(shared, scratch);
    for (String part : parts) {
      switch (part) {
        case "baseline" -> new SearchBenchmark(shared, scratch, report).againstBaseline(baseline);
        case "sizes" -> new SizesBenchmark(shared, scratch, report).run(baseline);
        case "modules" -> new ModulesBenchmark(shared, scratch, report).run();
        case "scale" -> new ScaleBenchmark(scratch, report).run();
        case "paper" -> new SearchBenchmark(shared, scratch, report).againstReadingAndThePaper();
        case "studies" -> new StudiesBenchmark(shared, scratch, report).run();
        case "statistics" -> new StatisticsBenchmark(shared, scratch, report).run();
        case "biology" -> new BiologyBenchmark(shared, scratch, report).run();
        case "reading" -> new ReadingBenchmark(shared, scratch, report).run();
        case "report" -> new ReportBenchmark(shared, scratch, report).run();
        case "python" -> new PythonBenchmark(shared, scratch, report).run();
        case "align" -> new AlignBenchmark(shared, scratch, report).run();
        case "constraints" -> new ConstraintsBenchmark(shared, scratch, report).run();
        case "motifs" -> new MotifsBenchmark(shared, scratch, report).run();
        case "pathways" -> new PathwaysBenchmark(shared, scratch, report).run();
        case "index" -> new IndexBenchmark(shared, scratch, report).run();
        case "references" -> new IndexExperiment(shared, report).run();
        case "branches" -> new BranchesBenchmark(shared, scratch, report).run();
        case "cluster" -> new ClusterBenchmark(shared, report).scaling();
        default -> {
          ClusterBenchmark cluster = new ClusterBenchmark(shared, report);
          cluster.embedded();
          cluster.driverMemory();
        }
      }
    }
    report.finish();
  }
}
