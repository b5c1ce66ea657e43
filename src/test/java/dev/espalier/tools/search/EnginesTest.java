package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same seed gives the same bytes wherever the tasks run, even where ties leave a choice. */
class EnginesTest {
  @TempDir Path folder;
  private Path network;
  private int runs;

  @BeforeEach
  void writeNetworkFullOfTies() throws IOException {
    Random random = new Random(5);
    StringBuilder edges = new StringBuilder();
    for (int i = 0; i < 400; i++) {
      edges.append(
          "g%d\tg%d\t%d\n"
              .formatted(random.nextInt(120), random.nextInt(120), 1 + random.nextInt(9)));
    }
    network = Files.writeString(folder.resolve("network.tsv"), edges);
  }

  @Integration
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--plan exact -m 11",
        "--colors 9 -m 7 --epsilon 0.9",
        "--plan paper -m 5",
        "-m 60",
        "-m 12 -k 6 --max-overlap 0.3 --require g7"
      })
  void threadsAndSparkAndRealExecutorsAgree(String flags) throws IOException {
    Result threads = search(flags);
    assertThat(threads.run())
        .contains(
            "\"engine\": \"threads\"",
            flags.contains("overlap") ? "\"trees\": 6" : "\"tiedAtCutoff\": true");
    for (String where :
        List.of(
            "--master local[2] --partitions 1",
            "--master local[2] --partitions 7",
            "--master local-cluster[2,1,1024] --partitions 3")) {
      Result spark = search(flags + " " + where);
      assertThat(spark.run()).contains("\"engine\": \"spark\"");
      assertThat(spark.table()).as(where).isEqualTo(threads.table());
      assertThat(spark.trees()).as(where).isEqualTo(threads.trees());
      assertThat(spark.counts()).as(where).isEqualTo(threads.counts());
    }
  }

  @Test
  void theSeedChoosesAmongTiesAndChangesNoScore() throws IOException {
    String one = search("-m 7 --seed 1").table();
    String other = search("-m 7 --seed 2").table();
    assertThat(other).isNotEqualTo(one);
    assertThat(other.replaceAll("\t[^\t]*\n", "\n")).isEqualTo(one.replaceAll("\t[^\t]*\n", "\n"));
  }

  @Integration
  @Test
  void aWrongMasterIsNamed() {
    Invocation.of("search", "--network", network, "--grammar", "tree", "--master", "locl[2]")
        .assertRefused("locl[2]", "--master");
  }

  private record Result(String table, String trees, String run) {
    List<String> counts() {
      return run.lines()
          .filter(line -> line.matches(".*\"(errorBound|colors|iterations)\".*"))
          .toList();
    }
  }

  private Result search(String flags) throws IOException {
    Path out = folder.resolve("run" + runs++);
    List<Object> words = new ArrayList<>(List.of("search", "--network", network, "--out", out));
    words.addAll(
        List.of(("--grammar tree " + (flags.contains("-k") ? "" : "-k 300 ") + flags).split(" ")));
    Invocation.of(words.toArray()).assertDone();
    return new Result(
        Files.readString(out.resolve("results.tsv")),
        Files.readString(out.resolve("trees.jsonl")),
        Files.readString(out.resolve("run.json")));
  }
}
