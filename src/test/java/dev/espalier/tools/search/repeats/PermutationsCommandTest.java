package dev.espalier.tools.search.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code search --permutations}, as a user meets it. */
class PermutationsCommandTest {
  @TempDir Path folder;

  /** Every gene of the ring weighs 1, so no shuffle can change a score. */
  @ParameterizedTest
  @ValueSource(strings = {"all", "labelled"})
  void aWeightWithoutALabelMovesLikeAnyOther(String scope) throws IOException {
    Path ring = write("ring.tsv", "source\ttarget\n", i -> "g" + i + "\tg" + (i + 1) % 30 + "\n");
    Path weights = write("weights.tsv", "gene\tscore\n", i -> "g" + i + "\t1\n");
    Path mixed =
        write(
            "mixed.tsv",
            "vertex\tlabel\tweight\n",
            i -> "g" + i + (i % 3 == 0 ? "\tup" : "\t") + "\t1\n");
    for (Path labels : List.of(weights, mixed)) {
      Path out = folder.resolve("out");
      Invocation run =
          Invocation.of(
                  "search",
                  "--network",
                  ring,
                  "--labels",
                  labels,
                  "--grammar",
                  "tree",
                  "-m",
                  4,
                  "-k",
                  1,
                  "--permutations",
                  99,
                  "--shuffle",
                  scope,
                  "--out",
                  out)
              .assertDone();
      assertThat(out.resolve("permutations.tsv"))
          .content()
          .endsWith("1\t7.000000\t1\t7.000000\t7.000000\t1\n");
      assertThat(run.err().contains("no shuffle changes anything"))
          .isEqualTo(labels.equals(weights));
    }
  }

  /** Without a folder, the shuffles skip the trees that are too low to matter. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-k 1",
        "-k 30",
        "-k 30 --mean",
        "-k 5 --max-overlap 0.5",
        "-k 5 --require STAT1 --at-least 1:t3 --hub-penalty 0.3"
      })
  void pIsTheSameWithAndWithoutAFolder(String flags) {
    String test = flags + " --permutations 39 --shuffle labelled";
    String table = search(test).assertDone().out();
    search(test, "--out", folder).assertDone();
    assertThat(table.lines()).hasSizeGreaterThan(1);
    assertThat(folder.resolve("results.tsv")).hasContent(table);
  }

  @Test
  void theSummarySaysWhatIsTestedAndAFolderFollowsTheScope() {
    assertThat(search("-k 3 --permutations 9", "--out", folder).assertDone().err())
        .contains("among vertices of like degree", "tests whether the labelled genes lie closer");
    assertThat(folder.resolve("run.json")).content().containsPattern("\"shuffle\" ?: \"all\"");
    assertThat(
            search("-k 3 --permutations 9 --shuffle labelled", "--out", folder).assertDone().err())
        .contains("among labelled vertices", "tests whether it matters which", "Reused");
    assertThat(folder.resolve("run.json")).content().containsPattern("\"shuffle\" ?: \"labelled\"");
    search("--shuffle labelled").assertRefused("--permutations");
    search("--permutations 9 --shuffle some").assertRefused("--shuffle");
  }

  private Path write(String name, String header, IntFunction<String> row) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        header + IntStream.range(0, 30).mapToObj(row).collect(Collectors.joining()));
  }

  static Invocation search(String flags, Object... more) {
    String line =
        "search --network data-samples/interferon-network.tsv --labels data-samples/interferon-labels.tsv --grammar cascade -m 5 "
            + flags;
    return Invocation.of(Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray());
  }
}
