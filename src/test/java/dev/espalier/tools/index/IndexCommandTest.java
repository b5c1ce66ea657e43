package dev.espalier.tools.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexCommandTest {
  private static final Path SAMPLES = Path.of("data-samples/index");
  private static final Path NETWORKS = SAMPLES.resolve("networks");
  private static final Path ORTHOLOGS = SAMPLES.resolve("orthologs.tsv");
  private static final Path ERK = SAMPLES.resolve("queries/erk.sif");

  @TempDir static Path built;
  @TempDir Path scratch;

  @BeforeAll
  static void buildTheSample() {
    assertThat(build(NETWORKS, ORTHOLOGS, built, "--directed").assertDone().out())
        .contains("networks\t10\n", "references\t0\n", "edge factor\t50\n");
  }

  @Test
  void everyBoundPrintsTheBestAlignments() {
    String sound = query(built, ERK, "--min-score", 600).assertDone().out();

    assertThat(sound)
        .startsWith("network\tscore\tmapping\nhsa-egf\t850.000000\tGRB2=hsa:GRB2;KRAS=hsa:KRAS;")
        .contains("dme-egf\t800.000000\t")
        .endsWith(
            "cel-egf\t600.000000\tGRB2=cel:sem-5;KRAS=cel:let-60;MAP2K1=cel:mek-2;MAPK1=cel:mpk-1;RAF1=cel:lin-45;SOS1=-\n");
    assertThat(query(built, ERK, "--min-score", 600, "--bound", "none").out()).isEqualTo(sound);
    assertThat(query(built, ERK, "--min-share", 0.7).out()).isEqualTo(sound);
    assertThat(query(built, ERK, "-k", 6).out()).isEqualTo(sound);
    Invocation paper = query(built, ERK, "--min-score", 600, "--bound", "paper");
    assertThat(paper.out()).isEqualTo(sound);
    assertThat(paper.err()).contains("no references");
    assertThat(query(built, ERK, "--min-score", 851).assertDone().err())
        .contains("No network. The best possible score is 850");
  }

  @Test
  void addsAndRemovesNetworksAndKeepsTheirSimilarities() throws IOException {
    Path index = scratch.resolve("index");
    build(
            NETWORKS,
            ORTHOLOGS,
            index,
            "--directed",
            "--references",
            2,
            "--candidates",
            4,
            "--training-queries",
            5)
        .assertDone();
    byte[] untouched = Files.readAllBytes(index.resolve("networks-2.idx"));
    Path yeast = write("yeast.tsv", "STE11\tSTE7\t2\nSTE7\tFUS3\t1\n");
    Path groups = write("groups.tsv", "gene\tgroup\nSTE11\tRAF\nSTE7\tMEK\nFUS3\tERK\n");
    Path cascade = write("cascade.sif", "RAF1 pp MAP2K1\nMAP2K1 pp MAPK1\n");

    index("add", "--index", index, "--networks", yeast, "--similarity", groups).assertDone();

    assertThat(index.resolve("networks-2.idx")).hasBinaryContent(untouched);
    assertThat(query(index, cascade, "-k", 1).out())
        .endsWith("\nyeast\t450.000000\tMAP2K1=STE7;MAPK1=FUS3;RAF1=STE11\n");
    assertThat(query(index, yeast, "-k", 2).out())
        .contains("\ncel-egf\t400.000000\tFUS3=cel:mpk-1;");
    index("add", "--index", index, "--networks", yeast)
        .assertRefused("already has yeast", "--replace");
    assertThat(index("add", "--index", index, "--networks", yeast, "--replace").out())
        .contains("networks\t11\n");
    index("remove", "--index", index, "cel-egf", "yeest")
        .assertRefused("nothing was removed", "'yeast'");
    index("remove", "--index", index, "cel-egf", "yeast").assertDone();
    assertThat(query(index, cascade, "-k", 1).out()).contains("\nhsa-egf\t400.000000\t");
    assertThat(index("list", "--index", index).out())
        .hasLineCount(10)
        .contains("dme-tor\tTOR signalling\tdme\t9\t8\n");
  }

  @Test
  void aQueryBringsSimilaritiesForNewGenes() throws IOException {
    Path query = write("new.sif", "x pp y\n");
    Path pairs =
        write("pairs.tsv", "query\ttarget\tevalue\nx\tdme:Raf\t1e-30\ny\tdme:ksr\t1e-12\n");

    Invocation without = query(built, query, "-k", 3).assertDone();
    assertThat(without.out()).hasLineCount(1);
    assertThat(without.err()).contains("similar to x, y");
    assertThat(query(built, query, "-k", 3, "--similarity", pairs).out())
        .endsWith("mapping\ndme-egf\t92.000000\tx=dme:Raf;y=dme:ksr\n");
  }

  @Test
  void readsADiagramAsEveryCommandDoes() {
    Path other = scratch.resolve("index");
    // A filter that drops nothing sends the files through the general reader.
    build(NETWORKS, ORTHOLOGS, other, "--directed", "--min-weight", 0).assertDone();

    assertThat(other.resolve("networks-2.idx"))
        .hasSameBinaryContentAs(built.resolve("networks-2.idx"));
  }

  @Test
  void rebuildsBesideItsOwnInputs() throws IOException {
    write("a.sif", "x pp y\n");
    Path groups = write("groups.tsv", "gene\tgroup\nx\tX\ny\tY\n");
    build(scratch, groups, scratch.resolve("inner")).assertDone();

    assertThat(build(scratch, groups, scratch.resolve("inner")).assertDone().out())
        .contains("networks\t1\n");
    assertThat(scratch.resolve("inner").toFile().list()).hasSize(3);
  }

  @Test
  void refusesWrongCalls() throws IOException {
    query(built, ERK).assertRefused("--min-score, --min-share or -k");
    query(built, ERK, "--min-share", 80).assertRefused("give 0.8");
    query(built, ERK, "-k", 1, "--random-queries", 9).assertRefused("threshold");
    query(scratch.resolve("absent"), ERK, "-k", 1).assertRefused("is not an index");
    index("remove", "--index", scratch.resolve("absent"), "x").assertRefused("is not an index");
    assertThat(scratch.resolve("absent")).doesNotExist();
    Path oneWay = write("hits.tsv", "query\ttarget\tscore\nx\thsa:KRAS\t5\n");
    build(NETWORKS, oneWay, scratch.resolve("index"), "--references", 4)
        .assertRefused("all-against-all");
  }

  @Integration
  @Test
  void writesAFolderWithAReport() throws IOException {
    Path out = scratch.resolve("out");
    query(built, ERK, "-k", 1, "--out", out).assertDone();
    query(built, ERK.getParent(), "--min-share", 0.5, "--random-queries", 19, "--out", out)
        .assertDone();

    assertThat(Files.readString(out.resolve("results.tsv")))
        .startsWith("query\tnetwork\tscore\tmapping\nakt\tdme-insulin\t700.000000\t")
        .hasLineCount(12);
    assertThat(Files.readString(out.resolve("queries.tsv")))
        .containsPattern("\nerk\t6\t850.000000\t425.000000\t6\t4\t0\t6\t0\\.\\d+\n");
    assertThat(Files.readAllLines(out.resolve("alignments.jsonl"))).hasSize(11);
    assertThat(Files.readString(out.resolve("run.json")))
        .contains("\"command\": \"index query\"", "\"formatVersion\": 1", "\"minShare\": 0.5");
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      page.click("#queries tbody tr:nth-child(2)");
      assertThat(page.text("#overview .notice"))
          .isEqualTo("erk matches 6 of 10 networks: 2 pathways in 4 organisms.");
      assertThat(page.texts("#pathways .cell title")).hasSize(6).contains("cel-egf");
      page.click("#matches tbody tr:last-child");
      assertThat(page.text("#alignment"))
          .contains("cel-egf: EGF receptor signalling", "let-60", "deleted");
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(scratch.resolve(name), text);
  }

  private static Invocation build(Path networks, Path similarity, Path out, Object... flags) {
    return with(flags, "build", "--networks", networks, "--similarity", similarity, "--out", out);
  }

  private static Invocation query(Path index, Path query, Object... flags) {
    return with(flags, "query", "--index", index, "--query", query);
  }

  private static Invocation index(Object... words) {
    return with(words);
  }

  private static Invocation with(Object[] last, Object... first) {
    return Invocation.of(
        Stream.of(new Object[] {"index"}, first, last).flatMap(Arrays::stream).toArray());
  }
}
