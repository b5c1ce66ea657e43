package dev.espalier.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.store.PieceCheckpoints;
import dev.espalier.testing.Deadline;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive on Hadoop's own YARN, in cluster deploy mode. One cluster serves all the tests. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class YarnIT {
  private static final String SAMPLES = "file:" + Path.of("data-samples").toAbsolutePath() + "/";
  private static final String SEARCH =
      "--network ~interferon-network.tsv --labels ~interferon-labels.tsv --grammar cascade -m 5 -k 5";

  private Installation installation;
  private Job yarn;
  private List<String> spark;
  private int runs;

  @BeforeAll
  void startYarn(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
    installation = new Installation(folder);
    installation
        .run("mvn", List.of("-B", "-q", "-f", Path.of(".ci/yarn.xml").toAbsolutePath()))
        .assertDone();
    // YARN's scripts cannot take the space in the installation's name.
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    for (Path source :
        List.of(installation.home.resolve("jars"), Path.of("target/yarn/spark").toAbsolutePath())) {
      for (File jar : source.toFile().listFiles()) {
        Files.createSymbolicLink(jars.resolve(jar.getName()), jar.toPath());
      }
    }
    Path settings = Files.createDirectory(folder.resolve("hadoop"));
    String javaHome = System.getProperty("java.home");
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + Path.of("target/yarn/cluster").toAbsolutePath()
            + "/*";
    yarn =
        installation.run(
            javaHome + "/bin/java",
            List.of(
                "-Xmx700m",
                Installation.QUICK_START,
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classPath,
                LoopbackYarn.class.getName(),
                settings));
    yarn.await("YARN's start", () -> yarn.out().contains("ready"));

    installation.variables.putAll(
        Map.of(
            "SPARK_HOME",
            jars.getParent().toString(),
            "HADOOP_CONF_DIR",
            settings.toString(),
            "SPARK_LOCAL_IP",
            "127.0.0.1"));
    spark =
        new ArrayList<>(
            List.of(
                "--master=yarn",
                "--deploy-mode=cluster",
                "--num-executors=1",
                "--driver-memory=1g",
                "--conf=spark.yarn.am.waitTime=300s",
                "--conf=spark.yarn.jars=local:" + jars + "/*",
                "--conf=spark.yarn.stagingDir=file:" + folder.resolve("staging"),
                "--conf=spark.driver.defaultJavaOptions=" + Installation.QUICK_START));
    for (String side : List.of("spark.yarn.appMasterEnv", "spark.executorEnv")) {
      spark.add("--conf=" + side + ".JAVA_HOME=" + javaHome);
      spark.add("--conf=" + side + ".SPARK_LOCAL_IP=127.0.0.1");
    }
  }

  @AfterAll
  void stopYarn() {
    if (yarn != null) {
      Deadline.kill(yarn.process());
    }
  }

  @Test
  void aSecondAttemptResumesThePermutationsOfAKilledOne() throws Exception {
    String command = "search " + SEARCH + " --permutations 400 --checkpoint-seconds 0";
    Path out = newFolder();
    Job job = installation.submit(spark, words(command, out));
    job.await(
        "a checkpoint",
        () -> {
          String[] saved = out.resolve(PieceCheckpoints.FOLDER).toFile().list();
          return saved != null && saved.length > 0;
        });
    long driver = Long.parseLong(Files.readString(out.resolve(".espalier-lock")).split(" ", 3)[1]);
    assertThat(
            yarn.process()
                .descendants()
                .filter(process -> process.pid() == driver)
                .findFirst()
                .orElseThrow()
                .destroyForcibly())
        .isTrue();

    job.assertEnds(0, "Submitted application_", "permutations, with ", "Found:");
    assertThat(attempts(job)).isEqualTo(2);
    assertSameAsOnThreads(command, out, "results.tsv", "trees.jsonl", "permutations.tsv");
  }

  @Test
  void badInputIsShownAndNotTriedAgain() throws Exception {
    Path network = Files.writeString(installation.folder.resolve("bad.tsv"), "A B 3\nB C two\n");
    Job job =
        installation.submit(
            spark, words("search --grammar path --network file:" + network, newFolder()));

    job.assertRefused("error: ", "bad.tsv, line 2", "yarn logs -applicationId application_");
    assertThat(attempts(job)).isEqualTo(1);
  }

  @Test
  void aScheduledSearchSucceedsOnANightWithNothingToDo() throws Exception {
    Path script = installation.home.resolve("submit-scripts/scheduled.sh");
    Path root = newFolder();
    List<Object> call =
        new ArrayList<>(
            List.of(
                "ESPALIER='"
                    + script.resolveSibling("submit.sh")
                    + "' '"
                    + String.join("' '", spark)
                    + "' --",
                script,
                root,
                "--"));
    call.addAll(words(SEARCH));

    installation.run("env", call).assertEnds(0, "Submitted application_", "First run");
    assertSameAsOnThreads("search " + SEARCH, root.resolve("latest"), "results.tsv");
    Job again = installation.run("env", call).assertEnds(0, "Reused:", "Unchanged");
    assertThat(attempts(again)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "screen --network ~interferon-network.tsv --sets ~interferon-sets.gmt --hits ~virus-targets.tsv",
        "consensus --complexes ~align/human-modules.gmt --source-network ~interferon-network.tsv --network ~align/fly-network.tsv --similarity ~align/human-fly.tsv",
        "index build --networks ~index/networks --similarity ~index/orthologs.tsv --directed --references 3"
      })
  void anotherCommandGivesTheSameAsOnThreads(String command) throws Exception {
    Path out = newFolder();
    Job job = installation.submit(spark, words(command, out)).assertEnds(0, "Wrote:");

    assertThat(attempts(job)).isEqualTo(1);
    assertSameAsOnThreads(
        command, out, command.startsWith("index") ? "networks-2.idx" : "results.tsv");
  }

  private Path newFolder() {
    return installation.folder.resolve("result " + runs++);
  }

  /** A tilde stands for the folder of the samples. */
  private static List<String> words(String command) {
    return Stream.of(command.split(" ")).map(word -> word.replace("~", SAMPLES)).toList();
  }

  private static List<String> words(String command, Path out) {
    return Stream.concat(words(command).stream(), Stream.of("--out", "file:" + out)).toList();
  }

  private void assertSameAsOnThreads(String command, Path out, String... files) throws Exception {
    Path expected = newFolder();
    installation.espalier(words(command, expected)).assertDone();
    for (String file : files) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(expected.resolve(file));
    }
  }

  /** Each attempt's driver has a folder of logs, as its first container. */
  private long attempts(Job job) throws IOException {
    Matcher id = Pattern.compile("application_(\\d+_\\d+)").matcher(job.err());
    assertThat(id.find()).isTrue();
    List<String> drivers = new ArrayList<>();
    collect(installation.folder.toFile(), "container_" + id.group(1) + "_\\d+_0+1", drivers);
    return drivers.stream().distinct().count();
  }

  /** Unlike Files.walk, it bears with YARN deleting files meanwhile. */
  private static void collect(File folder, String pattern, List<String> names) {
    for (File entry :
        Objects.requireNonNullElse(folder.listFiles(File::isDirectory), new File[0])) {
      if (entry.getName().matches(pattern)) {
        names.add(entry.getName());
      } else {
        collect(entry, pattern, names);
      }
    }
  }
}
