package dev.espalier.tools.diff;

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

class DiffCommandTest {
  private static final String HEADER = "change\ttree\told_rank\tnew_rank\told_score\tnew_score\n";
  private static final String PAIRS = "--grammar path --min-size 2 -m 2";
  private static final String TRIPLES = "--grammar path --min-size 3 -m 3";

  @TempDir Path dir;

  @Test
  void listsEachKindOfChangeAndNoUnchangedTree() throws IOException {
    search("old", "A B 9; C D 8; E F 7; G H 6; I J 5", PAIRS + " -k 5");
    search("new", "A B 9; E F 7; G H 6.5; I J 5; K L 6; M N 5.5", PAIRS + " -k 5");
    Invocation diff = diff();
    assertThat(diff.out())
        .isEqualTo(
            HEADER
                + """
                moved\tE(F)\t3\t2\t7.000000\t7.000000
                rescored\tG(H)\t4\t3\t6.000000\t6.500000
                new\tK(L)\t\t4\t\t6.000000
                new\tM(N)\t\t5\t\t5.500000
                gone\tC(D)\t2\t\t8.000000\t
                gone\tI(J)\t5\t\t5.000000\t
                """);
    assertThat(diff.err())
        .contains(
            "2 new, 2 gone, 1 rescored, 1 moved; 1 unchanged",
            "1 lost an edge, 1 outranked",
            "Rank 2, C(D): lost edge: C -- D")
        .doesNotContain("warning");
    assertThat(reasons())
        .containsExactly(
            "lost edge: C -- D", "outranked: it scores 5.000000, and the list ends at 5.500000");
    assertThat(run("--exit-code", "-q")).isEqualTo(new Invocation(3, diff.out(), ""));
  }

  @Test
  void genesAndEdgesAreGainedLostOrKept() throws IOException {
    search("old", "A B 9; B C 8; =D E 7; A C 6", PAIRS);
    search("new", "B A 9; B F 8", PAIRS);
    assertThat(diff("--by=genes").out().replace('\t', ' '))
        .isEqualTo(
            """
            change gene old_share new_share
            gained F 0.000000 0.500000
            lost C 0.500000 0.000000
            lost '=D 0.250000 0.000000
            lost E 0.250000 0.000000
            kept B 0.500000 1.000000
            kept A 0.500000 0.500000
            """);
    assertThat(diff("--by=edges").out().replace('\t', ' '))
        .isEqualTo(
            """
            change source target old_share new_share
            gained B F 0.000000 0.500000
            lost '=D E 0.250000 0.000000
            lost A C 0.250000 0.000000
            lost B C 0.250000 0.000000
            kept A B 0.250000 0.500000
            """);
    assertThat(diff().err()).contains("Genes:   1 gained, 3 lost, 2 kept.", "Gained: F (50% of");
    run("--by=genes", "--reasons").assertRefused("--by trees");
  }

  @Test
  void findingsLeaveOutVariantsAndLaterRanks() throws IOException {
    search("old", "A B 9; B C 8; B D 7; E F 3; F G 3; X Y 1; Y Z 1", TRIPLES);
    search("new", "A B 9; B C 8; B H 7; E F 3; F G 3; X Y 1; Y W 1", TRIPLES);

    assertThat(run("--exit-code", "--by=genes", "--findings=2").status()).isZero();
    Invocation three = run("--exit-code", "--by=genes", "--findings=3");
    assertThat(three.status()).isEqualTo(3);
    assertThat(three.err()).contains("1 gained, 1 lost, 8 kept", "Gained: W", "Lost: Z");
    run("--findings=2").assertRefused("--by genes");
    run("--by=genes", "--findings=0").assertRefused("at least 1");
  }

  @Test
  void theExitCodeFollowsWhatIsCompared() throws IOException {
    search("old", "A B 2; B C 1", PAIRS + " --directed");
    search("new", "B A 2; B C 1", PAIRS + " --directed");
    assertThat(run("--exit-code", "--by=genes").status()).isZero();
    assertThat(run("--exit-code", "--by=edges", "--out", dir.resolve("out")).status()).isEqualTo(3);
    search("new", "A B 3; B C 1", PAIRS + " --directed");
    assertThat(run("--exit-code", "--by=edges").status()).isZero();
    assertThat(run("--exit-code", "--out", dir.resolve("out")).status()).isEqualTo(3);
  }

  @Test
  void aComparisonNeverReplacesASearch() throws IOException {
    search("old", "A B 1", PAIRS);
    search("new", "A B 2", PAIRS);
    run("--out", dir.resolve("new")).assertRefused("not replaced");
    assertThat(diff().out()).contains("rescored");
  }

  @Test
  @Integration
  void thePageDrawsWhatWasKeptGainedAndLost() throws IOException {
    search("old", "A B 2; B <i> 1", PAIRS);
    search("new", "A B 2; B D 1", PAIRS);
    diff("--out", dir.resolve("out"));
    try (Browser page = Browser.open(dir.resolve("out/report.html"))) {
      assertThat(page.texts("#changes .node"))
          .containsExactlyInAnyOrder("A50% → 50%", "B100% → 100%", "D0% → 50%", "<i>50% → 0%");
      assertThat(page.texts("#changes .edge")).hasSize(3);
      assertThat(page.text("#summary")).contains("1 gained, 1 lost, 2 kept", "1 new, 1 gone");
    }
  }

  @Test
  void equalResultsGiveOnlyTheHeader() throws IOException {
    search("old", "A B 1", PAIRS);
    search("new", "B A 1", PAIRS);
    assertThat(diff("--exit-code").out()).isEqualTo(HEADER);
  }

  @Test
  void anEmptyResultCanBeCompared() throws IOException {
    search("old", "A B 1; B C 1", TRIPLES);
    search("new", "A B 1; C D 1", TRIPLES);
    assertThat(reasons()).containsExactly("lost edge: B -- C");
  }

  @Test
  void namesMayHoldQuotesAndBrackets() throws IOException {
    search("old", "l(2)gl 5'-NT 3; 5'-NT a,[b] 2; x\"y é 1", PAIRS);
    search("new", "5'-NT a,[b] 2; x\"y é 1.5", PAIRS);
    assertThat(diff("--reasons").out().lines().skip(1))
        .containsExactly(
            "moved\t'5''-NT'('a,[b]')\t2\t1\t2.000000\t2.000000\t",
            "rescored\t'x\"y'(é)\t3\t2\t1.000000\t1.500000\t",
            "gone\t'5''-NT'('l(2)gl')\t1\t\t3.000000\t\tlost edge: 5'-NT -- l(2)gl");
  }

  @Test
  void aReversedEdgeIsLostOnlyIfNoOtherRootWillDo() throws IOException {
    search("old", "A B 5", PAIRS + " --directed -k 1");
    search("new", "B A 5", PAIRS + " --directed -k 1");
    assertThat(diff().out()).isEqualTo(HEADER);
    search("new", "B A 5; C D 6", PAIRS + " --directed -k 1");
    assertThat(reasons()).singleElement().asString().startsWith("outranked: it scores 5.0");
    search("new", "B A 5", PAIRS + " --directed -k 1 --distinct trees");
    assertThat(reasons()).containsExactly("lost edge: A -> B");
  }

  @Test
  void aVertexSetOutlivesAnEdge() throws IOException {
    String flags = TRIPLES + " --distinct vertices -k 1";
    search("old", "A B 5; B C 5; A C 1", flags);
    search("new", "A B 5; A C 1", flags);
    assertThat(diff().out()).contains("rescored\t").doesNotContain("gone");
    search("new", "A B 5; A C 1; D E 4; E F 4", flags);
    assertThat(reasons()).singleElement().asString().startsWith("lost edge: B -- C (other edges");
    search("new", "A B 5; C D 1; D E 4; E F 4", flags);
    assertThat(reasons()).containsExactly("lost edge: B -- C");
  }

  @Test
  void tellsTheOtherCausesApart() throws IOException {
    search("old", "A B 5", PAIRS + " -k 1");
    search("new", "A B 5; B C 1", TRIPLES + " -k 1");
    assertThat(reasons()).containsExactly("size limit: its size is 2, not 3 to 3");
    assertThat(diff().err()).contains("warning", "--min-size (2, now 3), -m (2, now 3)");
    search("new", "A B 5; C D 7", PAIRS + " --min-score 6");
    assertThat(reasons()).containsExactly("score limit: it scores 5.000000, below --min-score");
    Path grammar = Files.writeString(dir.resolve("g"), "S -> [=C](T)\nT -> _");
    search("new", "A B 5; C D 1", "--grammar " + grammar);
    assertThat(reasons()).containsExactly("no match: the grammar no longer accepts it");
    search("old", "A B 5", "--grammar path -m 1");
    search("new", "A C 5", "--grammar path -m 1");
    assertThat(reasons()).containsExactly("lost vertex: B");
  }

  @Test
  void aTieAtTheCutoffIsNotCalledOutranked() throws IOException {
    search("old", "A B 5; C D 5", PAIRS);
    search("new", "A B 5; C D 5", PAIRS + " -k 1");
    assertThat(reasons()).singleElement().asString().startsWith("tied: it scores 5.000000");
  }

  @Test
  void theNewRuleOfSamenessDecides() throws IOException {
    search("old", "A B 5", PAIRS + " --distinct trees");
    search("new", "A B 5", PAIRS);
    assertThat(reasons()).containsExactly("merged: it now counts as the tree at rank 1");
    assertThat(diff().err()).contains("--distinct trees", "matched by edges");
  }

  @Test
  void anInterruptedSearchMayHaveMissedATree() throws IOException {
    search("old", "A B 5", PAIRS);
    search("new", "A B 5; C D 6", PAIRS + " -k 1");
    Path run = dir.resolve("new/run.json");
    Files.writeString(
        run,
        Files.readString(run)
            .replaceAll("  \"complete\".*\n", "")
            .replace("\"top\": 1", "\"top\": 1000")
            .replace("\"seed\"", "\"complete\": false, \"seed\""));
    assertThat(reasons()).containsExactly("missed: it scores 5.000000 and belongs in the list");
    assertThat(diff().err()).contains("The new search was interrupted");
  }

  @Test
  void neverJudgesByAnotherNetwork() throws IOException {
    search("old", "A B 5", PAIRS);
    search("new", "C D 5", PAIRS);
    Path moved = Files.move(dir.resolve("new.tsv"), dir.resolve("archived.tsv"));
    assertThat(reasons()).containsExactly("unknown: the new network is not at hand");
    Files.writeString(dir.resolve("new.tsv"), "E\tF\t1\n");
    assertThat(reasons()).containsExactly("unknown: the new network is not at hand");
    assertThat(diff().err()).contains("unknown", "new.tsv", "--network FILE");
    assertThat(reasons("--network", moved)).containsExactly("lost edge: A -- B");
    run("--network", dir.resolve("old.tsv")).assertRefused("--network", "SHA-256 differs");
  }

  @Test
  void withoutTheLabelsOnlyLostEdgesAreKnown() throws IOException {
    Path labels = Files.writeString(dir.resolve("labels.tsv"), "E\tkinase\t1\n");
    search("old", "A B 5; C D 4", PAIRS);
    search("new", "C D 4; E F 5", PAIRS + " -k 1 --labels " + labels);
    Path moved = Files.move(labels, dir.resolve("archived.tsv"));
    assertThat(reasons()).containsExactly("lost edge: A -- B", "unknown: it lost no edge");
    assertThat(diff().err()).contains("--labels FILE");
    assertThat(reasons("--labels", moved).get(1)).startsWith("outranked");
  }

  @Test
  void findsARelativePathAboveTheResult() throws IOException {
    search("old", "A B 5", PAIRS);
    search("new", "C D 5", PAIRS);
    Path run = dir.resolve("new/run.json");
    Files.writeString(run, Files.readString(run).replace(dir + "/", ""));
    assertThat(reasons()).containsExactly("lost edge: A -- B");
  }

  @Test
  void takesReasonsOnlyFromTheChangesAgainstTheSameResult() throws IOException {
    search("old", "A B 5", PAIRS);
    search("new", "C D 5", PAIRS);
    Files.writeString(dir.resolve("new/changes.tsv"), diff("--reasons").out());
    Files.delete(dir.resolve("new.tsv"));
    assertThat(reasons()).containsExactly("lost edge: A -- B");
    search("old", "A B 4", PAIRS);
    assertThat(reasons()).singleElement().asString().startsWith("unknown");
  }

  @Test
  void refusesWhatIsNoResult() throws IOException {
    search("old", "A B 5", PAIRS);
    run().assertRefused("There is no folder", "new");
    Invocation.of("diff", dir.resolve("old")).assertRefused("NEW_DIR");
  }

  /** Searches a network, given as rows like {@code A B 1; B C 2}, into the folder of that name. */
  private void search(String name, String edges, String flags) throws IOException {
    Path network = dir.resolve(name + ".tsv");
    Files.writeString(
        network, "source\ttarget\tweight\n" + edges.replace("; ", "\n").replace(' ', '\t'));
    List<Object> words = new ArrayList<>(List.of("search", "--network", network));
    words.addAll(List.of("--out", dir.resolve(name)));
    words.addAll(List.of(flags.split(" ")));
    Invocation.of(words.toArray()).assertDone();
  }

  private Invocation run(Object... flags) {
    List<Object> words = new ArrayList<>(List.of("diff", dir.resolve("old"), dir.resolve("new")));
    words.addAll(List.of(flags));
    return Invocation.of(words.toArray());
  }

  private Invocation diff(Object... flags) {
    return run(flags).assertDone();
  }

  private List<String> reasons(Object... flags) {
    List<Object> words = new ArrayList<>(List.of("--reasons"));
    words.addAll(List.of(flags));
    return diff(words.toArray())
        .out()
        .lines()
        .filter(row -> row.startsWith("gone\t"))
        .map(row -> row.split("\t", -1)[6])
        .toList();
  }
}
