package dev.espalier.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  /** Runs until its input ends. */
  static final class Hanging {
    public static void main(String[] args) throws IOException {
      System.in.readAllBytes();
    }
  }

  @Test
  void aChildThatHangsIsKilledAndNamed() throws Exception {
    Process child = Invocation.java(List.of(), Hanging.class).start();

    assertThatThrownBy(
            () ->
                Deadline.await(
                    child, "a line", child.inputReader()::readLine, Duration.ofMillis(50)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("Killed process " + child.pid(), "a line");
    int status = Deadline.await(child, "its end", child::waitFor);
    assertThat(status).isNotZero();
  }
}
