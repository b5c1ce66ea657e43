package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The findings of a search's page, its colors, roots and other edges. */
@Integration
class FindingsPageTest {
  private static final String FIRST = ".card:first-child";

  @TempDir Path scratch;

  @Test
  void variantsUnfoldFromTheirFinding() throws IOException {
    try (Browser page = Browser.open(search("out", "-k", 20).resolve("report.html"))) {
      assertThat(page.text("section h2")).isEqualTo("Findings");
      assertThat(page.texts(".card h3")).containsExactly("Finding 1score 9", "Finding 2score 2");
      assertThat(page.texts(FIRST + " .node text")).containsExactlyInAnyOrder("A", "B", "C");
      assertThat(page.text("#no-functions")).contains("espalier enrich");
      page.run(
          "new Promise(done => { const d = document.querySelector('.card details'); d.addEventListener('toggle', () => done(0)); d.open = true; })");
      assertThat(page.texts(FIRST + " td:last-child"))
          .startsWith("the best tree", "gains D, lacks A");
      page.click(FIRST + " tbody tr:nth-child(2)");
      assertThat(page.texts(FIRST + " .node text")).containsExactlyInAnyOrder("B", "C", "D");
    }
  }

  @Test
  void eachFindingHasItsOwnFunctions() throws IOException {
    Path out = search("out", "-k", 20);
    List<String> genes = new ArrayList<>(List.of("A", "B", "C", "D", "X", "Y", "Z"));
    while (genes.size() < 40) {
      genes.add("N" + genes.size());
    }
    Path sets =
        Files.writeString(
            scratch.resolve("sets.gmt"),
            "S1\t<b>first</b>\tA\tB\tC\nS2\tmuch the same\tA\tB\tC\tD\nS3\tsecond\tX\tY\tZ\n");
    Invocation.of(
            "enrich",
            out,
            "--sets",
            sets,
            "--top",
            1,
            "--keep-unannotated",
            "--background",
            Files.write(scratch.resolve("all.txt"), genes))
        .assertDone();
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      // One of the 9,880 ways to draw 3 of 40 genes, corrected for three sets.
      assertThat(page.texts(".functions li"))
          .containsExactly("<b>first</b>3 genes, FDR 3.0e-4", "second3 genes, FDR 3.0e-4");
      assertThat(page.texts("#no-functions")).isEmpty();
    }
  }

  @Test
  void tiedRootsAndOtherEdgesAreShown() throws IOException {
    try (Browser page = Browser.open(search("tied", "-k", 1).resolve("report.html"))) {
      assertThat(page.text("#roots")).contains("the same from each of its genes");
      assertThat(page.texts("#chosen .edge")).hasSize(2);
      page.click("#findings input[type=checkbox]");
      assertThat(page.texts("#chosen .edge")).hasSize(3);
      assertThat(page.texts(FIRST + " .edge")).hasSize(3);
      assertThat(page.text("#other-edges td")).isIn("A – C", "C – A");
    }
    try (Browser page =
        Browser.open(search("rooted", "-k", 1, "--directed").resolve("report.html"))) {
      assertThat(page.texts("#roots")).isEmpty();
    }
  }

  @Test
  void aColorDoesNotDependOnTheRestOfTheResult() throws IOException {
    List<String> fills = new ArrayList<>();
    for (String others : List.of("B,-1,0.001,0.01\n", "B,9,0.001,0.01\nC,7,0.001,0.01\n")) {
      Path table =
          Files.writeString(
              scratch.resolve("de.csv"),
              "gene,log2FoldChange,pvalue,padj\nA,2,0.001,0.01\n" + others);
      try (Browser page =
          Browser.open(
              search("out", "-k", 1, "--labels", table, "--vertex-factor", 0)
                  .resolve("report.html"))) {
        assertThat(page.text("#findings .keys")).contains("Log fold change");
        String fill =
            "[...document.querySelectorAll('#chosen .node')].find(n => n.textContent[0] === 'A').querySelector('rect').getAttribute('fill')";
        fills.add(page.run(fill).asText());
        page.run(
            "const s = document.querySelector('#findings select'); s.selectedIndex = 1; s.dispatchEvent(new Event('change'))");
        assertThat(page.text("#findings .keys")).contains("Label", "up");
        fills.add(page.run(fill).asText());
      }
    }
    assertThat(fills.subList(0, 2)).doesNotHaveDuplicates().isEqualTo(fills.subList(2, 4));
  }

  private Path search(String name, Object... more) throws IOException {
    Path network =
        Files.writeString(
            scratch.resolve("network.tsv"),
            "A\tB\t5\nB\tC\t4\nA\tC\t0.5\nC\tD\t3\nX\tY\t1\nY\tZ\t1\n");
    Path out = scratch.resolve(name);
    List<Object> words = new ArrayList<>(List.of("search", "--network", network, "--out", out));
    words.addAll(List.of("--grammar", "tree", "--min-size", 3, "-m", 3));
    words.addAll(List.of(more));
    Invocation.of(words.toArray()).assertDone();
    return out;
  }
}
