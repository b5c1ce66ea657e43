package dev.espalier.tools.enrich;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.stats.AnnotationCurve.Point;
import dev.espalier.stats.FisherExact;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFolder;
import dev.espalier.testing.Invocation;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trees are the edges AB, AC, BC and DE, in that order. Of nine vertices, I is in no set. */
class EnrichCommandTest {
  private static final String HEADER = "term\tname\toverlap\tsize\tp\tfdr\n";
  private static final String NETWORK =
      "source\ttarget\tweight\nA\tB\t9\nA\tC\t8\nB\tC\t7\nD\tE\t6\nF\tG\t2\nH\tI\t1\n";
  private static final String SETS =
      """
      wide\t=cmd()\tA\tD\tE\tF\tG
      near\tThe <first> ones\tA\tB\tC\tabsent
      far\t\tG\tH
      foreign\t\tY\tZ
      """;

  @TempDir Path folder;
  private Path network;
  private Path sets;
  private Path result;

  @BeforeEach
  void search() throws IOException {
    network = Files.writeString(folder.resolve("network.tsv"), NETWORK);
    sets = Files.writeString(folder.resolve("sets.gmt"), SETS);
    result = folder.resolve("result");
    search(4);
  }

  @Test
  void theBackgroundIsTheAnnotatedVertices() {
    // Three of eight are drawn: 1 of the 56 draws is A, B and C, and 1 misses the wide set.
    Invocation run = enrich("--top", 2).assertDone();
    assertThat(run.out())
        .isEqualTo(
            HEADER
                + "near\tThe <first> ones\t3\t3\t0.0178571\t0.0535714\n"
                + "wide\t'=cmd()\t1\t5\t0.982143\t1.00000\n");
    assertThat(run.err()).contains("vertices that are in some set, 8 in all", "3 tested");
  }

  @Test
  void theBackgroundAndTheSetsCanBeChanged() throws IOException {
    assertThat(enrich("--top", 2, "--keep-unannotated", "--max-set-size", 3, "--genes").out())
        .endsWith("\tgenes\nnear\tThe <first> ones\t3\t3\t0.0119048\t0.0238095\tA,B,C\n");
    Path own = Files.writeString(folder.resolve("own.tsv"), "gene\tmean\nA\t1\nB\t1\nG\t1\nY\t1\n");
    assertThat(enrich("--top", 2, "--background", own, "--network", network).out())
        .contains("\t2\t2\t0.333333\t1.00000\n");
    Files.delete(network);
    assertThat(enrich("--top", 2, "--background", own).out())
        .contains("\t2\t2\t0.166667\t0.666667\n");
  }

  @Test
  void aChosenTermGetsItsCurveAndFishersTest() {
    Invocation run = enrich("--term", "the <FIRST> ones", "--curve").assertDone();
    assertThat(run.out())
        .isEqualTo(
            """
            term\tk\tgenes\tannotated\tfraction
            near\t1\t2\t2\t1.000000
            near\t2\t3\t3\t1.000000
            near\t3\t3\t3\t1.000000
            near\t4\t5\t3\t0.600000
            """);
    assertThat(run.err())
        .contains("2 of 2 genes in the best tree against 1 of the other 3: p = 0.3");
  }

  @Test
  void theNetworkMustBeTheOneThatWasSearched() throws IOException {
    String before = enrich().assertDone().out();
    Path moved = Files.move(network, folder.resolve("moved.tsv"));
    Files.writeString(network, NETWORK + "Y\tZ\t1\n");
    enrich().assertRefused("SHA-256", "--network");
    enrich("--network", network).assertRefused("SHA-256 differs");
    assertThat(enrich("--network", moved).out()).isEqualTo(before);
  }

  @Test
  void theReportShowsTheFindingsOfItsOwnResultOnly() throws IOException {
    Path stored = result.resolve(StoredEnrichment.FILE.name());
    enrich("--no-save").assertDone();
    assertThat(stored).doesNotExist();
    enrich("--term", "near").assertDone();
    assertThat(Files.readString(result.resolve("report.html"))).contains("=cmd()");
    byte[] old = Files.readAllBytes(stored);
    search(3);
    Files.write(stored, old);
    assertThat(find(result)).isEmpty();
    Invocation.of("report", result).assertDone();
    assertThat(Files.readString(result.resolve("report.html"))).doesNotContain("=cmd()");
  }

  @Test
  void aBusyFolderStillGivesTheTable() {
    try (ResultFolder held = ResultFolder.prepare(Location.of(result), List.of())) {
      Invocation run = enrich().assertDone();
      assertThat(run.out()).contains("near");
      assertThat(run.err()).contains("not added to the report", held.location().toString());
    }
  }

  @Test
  void namesThatDoNotMatchAreExplained() throws IOException {
    enrich("--term", "nearr").assertRefused("Did you mean 'near'?");
    enrich("--curve").assertRefused("--term");
    Files.writeString(sets, "lower\t\ta\tb\tc\n");
    enrich().assertRefused("same kind of names", "by case alone");
  }

  @Test
  void theFirstFormatStillOpens() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy"));
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/enrichment-v1"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    StoredEnrichment findings = find(copy).orElseThrow();
    assertThat(findings.backgroundSize()).isEqualTo(8);
    assertThat(findings.terms().get(0).genes()).containsExactly("A", "B", "C");
    assertThat(findings.curves().get(0).points())
        .containsExactly(new Point(1, 2, 2), new Point(2, 3, 3), new Point(4, 5, 3));
    assertThat(findings.curves().get(0).test()).isEqualTo(new FisherExact(2, 0, 1, 2));
    Path file = copy.resolve(StoredEnrichment.FILE.name());
    Files.writeString(file, Files.readString(file).replace("Version\":1", "Version\":2"));
    assertThatThrownBy(() -> find(copy)).hasMessageContaining("has format 2");
  }

  private void search(int top) {
    Invocation.of(
            "search",
            "--network",
            network,
            "--grammar",
            "path",
            "-m",
            2,
            "-k",
            top,
            "--out",
            result)
        .assertDone();
  }

  private Invocation enrich(Object... args) {
    List<Object> words = new ArrayList<>(List.of("enrich", result, "--sets", sets));
    words.addAll(List.of(args));
    return Invocation.of(words.toArray());
  }

  private static Optional<StoredEnrichment> find(Path folder) {
    return StoredEnrichment.find(StoredSearch.read(Location.of(folder)));
  }
}
