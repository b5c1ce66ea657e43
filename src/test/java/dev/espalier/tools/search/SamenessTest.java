package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The warnings of a hub or a module that fills the list. */
class SamenessTest {
  @TempDir Path scratch;

  @Test
  void theAdvisedPenaltyKeepsTheHubFromFillingTheList() throws IOException {
    String warned = search("tree", "-k", 20);
    assertThat(warned).contains("The hub HUB, with 60 neighbors, is in all 20 trees");
    String penalty = warned.replaceAll("(?s).*--hub-penalty (\\d+(\\.\\d+)?).*", "$1");
    Path out = scratch.resolve("out");
    assertThat(search("tree", "-k", 20, "--hub-penalty", penalty, "--out", out))
        .doesNotContain("The hub");
    assertThat(Files.readAllLines(out.resolve("results.tsv")))
        .filteredOn(row -> row.contains("HUB"))
        .hasSizeLessThan(10);
  }

  @Test
  void aModuleThatFillsTheListIsToldAndStored() throws IOException {
    Path out = scratch.resolve("out");
    assertThat(search("tree", "-k", 20, "--out", out))
        .contains("One module fills", "--max-overlap 0.3 -k 10");
    assertThat(out.resolve("run.json")).content().contains("One module fills");
    assertThat(search("tree", "-k", 10, "--max-overlap", 0.8)).doesNotContain("One module");
  }

  @Test
  void shortAndWholeListsGetNoWarning() throws IOException {
    assertThat(search("tree", "-k", 1)).doesNotContain("warning");
    assertThat(search("tree", "-k", 1000, "--min-score", 5.65)).doesNotContain("warning");
  }

  @Test
  void aHubThatTheGrammarAsksForIsNoNews() throws IOException {
    Path labels = Files.writeString(scratch.resolve("labels.tsv"), "HUB\tbait\n");
    for (String test : List.of("[=HUB]", "bait")) {
      Path grammar =
          Files.writeString(scratch.resolve("g.grammar"), "S -> " + test + "(L+)\nL -> _\n");
      assertThat(search(grammar, "-k", 20, "--labels", labels)).doesNotContain("The hub");
    }
  }

  @Test
  void aRequiredHubIsNoNews() throws IOException {
    Path out = scratch.resolve("out");
    assertThat(search("tree", "-k", 20, "--require", "HUB", "--out", out))
        .doesNotContain("The hub");
    assertThat(out.resolve("context.json"))
        .content()
        .contains("\"HUB\",\"degree\":60,\"fixed\":true");
  }

  /** A ring of 60, with a hub whose spokes get lighter around it. */
  private String search(Object grammar, Object... more) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      rows.add("G" + i + "\tG" + (i + 1) % 60 + "\t1");
      rows.add("HUB\tG" + i + "\t" + (200 - 3 * i) / 100.0);
    }
    Path network = Files.write(scratch.resolve("network.tsv"), rows);
    List<Object> words =
        new ArrayList<>(List.of("search", "--network", network, "--grammar", grammar, "-m", 4));
    words.addAll(List.of(more));
    return Invocation.of(words.toArray()).assertDone().err();
  }
}
