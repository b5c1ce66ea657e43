package dev.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.testing.Invocation;
import dev.espalier.testing.SampleCommands;
import dev.espalier.testing.Stops;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API beyond a search of files: every command, memory, loaded networks and stored results. */
class OperationsTest {
  private static final String SAMPLES = "data-samples/";
  private static final String HUMAN = SAMPLES + "interferon-network.tsv";

  @TempDir Path folder;

  @Test
  void edgesAndLabelsFromMemoryAreReadAsTheirFilesWouldBe() throws IOException {
    Path edges =
        Files.writeString(folder.resolve("edges"), "A\tB\t2\tbinding\nB\tC\t0.5\nC\tC\t9\n");
    Path labels = Files.writeString(folder.resolve("labels"), "A\tfirst\t3\nC\tlast\nZ\tlast\n");
    NetworkInput own =
        new NetworkInput()
            .addEdge("A", "B", 2, "binding")
            .addEdge(" B", "C", 0.5)
            .addEdge("C", "C", 9);
    String rules = "S -> first(<binding>M)\nM -> _(L)\nL -> last";

    SearchResult result =
        TreeSearch.in(own)
            .addLabel("A", "first", 3)
            .addLabel("C", "last")
            .addLabel("Z", "last")
            .grammarText(rules)
            .run();

    assertThat(Sessions.describe(result))
        .containsExactly("5.5 A(B(C))[Optional[binding], Optional.empty]")
        .isEqualTo(
            Sessions.describe(TreeSearch.in(edges).addLabels(labels).grammarText(rules).run()));
    assertThatThrownBy(() -> own.addEdge("A", "D", Double.NaN).load())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("(edges), row 4");
  }

  @Test
  void aChangedEdgeInMemoryIsNotTakenForTheOldOne() {
    for (double weight : new double[] {1, 2}) {
      SearchResult result =
          TreeSearch.in(new NetworkInput().addEdge("A", "B", weight))
              .builtInGrammar("path")
              .top(1)
              .outputFolder(folder)
              .run();
      assertThat(result.summary()).noneMatch(line -> line.startsWith("Reused:"));
      assertThat(result.trees().get(0).score()).isEqualTo(weight);
    }
  }

  @Test
  void aLoadedNetworkServesManySearchesAtOnceWithoutItsFile() throws IOException {
    Path file = Files.copy(Path.of(HUMAN), folder.resolve("network.tsv"));
    LoadedNetwork loaded = NetworkInput.of(file).directed(true).load();
    Files.delete(file);

    IntStream.rangeClosed(2, 5)
        .parallel()
        .forEach(
            size ->
                assertThat(
                        Sessions.describe(
                            TreeSearch.in(loaded)
                                .builtInGrammar("tree")
                                .maxSize(size)
                                .top(9)
                                .run()))
                    .isNotEmpty()
                    .isEqualTo(
                        Sessions.describe(
                            TreeSearch.in(HUMAN)
                                .directed(true)
                                .builtInGrammar("tree")
                                .maxSize(size)
                                .top(9)
                                .run())));

    assertThat(loaded.vertices()).contains("STAT1");
    assertThatThrownBy(() -> TreeSearch.in(loaded).directed(false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("before load()");
  }

  @Test
  void aStoredSearchOpensWithAllThatItsTreesHave() {
    SearchResult found = Sessions.inText().permutations(9).outputFolder(folder).run();

    SearchResult opened = SearchResult.open(folder);

    assertThat(inFull(opened)).isNotEmpty().isEqualTo(inFull(found));
    assertThat(opened.complete()).isTrue();
    assertThat(opened.errorBound()).isEqualTo(found.errorBound());
    assertThat(opened.columns()).containsExactly("rank", "score", "size", "tree", "p");
    assertThat(SearchResult.open("src/test/resources/result-folder-v1").trees().get(0).edges())
        .extracting(Tree.Edge::toString)
        .containsExactly("A -> B", "B -> l(2)gl");
    assertThatThrownBy(() -> SearchResult.open("src/test/resources/screen-v1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the result of 'screen'");
  }

  @Test
  void aRowGivesItsCellsByHeading() {
    TableResult.Row best = align().run().rows().get(0);

    assertThat(best.number("rank")).isEqualTo(1);
    assertThat(best.text("mapping")).contains("STAT1=");
    assertThat(best.number("mapping")).isNaN();
    assertThatThrownBy(() -> best.text("maping")).hasMessageContaining("mapping");
  }

  @Test
  void everyOperationGivesWhatItsCommandPrints() throws IOException {
    assertPrints(screen(), SampleCommands.SCREEN.run());
    assertPrints(align(), SampleCommands.ALIGN.run());
    assertPrints(consensus(), SampleCommands.CONSENSUS.run());
    assertPrints(pathways(), SampleCommands.PATHWAYS.run());
    assertPrints(indexQuery(), SampleCommands.INDEX_QUERY.run());
    assertThat(Inspect.of(new NetworkInput().addEdge("A", "B")).run().facts())
        .containsEntry("vertices", "2")
        .containsEntry("format", "memory");
    assertThatThrownBy(() -> indexQuery().bound("tight"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("sound, paper, none");
  }

  @Test
  void aStoppedOperationLeavesTheEarlierResultAndGivesUpItsLock() throws IOException {
    assertStops(out -> screen().outputFolder(out));
    assertStops(out -> align().outputFolder(out));
    assertStops(out -> consensus().outputFolder(out));
    assertStops(out -> pathways().outputFolder(out));
    assertStops(out -> indexQuery().outputFolder(out));
    assertStops(
        out ->
            IndexBuild.of(NetworkInput.of(SAMPLES + "index/networks"))
                .addSimilarity(SAMPLES + "index/orthologs.tsv")
                .outputFolder(out));
  }

  private void assertStops(Function<Path, Operation<?, ?>> into) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    into.apply(out).run();
    Map<Path, Object> before = identities(out);

    assertThatThrownBy(() -> into.apply(out).listener(Stops.in("reading")).run())
        .isInstanceOf(CancellationException.class);

    assertThat(identities(out)).isEqualTo(before);
    assertThat(into.apply(out).run().complete()).isTrue();
  }

  /** A file that is written again, even with the same bytes, has another time. */
  private static Map<Path, Object> identities(Path out) throws IOException {
    Map<Path, Object> files = new TreeMap<>();
    for (File file : out.toFile().listFiles()) {
      files.put(file.toPath(), Files.getLastModifiedTime(file.toPath()));
    }
    return files;
  }

  private static void assertPrints(Operation<?, TableResult> operation, Invocation command)
      throws IOException {
    TableResult result = operation.run();
    StringBuilder table = new StringBuilder();
    result.writeTable(table);
    assertThat(result.rows()).isNotEmpty();
    assertThat(table.toString()).isEqualTo(command.assertDone().out());
  }

  private static List<String> inFull(SearchResult result) {
    return result.trees().stream()
        .map(
            tree ->
                String.format(
                        Locale.ROOT,
                        "%s %.6f %.6f %.4f",
                        tree,
                        tree.score(),
                        tree.edgePart(),
                        tree.pValue().orElseThrow())
                    + tree.vertices().stream()
                        .map(v -> List.of(v.name(), v.labels(), v.weight(), v.head(), v.rule()))
                        .toList()
                    + tree.edges().stream()
                        .map(e -> List.of(e.source(), e.target(), e.weight(), e.type()))
                        .toList())
        .toList();
  }

  private static Screen screen() {
    return Screen.in(NetworkInput.of(HUMAN))
        .sets(SAMPLES + "interferon-sets.gmt")
        .hits(SAMPLES + "virus-targets.tsv");
  }

  private static Align align() {
    return Align.in(NetworkInput.of(SAMPLES + "align/fly-network.tsv"))
        .query(SAMPLES + "align/jak-stat.sif")
        .addSimilarity(SAMPLES + "align/human-fly.tsv");
  }

  private static Consensus consensus() {
    return Consensus.in(NetworkInput.of(SAMPLES + "align/fly-network.tsv").load())
        .complexes(SAMPLES + "align/human-modules.gmt")
        .sourceNetwork(HUMAN)
        .addSimilarity(SAMPLES + "align/human-fly.tsv");
  }

  private static PathwayQuery pathways() {
    return new PathwayQuery()
        .query(SAMPLES + "pathways-query.sif")
        .pathways(SAMPLES + "pathways")
        .noCache(true);
  }

  private static IndexQuery indexQuery() {
    return new IndexQuery()
        .index("src/test/resources/index-v1")
        .query(SAMPLES + "index/queries/erk.sif")
        .top(2);
  }
}
