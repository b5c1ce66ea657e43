package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.Plan;
import dev.espalier.TreeSearch;
import dev.espalier.base.Version;
import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Stops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report gives for a paper: the paragraph of methods, and the figure of the findings. */
@Integration
class MethodsPageTest {
  private static final String CASCADES =
      "--network data-samples/interferon-network.tsv --labels data-samples/interferon-labels.tsv"
          + " --grammar cascade --directed -m 6 -k 5 ";
  private static final String MODULES =
      "--network data-samples/tutorial/invented.protein.links.txt --min-weight 0.7"
          + " --map data-samples/tutorial/invented.protein.info.txt --grammar module"
          + " --labels data-samples/tutorial/invented-deseq2.csv -k 3 --max-overlap 0 ";
  private static final String LABELS = "data-samples/interferon-labels.tsv";
  private static final String SETS = "data-samples/interferon-sets.gmt";

  @TempDir Path scratch;

  @Test
  void aProvenSearchNamesItsInputsAndCitesNoTest() throws IOException {
    assertThat(methods(search(MODULES + "-m 6 --exclude G001 --max-p 0.01 --seed 7")))
        .contains(
            "Espalier " + Version.current(),
            "came from invented.protein.links.txt, and was searched as undirected",
            "translated with invented.protein.info.txt",
            "left out the vertices named G001 and edges with a weight below 0.7",
            "adjusted p < 0.01 were labelled, and were weighted by their absolute log fold change",
            "Linker -> [weight <= 0](Hit+) : -0.5",
            "3 best trees of up to 6 vertices",
            "the sum of the vertex weights and the rule scores",
            "the best tree that shared none of its vertices",
            "proven optimal",
            "seed was 7",
            "Smoly I,",
            "Wong RT",
            "Leitner M,")
        .doesNotContain("data-samples", "Alon", "shuffle", "stability", "Benjamini", "Dittrich");
  }

  @Test
  void signedWeightsAndLargeTreesCiteTheirOwnMethods() throws IOException {
    assertThat(methods(search(MODULES + "-m 33 --weight-by bum --fdr 0.001 --min-score 1e5")))
        .contains("rate of 0.001 (Dittrich et al., 2008)", "Dittrich MT", "from dual ascent")
        .contains("score at least 100000", "found no tree", "proven that none")
        .doesNotContain("dynamic programming", "fold change");
  }

  @Test
  void constraintsAndTestsAreStatedAndComeBackFromTheFolder() throws IOException {
    Path out =
        search(
            CASCADES
                + "--require IRF1 --at-most 2:t4 --hub-penalty 0.1 --max-overlap 0.75 --pool 50"
                + " --permutations 9 --shuffle labelled --stability 4");
    String first = methods(out);
    assertThat(first)
        .contains(
            "35 vertices and 61 edges",
            "hold IRF1 and have at most 2 of its vertices pass the test “t4”",
            "less 0.1 for each neighbor",
            "best 50 trees",
            "at most 75% of its vertices with any one tree listed before it, the required ones",
            "9 shuffles of the labels and weights among labelled vertices",
            "Phipson B",
            "4 further searches",
            "chance of 10%",
            "up to 20%");
    assertThat(methods(rebuilt(out))).isEqualTo(first);

    Invocation.of("enrich", out, "--sets", SETS, "--background", LABELS).assertDone();
    assertThat(methods(out))
        .contains("5 gene sets of interferon-sets.gmt", "Benjamini Y", "only as a ranking")
        .doesNotContain("Tusher", "data-samples");
    Invocation.of("enrich", out, "--sets", SETS, "--permutations", 8, "--term", "effectors")
        .assertDone();
    assertThat(methods(out))
        .contains("Tusher VG", "trees of 8 shuffles", "For effectors, Fisher's")
        .doesNotContain("only as a ranking");
  }

  @Test
  void aStoppedSearchClaimsNeitherAProofNorItsTest() throws IOException {
    Path out = scratch.resolve("out");
    TreeSearch.in(Path.of("src/test/resources/checkpoint-v1/network.tsv"))
        .builtInGrammar("tree")
        .plan(Plan.PAPER)
        .maxSize(7)
        .top(5)
        .outputFolder(out)
        .listener(Stops.in("color coding"))
        .run();
    assertThat(methods(out))
        .contains("stopped before its end", "Alon N")
        .doesNotContain("proven optimal", "Wong", "labels");
  }

  @Test
  void aTestThatWasCutShortIsNotClaimed() throws IOException {
    Path out = scratch.resolve("out");
    TreeSearch.in(Path.of("data-samples/interferon-network.tsv"))
        .addLabels(Path.of("data-samples/interferon-labels.tsv"))
        .builtInGrammar("cascade")
        .maxSize(6)
        .top(2)
        .permutations(999)
        .outputFolder(out)
        .listener(Stops.in("permutations"))
        .run();
    assertThat(methods(out))
        .contains("proven optimal", "stopped during its permutation test")
        .doesNotContain("Phipson", "999");
  }

  @Test
  void foldersOfTheFirstFormatGetTheirParagraph() throws IOException {
    assertThat(methods(fixture("result-folder-v1")))
        .contains("net.csv", "path.grammar", "4 random colorings with 8 colors", "at most 3%")
        .contains("Alon N", "Huang L")
        .doesNotContain("proven", "Wong", "searched network had");
    assertThat(methods(fixture("enrichment-v1")))
        .contains("from dynamic programming.", "hypergeometric")
        .doesNotContain("Wong");
    assertThat(methods(fixture("stability-v1"))).contains("10 further searches");
    assertThat(methods(fixture("context-v1"))).contains("of 3 vertices", "changes.csv");
  }

  @Test
  void namesStayTextAndAreCopiedAsTheyAre() throws IOException {
    Path network = Files.writeString(scratch.resolve("<b>&amp;.tsv"), "<i>\tB\t2\nB\tC\t1\n");
    Path out = scratch.resolve("out");
    String rule = "S -> [=\"<i>\"](_)";
    Invocation.of(
            "search", "--network", network, "--grammar", rule, "--require", "<i>", "--out", out)
        .assertDone();
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.texts("b, i")).isEmpty();
      List<String> lines = page.texts("#methods-text p");
      assertThat(lines.get(0)).contains("<b>&amp;.tsv", rule, "hold <i>");
      String saved = Files.readString(page.download("#methods .download", scratch));
      assertThat(saved.lines().filter(line -> !line.isEmpty())).isEqualTo(lines);

      page.run("addEventListener('copy', (e) => window.copied = e.clipboardData.getData('text'))");
      page.press("#methods .copy");
      assertThat(page.run("window.copied").asText()).isEqualTo(saved);
      assertThat(page.text("#methods [role=status]")).isEqualTo("Copied.");
    }
  }

  @Test
  void theFindingsAreSavedAsOneFigure() throws IOException {
    Path out = search(MODULES + "-m 6 --permutations 9");
    List<String> genes =
        Files.readAllLines(out.resolve("genes.tsv")).stream()
            .skip(1)
            .map(row -> ">" + row.split("\t")[0] + "</text>")
            .toList();
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.download("#findings .download", scratch))
          .hasFileName("findings.svg")
          .content()
          .contains(genes)
          .contains(
              "Rank 1, score ",
              "Rank 3, score ",
              ", p = 0.1 (family-wise 0.1)<",
              "class=\"legend\"");
    }
  }

  private Path search(String flags) {
    Path out = scratch.resolve("out");
    List<Object> words = new ArrayList<>(List.of("search", "--out", out));
    words.addAll(List.of(flags.split(" ")));
    Invocation.of(words.toArray()).assertDone();
    return out;
  }

  private Path fixture(String name) {
    return rebuilt(Path.of("src/test/resources", name));
  }

  private Path rebuilt(Path folder) {
    Path copy = scratch.resolve("copy-of-" + folder.getFileName());
    Invocation.of("report", folder, "--out", copy).assertDone();
    return copy;
  }

  private static String methods(Path folder) throws IOException {
    try (Browser page = Browser.open(folder.resolve("report.html"))) {
      String text = String.join("\n", page.texts("#methods-text p"));
      assertThat(text).doesNotContain("undefined", "null", "NaN", "false.", "  ", "“”");
      return text;
    }
  }
}
