package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Deadline;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script with stand-ins for Java and Maven. The real ones run it in .ci/run. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      [ "$1" = -version ] && echo "openjdk version \\"${VERSION:-17.0.2}\\"" >&2 && exit
      [ -n "$SHOW_LOCALE" ] && echo "$LC_ALL" && exit
      printf '%s\\n' "$@"
      """;
  private static final String MAVEN =
      """
      [ "$2" = -v ] && echo "Apache Maven ${MAVEN:-3.9.1}" && exit
      echo 'Maven builds'
      sleep "${PAUSE:-0}"
      [ -z "$BROKEN" ] && mkdir -p target/launcher && touch target/launcher/espalier.jar
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path link;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.toRealPath().resolve("a checkout");
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createDirectories(checkout.resolve("conf"));
    Files.writeString(checkout.resolve("src/main/A.java"), "a");
    Files.writeString(checkout.resolve("pom.xml"), "a");
    for (String script : List.of("espalier", "submit-scripts/common.sh", "packaging/build.sh")) {
      Files.createDirectories(checkout.resolve(script).getParent());
      Files.copy(Path.of(script), checkout.resolve(script));
    }
    Path bin = Files.createDirectories(folder.resolve("a jdk/bin"));
    for (var tool : Map.of("java", JAVA, "javac", "", "mvn", MAVEN).entrySet()) {
      Path script = Files.writeString(bin.resolve(tool.getKey()), "#!/bin/sh\n" + tool.getValue());
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    link = Files.createSymbolicLink(bin.resolve("link"), Path.of("../../a checkout/espalier"));
  }

  @Test
  void passesOptionsAndArgumentsThroughALinkFromAnywhere() throws Exception {
    Invocation run = finish(start(Map.of("ESPALIER_JAVA_OPTS", "-Xmx8g -Da=*"), "two words", "*"));

    assertThat(run.assertDone().out().lines())
        .startsWith("@" + checkout + "/conf/jvm.options")
        .containsSequence("-Xmx8g", "-Da=*")
        .endsWith(Main.class.getName(), "two words", "*");
    assertThat(run.err()).contains("Maven builds");
  }

  @Test
  void buildsAfterEveryKindOfChangeAndOnlyThen() throws Exception {
    assertThat(builds()).isTrue();
    assertThat(builds()).isFalse();
    Files.writeString(checkout.resolve("src/main/A.java"), "b");
    assertThat(builds()).isTrue();
    Files.delete(checkout.resolve("src/main/A.java"));
    assertThat(builds()).isTrue();
    Files.writeString(checkout.resolve("pom.xml"), "b");
    assertThat(builds()).isTrue();
    Files.writeString(
        Files.createDirectory(checkout.resolve("src/main/python")).resolve("a.py"), "");
    assertThat(builds()).isFalse();
  }

  @Test
  void buildsOnceIfTwoStartTogether() throws Exception {
    Process first = start(Map.of("PAUSE", "0.5"));
    Process second = start(Map.of("PAUSE", "0.5"));

    assertThat(finish(first).assertDone().err() + finish(second).assertDone().err())
        .containsOnlyOnce("Maven builds");
  }

  @Test
  void recoversFromAFailedAndFromAKilledBuild() throws Exception {
    assertFails(Map.of("BROKEN", "yes"), "The build failed");
    Process ended = new ProcessBuilder("true").start();
    finish(ended);
    Files.createSymbolicLink(
        checkout.resolve("target/launcher.lock"), Path.of(Long.toString(ended.pid())));

    assertThat(builds()).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fallsBackOnUtf8IfALocaleIsNotInstalled() throws Exception {
    for (String variable : List.of("LANG", "LC_CTYPE", "LC_TIME", "")) {
      Map<String, String> variables =
          new HashMap<>(
              Map.of("SHOW_LOCALE", "yes", "LC_ALL", "", "LC_CTYPE", "", "LANG", "C.UTF-8"));
      if (!variable.isEmpty()) {
        variables.put(variable, "xx_XX.UTF-8");
      }

      assertThat(finish(start(variables)).out().strip())
          .as(variable)
          .isEqualTo(variable.isEmpty() ? "" : "C.UTF-8");
    }
  }

  @Test
  void namesAMissingOrOldTool() throws Exception {
    assertFails(Map.of("JAVA_HOME", folder.toString()), "There is no java in " + folder);
    assertFails(Map.of("VERSION", "1.8.0_392"), "is Java 8");
    assertFails(Map.of("MAVEN", "3.5.4"), "Maven 3.5.4 is too old");
  }

  @Test
  void buildsNothingInAnUnpackedArchiveButChecksJava() throws Exception {
    Files.delete(checkout.resolve("packaging/build.sh"));

    Invocation run = finish(start(Map.of())).assertDone();
    assertThat(run.out().lines()).contains(checkout + "/espalier.jar:" + checkout + "/jars/*");
    assertThat(run.err()).isEmpty();
    assertFails(Map.of("VERSION", "11.0.20"), "is Java 11");
  }

  private void assertFails(Map<String, String> variables, String message) throws Exception {
    Invocation run = finish(start(variables));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  private boolean builds() throws Exception {
    return finish(start(Map.of())).assertDone().err().contains("Maven builds");
  }

  private Process start(Map<String, String> variables, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("bash", link.toString()));
    command.addAll(List.of(args));
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    process.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    process.environment().put("PATH", link.getParent() + ":" + System.getenv("PATH"));
    process.environment().putAll(variables);
    return process.start();
  }

  private static Invocation finish(Process process) throws Exception {
    return Deadline.await(
        process,
        "the launcher",
        () -> {
          String out = new String(process.getInputStream().readAllBytes(), UTF_8);
          String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
          return new Invocation(process.waitFor(), out, err);
        });
  }
}
