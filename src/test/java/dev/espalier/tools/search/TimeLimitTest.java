package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.BadInputException;
import dev.espalier.SearchResult;
import dev.espalier.TreeSearch;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The time limit and the upper bound, as a user meets them. */
class TimeLimitTest {
  private static final Path NETWORK = Path.of("src/test/resources/checkpoint-v1/network.tsv");
  private static final String SHORT = "--plan exact -m 5 -k 20";

  /** Billions of colorings, so that only the limit ends it, however fast the machine is. */
  private static final String ENDLESS = "--plan paper -m 16 -k 2 --epsilon 1e-300";

  /** Over before the search first asks, however fast the machine is. */
  private static final String AT_ONCE = " --time-limit 1e-9";

  @TempDir Path out;

  @Test
  void endsAnEndlessSearchWithStatusZeroAndACheckpoint() throws IOException {
    assertThat(search(ENDLESS + " --time-limit 0.3").assertDone().err())
        .contains(
            "Bound:", "The time limit of 0.3 s ended the run.", "with a longer limit goes on");
    assertThat(run().path("complete").asBoolean(true)).isFalse();
    assertThat(run().path("upperBound").isNumber()).isTrue();
    assertThat(run().at("/options/timeLimit").asDouble()).isEqualTo(0.3);
    assertThat(search(ENDLESS + " --time-limit 0.4").assertDone().err()).contains("Resuming");
  }

  @Test
  void aLongerLimitFinishesAndLeavesNoTraceInThePage(@TempDir Path unlimited) throws IOException {
    assertThat(search(SHORT + AT_ONCE).assertDone().err()).contains("No tree scores more than");
    double early = SearchResult.open(out).upperBound();

    assertThat(search(SHORT + " --time-limit 1e300").assertDone().err())
        .doesNotContain("Limit:", "Bound:");
    SearchResult result = SearchResult.open(out);
    assertThat(result.complete()).isTrue();
    assertThat(result.upperBound()).isEqualTo(result.trees().get(0).score()).isLessThan(early);
    assertThat(search(SHORT + AT_ONCE).assertDone().err())
        .contains("Reused:")
        .doesNotContain("Limit:");

    search(SHORT, unlimited).assertDone();
    assertThat(out.resolve("report.html")).hasSameBinaryContentAs(unlimited.resolve("report.html"));
  }

  @Test
  void aRunCutShortSaysEvenUnderQuietThatItReplacedNothing() throws IOException {
    search(SHORT).assertDone();
    JsonNode before = run();
    assertThat(search(ENDLESS + AT_ONCE + " -q").assertDone().err())
        .contains("its trees are not written", "not complete");
    assertThat(run()).isEqualTo(before);
  }

  @Test
  void coversThePermutations() {
    builder().outputFolder(out).run();
    SearchResult result =
        builder().outputFolder(out).permutations(1_000_000).timeLimit(Duration.ofMillis(1)).run();
    assertThat(result.complete()).isFalse();
    assertThat(result.upperBound()).isEqualTo(result.trees().get(0).score());
    assertThat(result.summary())
        .anyMatch(line -> line.endsWith("ended the run during the permutations."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "NaN", "Infinity", "soon"})
  void refusesALimitThatIsNotPositiveAndFinite(String seconds) {
    search(SHORT + " --time-limit " + seconds).assertRefused("--time-limit");
  }

  @Test
  void theBuilderRefusesNoTime() {
    assertThatThrownBy(() -> builder().timeLimit(Duration.ZERO).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--time-limit");
  }

  @Test
  void aProvenEmptyResultHasNoBound() throws IOException {
    assertThat(builder().minScore(1e5).outputFolder(out).run().upperBound())
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(run().path("upperBound").isNull()).isTrue();
    assertThat(SearchResult.open(out).upperBound()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aFolderWithoutTheFieldGivesATrueBound() throws IOException {
    assertThat(SearchResult.open(Path.of("src/test/resources/result-folder-v1")).upperBound())
        .isEqualTo(Double.POSITIVE_INFINITY);

    search(SHORT).assertDone();
    double best = SearchResult.open(out).upperBound();
    Path file = out.resolve("run.json");
    Files.writeString(file, Files.readString(file).replace("upperBound", "unknown"));
    assertThat(SearchResult.open(out).upperBound()).isEqualTo(best);
  }

  private static TreeSearch.Builder builder() {
    return TreeSearch.in(NETWORK).builtInGrammar("tree").addLabel("g1", "hit", 5).maxSize(5).top(3);
  }

  private JsonNode run() throws IOException {
    return new ObjectMapper().readTree(out.resolve("run.json").toFile());
  }

  private Invocation search(String flags) {
    return search(flags, out);
  }

  private static Invocation search(String flags, Path folder) {
    List<Object> words =
        new ArrayList<>(
            List.of("search", "--network", NETWORK, "--grammar", "tree", "--out", folder));
    words.addAll(List.of(flags.split(" ")));
    return Invocation.of(words.toArray());
  }
}
