package dev.espalier.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.Consensus;
import dev.espalier.Enrich;
import dev.espalier.IndexBuild;
import dev.espalier.Learn;
import dev.espalier.NetworkInput;
import dev.espalier.Operation;
import dev.espalier.Screen;
import dev.espalier.TreeSearch;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Stops;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command with pieces of work is stopped halfway, and resumed by another JVM. */
@Integration
class ResumedCommandsTest {
  @TempDir Path scratch;

  private static Path sample(String name) {
    return Path.of("data-samples", name);
  }

  private TreeSearch.Builder search() {
    return TreeSearch.in(NetworkInput.of(sample("interferon-network.tsv")))
        .addLabels(sample("interferon-labels.tsv"))
        .grammar("cascade")
        .maxSize(5)
        .top(5)
        .outputFolder(scratch.resolve("out"));
  }

  @Test
  void enrich() throws Exception {
    search().run();
    Path out = scratch.resolve("out");
    Path sets = sample("interferon-sets.gmt");
    new Enrich()
        .result(out)
        .sets(sets)
        .permutations(30)
        .listener(Stops.in("permutations", 0.5))
        .run();

    assertResumesToTheSameOutput("enrich", out, "--sets", sets, "--permutations", 30);
    assertThat(out.resolve("checkpoint-pieces")).doesNotExist();
  }

  @Test
  void learn() throws Exception {
    Path network = sample("interferon-network.tsv");
    Path examples = Files.writeString(scratch.resolve("known.tsv"), "IFNAR2\tSTAT2\nSTAT2\tIRF9\n");
    String grammar = "A -> _(B); B -> _(C); B -> _; C -> _";
    stop(
        Learn.in(NetworkInput.of(network))
            .addExamples(examples)
            .grammar(grammar)
            .maxSize(3)
            .checkpoints(scratch.resolve("out")),
        "trying each rule");

    assertResumesToTheSameOutput(
        "learn",
        "--network",
        network,
        "--examples",
        examples,
        "--grammar",
        grammar,
        "-m",
        3,
        "--checkpoints",
        scratch.resolve("out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"permutations", "stability"})
  void repeatedSearches(String stage) throws Exception {
    search().permutations(30).stability(30).listener(Stops.in(stage, 0.5)).run();
    assertResumes(
        "search --network ~interferon-network.tsv --labels ~interferon-labels.tsv --grammar cascade -m 5 -k 5 --permutations 30 --stability 30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"screening", "shuffling"})
  void screen(String stage) throws Exception {
    stop(
        Screen.in(NetworkInput.of(sample("interferon-network.tsv")))
            .sets(sample("interferon-sets.gmt"))
            .hits(sample("virus-targets.tsv"))
            .permutations(20)
            .outputFolder(scratch.resolve("out")),
        stage);
    assertResumes(
        "screen --network ~interferon-network.tsv --sets ~interferon-sets.gmt --hits ~virus-targets.tsv --permutations 20");
  }

  @Test
  void consensus() throws Exception {
    stop(
        Consensus.in(NetworkInput.of(sample("align/fly-network.tsv")))
            .complexes(sample("align/human-modules.gmt"))
            .sourceNetwork(sample("interferon-network.tsv"))
            .addSimilarity(sample("align/human-fly.tsv"))
            .outputFolder(scratch.resolve("out")),
        "aligning trees");
    assertResumes(
        "consensus --network ~align/fly-network.tsv --complexes ~align/human-modules.gmt --source-network ~interferon-network.tsv --similarity ~align/human-fly.tsv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aligning references", "searching the index"})
  void indexBuild(String stage) throws Exception {
    stop(
        IndexBuild.of(NetworkInput.of(sample("index/networks")))
            .addSimilarity(sample("index/orthologs.tsv"))
            .references(1)
            .referenceSize(3)
            .outputFolder(scratch.resolve("out")),
        stage);
    assertResumes(
        "index build --networks ~index/networks --similarity ~index/orthologs.tsv --references 1 --reference-size 3");
  }

  private static void stop(Operation<?, ?> operation, String stage) {
    assertThatThrownBy(() -> operation.listener(Stops.in(stage, 0.5)).run())
        .isInstanceOf(CancellationException.class);
  }

  private void assertResumes(String command) throws Exception {
    Path out = scratch.resolve("out");
    Path undisturbed = scratch.resolve("undisturbed");
    Invocation resumed =
        Invocation.inNewJvm(List.of("-XX:TieredStopAtLevel=1"), words(command, out));
    Invocation.of(words(command, undisturbed)).assertDone();

    assertThat(resumed.assertDone().err()).containsPattern("Resuming from .* pieces done");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder(undisturbed.toFile().list());
    for (String name : undisturbed.toFile().list()) {
      if (!name.matches("run.json|report.*")) { // These tell the time.
        assertThat(out.resolve(name)).hasSameBinaryContentAs(undisturbed.resolve(name));
      }
    }
  }

  private static void assertResumesToTheSameOutput(Object... command) throws Exception {
    Invocation resumed =
        Invocation.inNewJvm(List.of("-XX:TieredStopAtLevel=1"), command).assertDone();
    Invocation undisturbed = Invocation.of(command).assertDone();

    assertThat(resumed.err()).containsPattern("Resuming from .* pieces done");
    assertThat(undisturbed.err()).doesNotContain("Resuming");
    assertThat(resumed.out()).isNotEmpty().isEqualTo(undisturbed.out());
  }

  private static Object[] words(String command, Path out) {
    return Stream.concat(
            Stream.of(command.replace("~", "data-samples/").split(" ")), Stream.of("--out", out))
        .toArray();
  }
}
