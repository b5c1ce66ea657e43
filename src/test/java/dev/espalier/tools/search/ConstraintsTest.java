package dev.espalier.tools.search;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code --require}, {@code --at-least}, {@code --at-most} and {@code --max-overlap}, as a user
 * meets them.
 */
class ConstraintsTest {
  @TempDir Path folder;
  private Path network;
  private Path labels;

  /** A chain from A to G, in which the earlier vertices weigh more. */
  @BeforeEach
  void writeChain() throws IOException {
    network =
        Files.writeString(
            folder.resolve("chain.tsv"), "A\tB\t0\nB\tC\t0\nC\tD\t0\nD\tE\t0\nE\tF\t0\nF\tG\t0\n");
    labels =
        Files.writeString(
            folder.resolve("labels.tsv"),
            "A\tup\t64\nB\tup\t32\nC\tup\t16\nD\tdown\t8\nE\tdown\t4\nF\tdown\t2\nG\tdown\t1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--require E -k 2; 28 14",
        "--require C --require E; 28",
        "--at-least 2:down -k 2; 28 14",
        "--at-most 1:up --at-most 1:[=A|=D] -k 2; 64 32",
        "--max-overlap 0; 112 14 1",
        "--max-overlap 0.4; 112 28 7",
        "--max-overlap 0 --require C; 112 28 16",
        "--max-overlap 0.4 --pool 2 -k 2; 112",
        "--vertex-cost 20 -k 1; 56",
        "--hub-penalty 10 --vertex-factor 0.5 -k 1; 22"
      })
  void theyGiveTheBestTreesThatMeetThem(String flags, String scores) {
    for (String plan : List.of("auto", "color", "paper")) {
      Invocation run = search(flags + " --plan " + plan).assertDone();
      assertThat(run.out().lines().skip(1).map(line -> line.split("\t")[1].replace(".000000", "")))
          .as(plan)
          .containsExactly(scores.split(" "));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--require A --require G; both fits the grammar and meets --require",
        "--require A --require B --require C --require D; --require names 4 vertices, but -m is 3",
        "--at-least 4:down; more vertices than -m 3",
        "--at-least 2:=A; 1 passes that test",
        "--require A --at-most 0:up; 1 required vertex passes"
      })
  void anEmptyResultGivesItsCause(String flags, String cause) {
    assertThat(search(flags).assertDone().err()).contains(cause);
  }

  @Test
  void mistakesAreRefusedOrNamed() {
    search("--require a").assertRefused("--require names", "Did you mean A?");
    search("--require B --exclude B").assertRefused("--exclude has removed");
    search("--at-least up").assertRefused("--at-least", "3:kinase");
    search("--at-most 1:[up").assertRefused("--at-most", "never closed");
    assertThat(search("--at-most 1:upp").assertDone().err())
        .contains("No vertex has the label 'upp'");
  }

  @Test
  void aFolderKeepsThemAndIsNotReusedWithout() throws IOException {
    Path required = Files.writeString(folder.resolve("genes.txt"), "E\nD\n");
    Path with = folder.resolve("with");
    Path without = folder.resolve("without");
    search("--require " + required + " --at-least 1:up --out " + with).assertDone();
    assertThat(with.resolve("run.json")).content().contains("\"require\"", "\"1:up\"", "genes.txt");
    assertThat(
            search("--require D --require E --at-least 1:up --previous " + with).assertDone().err())
        .contains("Reused");

    assertThat(search("--previous " + with + " --out " + without).assertDone().err())
        .doesNotContain("Reused");
    Invocation diff = Invocation.of("diff", without, with, "--reasons").assertDone();
    assertThat(diff.out()).contains("fails --require or --at-least").doesNotContain("missed");
    assertThat(diff.err()).contains("--require (not given, now D E)");
  }

  private Invocation search(String flags) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "search", "--network", network, "--labels", labels, "--grammar", "tree", "-m", 3));
    words.addAll(List.of(flags.split(" ")));
    return Invocation.of(words.toArray());
  }
}
