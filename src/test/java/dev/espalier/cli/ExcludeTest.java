package dev.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.read.names.GivenNames;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Vertices that are left out by name, and what becomes of their labels. */
class ExcludeTest {
  @TempDir Path folder;
  private Path network;

  @BeforeEach
  void writeNetwork() throws IOException {
    network = write("network", "UBC A 1\nUBC B 1\nUBC C 1\nUBC LEAF 1\nA B 1\nB C 1\nC D 1\nD E 1");
  }

  @Test
  void takesNamesAndFilesTogetherAndThroughTheMap() throws IOException {
    Invocation run =
        Invocation.of(
            "inspect",
            network,
            "--exclude",
            "P0CG48",
            "--exclude",
            write("one", "E\n"),
            "--exclude",
            write("two", "D\nZ\n"),
            "--map",
            write("map", "P0CG48 UBC"));

    assertThat(run.assertDone().out().lines()).contains("vertices\t3", "excluded_names\t3");
  }

  @Test
  void letsNoMistakePassSilently() {
    Invocation.of("inspect", network, "--exclude", "hubs.txt").assertRefused("neither a file");
    Invocation.of("inspect", network, "--exclude", "lists/hubs").assertRefused("neither a file");
    Invocation.of("inspect", network, "--exclude", "").assertRefused("empty");
    assertThat(Invocation.of("inspect", network, "--exclude", "ubc").assertDone().err())
        .contains("neither a file nor a vertex", "Did you mean UBC?");
    assertThat(Invocation.of("inspect", network, "--exclude", "A,B").err())
        .contains("the flag before each name");
  }

  @Test
  void storesNamesForDiffAndEnrich() throws IOException {
    Path old = folder.resolve("old");
    Path now = folder.resolve("now");
    search("--out", old);
    search(
        "--out",
        now,
        "--exclude",
        "UBC",
        "--exclude",
        write("a", "E"),
        "--exclude",
        write("b", "Z"));

    assertThat(Invocation.of("diff", old, now, "--reasons").assertDone().err())
        .contains("--exclude NAME (not given, now UBC)");
    Path sets = write("sets.gmt", "S\tna\tA\tB\tC\tD\tE\tUBC\tLEAF");
    assertThat(Invocation.of("enrich", now, "--sets", sets, "--no-save").assertDone().err())
        .containsPattern("\\b4 \\(?(genes|of|the)");
  }

  @Test
  void storesAnyName() {
    GivenNames given = new GivenNames(List.of(), List.of("5' end", "'", "a b", "l(2)gl", "x'"));

    assertThat(GivenNames.ofJoinedNames(given.joinedNames())).isEqualTo(given);
  }

  @Test
  void countsLabelledGenesThatAFilterRemoved() throws IOException {
    Path labels = write("labels", "UBC t1\nLEAF t1\nE t1\nA t1\nZ t1");

    assertThat(search("--labels", labels, "--max-degree", 3, "--exclude", "E").err())
        .contains(
            "1 of 5 names matched",
            "--exclude removed 1: E.",
            "--max-degree removed 2: UBC, LEAF.",
            "Not in the network: Z\n");
    Invocation.of("inspect", network, "--labels", write("hub", "UBC\nLEAF"), "--exclude", "UBC")
        .assertRefused("--exclude removed UBC, LEAF");
  }

  @Test
  void countsWeightsThatLoseToAnotherFile() throws IOException {
    assertThat(
            search(
                    "--labels",
                    write("first", "A t1 1\nB t1 5\nC t1 2"),
                    "--labels",
                    write("second", "A t2 3\nB t2 4\nC t2 2"))
                .err())
        .contains(
            "first: 1 weight loses to a larger one in another file: A.",
            "second: 1 weight loses to a larger one in another file: B.");
  }

  private Invocation search(Object... flags) {
    Stream<Object> common = Stream.of("search", "--network", network, "--grammar", "path", "-m", 2);
    return Invocation.of(Stream.concat(common, Stream.of(flags)).toArray()).assertDone();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
