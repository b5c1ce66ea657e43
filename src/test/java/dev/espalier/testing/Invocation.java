package dev.espalier.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.cli.Main;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;

/** One run of the command line and what it printed. */
public record Invocation(int status, String out, String err) {
  public static Invocation of(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), out, err);
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static Invocation inNewJvm(List<String> jvmOptions, Object... args) throws Exception {
    return await(java(jvmOptions, Main.class, args));
  }

  public static ProcessBuilder java(List<String> jvmOptions, Class<?> main, Object... args) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(jvmOptions);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(words::add);
    return new ProcessBuilder(words);
  }

  /** Runs the command to its end, or kills it and fails at the {@link Deadline}. */
  public static Invocation await(ProcessBuilder command) throws Exception {
    Process process = command.start();
    Future<byte[]> err = Deadline.inBackground(process.getErrorStream()::readAllBytes);
    return Deadline.await(
        process,
        "the end of " + command.command(),
        () -> {
          String out = new String(process.getInputStream().readAllBytes(), UTF_8);
          return new Invocation(process.waitFor(), out, new String(err.get(), UTF_8));
        });
  }

  public Invocation assertDone() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Checks for exit status 2, no results, and a message with those words but no stack trace. */
  public void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
  }
}
