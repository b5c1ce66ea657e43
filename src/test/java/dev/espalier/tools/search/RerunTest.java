package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import dev.espalier.testing.NetworkPair;
import dev.espalier.testing.Shared;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --previous} may save work, but must change no score. */
class RerunTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"edges", "trees", "vertices"})
  void aRerunGivesTheScoresOfAColdRun(String distinct) throws IOException {
    List<String> variations =
        List.of(
            "--plan auto",
            "--plan exact",
            "--plan color --epsilon 1e-6",
            "--mean",
            "--min-score 4");
    for (int seed = 0; seed < 10; seed++) {
      NetworkPair pair = new NetworkPair(100 + seed, dir.resolve("pair" + seed));
      List<Object> flags = new ArrayList<>(List.of("--distinct", distinct));
      flags.addAll(List.of(variations.get(seed % variations.size()).split(" ")));
      Path old = pair.search("old", "old", flags.toArray());
      Path cold = pair.search("new", "cold", flags.toArray());
      flags.addAll(List.of("--previous", old));
      Path rerun = pair.search("new", "rerun", flags.toArray());
      assertThat(Workload.scoresIn(rerun)).as("seed %d", seed).isEqualTo(Workload.scoresIn(cold));
      assertChangesAreThoseOfAFreshDiff(old, rerun);
    }
  }

  @Test
  void aRerunOnTheNextIrefindexGivesTheScoresOfAColdRun() throws IOException {
    Path old = cascades(13, "old");
    Path cold = cascades(14, "cold");
    Path rerun = cascades(14, "rerun", "--previous", old);
    assertThat(Workload.scoresIn(rerun))
        .hasSize(1000)
        .isEqualTo(Workload.scoresIn(cold))
        .isNotEqualTo(Workload.scoresIn(old));
    assertChangesAreThoseOfAFreshDiff(old, rerun);
  }

  private Path cascades(int release, String folder, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("search", "--grammar", "cascade"));
    words.addAll(List.of("-m", 9, "-k", 1000, "--out", dir.resolve(folder)));
    words.addAll(
        List.of("--network", Shared.file("data/human/interactome-irefindex" + release + ".tsv")));
    words.addAll(List.of("--labels", Shared.file("data/human/interferon-labels.tsv")));
    words.addAll(List.of(flags));
    Invocation.of(words.toArray()).assertDone();
    return dir.resolve(folder);
  }

  private static void assertChangesAreThoseOfAFreshDiff(Path old, Path rerun) throws IOException {
    String written = Files.readString(rerun.resolve("changes.tsv"));
    Files.delete(rerun.resolve("changes.tsv")); // Or the diff would copy its reasons.
    assertThat(written)
        .isEqualTo(Invocation.of("diff", old, rerun, "--reasons").assertDone().out())
        .doesNotContain("\tunknown:");
  }
}
