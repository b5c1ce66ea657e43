package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.testing.Invocation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final String[] VERSION = {"--version"};

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path folder;

  @Test
  void showsHelpAndVersionOnStandardOutput() {
    assertThat(Invocation.of("--help").assertDone().out()).contains("inspect", "Example:");
    assertThat(Invocation.of("inspect", "-h").assertDone().out()).contains("--labels");
    assertThat(Invocation.of("--version").assertDone().out()).startsWith("espalier ");
  }

  @Test
  void refusesAWrongCall() {
    Invocation.of().assertRefused("Usage: espalier");
    Invocation.of("inspec").assertRefused("Did you mean", "inspect");
    Invocation.of("inspect", "--direct").assertRefused("--directed", "espalier inspect --help");
  }

  @Test
  void takesAnArgumentWithAnAtSignLiterally() throws IOException {
    Path arguments = Files.writeString(folder.resolve("arguments"), "--help");

    Invocation.of("inspect", "@" + arguments).assertRefused("@" + arguments, "no such file");
  }

  @Test
  void failsIfStandardOutputIsLost() {
    OutputStream fullDisk =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };

    assertThat(Main.run(VERSION, fullDisk, err)).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("standard output", "No space left");
  }

  @Test
  void isQuietIfTheReaderOfAPipeHasLeft() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();

    try (OutputStream closedPipe = Channels.newOutputStream(pipe.sink())) {
      assertThat(Main.run(VERSION, closedPipe, err)).isZero();
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void namesTheHeapWhenItIsFull() throws Exception {
    StringBuilder edges = new StringBuilder();
    for (int i = 0; i < 800_000; i++) {
      edges.append("a").append(i).append(" b").append(i).append('\n');
    }
    Path network = Files.writeString(folder.resolve("network"), edges);

    Invocation.inNewJvm(List.of("-Xmx48m"), "inspect", network)
        .assertRefused("heap of 4", "ESPALIER_JAVA_OPTS=-Xmx");
  }

  @Test
  void aProgramThatCallsMainIsNotEnded() {

    assertThatThrownBy(() -> Main.main(new String[] {"inspect", "no such file"}))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("status 2", "no such file");
  }
}
