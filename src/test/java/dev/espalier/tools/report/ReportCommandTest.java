package dev.espalier.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report's files. {@code SearchPageTest} looks at the page itself. */
class ReportCommandTest {
  private static final List<String> FILES =
      List.of("report.html", "modules.tsv", "genes.tsv", "edges.tsv");
  private static final String NETWORK = "A\tB\t5\tbinds\nB\tC\t4\nB\t=D\t2\nE\tF\t1\nF\tG\t0.5\n";

  @TempDir Path scratch;
  private Path network;
  private Path out;

  @BeforeEach
  void writeNetwork() throws IOException {
    network = Files.writeString(scratch.resolve("edges.tsv"), NETWORK);
    out = scratch.resolve("out");
  }

  @Test
  void aSearchWritesItsModulesAndFrequencies() throws IOException {
    Path labels = Files.writeString(scratch.resolve("labels.tsv"), "B\thub\t2\nB\tkinase\t1\n");
    search(out, "--labels", labels, "--vertex-factor", 0);

    List<String> modules = Files.readAllLines(out.resolve("modules.tsv"));
    assertThat(modules).hasSize(3);
    assertThat(modules.get(1)).startsWith("1\t3\t0.750000\t1\t9.000000\t").contains("\tB,");
    assertThat(modules.get(2)).startsWith("2\t1\t0.250000\t4\t1.500000\t");
    assertThat(Files.readAllLines(out.resolve("genes.tsv")))
        .hasSize(8)
        .startsWith(
            "gene\tlabels\tweight\ttrees\tshare\tbest_rank\tdegree\tlog_fold_change",
            "B\thub,kinase\t2\t3\t0.750000\t1\t3\t")
        .contains("'=D\t\t0\t2\t0.500000\t2\t1\t", "G\t\t0\t1\t0.250000\t4\t1\t");
    assertThat(Files.readAllLines(out.resolve("edges.tsv")))
        .hasSize(6)
        .anyMatch(row -> row.matches("(A\tB|B\tA)\t5\tbinds\t2\t0.500000\t1"))
        .anyMatch(row -> row.matches("(B\tC|C\tB)\t4\t\t2\t0.500000\t1"));
  }

  @Test
  void theCommandWritesTheSameBytesAsTheSearchWithoutItsInputs() throws IOException {
    Path old = scratch.resolve("old");
    search(old, "--edge-factor", 0.3);
    search(out, "--previous", old, "--edge-transform", "log", "--mean", "--seed", Long.MAX_VALUE);
    Files.delete(network);

    Path copy = scratch.resolve("copy");
    assertThat(Invocation.of("report", out, "--out", copy).assertDone().out()).isEmpty();
    for (String name : FILES) {
      assertThat(copy.resolve(name)).hasSameBinaryContentAs(out.resolve(name));
    }
  }

  @Test
  void theReportDoesNotDependOnHowTheSearchRan() {
    Path other = scratch.resolve("other");
    search(out);
    search(other, "--partitions", 3, "--checkpoint-seconds", 5);
    assertThat(other.resolve("report.html")).hasSameBinaryContentAs(out.resolve("report.html"));
  }

  @Test
  void aUsersOwnFilesStayAndStopNoSearch() throws IOException {
    Files.writeString(scratch.resolve("report.html"), "<!DOCTYPE html>\n<p>Mine");
    Files.createDirectory(scratch.resolve("genes.tsv"));

    assertThat(search(scratch).err()).contains(network + " is not Espalier's");
    assertThat(network).hasContent(NETWORK);
    assertThat(scratch.resolve("report.html")).content().endsWith("Mine");
    assertThat(scratch.resolve("modules.tsv")).exists();
    Invocation.of("report", scratch).assertRefused("report.html", "not replaced");
  }

  @Test
  void anUnchangedSearchBringsBackAMissingReport() throws IOException {
    search(out);
    Files.delete(out.resolve("report.html"));
    assertThat(search(out).err()).contains("Reused:");
    assertThat(out.resolve("report.html")).exists();
  }

  @Test
  void unmatchedNamesAreListedUntilASearchHasNoLabels() throws IOException {
    search(out, "--labels", Files.writeString(scratch.resolve("labels.tsv"), "A\tx\nZED\tx\n"));
    assertThat(Files.readAllLines(out.resolve("unmatched.tsv")))
        .hasSize(2)
        .anyMatch(row -> row.startsWith("ZED\t"));
    search(out);
    assertThat(out.resolve("unmatched.tsv")).doesNotExist();
  }

  @Test
  void anUndirectedEdgeOfADirectedNetworkCountsFromEitherEnd() throws IOException {
    network =
        Files.writeString(
            scratch.resolve("mixed.graphml"),
            """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="directed">
            <node id="A"/><node id="B"/><node id="C"/><node id="D"/>
            <edge source="A" target="B" directed="false"/>
            <edge source="A" target="C"/><edge source="B" target="D"/>
            </graph></graphml>
            """);
    search(out, "--directed");
    assertThat(Files.readAllLines(out.resolve("edges.tsv")))
        .hasSize(4)
        .anyMatch(row -> row.matches("(A\tB|B\tA)\t1\t\t\\d\t1.000000\t1"));

    Path copy = scratch.resolve("copy");
    Invocation.of("report", out, "--out", copy).assertDone();
    assertThat(copy.resolve("report.html")).hasSameBinaryContentAs(out.resolve("report.html"));
  }

  @Test
  void aMissingFolderIsRefusedAndNotMade() {
    Invocation.of("report", out).assertRefused("There is no folder");
    assertThat(out).doesNotExist();
    Invocation.of("report", scratch).assertRefused("no run.json");
  }

  @Test
  void aDamagedTableIsRefusedAndTheReportStays() throws IOException {
    search(out);
    String before = Files.readString(out.resolve("report.html"));
    String header = "rank\tscore\tp\tnull_median\tnull_max\n";
    for (String row : List.of("1\t9\tlow\t\t", "1\t9", "1\t8\t0.5\t\t", "5\t9\t0.5\t\t")) {
      Files.writeString(out.resolve("permutations.tsv"), header + row + "\n");
      Invocation.of("report", out).assertRefused("permutations.tsv, line 2", "damaged");
    }
    assertThat(out.resolve("report.html")).hasContent(before);

    Files.writeString(out.resolve("permutations.tsv"), header.replace('\t', ';'));
    assertThat(Invocation.of("report", out).assertDone().err()).contains("it is not shown");
  }

  @Test
  void anUnknownCommandsFolderIsRefusedAndLeftAlone() throws IOException {
    search(out);
    String page = Files.readString(out.resolve("report.html"));
    Files.writeString(
        out.resolve("run.json"),
        "{\"tool\": \"espalier\", \"command\": \"other\", \"inputs\": []}");

    Invocation.of("report", out).assertRefused("'other', which this Espalier does not know");
    assertThat(out.resolve("report.html")).hasContent(page);
  }

  private Invocation search(Path folder, Object... more) {
    List<Object> words = new ArrayList<>(List.of("search", "--network", network, "--out", folder));
    words.addAll(List.of("--grammar", "path", "--min-size", 3, "-m", 3, "-k", 10));
    words.addAll(List.of(more));
    return Invocation.of(words.toArray()).assertDone();
  }
}
