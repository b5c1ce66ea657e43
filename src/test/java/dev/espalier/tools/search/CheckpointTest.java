package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.SearchListener;
import dev.espalier.SearchResult;
import dev.espalier.TreeSearch;
import dev.espalier.cli.Main;
import dev.espalier.testing.Deadline;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Stops;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checkpoints and reruns, as a user meets them. */
class CheckpointTest {
  /** Left by version 1, halfway through each of the two searches below. They must always resume. */
  private static final Path FIXTURES = Path.of("src/test/resources/checkpoint-v1");

  private static final Path NETWORK = FIXTURES.resolve("network.tsv");
  private static final String COLORINGS = "--plan paper -m 6 -k 20";
  private static final String EXACT = "--plan exact -m 7 -k 20";

  /** Over ten million colorings, so it runs until it is stopped, however fast the machine is. */
  private static final String ENDLESS =
      "--plan paper -m 10 -k 20 --epsilon 1e-300 --checkpoint-seconds 0";

  /** Runs {@link #COLORINGS} into a folder, and hangs once that share of them is done. */
  static final class HangingRun {
    public static void main(String[] args) {
      SearchListener hang =
          new SearchListener() {
            @Override
            public synchronized void progress(String stage, double fraction) {
              if (stage.equals("color coding") && fraction >= Double.parseDouble(args[1])) {
                System.out.println("hanging");
                LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(5));
                Runtime.getRuntime().halt(1);
              }
            }
          };
      colorings(Path.of(args[0])).listener(hang).run();
    }
  }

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
    for (double share : new double[] {0.3, 0.7}) {
      Process process =
          Invocation.java(List.of("-XX:TieredStopAtLevel=1"), HangingRun.class, out, share).start();
      try {
        assertThat(Deadline.await(process, "its first line", process.inputReader()::readLine))
            .isEqualTo("hanging");
      } finally {
        assertThat(process.destroyForcibly().waitFor(1, TimeUnit.MINUTES)).isTrue();
      }
      assertThat(out.resolve("run.json")).doesNotExist();
    }

    assertThat(search(COLORINGS, out).assertDone().err()).contains("Resuming");

    assertThat(run(out).path("resumedIterations").asLong()).isPositive();
    assertSameAsUndisturbed(COLORINGS);
  }

  @Test
  void aStopLeavesTheBestListSoFarWithItsBound() throws IOException {
    colorings(out).epsilon(1e-15).listener(Stops.in("color coding", 0.2)).run();

    JsonNode run = run(out);
    long done = run.path("iterations").asLong();
    assertThat(run.path("complete").asBoolean(true)).isFalse();
    assertThat(done).isBetween(1L, run.path("paperIterations").asLong() - 1);
    double bound = 20 * Math.pow(1 - 720 / Math.pow(6, 6), (double) done);
    assertThat(run.path("errorBound").asDouble() / bound).isBetween(0.999, 1.001);

    search(COLORINGS + " --epsilon 0.5", out).assertDone();
    assertThat(run(out).path("resumedIterations").asLong()).isEqualTo(done);
    assertThat(run(out).path("complete").asBoolean()).isTrue();
  }

  /**
   * A process that a test starts may ignore SIGINT. The JVM treats SIGTERM alike. The first heap is
   * too small for Spark.
   */
  @Integration
  @ParameterizedTest
  @CsvSource({"-Xmx300m, ''", "-Xmx2g, ' --master local[2]'"})
  void aSignalLeavesTheBestListSoFar(String heap, String master) throws Exception {
    Process process =
        Invocation.java(
                List.of("@conf/jvm.options", heap),
                Main.class,
                command(ENDLESS + master, out).toArray())
            .redirectError(scratch.resolve("err.txt").toFile())
            .start();
    try {
      long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
      while (!Files.exists(checkpoint) && !process.waitFor(10, TimeUnit.MILLISECONDS)) {
        assertThat(System.nanoTime()).as("a first checkpoint").isLessThan(deadline);
      }
      process.destroy();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }

    assertThat(process.exitValue()).isEqualTo(143);
    assertThat(run(out).path("complete").asBoolean(true)).isFalse();
    assertThat(run(out).path("iterations").asLong()).isPositive();
    assertThat(Files.readAllLines(out.resolve("results.tsv"))).hasSize(21);
    assertThat(scratch.resolve("err.txt"))
        .content()
        .contains("Stopped", "Resume:")
        .doesNotContain("\tat ");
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
              out.resolve("checkpoint.bin.next/in the way").toFile().mkdirs();
            }
          }

          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    Files.copy(
        FIXTURES.resolve("colorings.bin"), Files.createDirectory(out).resolve("checkpoint.bin"));
    SearchResult result = colorings(out).listener(blocker).build().run();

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

  private static TreeSearch.Builder colorings(Path folder) {
    return TreeSearch.in(NETWORK)
        .builtInGrammar("tree")
        .plan(dev.espalier.Plan.PAPER)
        .maxSize(6)
        .top(20)
        .outputFolder(folder)
        .checkpointSeconds(0);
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
