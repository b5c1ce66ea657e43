package dev.espalier.tools.search;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.cli.Main;
import dev.espalier.testing.Deadline;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs scheduled.sh and real searches as cron would: elsewhere, and with next to no environment.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 5, unit = MINUTES)
@Integration
class ScheduledScriptTest {
  private static final String PAIRS = "--grammar path --min-size 2 -m 2 -k 2";
  private static final String ENDLESS =
      "--grammar path -m 20 --plan paper --checkpoint-seconds 0.001";

  @TempDir Path dir;
  private Path root;
  private Path network;
  private List<String> options = List.of();
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void writeTheNetwork() throws IOException {
    root = dir.resolve("all results");
    network = Files.writeString(dir.resolve("a network.tsv"), "A B 3\nB C 2\nC D 1\n");
  }

  @AfterEach
  void killWhatRuns() {
    started.forEach(ScheduledScriptTest::kill);
  }

  @Test
  void latestFollowsTheNetworkAndTheStatusTellsOfChanges() throws Exception {
    assertThat(run(0, PAIRS)).contains("First run");
    Path first = latest();
    assertThat(first.getFileName().toString()).matches("\\d{4}-\\d\\d-\\d\\dT\\d{6}Z");

    assertThat(run(0, PAIRS)).contains("Reused:", "Unchanged");
    assertThat(entries()).containsExactlyInAnyOrder(first, root.resolve("latest"));

    Files.writeString(network, "A B 3\nB C two\n");
    assertThat(run(2, PAIRS)).contains("line 2", "latest has not moved");
    assertThat(latest()).isEqualTo(first);

    Files.writeString(network, "A B 3\nC D 1\n");
    assertThat(run(3, PAIRS)).contains("1 new, 1 gone", "Changed");
    Path second = latest();
    assertThat(second.resolve("changes.tsv")).content().contains("lost edge: B -- C");

    Files.writeString(network, "A B 3\nC D 1\nE F 0.5\n");
    assertThat(run(0, PAIRS)).contains("found the same trees");
    assertThat(entries())
        .containsExactlyInAnyOrder(first, second, latest(), root.resolve("latest"));
  }

  @Test
  void theAlertCanFollowTheFindingsAlone() throws Exception {
    options = List.of("--findings", "1");
    run(0, PAIRS);
    Files.writeString(network, "A B 3\nC D 1\n");
    assertThat(run(0, PAIRS)).contains("1 new, 1 gone", "the findings have the same genes");
    Files.writeString(network, "A E 3\nC D 1\n");
    assertThat(run(3, PAIRS)).contains("Gained: E", "Lost: B", "findings.tsv");
    assertThat(latest().resolve("findings.tsv")).content().contains("gained\tE");
    options = List.of("--findings=none");
    assertThat(run(2, PAIRS)).contains("must be a number");
  }

  @Test
  void aRunThatAddsToTheSameTreesIsPublished() throws Exception {
    Files.writeString(dir.resolve("labels.tsv"), "A\tx\t1\n");
    String labelled = PAIRS + " --labels labels.tsv";
    run(0, labelled);

    run(0, labelled + " --permutations 9");
    assertThat(latest().resolve("permutations.tsv")).isNotEmptyFile();
    run(0, labelled + " --permutations 19 --parquet");
    assertThat(latest().resolve("trees.parquet")).isNotEmptyFile();
    Path last = latest();
    assertThat(run(0, labelled + " --permutations 19")).contains("Unchanged: the inputs");
    assertThat(latest()).isEqualTo(last);

    Files.move(dir.resolve("labels.tsv"), dir.resolve("moved.tsv"));
    run(0, PAIRS + " --labels moved.tsv");
    assertThat(latest().resolve("run.json")).content().contains("moved.tsv");
  }

  @Test
  void aResultThatWasNeverPublishedStillRaisesTheAlert() throws Exception {
    run(0, PAIRS);
    Files.writeString(network, "A B 3\nC D 1\n");
    List<Object> words = new ArrayList<>(List.of("search", "--network", network));
    words.addAll(List.of("--out", root.resolve("unfinished"), "--previous", latest()));
    words.addAll(List.of(PAIRS.split(" ")));
    Invocation.of(words.toArray()).assertDone();
    assertThat(run(3, PAIRS)).contains("1 new, 1 gone");
  }

  @Test
  void aKilledRunIsResumedAndBlocksNoOther() throws Exception {
    Path checkpoint = root.resolve("unfinished/checkpoint.bin");
    Process killed = start(ENDLESS);
    awaitWhileAlive(killed, () -> Files.exists(checkpoint));
    assertThat(run(4, PAIRS)).contains("Another run");
    kill(killed);

    run(2, ENDLESS + " --checkpoint-second 1");
    assertThat(checkpoint).exists();

    Process stopped = start(ENDLESS);
    awaitWhileAlive(stopped, () -> Files.readString(log()).contains("Resuming"));
    stopped.destroy();
    assertThat(finish(stopped, 1)).contains("Resuming", "did not finish");
    assertThat(root.resolve("latest")).doesNotExist();

    assertThat(run(0, PAIRS)).contains("started afresh", "First run");
    assertThat(entries()).containsExactlyInAnyOrder(latest(), root.resolve("latest"));
  }

  @Test
  void refusesAWrongCall() throws Exception {
    assertThat(run(2, PAIRS + " --out=x")).contains("--out does not go with");
    Files.createSymbolicLink(Files.createDirectory(root).resolve("latest"), Path.of("deleted"));
    assertThat(run(2, PAIRS)).contains("remove it to start afresh");
  }

  private Path log() {
    return root.resolve("unfinished/search.log");
  }

  private Path latest() throws IOException {
    return root.resolve(Files.readSymbolicLink(root.resolve("latest")));
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> entries = Files.list(root)) {
      return entries.filter(entry -> !entry.endsWith(".lock")).toList();
    }
  }

  private String run(int status, String flags) throws Exception {
    return finish(start(flags), status);
  }

  private Process start(String flags) throws IOException {
    List<String> words = new ArrayList<>(List.of(absolute("submit-scripts/scheduled.sh")));
    words.addAll(options);
    words.addAll(List.of("all results", "--", "--network", "a network.tsv"));
    words.addAll(List.of(flags.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(words).directory(dir.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", "/usr/bin:/bin");
    // The heap is too small for Spark, whose start would take most of this test's time.
    builder
        .environment()
        .put(
            "ESPALIER",
            "'%s/bin/java' -Xmx300m -XX:TieredStopAtLevel=1 -cp '%s' %s"
                .formatted(
                    System.getProperty("java.home"),
                    System.getProperty("java.class.path"),
                    Main.class.getName()));
    File output = dir.resolve("output" + started.size()).toFile();
    started.add(builder.redirectErrorStream(true).redirectOutput(output).start());
    return started.get(started.size() - 1);
  }

  private String finish(Process process, int status) throws Exception {
    Deadline.await(process, "the script", process::waitFor);
    String output = Files.readString(dir.resolve("output" + started.indexOf(process)));
    assertThat(process.exitValue()).as(output).isEqualTo(status);
    return output;
  }

  private static void awaitWhileAlive(Process process, Callable<Boolean> condition)
      throws Exception {
    Deadline.await(
        process,
        "the search to begin",
        () -> {
          while (process.isAlive() && !condition.call()) {
            Thread.sleep(20);
          }
          return true;
        });
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
    // The search goes first, so that the script reaps it and no zombie is waited for.
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().orTimeout(Deadline.LIMIT.toSeconds(), TimeUnit.SECONDS).join();
  }

  private static String absolute(String path) {
    return Path.of(path).toAbsolutePath().toString();
  }
}
