package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.SearchResult;
import dev.espalier.TreeSearch;
import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Stops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search's report.html, in a browser. */
@Integration
class SearchPageTest {
  private static final Path NETWORK = Path.of("data-samples/interferon-network.tsv");
  private static final Path LABELS = Path.of("data-samples/interferon-labels.tsv");
  private static final String TREE_TEXTS = "#trees .selectable td:last-child";

  @TempDir Path scratch;

  @Test
  void theTableAndTheChosenTreeAreThoseOfTheFiles() throws IOException {
    Path out = signalling("out", 60);
    List<String> trees = column(out.resolve("results.tsv"), 3);
    try (Browser page = open(out)) {
      assertThat(page.text("h1")).isEqualTo("60 trees in interferon-network.tsv");
      assertThat(page.text("#question"))
          .contains("60 best trees of up to 9 vertices", "signalling.grammar", "parent to child");
      assertThat(page.text("#certainty")).startsWith("Proven exact.");
      assertThat(page.texts(TREE_TEXTS)).isEqualTo(trees);
      assertThat(page.texts("#trees .selectable td:nth-child(2)"))
          .isEqualTo(column(out.resolve("results.tsv"), 1));
      assertThat(page.text("#parts"))
          .isEqualTo("26.2 from vertices + 7.23 from edges + 1 from rules");
      assertThat(page.text("#vertices code")).isEqualTo("Signal -> receptor(<activation>Kinase)");
      assertThat(page.texts("#chosen .legend text"))
          .contains("receptor", "kinase", "activation")
          .doesNotContain("t1");

      page.click("#trees .selectable tbody tr:nth-child(7)");
      assertThat(page.texts("#chosen .node text:first-of-type"))
          .containsExactly(trees.get(6).split("[(),]+"));
      assertThat(page.download("#chosen .download", scratch))
          .hasFileName("tree-7.svg")
          .content()
          .contains("IRF9", "transcription factor");

      page.type("#trees input", "stat1, !JAK1");
      List<String> wanted =
          trees.stream().filter(tree -> tree.contains("STAT1") && !tree.contains("JAK1")).toList();
      assertThat(page.texts(TREE_TEXTS)).isNotEmpty().isEqualTo(wanted);
      assertThat(column(page.download("#trees .controls button", scratch), 4)).isEqualTo(wanted);

      assertThat(page.texts("#union .node text"))
          .containsExactlyInAnyOrderElementsOf(column(out.resolve("genes.tsv"), 0));
      assertThat(page.texts("#union .edge")).hasSameSizeAs(column(out.resolve("edges.tsv"), 0));
      assertThat(page.texts("#modules td:nth-child(2)"))
          .isEqualTo(column(out.resolve("modules.tsv"), 1));

      page.resize(400, 800);
      assertThat(page.run("document.documentElement.scrollWidth").asInt()).isEqualTo(400);
    }
  }

  @Test
  void markupInNamesLabelsAndTypesStaysText() throws IOException {
    String name = "<img src=x onerror=alert(1)>";
    Path network =
        Files.writeString(
            scratch.resolve("<b>.tsv"),
            name
                + "\t</script>\t2\t<i>\n</script>\t__proto__\t1\tconstructor\n__proto__\tl'(2)\t1\n");
    Path labels = Files.writeString(scratch.resolve("labels.tsv"), name + "\t<u>&amp;\n");
    Path out = search("out", network, "--labels", labels, "--grammar", "tree", "-m", 4, "-k", 20);
    try (Browser page = open(out)) {
      assertThat(page.texts("img, b, i, u")).isEmpty();
      assertThat(page.texts(TREE_TEXTS)).isEqualTo(column(out.resolve("results.tsv"), 3));
      assertThat(page.texts("#chosen text")).contains(name, "</script>", "<u>&amp;", "<i>");
      page.type("#trees input", name);
      assertThat(page.texts(TREE_TEXTS)).hasSize(4);
    }
  }

  @Test
  void aStoppedSearchSaysWhatItKnowsOfTheBestScore() throws IOException {
    Path out = scratch.resolve("out");
    SearchResult stopped =
        TreeSearch.in(Path.of("src/test/resources/checkpoint-v1/network.tsv"))
            .builtInGrammar("tree")
            .plan(dev.espalier.Plan.PAPER)
            .maxSize(7)
            .top(5)
            .outputFolder(out)
            .listener(Stops.in("color coding"))
            .run();
    String bound =
        stopped.summary().stream()
            .filter(line -> line.startsWith("Bound:"))
            .findFirst()
            .orElseThrow();
    try (Browser page = open(out)) {
      assertThat(page.text("#certainty"))
          .startsWith("Stopped early.")
          .contains(bound.substring("Bound:".length()).strip());
      assertThat(page.run("(run.upperBound = trees[0].score, gapInWords())").asText())
          .startsWith("The best tree is proven");
      assertThat(page.run("(run.upperBound *= 1.0301, gapInWords())").asText())
          .endsWith("a gap of 3.1%.");
    }
  }

  @Test
  void aFolderOfTheFirstFormatGetsAReport() throws IOException {
    Path out = scratch.resolve("out");
    Invocation.of("report", "src/test/resources/result-folder-v1", "--out", out).assertDone();
    try (Browser page = open(out)) {
      assertThat(page.text("#certainty")).contains("at most 3%", "4 random colorings");
      assertThat(page.texts("#findings .warning")).containsExactly("A warning.");
      assertThat(page.texts(TREE_TEXTS)).containsExactly("A(B('l(2)gl'))", "A");
      assertThat(page.run("[0.0301, 0.0999, 1.21e-7].map(boundInWords).join()").asText())
          .isEqualTo("3.1%,10%,1.3e-7");

      String widths =
          "[...document.querySelectorAll('#chosen .edge path')]"
              + ".map(line => line.getAttribute('stroke-width')).join()";
      assertThat(page.run(widths).asText()).isEqualTo("1,5");
      page.click("#trees .selectable tbody tr:last-child");
      assertThat(page.texts("#chosen .node")).hasSize(1);
    }
  }

  @Test
  void aResultWithoutTreesSaysWhyAndWhatIsGone() throws IOException {
    Path out = signalling("out", 5, "--min-score", 1000, "--previous", signalling("old", 5));
    try (Browser page = open(out)) {
      assertThat(page.text("h1")).startsWith("No tree");
      assertThat(page.texts("nav a")).containsExactly("Query", "Changes", "Methods");
      assertThat(page.text("#query .warning")).contains("--min-score");
      assertThat(page.texts("#changes td:last-child"))
          .hasSize(5)
          .allMatch(why -> why.startsWith("score limit"));
    }
  }

  @Test
  void changesAndPValuesAreShown() throws IOException {
    Path out = signalling("out", 2, "--previous", signalling("old", 1, "--vertex-factor", 1.001));
    Files.writeString(
        out.resolve("permutations.tsv"),
        """
        rank\tscore\tp\tnull_median\tnull_max\tp_familywise
        1\t34.430000\t0.0001\t20\t30\t0.0001
        2\t34.250000\t0.25\t\t\t0.5
        """);
    Invocation.of("report", out).assertDone();
    try (Browser page = open(out)) {
      assertThat(page.text("#changes p"))
          .endsWith("1 new, 0 gone, 1 rescored, 0 moved and 0 unchanged.");
      assertThat(page.texts("#changes td:last-child"))
          .isEqualTo(column(out.resolve("changes.tsv"), 1));
      assertThat(page.texts("#trees .selectable td:nth-child(3)"))
          .containsExactly("1.0e-4", "0.25");
      assertThat(page.texts("#trees .selectable td:nth-child(4)")).containsExactly("1.0e-4", "0.5");
      assertThat(page.texts("#scores .series")).hasSize(3);
    }
  }

  @Test
  void shufflesAndTheChoiceOfDifferingTreesAreInTheQuery() throws IOException {
    Path out = signalling("out", 60, "--permutations", 4, "--max-overlap", 0.7);
    try (Browser page = open(out)) {
      assertThat(page.text("#query")).contains("more than 70% of its vertices", "4 shuffles");
      assertThat(page.texts("#trees .selectable td:nth-child(3)").stream().map(Double::valueOf))
          .containsExactlyElementsOf(
              column(out.resolve("results.tsv"), 4).stream().map(Double::valueOf).toList());
    }
  }

  @Test
  void eachTestSaysWhatItDoesAndDoesNotTest() throws IOException {
    Path out =
        signalling("out", 20, "--permutations", 4, "--shuffle", "labelled", "--stability", 10);
    Object[] enrich = {
      "enrich", out, "--sets", "data-samples/interferon-sets.gmt", "--permutations", 9
    };
    Invocation.of(Arrays.copyOf(enrich, 4)).assertDone();
    try (Browser page = open(out)) {
      assertThat(page.text("#chance"))
          .contains("among labelled vertices", "and not whether the labelled genes lie");
      assertThat(page.text("#stability")).contains("10 repeats", "no test against chance");
      assertThat(page.texts("#frequencies th"))
          .filteredOn(title -> title.startsWith("Stability"))
          .hasSize(2);
      assertThat(page.text("#caution")).contains("random labels", "--permutations");
    }
    Invocation.of(enrich).assertDone();
    try (Browser page = open(out)) {
      assertThat(page.text("#empirical")).contains("9 shuffles", "and not whether");
      assertThat(page.texts("#enrichment th")).anyMatch(title -> title.startsWith("Empirical FDR"));
    }
  }

  @Test
  void enrichmentIsShownUntilTheResultIsReplaced() throws IOException {
    Path out = signalling("out", 60);
    Path sets =
        Files.writeString(
            scratch.resolve("sets.gmt"),
            "ISG\t<b>effectors</b>\tMX1\tOAS1\tISG15\tIFIT1\nJAK\tkinases\tJAK1\tTYK2\tTBK1\n");
    Invocation.of("enrich", out, "--sets", sets, "--term", "ISG", "--top", 1).assertDone();
    try (Browser page = open(out)) {
      // Of the 7 genes in sets, the best tree has 5, and all 4 of ISG: p = 3 / 21.
      assertThat(page.texts("#enrichment tbody tr:first-child td"))
          .startsWith("ISG", "<b>effectors</b>", "4", "4", "0.14", "0.29");
      assertThat(page.text("#enrichment figcaption")).contains("4 of the best tree's 9 genes");
      assertThat(page.texts("#enrichment .series")).hasSize(2);
      page.click("#enrichment tbody tr:last-child .action");
      assertThat(page.texts(TREE_TEXTS)).isNotEmpty().allMatch(tree -> tree.contains("JAK1"));
    }
    signalling("out", 5);
    assertThat(out.resolve("enrichment.json")).doesNotExist();
  }

  private Path signalling(String name, int top, Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("--labels", LABELS, "--directed", "-m", 9, "-k", top));
    words.addAll(List.of("--grammar", "data-samples/grammars/signalling.grammar"));
    words.addAll(List.of(more));
    return search(name, NETWORK, words.toArray());
  }

  private Path search(String name, Path network, Object... more) {
    Path out = scratch.resolve(name);
    List<Object> words = new ArrayList<>(List.of("search", "--network", network, "--out", out));
    words.addAll(List.of(more));
    Invocation.of(words.toArray()).assertDone();
    return out;
  }

  private static Browser open(Path folder) throws IOException {
    return Browser.open(folder.resolve("report.html"));
  }

  private static List<String> column(Path table, int index) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(row -> row.split("\t")[index]).toList();
  }
}
