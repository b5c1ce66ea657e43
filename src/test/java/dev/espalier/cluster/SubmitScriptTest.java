package dev.espalier.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What submit.sh hands to the spark-submit in SPARK_HOME, here one that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class SubmitScriptTest {
  @TempDir Path folder;
  private Path home;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void install() throws IOException {
    home = folder.toRealPath().resolve("a home");
    for (String file :
        List.of(
            "submit-scripts/submit.sh",
            "submit-scripts/common.sh",
            "submit-scripts/remote-driver.sh",
            "conf/spark-defaults.conf")) {
      write(home.resolve(file), Files.readString(Path.of(file)));
    }
    write(folder.resolve("spark/bin/spark-submit"), "#!/bin/sh\nprintf '%s\\n' \"$@\"");
    pretendJava("17.0.2");
  }

  @Test
  void argumentsSurviveAndTheUsersComeAfterTheDefaults() throws Exception {
    Job job = submit("--name", "two words", "--", "search", "--out", "a *", "--", "");

    assertThat(job.assertDone().out().lines())
        .startsWith("--class", "dev.espalier.cli.Main")
        .containsSequence("--conf", "spark.executor.memory=1g")
        .endsWith(
            "--name", "two words", home + "/espalier.jar", "search", "--out", "a *", "--", "");
  }

  @Test
  void theDefaultsYieldToTheSiteAndToAPropertiesFile() throws Exception {
    write(folder.resolve("spark/conf/spark-defaults.conf"), "spark.executor.memory  8g\n");
    write(folder.resolve("mine"), " spark.driver.memory=8g\n# spark.executor.memory 2g");

    assertThat(submit("--", "search").assertDone().out())
        .contains("spark.driver.memory")
        .doesNotContain("spark.executor.memory");
    assertThat(submit("--properties-file", "mine", "--", "search").assertDone().out())
        .contains("spark.executor.memory")
        .doesNotContain("spark.driver.memory");
  }

  @Test
  void theDefaultsYieldToSparksVariables() throws Exception {
    variables.put("SPARK_EXECUTOR_MEMORY", "8g");
    assertThat(submit("--", "search").assertDone().out())
        .contains("spark.driver.memory")
        .doesNotContain("spark.executor.memory");
  }

  @Test
  void anApplicationThatYarnEndsIsNamedWithTheCause() throws Exception {
    write(
        folder.resolve("spark/bin/spark-submit"),
        """
        #!/bin/sh
        echo '12:00:00 INFO Client: Submitting application application_1_0002 to ResourceManager'
        echo '\t final status: KILLED'
        echo '12:00:09 ERROR Client: Application diagnostics message: Killed by an administrator'
        """);
    submit("--master=yarn", "--deploy-mode=cluster", "--", "search", "--out=hdfs:///a")
        .assertEnds(1, "by an administrator", "application_1_0002 ended as KILLED");
  }

  @Test
  void aRemoteDriverIsGivenOnlyUris() throws Exception {
    String mode = "--deploy-mode=cluster";
    submit(mode, "--", "search", "--grammar", "tree", "--out", "hdfs:///a").assertDone();
    submit(mode, "--", "search", "--network", "n.tsv", "--out", "hdfs:///a")
        .assertRefused("--network n.tsv", "file:" + folder.toRealPath() + "/n.tsv");
    submit("--conf", "spark.submit.deployMode=cluster", "--", "search", "--out=/a")
        .assertRefused("--out /a");
    submit(mode, "--", "search", "--network", "hdfs:///n.tsv").assertRefused("Give --out");
    submit(mode, "--", "search", "--exclude", "UBC", "--require=STAT1", "--out=hdfs:///a")
        .assertDone();
    submit(mode, "--", "search", "--require", "lists/genes.txt", "--out=hdfs:///a")
        .assertRefused("--require lists/genes.txt");
  }

  @Test
  void aWrongCallOrSetUpIsNamed() throws Exception {
    submit("search").assertRefused("Usage");

    write(folder.resolve("spark/jars/spark-core_2.12-3.5.1.jar"), "");
    submit("--", "search").assertDone();
    pretendJava("25");
    submit("--", "search").assertRefused("Spark 3.5.1 does not run on Java 25");
  }

  private void pretendJava(String version) throws IOException {
    write(folder.resolve("jdk/bin/java"), "#!/bin/sh\necho 'openjdk version \"" + version + "\"'");
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Job submit(String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("bash", home + "/submit-scripts/submit.sh");
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().removeIf(name -> name.matches("(SPARK|ESPALIER)_.*"));
    builder.environment().putAll(variables);
    builder.environment().put("SPARK_HOME", folder.resolve("spark").toString());
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    return Job.start(builder.directory(folder.toFile()), folder);
  }
}
