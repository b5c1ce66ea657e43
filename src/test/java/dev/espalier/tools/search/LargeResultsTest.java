package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the other commands make of trees of 150 genes. */
class LargeResultsTest {
  @TempDir Path scratch;

  @Test
  void aResultIsReusedAndExported() throws IOException {
    Path network = LargeTree.BROOM.write(scratch.resolve("network.tsv"));
    Path first = scratch.resolve("first");
    Path second = scratch.resolve("second");
    LargeTree.search(network, first, "-k", 5);

    assertThat(LargeTree.search(network, second, "-k", 5, "--previous", first).err())
        .contains("Reused:", "Changes: None.");
    assertThat(second.resolve("trees.jsonl")).hasSameBinaryContentAs(first.resolve("trees.jsonl"));

    Invocation.of("export", second, "--format", "sif").assertDone();
    assertThat(Files.readAllLines(second.resolve("trees.sif"))).hasSize(LargeTree.SIZE - 1);
  }

  @Test
  void aGoneTreeHasItsReasonAndAShortLineInTheSummary() throws IOException {
    Path network = LargeTree.PATH.write(scratch.resolve("network.tsv"));
    Path old = scratch.resolve("old");
    LargeTree.search(network, old, "-k", 1, "--distinct", "vertices");

    LargeTree.PATH.write(network, "G1\tHEAVY\t9");
    String summary =
        LargeTree.search(network, scratch.resolve("more"), "-k", 1, "--previous", old).err();
    assertThat(summary)
        .containsPattern("Rank 1, 150 vertices from \\w+: outranked: it scores 160.175000");

    List<String> rows = Files.readAllLines(network);
    rows.removeIf(row -> row.startsWith("G50\tG51\t"));
    Files.write(network, rows);
    assertThat(reason(network, old))
        .contains("lost edge", "G50", "G51")
        .doesNotContain("still join");

    rows.add("G1\tG149\t1");
    Files.write(network, rows);
    assertThat(reason(network, old)).contains("lost edge", "other edges still join");
  }

  @Test
  void shufflesOfEqualWeightsAllTie() throws IOException {
    Path network = LargeTree.BINARY.write(scratch.resolve("network.tsv"));
    Path labels = Files.writeString(scratch.resolve("labels.tsv"), "G1\thit\nG100\thit\n");
    Path out = scratch.resolve("out");

    LargeTree.search(network, out, "-k", 2, "--labels", labels, "--permutations", 3);

    assertThat(Files.readAllLines(out.resolve("results.tsv")).subList(1, 3))
        .allMatch(row -> row.endsWith("\t1"));
  }

  private String reason(Path network, Path old) {
    Path now = scratch.resolve("now");
    LargeTree.search(network, now, "-k", 1, "--distinct", "vertices");
    return Invocation.of("diff", old, now, "--reasons")
        .assertDone()
        .out()
        .lines()
        .filter(row -> row.startsWith("gone"))
        .map(row -> row.substring(row.lastIndexOf('\t')))
        .findFirst()
        .orElseThrow();
  }
}
