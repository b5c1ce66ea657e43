package dev.espalier.bench;

import dev.espalier.bench.Commands.Searched;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Time against m, for each plan and the baseline. It fails if two plans give different scores. */
final class SizesBenchmark {
  private static final List<Integer> SIZES = List.of(9, 12, 15, 18, 21, 24);
  private static final List<String> PLANS = List.of("auto", "exact", "color");
  private static final Duration LIMIT = Duration.ofSeconds(10);
  private static final String HEADLINE = "interferon cascade";
  private static final int HEADLINE_SIZE = 18;

  /** Signs multiply along a branch, and no gene may have moved the other way. */
  private static final String SIGNED =
      """
      Up -> [!down](<activation>Up* <inhibition>Down*)
      Down -> [!up](<activation>Down* <inhibition>Up*)
      """;

  /** A search without its m, and the workload that tells the baseline about it, if it can. */
  private record Series(String name, List<String> flags, Optional<Workload> like) {}

  private final Path shared;
  private final Path scratch;
  private final Commands commands;
  private final Figures report;
  private final TimeChart chart = new TimeChart(SIZES);
  private final DoubleSummaryStatistics regret = new DoubleSummaryStatistics();
  private double headline = Double.POSITIVE_INFINITY;

  SizesBenchmark(Path shared, Path scratch, Figures report) {
    this.shared = shared;
    this.scratch = scratch;
    this.report = report;
    commands = new Commands(scratch, 4);
  }

  void run(Baseline baseline) throws IOException {
    report.table(
        "Search",
        "m",
        "Baseline, s",
        "`auto`, s",
        "`exact`, s",
        "`color`, s",
        "Kernel",
        "Steps",
        "Peak, MB");
    for (Series series : series()) {
      List<String> going = new ArrayList<>(PLANS);
      Optional<Workload> solvable = series.like();
      for (int i = 0; i < SIZES.size() && !going.isEmpty(); i++) {
        int size = SIZES.get(i);
        Optional<Double> solved = solvable.flatMap(like -> baseline.seconds(like, size, LIMIT));
        solved.ifPresent(seconds -> chart.add(series.name(), "baseline", size, seconds));
        solvable = solvable.filter(unused -> solved.isPresent());
        going.retainAll(measure(series, size, going, solved).keySet());
      }
    }
    Files.writeString(scratch.resolve("sizes.svg"), chart.svg());
    double slower = baseline.seconds(Workload.named(shared, "interferon-15"));
    report.atMost(
        "The interferon cascade at m = 18 / the baseline at m = 15", headline / slower, 1);
    report.atMost("`auto` / the better of `exact` and `color`, worst size", regret.getMax(), 2);
  }

  /** Prints one row, and returns the searches that ended. */
  private Map<String, Searched> measure(
      Series series, int size, List<String> plans, Optional<Double> baseline) {
    Map<String, Searched> ended = new LinkedHashMap<>();
    for (String plan : plans) {
      commands
          .search(command(series, size, "--plan=" + plan), LIMIT)
          .ifPresent(done -> ended.put(plan, done));
    }
    if (ended.values().stream().map(Searched::scores).distinct().count() > 1) {
      throw new IllegalStateException("The plans disagree on " + series.name() + " at m = " + size);
    }
    ended.forEach((plan, done) -> chart.add(series.name(), plan, size, done.searchSeconds()));
    List<Optional<Double>> times =
        PLANS.stream()
            .map(plan -> Optional.ofNullable(ended.get(plan)).map(Searched::searchSeconds))
            .toList();
    // Where auto alone passes the limit, this ratio is at least the limit's.
    times.stream()
        .skip(1)
        .flatMap(Optional::stream)
        .min(Double::compare)
        .ifPresent(best -> regret.accept(times.get(0).orElse((double) LIMIT.toSeconds()) / best));
    Searched auto = ended.get("auto");
    if (auto != null && series.name().equals(HEADLINE) && size == HEADLINE_SIZE) {
      headline = auto.searchSeconds();
    }
    report.row(
        "%s | %d | %s | %s",
        series.name(),
        size,
        String.join(
            " | ",
            Stream.concat(Stream.of(baseline), times.stream()).map(SizesBenchmark::shown).toList()),
        auto == null ? " |  | " : work(auto));
    return ended;
  }

  private static String work(Searched auto) {
    double steps = auto.run().path("steps").asDouble();
    return String.format(
        Locale.ROOT,
        "%d | %.1e | %.0f",
        auto.run().path("kernelVertices").asInt(),
        steps,
        auto.peakMegabytes());
  }

  private static String shown(Optional<Double> value) {
    return value.map(known -> String.format(Locale.ROOT, "%.2f", known)).orElse("–");
  }

  private static List<String> command(Series series, int size, String flag) {
    return Stream.concat(
            Stream.of("search", "-m=" + size, "-k=1000", flag), series.flags().stream())
        .toList();
  }

  private List<Series> series() throws IOException {
    Path data = shared.resolve("data/human");
    List<String> virus =
        List.of(
            "labels",
            "virus",
            "--sets=" + data.resolve("pathways-kegg.gmt"),
            "--pathway=TGF-beta signaling pathway",
            "--hits=" + data.resolve("virus-host.tsv"),
            "--virus=HPV");
    Path viral = Files.writeString(scratch.resolve("viral.tsv"), commands.espalier(virus).out());
    return List.of(
        like(HEADLINE, "interferon-9"),
        like("influenza cascade", "flu-9"),
        like("tree", "tree-9"),
        like("path", "path-12"),
        new Series(
            "viral",
            List.of(
                "--network=" + data.resolve("interactome-irefindex14.tsv"),
                "--labels=" + viral,
                "--grammar=viral"),
            Optional.empty()),
        new Series(
            "signed",
            List.of(
                "--network=" + data.resolve("signalling-directed.tsv"),
                "--directed",
                "--labels=" + data.resolve("infection-significance.tsv"),
                "--grammar=" + Files.writeString(scratch.resolve("signed.grammar"), SIGNED)),
            Optional.empty()));
  }

  private Series like(String name, String workloadName) throws IOException {
    Workload workload = Workload.named(shared, workloadName);
    List<String> flags =
        new ArrayList<>(
            List.of("--network=" + workload.network(), "--grammar=" + workload.grammar()));
    workload.labels().forEach(file -> flags.add("--labels=" + file));
    return new Series(name, flags, Optional.of(workload));
  }
}
