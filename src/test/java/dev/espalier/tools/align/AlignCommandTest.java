package dev.espalier.tools.align;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.store.Location;
import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.tool.StoredRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignCommandTest {
  private static final String HEADER = "rank\tscore\tinsertions\tdeletions\tmapping\n";
  private static final Path FIXTURE = Path.of("src/test/resources/align-folder-v1");

  @TempDir Path folder;

  /** The path A - B - <i> - C, and a triangle of A, B and D. */
  @BeforeEach
  void writeInputs() throws IOException {
    write("network.tsv", "A\tB\t1\nB\t<i>\t2\n<i>\tC\t3\nA\tD\t1\nB\tD\t1\n");
    write(
        "hits.tsv",
        "query\ttarget\tevalue\na\tA\t1e-100\nb\tsp|B|B_FLY\t1e-200\nc\tC\t0\nd\tD\t1e-10\n");
  }

  @Test
  void ranksAlignmentsWithInsertionsAndDeletions() throws IOException {
    Invocation run = align("a\tb\nb\tc\nc\tlost\n", "-k", 2, "--edge-factor", 10).assertDone();

    // 624 of similarity, and edges of weight 6 or 7.
    assertThat(run.out())
        .isEqualTo(
            HEADER
                + "1\t484.000000\t1\t1\ta=A;b=B;c=C;lost=-\n"
                + "2\t394.000000\t2\t1\ta=A;b=B;c=C;lost=-\n");
    assertThat(run.err()).contains("No vertex is similar to the query node lost.", "proven best");
  }

  @Test
  void takesTheEdgesOfAGeneListFromTheSourceNetwork() throws IOException {
    Path source = write("source.tsv", "a\tb\nb\td\nd\ta\nfar\taway\n");
    Invocation run =
        align("a\nb\nd\nfar\nunknown\n", "--source-network", source, "--edge-factor", 1);

    assertThat(run.assertDone().out()).isEqualTo(HEADER + "1\t313.000000\t0\t0\ta=A;b=B;d=D\n");
    assertThat(run.err()).contains("lacks them: unknown", "to the others: far", "treewidth 2");
  }

  @Test
  void keepsAnInsertionFromPayingByDefault() throws IOException {
    // The heaviest edge weighs 3, and may repay half of the penalty.
    assertThat(align("a\tb\n").assertDone().err()).contains("edge factor 16.6;");
  }

  @Test
  void saysWhyNothingIsFound() throws IOException {
    Invocation hub = align("hub\ta\nhub\tb\nhub\tc\n").assertDone();
    Invocation against = align("b\ta\n", "--directed", "--deletions", 0, "-q").assertDone();

    assertThat(hub.out()).isEqualTo(HEADER);
    assertThat(hub.err()).contains("hub (degree 3)");
    assertThat(against.out()).isEqualTo(HEADER);
    assertThat(against.err()).contains("drop --directed");
  }

  @Test
  void countsTheDeletionsThatParalogsForce() throws IOException {
    write("hits.tsv", "gene\tgroup\na\tg\nb\tg\nc\tg\nd\tg\nA\tg\n");

    assertThat(align("a\tb\nb\tc\nc\td\n").assertDone().err()).contains("--deletions to 3");
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    StringBuilder clique = new StringBuilder();
    for (int i = 0; i < 49; i++) {
      clique.append("q").append(i / 7).append("\tq").append(i % 7).append('\n');
    }

    align(clique.toString()).assertRefused("treewidth is 6", "limit is 4");
    align("a\nb\nc\n").assertRefused("--source-network");
    align("a\tb\n", "--insertions", 9).assertRefused("--insertions is 9");
    align("a\tb\n", "-k", 0).assertRefused("-k is 0");
    align("a\tb\nb\td\nd\ta\n", "--plan", "color").assertRefused("trees");
  }

  @Integration
  @Test
  void drawsQueryAndMatchInTheReport() throws IOException {
    Path out = folder.resolve("out");
    align("a\tb\nb\tlost\nlost\tc\n", "--out", out).assertDone();
    String page = Files.readString(out.resolve("report.html"));
    Files.delete(out.resolve("report.html"));
    Invocation.of("report", out).assertDone();

    assertThat(out.resolve("results.tsv")).content().startsWith(HEADER + "1\t523.600000\t1\t1\t");
    assertThat(out.resolve("report.html")).hasContent(page);
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      assertThat(browser.texts("#alignment .node text"))
          .containsSubsequence("a", "b", "c", "lost", "deleted", "A", "B", "C", "<i>", "inserted");
      browser.click("#alignments tbody tr:nth-child(2)");
      assertThat(browser.text("#alignment figcaption")).contains("Rank 2");
    }
  }

  @Test
  void opensTheFirstFormatAndNoLaterOrDamagedOne() throws IOException {
    StoredAlignments stored = StoredAlignments.read(StoredRun.read(Location.of(FIXTURE)));
    String run = Files.readString(FIXTURE.resolve("run.json"));

    assertThat(stored.alignments().get(1).mapping())
        .isEqualTo("IFNAR2=dome;IRF9=-;JAK1=hop;PIAS1=Su(var)2-10;SOCS1=Socs44A;STAT1=Stat92E");
    assertThat(stored.alignments().get(1).inserted()).containsExactly("Ptp61F");
    write("alignments.jsonl", Files.readAllLines(FIXTURE.resolve("alignments.jsonl")).get(0));
    write("run.json", run);
    Invocation.of("report", folder).assertRefused("damaged");
    write("run.json", run.replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
    Invocation.of("report", folder).assertRefused("has format 2");
  }

  @Integration
  @Test
  void findsTheConsensusOfEachComplex() throws IOException {
    Path out = folder.resolve("out");
    StringBuilder network = new StringBuilder("A\tB\nB\tD\nA\tD\n");
    StringBuilder others = new StringBuilder("other\tthe rest");
    for (int i = 0; i < 40; i++) {
      network.append("v").append(i).append("\tv").append(i + 1).append('\n');
      others.append("\tv").append(i);
    }
    Invocation run =
        Invocation.of(
            "consensus",
            "--complexes",
            write("complexes.gmt", "trio\t\ta\tb\td\n=pair\t\ta\tb\n"),
            "--source-network",
            write("source.tsv", "a\tb\nb\td\nd\ta\n"),
            "--network",
            write("network.tsv", network.toString()),
            "--similarity",
            folder.resolve("hits.tsv"),
            "--sets",
            write("go.gmt", "term\tshared\tA\tB\tD\n" + others + "\n"),
            "--random-sets",
            99,
            "--out",
            out);

    assertThat(run.assertDone().err()).contains("1 of 1 are enriched", "by 3 distinct trees");
    assertThat(out.resolve("results.tsv"))
        .hasContent(
            "complex\tqueries\tmembers\tp\tfdr\n"
                + "trio\t40\tA,B,D\t0.010000\t0.010000\n'=pair\t0\t\t\t\n");
    assertThat(out.resolve("complexes.jsonl"))
        .hasSameTextualContentAs(Path.of("src/test/resources/consensus-folder-v1/complexes.jsonl"));
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      assertThat(browser.texts("#consensus .node text")).contains("a", "A", "a, 100%");
      browser.click("#complexes tbody tr:nth-child(2)");
      assertThat(browser.text("#consensus figcaption")).contains("=pair: 0 of 0 trees");
    }
  }

  private Invocation align(String query, Object... flags) throws IOException {
    List<Object> args = new ArrayList<>(List.of("align", "--query", write("query.txt", query)));
    args.addAll(List.of("--network", folder.resolve("network.tsv")));
    args.addAll(List.of("--similarity", folder.resolve("hits.tsv")));
    args.addAll(List.of(flags));
    return Invocation.of(args.toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
