package dev.espalier.bench;

import dev.espalier.bench.Commands.Finished;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.store.Location;
import dev.espalier.testing.Engines;
import dev.espalier.tools.pathways.CollectionFolder;
import dev.espalier.tools.pathways.PathwayFile;
import dev.espalier.tools.pathways.PathwayReader;
import dev.espalier.tools.pathways.PreparedCollection;
import dev.espalier.tools.pathways.algorithm.Betweenness;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.EdgeBetweennessCentrality;
import org.jgrapht.graph.SimpleDirectedGraph;

/** Preprocessing beside parsing, and a query beside the bare start of the command. */
final class PathwaysBenchmark {
  private static final int RUNS = 7;
  private static final int QUERY_RUNS = 15;

  /** Its genes are in many pathways, and in the second none is ruled out by a direct relation. */
  private static final String WITH_AN_EDGE = "MAP2K1 = MAPK1\nEGFR - MAP2K1\nMAPK1 - FOS MYC\n";

  private static final String PATHS_ONLY = "EGFR - PIK3CA MAPK1\nPIK3CA - AKT1\nAKT1 - TP53\n";

  private final Path all;
  private final Path human;
  private final Path scratch;
  private final Commands commands;
  private final Figures report;

  PathwaysBenchmark(Path shared, Path scratch, Figures report) {
    all = shared.resolve("data/pathways");
    human = all.resolve("hsa");
    this.scratch = scratch;
    this.report = report;
    commands = new Commands(scratch);
  }

  void run() throws IOException {
    Path cache = Files.createTempDirectory(scratch, "pathways");
    collections(cache);
    queries(cache);
    preprocessing(cache);
    betweenness();
  }

  /** Each in a fresh JVM with 2 GB of heap, which fails the benchmark if that is not enough. */
  private void collections(Path cache) {
    report.table(
        "Collection",
        "Pathways",
        "Cyclic components",
        "Minimum known",
        "Seconds",
        "Peak memory, MB");
    for (Path folder : List.of(human, all)) {
      Finished run = pathways(folder, cache, "acyclic");
      double components = run.number("(\\d+) cyclic");
      double solved = run.number("known for (\\d+)");
      double memory = run.number("of (\\d+) MB");
      report.row(
          "%s | %,.0f | %,.0f | %,.0f | %.2f | %.0f",
          name(folder),
          run.number("(\\d+) pathways of"),
          components,
          solved,
          run.seconds(),
          memory);
      if (folder.equals(human)) {
        report.atLeast("Human cyclic components solved exactly, %", 100 * solved / components, 95);
      } else {
        report.atMost("Peak memory for all organisms' pathways, MB", memory, 2048);
      }
    }
  }

  private void queries(Path cache) throws IOException {
    report.table("Query", "Results", "Seconds", "`--version`, s", "Ratio");
    double worst = 0;
    for (Path folder : List.of(human, all)) {
      for (String text : List.of(WITH_AN_EDGE, PATHS_ONLY)) {
        String query = Files.writeString(scratch.resolve("query.sif"), text).toString();
        double[] bare = new double[QUERY_RUNS];
        double[] seconds = new double[QUERY_RUNS];
        long results = 0;
        for (int i = 0; i < QUERY_RUNS; i++) { // In turns, so that both meet the same load.
          bare[i] = commands.espalier(List.of("--version")).seconds();
          Finished run = pathways(folder, cache, "--query", query);
          seconds[i] = run.seconds();
          results = run.out().lines().count() - 1;
        }
        double ratio = median(seconds) / median(bare);
        report.row(
            "%s, %s | %d | %.3f | %.3f | %.2f",
            name(folder),
            text.contains("=") ? "with an edge" : "paths only",
            results,
            median(seconds),
            median(bare),
            ratio);
        worst = folder.equals(human) ? Math.max(worst, ratio) : worst;
      }
    }
    report.atMost("A query on the human pathways / `--version`, at worst", worst, 2);
  }

  /** Preprocessing includes parsing, and writing the file. */
  private void preprocessing(Path cache) {
    double[] parse = new double[RUNS];
    double[] prepare = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      Optional<Location> empty = Optional.of(Location.of(cache.resolve("run" + i)));
      Engine workers = Engines.threads();
      parse[i] = seconds(this::parse);
      prepare[i] =
          seconds(
              () ->
                  new PreparedCollection(
                          Location.of(human), CycleMethod.EXACT, empty, workers, Progress.SILENT)
                      .close());
    }
    report.table("Human pathways, in a running JVM", "Seconds");
    report.row("Parsing | %.3f", median(parse));
    report.row("Parsing, preprocessing and writing | %.3f", median(prepare));
    report.atMost("Preprocessing the human pathways / parsing", median(prepare) / median(parse), 3);
  }

  /** Shows why betweenness is not left to JGraphT. */
  private void betweenness() {
    List<Digraph> graphs = parse().stream().map(file -> file.pathway().graph()).toList();
    Runnable own = () -> graphs.forEach(graph -> Betweenness.of(graph, new BitSet()));
    Runnable library = () -> graphs.forEach(PathwaysBenchmark::byJGraphT);
    report.row("Betweenness | %.3f", Commands.median(3, () -> seconds(own)));
    report.row("Betweenness by JGraphT | %.3f", Commands.median(3, () -> seconds(library)));
  }

  private static void byJGraphT(Digraph graph) {
    Graph<Integer, Integer> copy = new SimpleDirectedGraph<>(null, null, false);
    for (int v = 0; v < graph.vertexCount(); v++) {
      copy.addVertex(v);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      copy.addEdge(graph.source(edge), graph.target(edge), edge);
    }
    new BetweennessCentrality<>(copy).getScores();
    new EdgeBetweennessCentrality<>(copy).getScores();
  }

  private List<PathwayFile> parse() {
    return PathwayReader.readAll(
        CollectionFolder.list(Location.of(human)).members(), Progress.SILENT);
  }

  private Finished pathways(Path folder, Path cache, String... first) {
    List<String> words = new ArrayList<>(List.of("pathways"));
    words.addAll(List.of(first));
    words.addAll(List.of("--pathways", folder.toString(), "--cache", cache.toString()));
    return commands.espalier(words);
  }

  private String name(Path folder) {
    return folder.equals(human) ? "Human" : "All organisms";
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
