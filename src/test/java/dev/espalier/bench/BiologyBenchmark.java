package dev.espalier.bench;

import dev.espalier.Learn;
import dev.espalier.LearnedGrammar;
import dev.espalier.LoadedNetwork;
import dev.espalier.NetworkInput;
import dev.espalier.bench.ShortestPaths.Setting;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether the answers are biologically right: the manual's recipe beside k shortest paths and a
 * random walk, on NetPath's pathways and on yeast's osmotic stress. Each NetPath pathway is
 * searched with scores that were learned from the others.
 */
final class BiologyBenchmark {
  private static final List<Integer> CUTOFFS = List.of(50, 100, 200);
  private static final List<Integer> CURVE = List.of(10, 25, 50, 100, 200, 400);
  private static final List<Integer> GENE_CUTOFFS = List.of(50, 100, 250);
  private static final double TARGET = 1.25;
  private static final Setting PATHLINKER = new Setting(0, false);

  /** Shortest paths get the best of these, judged on the very answers, which favors them. */
  private static final List<Setting> SETTINGS =
      Stream.of(0.0, 0.0001, 0.0003, 0.001, 0.003)
          .flatMap(penalty -> Stream.of(new Setting(penalty, false), new Setting(penalty, true)))
          .toList();

  private static final String RECIPE = "Espalier";
  private static final String PATHS = "Shortest paths, as in PathLinker";
  private static final String HUBLESS_PATHS = "The same without UBC";
  private static final String TUNED_PATHS = "Shortest paths with a tuned hub penalty";
  private static final String WALK = "Random walk from the receptors";
  private static final String WIDE_WALK = "Random walk from receptors and factors";

  private final Path gold;
  private final Path human;
  private final Path scratch;
  private final Figures report;

  /** A method's ranked edges for each pathway, as whether each is a known one. */
  private record Hits(Map<String, List<Boolean>> byPathway) {
    long among(int first, String pathway) {
      return byPathway.getOrDefault(pathway, List.of()).stream()
          .limit(first)
          .filter(hit -> hit)
          .count();
    }

    long among(int first) {
      return byPathway.keySet().stream().mapToLong(pathway -> among(first, pathway)).sum();
    }
  }

  BiologyBenchmark(Path shared, Path scratch, Figures report) {
    gold = shared.resolve("data/gold");
    human = shared.resolve("data/human");
    this.scratch = scratch.resolve("biology");
    this.report = report;
  }

  void run() throws IOException {
    List<List<String>> nodes = rows(gold.resolve("netpath-nodes.tsv"));
    LearnedGrammar learned =
        Learn.in(NetworkInput.of(human.resolve("interactome-irefindex14.tsv")))
            .grammarFile(Path.of("data-samples/learn/pathway.grammar"))
            .addExamples(gold.resolve("netpath-edges.tsv"))
            .addLabels(gold.resolve("netpath-nodes.tsv"))
            .maxSize(4)
            .folds((int) nodes.stream().map(row -> row.get(0)).distinct().count())
            .run();
    System.out.println("\n" + learned.text());
    netPath("14", learned, nodes);
    netPath("13", learned, nodes);
    yeast(learned);
  }

  private void netPath(String release, LearnedGrammar learned, List<List<String>> nodes)
      throws IOException {
    Path file = human.resolve("interactome-irefindex" + release + ".tsv");
    Network network = network(file, false, "");
    Network hubless = network(file, false, "UBC");
    Map<String, Set<Set<String>>> known = knownEdges(network);
    Map<String, PathwayTask> tasks = new TreeMap<>();
    Map<String, List<List<String>>> byRecipe = new TreeMap<>();
    LoadedNetwork loaded = NetworkInput.of(file).load();
    for (String pathway : known.keySet()) {
      PathwayTask task =
          new PathwayTask(
              network, members(nodes, pathway, "receptor"), members(nodes, pathway, "tf"));
      tasks.put(pathway, task);
      byRecipe.put(
          pathway,
          task.byRecipe(
              loaded, learned.without(pathway).orElseThrow(), scratch.resolve(release + pathway)));
    }
    Map<Setting, Hits> paths = new LinkedHashMap<>();
    for (Setting setting : SETTINGS) {
      paths.put(
          setting,
          hits(
              known,
              pathway -> tasks.get(pathway).byShortestPaths(setting, PathwayTask.MOST_EDGES)));
    }
    Setting tuned =
        SETTINGS.stream()
            .max(
                Comparator.comparingLong(
                    setting -> CUTOFFS.stream().mapToLong(paths.get(setting)::among).sum()))
            .orElseThrow();
    Map<String, Hits> methods = new LinkedHashMap<>();
    methods.put(RECIPE, hits(known, byRecipe::get));
    methods.put(PATHS, paths.get(PATHLINKER));
    methods.put(
        HUBLESS_PATHS,
        hits(
            known,
            pathway ->
                tasks
                    .get(pathway)
                    .on(hubless)
                    .byShortestPaths(PATHLINKER, PathwayTask.MOST_EDGES)));
    methods.put(TUNED_PATHS, paths.get(tuned));
    methods.put(WALK, hits(known, pathway -> tasks.get(pathway).byWalk(false)));
    methods.put(WIDE_WALK, hits(known, pathway -> tasks.get(pathway).byWalk(true)));

    report.table("Correct edges in iRefIndex " + release, "First 50", "First 100", "First 200");
    methods.forEach((name, hits) -> report.row("%s | %s", name, cells(CUTOFFS, hits::among)));
    paths.forEach(
        (setting, hits) ->
            report.row(
                "Shortest paths with a hub penalty of %.4f%s | %s",
                setting.hubPenalty(),
                setting.through() ? ", also through receptors and factors" : "",
                cells(CUTOFFS, hits::among)));
    curves(methods, known);
    byPathway(methods, known);
    for (int first : CUTOFFS) {
      double correct = methods.get(RECIPE).among(first);
      String what =
          "Correct edges among " + first + " in iRefIndex " + release + " / shortest paths";
      long most = paths.values().stream().mapToLong(hits -> hits.among(first)).max().orElseThrow();
      report.atLeast(what, correct / paths.get(PATHLINKER).among(first), TARGET);
      report.atLeast(
          what + " without UBC", correct / methods.get(HUBLESS_PATHS).among(first), TARGET);
      report.atLeast(what + " at their best setting", correct / most, TARGET);
    }
  }

  /** A list that ends early counts as wrong from there on. */
  private void curves(Map<String, Hits> methods, Map<String, Set<Set<String>>> known) {
    int all = known.values().stream().mapToInt(Set::size).sum();
    report.table(headings("Precision / recall in %, among the first", CURVE));
    methods.forEach(
        (name, hits) ->
            report.row(
                "%s | %s",
                name,
                cells(
                    CURVE,
                    first ->
                        String.format(
                            Locale.ROOT,
                            "%.0f / %.0f",
                            100.0 * hits.among(first) / (first * known.size()),
                            100.0 * hits.among(first) / all))));
  }

  private void byPathway(Map<String, Hits> methods, Map<String, Set<Set<String>>> known) {
    List<String> names = List.copyOf(methods.keySet());
    report.table(headings("Correct among the first 100", names));
    known.forEach(
        (pathway, edges) ->
            report.row(
                "%s (%d) | %s",
                pathway,
                edges.size(),
                cells(names, name -> methods.get(name).among(100, pathway))));
  }

  /** The sources stand for receptors, and the genes with a prize for factors. */
  private void yeast(LearnedGrammar learned) throws IOException {
    Path file = gold.resolve("yeast-osmotic-network.tsv");
    Network network = network(file, true, "");
    List<List<String>> labels = rows(gold.resolve("yeast-osmotic-labels.tsv"));
    List<String> sources =
        labels.stream().filter(row -> row.get(1).equals("source")).map(row -> row.get(0)).toList();
    List<String> prized =
        labels.stream()
            .filter(row -> row.get(1).equals("prize") && !sources.contains(row.get(0)))
            .sorted(Comparator.comparingDouble(row -> -Double.parseDouble(row.get(2))))
            .map(row -> row.get(0))
            .filter(gene -> network.vertex(gene) >= 0)
            .toList();
    Set<String> known =
        rows(gold.resolve("yeast-osmotic-gold.tsv")).stream()
            .map(row -> row.get(0))
            .filter(gene -> network.vertex(gene) >= 0 && !sources.contains(gene))
            .collect(Collectors.toSet());
    PathwayTask task = new PathwayTask(network, sources, prized);
    LoadedNetwork loaded = NetworkInput.of(file).directed(true).load();
    Map<String, List<String>> methods = new LinkedHashMap<>();
    methods.put(RECIPE, genes(task.byRecipe(loaded, learned, scratch.resolve("yeast"))));
    methods.put(PATHS, genes(task.byShortestPaths(PATHLINKER, network.arcCount())));
    methods.put(WALK, task.genesByWalk(false));
    methods.put(WIDE_WALK, task.genesByWalk(true));
    methods.put("The prizes alone", prized);
    report.table(
        headings("Of yeast's " + known.size() + " known genes, among the first", GENE_CUTOFFS));
    methods.forEach(
        (name, genes) ->
            report.row(
                "%s | %s",
                name,
                cells(
                    GENE_CUTOFFS,
                    first ->
                        genes.stream()
                            .filter(gene -> !sources.contains(gene))
                            .limit(first)
                            .filter(known::contains)
                            .count())));
    List<String> forest = genes(rows(gold.resolve("yeast-osmotic-published-pcsf.tsv")));
    report.row(
        "The published Steiner forest of %d genes | | | %d",
        forest.size(), forest.stream().filter(known::contains).count());
  }

  private Map<String, Set<Set<String>>> knownEdges(Network network) throws IOException {
    Map<String, Set<Set<String>>> known = new TreeMap<>();
    for (List<String> row : rows(gold.resolve("netpath-edges.tsv"))) {
      int source = network.vertex(row.get(3));
      int target = network.vertex(row.get(4));
      if (source >= 0 && target >= 0 && network.hasArc(source, target)) {
        known
            .computeIfAbsent(row.get(0), unused -> new HashSet<>())
            .add(PathwayTask.edge(row.get(3), row.get(4)));
      }
    }
    return known;
  }

  /** An edge counts once, whichever way it runs. */
  private static Hits hits(
      Map<String, Set<Set<String>>> known, Function<String, List<List<String>>> method) {
    Map<String, List<Boolean>> hits = new TreeMap<>();
    known.forEach(
        (pathway, edges) ->
            hits.put(
                pathway,
                method.apply(pathway).stream()
                    .map(ends -> PathwayTask.edge(ends.get(0), ends.get(1)))
                    .distinct()
                    .map(edges::contains)
                    .toList()));
    return new Hits(hits);
  }

  private static List<String> members(List<List<String>> nodes, String pathway, String role) {
    return nodes.stream()
        .filter(row -> row.get(0).equals(pathway) && row.get(3).equals(role))
        .map(row -> row.get(2))
        .toList();
  }

  private static List<String> genes(List<List<String>> edges) {
    return edges.stream().flatMap(edge -> edge.stream().limit(2)).distinct().toList();
  }

  private static Network network(Path file, boolean directed, String leftOut) throws IOException {
    NetworkBuilder builder = new NetworkBuilder(directed);
    rows(file).stream()
        .filter(row -> !row.contains(leftOut))
        .forEach(row -> builder.add(row.get(0), row.get(1), Double.parseDouble(row.get(2)), ""));
    return builder.build();
  }

  /** The cells of a table below its header. */
  static List<List<String>> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  private static String[] headings(String first, List<?> others) {
    List<String> headings = new ArrayList<>(List.of(first));
    others.forEach(other -> headings.add(other.toString()));
    return headings.toArray(String[]::new);
  }

  private static <T> String cells(List<T> columns, Function<T, Object> cell) {
    return columns.stream().map(cell).map(Object::toString).collect(Collectors.joining(" | "));
  }
}
