package dev.espalier.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.cli.Main;
import dev.espalier.manual.Page.Block;
import dev.espalier.testing.Invocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Types a page's commands into one shell, as a reader would in a freshly unpacked archive. */
final class Terminal {
  /** It notes its failures, since the shell overlooks one within a pipe. */
  private static final String LAUNCHER =
      """
      #!/usr/bin/env bash
      "$MANUAL_JAVA" "@$MANUAL_CONF/jvm.options" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \\
        "-Dlog4j2.configurationFile=$MANUAL_CONF/espalier-log4j2.properties" \\
        $ESPALIER_JAVA_OPTS %s "$@"
      status=$?
      ((status != 1 && status != 2)) || echo "espalier $*" >> "$MANUAL_LOG/failed"
      exit $status
      """
          .formatted(Main.class.getName());

  private Terminal() {}

  /** Fails unless every block that runs succeeds, and prints what the page shows. */
  static void check(Page page, Path scratch) throws Exception {
    List<Block> blocks = page.blocks();
    StringBuilder script = new StringBuilder();
    for (Block block : blocks) {
      if (block.runs()) {
        script.append("echo '%s' >&2\n".formatted(page.place(block.line())));
        script.append("{\n%s} > \"$MANUAL_LOG/%d\"\n".formatted(block.text(), block.line()));
      }
    }
    Invocation run = Invocation.await(shell(script.toString(), scratch)).assertDone();
    assertThat(scratch.resolve("failed")).as(run.err()).doesNotExist();
    for (int i = 1; i < blocks.size(); i++) {
      Block command = blocks.get(i - 1);
      if (command.runs() && blocks.get(i).isOutput()) {
        assertThat(Files.readString(scratch.resolve(String.valueOf(command.line()))))
            .as(page.place(command.line()))
            .isEqualTo(blocks.get(i).text());
      }
    }
  }

  private static ProcessBuilder shell(String script, Path scratch) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("folder"));
    copy(Path.of("data-samples"), folder);
    copy(Path.of("submit-scripts"), folder);
    assertThat(Files.writeString(folder.resolve("espalier"), LAUNCHER).toFile().setExecutable(true))
        .isTrue();
    Path file = Files.writeString(scratch.resolve("page.sh"), "exec < /dev/null\n" + script);
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-e", file.toString()).directory(folder.toFile());
    Map<String, String> variables = shell.environment();
    variables.keySet().removeIf(name -> name.startsWith("ESPALIER"));
    variables.put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    variables.put("CLASSPATH", classPath());
    variables.put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    variables.put("MANUAL_JAVA", System.getProperty("java.home") + "/bin/java");
    variables.put("MANUAL_CONF", Path.of("conf").toAbsolutePath().toString());
    variables.put("MANUAL_LOG", scratch.toString());
    return shell;
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static void copy(Path tree, Path into) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.toList()) {
        Files.copy(path, into.resolve(path), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }
}
