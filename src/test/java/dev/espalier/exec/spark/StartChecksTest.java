package dev.espalier.exec.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.solver.plan.Strategy;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused before a search starts on Spark, and what is not. */
class StartChecksTest {
  @ParameterizedTest
  @CsvSource({"3.5.10, 17", "3.5.1-amzn-0, 17", "4.0.0, 21", "4.3.0, 25", "<unknown>, 17"})
  void supportedVersionsPass(String spark, int java) {
    assertThatCode(() -> SparkVersions.requireSupported(spark, java)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "3.4.4, 17, Spark 3.4.4 is not supported",
    "5.0.0, 21, Spark 5.0.0 is not supported",
    "3.5.10, 25, Spark 3.5.10 does not run on Java 25",
    "4.0.1, 25, Spark 4.0.1 does not run on Java 25"
  })
  void unsupportedVersionsAreNamed(String spark, int java, String message) {
    assertThatThrownBy(() -> SparkVersions.requireSupported(spark, java))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void sparkThreeOnJava21IsWarnedOf() {
    assertThat(SparkVersions.doubt("3.5.10", 21))
        .get()
        .asString()
        .contains("does not support Java 21");
    assertThat(SparkVersions.doubt("3.5.10", 17)).isEmpty();
    assertThat(SparkVersions.doubt("4.0.0", 21)).isEmpty();
  }

  @Test
  void aGigabyteHoldsTwoDefaultSlotsButNotThree() {
    int task = Strategy.DEFAULT_TASK_MEGABYTES;
    ExecutorHeaps.require("7 on node", 1024, 1, task);
    ExecutorHeaps.require("7 on node", 1024, 2, task);

    assertThatThrownBy(() -> ExecutorHeaps.require("7 on node", 1024, 3, task))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "7 on node",
            "1024 MB",
            "3 task slots",
            "spark.executor.memory to 1536m",
            "spark.executor.cores to 2",
            "--task-memory to 341");
  }

  @Test
  void oneLiveMasterIsEnoughAndNoneIsNamed() throws IOException {
    String closed;
    try (ServerSocket live = listen()) {
      try (ServerSocket gone = listen()) {
        closed = "spark://127.0.0.1:" + gone.getLocalPort();
      }
      assertThat(StandaloneMaster.reach(closed + ",127.0.0.1:" + live.getLocalPort()).getPort())
          .isEqualTo(live.getLocalPort());
    }
    assertThatThrownBy(() -> SparkSetup.start(closed, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No Spark master answers at " + closed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spark://", "spark://127.0.0.1", "spark://127.0.0.1:99999"})
  void aMalformedMasterIsNamed(String url) {
    assertThatThrownBy(() -> StandaloneMaster.reach(url))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(url, "spark://HOST:PORT");
  }

  private static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
  }
}
