package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Modules;
import dev.espalier.testing.Modules.Optimum;
import dev.espalier.testing.Shared;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large modules in real networks, against the optima that other methods have proven. */
@Integration
class OptimaTest {
  /** Turns a search that would not end into a failure that names its row. */
  private static final String LIMIT = "--time-limit=120";

  @TempDir Path folder;

  @Test
  void everyFieldOptimumIsMatchedAndProven() throws IOException {
    assertAllProven(Modules.fieldOptima(Shared.file("")));
  }

  @Test
  void everySteinerOptimumIsMatchedAndProven() throws IOException {
    assertAllProven(Modules.steinerOptima(Shared.file("")));
  }

  private void assertAllProven(List<Optimum> optima) {
    assertThat(optima).isNotEmpty();
    assertAll(optima.stream().map(row -> () -> assertProven(row)));
  }

  private void assertProven(Optimum row) throws IOException {
    Path out = Files.createTempDirectory(folder, "result");
    List<String> command = row.question().command(row.maxSize(), 1, LIMIT, "--out=" + out);
    String said = row + ":\n" + Invocation.of(command.toArray()).assertDone().err();

    List<String> scores = Workload.scoresIn(out);
    assertThat(scores).as(said).hasSize(1);
    double score = Double.parseDouble(scores.get(0));
    assertThat(score).as(said).isCloseTo(row.score(), within(row.tolerance()));
    JsonNode run = new ObjectMapper().readTree(out.resolve("run.json").toFile());
    assertThat(run.path("complete").asBoolean()).as(said).isTrue();
    assertThat(run.path("errorBound").asDouble(Double.NaN)).as(said).isZero();
    assertThat(run.path("upperBound").asDouble(Double.NaN)).as(said).isEqualTo(score);
  }
}
