package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.SearchListener;
import dev.espalier.SearchResult;
import dev.espalier.TreeSearch;
import dev.espalier.cli.Main;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checkpoints and reruns, as a user meets them. */
class CheckpointTest {
  /** Left by version 1, halfway through each of the two searches below. They must always resume. */
  private static final Path FIXTURES = Path.of("src/test/resources/checkpoint-v1");

  private static final Path NETWORK = FIXTURES.resolve("network.tsv");
  private static final String COLORINGS = "--plan paper -m 6 -k 20";
  private static final String EXACT = "--plan exact -m 7 -k 20";

  /** Some seconds long, but short of the jobs that move to Spark. */
  private static final String LONG =
      "--plan paper -m 7 -k 3000 --epsilon 1e-15 --checkpoint-seconds 0";

  @TempDir Path scratch;
  private Path out;
  private Path checkpoint;

  @BeforeEach
  void nameFiles() {
    out = scratch.resolve("out");
    checkpoint = out.resolve("checkpoint.bin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"colorings", "exact"})
  void aCheckpointOfVersionOneResumes(String kind) throws IOException {
    String flags = kind.equals("exact") ? EXACT : COLORINGS;
    Files.copy(
        FIXTURES.resolve(kind + ".bin"), Files.createDirectory(out).resolve("checkpoint.bin"));

    assertThat(search(flags, out).assertDone().err()).contains("Resuming from the checkpoint");
    assertThat(run(out).path("resumedIterations").asLong())
        .isEqualTo(kind.equals("exact") ? 0 : 80);
    assertSameAsUndisturbed(flags);
    assertThat(Files.exists(checkpoint))
        .as("kept only if more could be added")
        .isEqualTo(!kind.equals("exact"));
  }

  @Test
  void killedAgainAndAgainItEndsWithTheBytesOfAnUndisturbedRun() throws Exception {
    for (int kill = 0; kill < 2; kill++) {
      Process process = start(LONG);
      awaitNewCheckpoint(process);
      Thread.sleep(37L * kill);
      process.destroyForcibly().waitFor();
      assertThat(out.resolve("run.json")).doesNotExist();
    }
    assertThat(search(LONG, out).assertDone().err()).contains("Resuming");
    assertThat(run(out).path("resumedIterations").asLong()).isPositive();
    assertSameAsUndisturbed(LONG);
  }

  /** A process that a test starts may ignore SIGINT. The JVM treats SIGTERM alike. */
  @ParameterizedTest
  @ValueSource(strings = {"", " --master local[2]"})
  void aSignalLeavesTheBestListSoFarWithItsBound(String master) throws Exception {
    Process process = start(LONG + master);
    awaitNewCheckpoint(process);
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(143);

    JsonNode run = run(out);
    long done = run.path("iterations").asLong();
    assertThat(run.path("complete").asBoolean(true)).isFalse();
    assertThat(done).isBetween(1L, run.path("paperIterations").asLong() - 1);
    double bound = Math.min(1, 3000 * Math.pow(1 - 5040 / Math.pow(7, 7), (double) done));
    assertThat(run.path("errorBound").asDouble() / bound).isBetween(0.999, 1.001);
    assertThat(Files.readAllLines(out.resolve("results.tsv"))).hasSize(3001);
    assertThat(scratch.resolve("err.txt"))
        .content()
        .contains("Stopped", "Resume:")
        .doesNotContain("\tat ");

    search(LONG.replace("1e-15", "0.5"), out).assertDone();
    assertThat(run(out).path("resumedIterations").asLong()).isEqualTo(done);
    assertThat(run(out).path("complete").asBoolean()).isTrue();
  }

  @Test
  void aSmallerEpsilonAddsOnlyTheMissingIterations() throws IOException {
    search("-m 6 -k 20 --colors 8", out).assertDone();
    long loose = run(out).path("iterations").asLong();
    assertThat(search("-m 6 -k 20 --colors 8 --epsilon 1e-9", out).assertDone().err())
        .contains("with " + loose + " colorings done");
    assertThat(run(out).path("resumedIterations").asLong()).isEqualTo(loose);
    assertThat(run(out).path("errorBound").asDouble()).isLessThanOrEqualTo(1e-9);
    assertSameAsUndisturbed("-m 6 -k 20 --colors 8 --epsilon 1e-9");
  }

  @Test
  void unfinishedWorkOfAnotherSearchIsNeitherUsedNorLost() throws IOException {
    Files.copy(
        FIXTURES.resolve("colorings.bin"), Files.createDirectory(out).resolve("checkpoint.bin"));
    search(COLORINGS + " --seed 2 --mean", out).assertRefused("checkpoint", "--mean, --seed");

    Path updated = scratch.resolve("network.tsv");
    Files.writeString(updated, Files.readString(NETWORK) + "g1\tg2\t20\n");
    List<String> words = command(COLORINGS, out);
    words.set(words.indexOf(NETWORK.toString()), updated.toString());
    Invocation.of(words.toArray()).assertRefused("checkpoint", "the network");
    assertThat(checkpoint).hasSameBinaryContentAs(FIXTURES.resolve("colorings.bin"));
  }

  @Test
  void aFinishedSearchMakesWayForAnotherWithAWarning() throws IOException {
    search(COLORINGS, out).assertDone();
    assertThat(search(EXACT, out).assertDone().err())
        .contains("warning: The checkpoint", "is not used")
        .doesNotContain("Resuming");
    assertSameAsUndisturbed(EXACT);
  }

  @Test
  void aDamagedCheckpointIsReportedAndSetAside() throws IOException {
    byte[] whole = Files.readAllBytes(FIXTURES.resolve("colorings.bin"));
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length - 9), new byte[0])) {
      out = Files.createTempDirectory(scratch, "out");
      Files.write(out.resolve("checkpoint.bin"), damaged);
      assertThat(search(COLORINGS, out).assertDone().err()).contains("is damaged", "afresh");
      assertThat(out.resolve("damaged-checkpoint.bin")).hasBinaryContent(damaged);
      assertThat(run(out).path("resumedIterations").asLong()).isZero();
    }
  }

  @Test
  void aCheckpointOfALaterReleaseIsRefused() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(FIXTURES.resolve("colorings.bin")));
    bytes.putInt("Espalier checkpoint\n".length(), 2);
    CRC32C sum = new CRC32C();
    sum.update(bytes.array(), 0, bytes.limit() - 4);
    bytes.putInt(bytes.limit() - 4, (int) sum.getValue());
    Files.write(Files.createDirectory(out).resolve("checkpoint.bin"), bytes.array());
    search(COLORINGS, out).assertRefused("format 2", "release");
  }

  @Test
  void aCheckpointThatCannotBeWrittenCostsOnlyAWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    SearchListener blocker =
        new SearchListener() {
          @Override
          public void progress(String stage, double fraction) {
            if (stage.equals("color coding")) {
              out.resolve("checkpoint.bin.espalier-draft/in the way").toFile().mkdirs();
            }
          }

          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    Files.copy(
        FIXTURES.resolve("colorings.bin"), Files.createDirectory(out).resolve("checkpoint.bin"));
    SearchResult result =
        TreeSearch.in(NETWORK)
            .builtInGrammar("tree")
            .plan(dev.espalier.Plan.PAPER)
            .maxSize(6)
            .top(20)
            .outputFolder(out)
            .checkpointSeconds(0)
            .listener(blocker)
            .build()
            .run();

    assertThat(result.complete()).isTrue();
    assertThat(warnings).singleElement().asString().contains("Cannot write the checkpoint");
    assertThat(checkpoint).hasSameBinaryContentAs(FIXTURES.resolve("colorings.bin"));
  }

  @Test
  void anUnchangedRerunSaysSoAndTouchesNothing() throws IOException {
    search(EXACT, out).assertDone();
    String before = Files.readString(out.resolve("run.json"));
    assertThat(search(EXACT + " --master nowhere", out).assertDone().err())
        .contains("Reused:")
        .doesNotContain("Wrote:");
    assertThat(out.resolve("run.json")).hasContent(before);

    Path next = scratch.resolve("next");
    assertThat(search(EXACT + " --previous " + out, next).assertDone().err())
        .contains("Reused:", "Changes: None");
    assertThat(run(next).path("reused").asBoolean()).isTrue();
    assertThat(next.resolve("trees.jsonl")).hasSameBinaryContentAs(out.resolve("trees.jsonl"));

    assertThat(search(EXACT + " --edge-factor 2", out).assertDone().err())
        .doesNotContain("Reused:");
  }

  private void assertSameAsUndisturbed(String flags) throws IOException {
    Path undisturbed = scratch.resolve("undisturbed");
    search(flags, undisturbed).assertDone();
    for (String name : List.of("results.tsv", "trees.jsonl")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(undisturbed.resolve(name));
    }
    for (String field : List.of("iterations", "errorBound", "colors")) {
      assertThat(run(out).path(field)).isEqualTo(run(undisturbed).path(field));
    }
  }

  private Process start(String flags) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    words.addAll(
        List.of(
            "@conf/jvm.options",
            "-Xmx2g",
            "-cp",
            "target/classes:target/jars/*",
            Main.class.getName()));
    words.addAll(command(flags, out));
    return new ProcessBuilder(words).redirectError(scratch.resolve("err.txt").toFile()).start();
  }

  /** Waits until the colorings have begun: the first checkpoint is of them. */
  private void awaitNewCheckpoint(Process process) throws IOException, InterruptedException {
    byte[] before = checkpointBytes();
    while (Arrays.equals(checkpointBytes(), before)) {
      assertThat(process.waitFor(10, TimeUnit.MILLISECONDS)).as("ended too soon").isFalse();
    }
  }

  private byte[] checkpointBytes() throws IOException {
    return Files.exists(checkpoint) ? Files.readAllBytes(checkpoint) : new byte[0];
  }

  private static JsonNode run(Path folder) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("run.json").toFile());
  }

  private static Invocation search(String flags, Path folder) {
    return Invocation.of(command(flags, folder).toArray());
  }

  private static List<String> command(String flags, Path folder) {
    List<String> words =
        new ArrayList<>(List.of("search", "--network", NETWORK.toString(), "--grammar", "tree"));
    words.addAll(List.of(flags.split(" ")));
    words.addAll(List.of("--out", folder.toString()));
    return words;
  }
}
