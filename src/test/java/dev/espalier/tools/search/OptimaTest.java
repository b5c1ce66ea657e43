package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Large modules in real networks, against the optima that other methods have proven. */
@Integration
class OptimaTest {
  /** Turns a search that would not end into a failure that names its row. */
  private static final String LIMIT = "--time-limit=120";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyFieldOptimumIsMatchedAndProven() throws IOException {
    return tests(Modules.fieldOptima(Shared.file("")));
  }

  @TestFactory
  Stream<DynamicTest> everySteinerOptimumIsMatchedAndProven() throws IOException {
    return tests(Modules.steinerOptima(Shared.file("")));
  }

  private Stream<DynamicTest> tests(List<Optimum> optima) {
    assertThat(optima).isNotEmpty();
    return optima.stream().map(row -> dynamicTest(row.toString(), () -> assertProven(row)));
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
