package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Shared;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real interactomes, against scores from independent exact solvers. */
class WorkloadsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "color"})
  void everyWorkloadGivesItsKnownScores(String plan) throws IOException {
    List<Workload> workloads = Workload.all(Shared.file(""));
    assertThat(workloads).isNotEmpty();
    for (Workload workload : workloads) {
      Path out = folder.resolve(workload.name());
      Invocation.of(workload.command("--plan", plan, "--out", out.toString()).toArray())
          .assertDone();
      assertThat(Workload.scoresIn(out)).as(workload.name()).isEqualTo(workload.expectedScores());
    }
  }

  @Integration
  @Test
  void thePapersPlanRunsAllItsIterationsOnSpark() throws IOException {
    Workload workload = Workload.named(Shared.file(""), "interferon-9");
    Invocation.of(workload.command("--plan", "paper", "--out", folder.toString()).toArray())
        .assertDone();
    assertThat(Workload.scoresIn(folder)).isEqualTo(workload.expectedScores());
    assertThat(folder.resolve("run.json"))
        .content()
        .contains("\"engine\": \"spark\"", "\"colors\": 9,", "\"iterations\": 80249,");
  }
}
