package dev.espalier.tools.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.Enrich;
import dev.espalier.Plan;
import dev.espalier.Report;
import dev.espalier.SearchResult;
import dev.espalier.TreeSearch;
import dev.espalier.base.Version;
import dev.espalier.testing.Stops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search's folder stays true when its result is reused, and when a run into it is stopped. */
class ReuseTest {
  private static final Path SETS = Path.of("data-samples/interferon-sets.gmt");

  @TempDir Path scratch;
  private Path out;
  private Path network;

  @BeforeEach
  void copyTheNetwork() throws IOException {
    out = scratch.resolve("out");
    network =
        Files.copy(Path.of("data-samples/interferon-network.tsv"), scratch.resolve("first.tsv"));
  }

  @Test
  void aReusedResultFollowsMovedInputsAndKeepsWhatWasAddedToIt() throws IOException {
    search().parquet(true).run();
    new Enrich().result(out).sets(SETS).run();
    String enrichment = Files.readString(out.resolve("enrichment.json"));
    network = Files.move(network, scratch.resolve("moved.tsv"));

    assertThat(search().run().summary()).anyMatch(line -> line.startsWith("Reused:"));

    assertThat(run().at("/inputs/0/path").asText()).isEqualTo(network.toString());
    assertThat(out.resolve("enrichment.json")).hasContent(enrichment);
    assertThat(out.resolve("trees.parquet")).isNotEmptyFile();
    String page = Files.readString(out.resolve("report.html"));
    new Report().result(out).run();
    assertThat(out.resolve("report.html")).hasContent(page);
    assertThat(new Enrich().result(out).sets(SETS).run().rows()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "genes.tsv",
        "edges.tsv",
        "modules.tsv",
        "unmatched.tsv",
        "permutations.tsv",
        "results.tsv",
        "trees.jsonl"
      })
  void aRerunRestoresADeletedFile(String name) throws IOException {
    search().permutations(9).run();
    String before = Files.readString(out.resolve(name));
    Files.delete(out.resolve(name));

    search().permutations(9).run();

    assertThat(out.resolve(name)).hasContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"build\": \"another\",", ""})
  void theResultOfOtherCodeIsNotReused(String build) throws IOException {
    search().run();
    Path record = out.resolve("run.json");
    Files.writeString(record, Files.readString(record).replaceFirst("\"build\": .*", build));

    assertThat(search().previous(out).outputFolder(scratch.resolve("next")).run().summary())
        .noneMatch(line -> line.startsWith("Reused:"));
    assertThat(search().run().summary()).noneMatch(line -> line.startsWith("Reused:"));
    assertThat(run().path("build").asText()).isEqualTo(Version.build());
  }

  @Test
  void aStopDuringThePermutationsKeepsFinishedPValues() throws IOException {
    search().permutations(19).run();
    Map<String, String> before = files();

    SearchResult stopped = search().permutations(999).listener(Stops.in("permutations")).run();

    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.trees()).isNotEmpty().allMatch(tree -> tree.pValue().isEmpty());
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aFirstRunStoppedDuringThePermutationsIsIncompleteButItsSearchIsReused() throws IOException {
    search().permutations(19).listener(Stops.in("permutations")).run();

    assertThat(run().path("complete").asBoolean(true)).isFalse();
    assertThat(run().path("warnings").toString()).contains("no p-values");
    assertThat(SearchResult.open(out).complete()).isFalse();
    assertThat(out.resolve("permutations.tsv")).doesNotExist();

    assertThat(search().permutations(19).run().summary())
        .anyMatch(line -> line.startsWith("Reused:"));
    assertThat(run().path("complete").asBoolean()).isTrue();
    assertThat(run().path("warnings").toString()).doesNotContain("no p-values");
    assertThat(out.resolve("permutations.tsv")).isNotEmptyFile();
  }

  @Test
  void aStoppedSearchReplacesNoFinishedResultEvenIfItIsSurer() throws IOException {
    search().plan(Plan.PAPER).epsilon(0.5).permutations(3).run();
    Map<String, String> before = files();

    SearchResult stopped =
        search().plan(Plan.PAPER).epsilon(1e-200).listener(Stops.in("color coding", 0.1)).run();

    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.errorBound()).isLessThan(0.01);
    assertThat(files()).isEqualTo(before);
  }

  private TreeSearch.Builder search() {
    return TreeSearch.in(network)
        .addLabels("data-samples/interferon-labels.tsv")
        .builtInGrammar("cascade")
        .maxSize(5)
        .top(5)
        .outputFolder(out);
  }

  private JsonNode run() throws IOException {
    return new ObjectMapper().readTree(out.resolve("run.json").toFile());
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : out.toFile().list()) {
      if (!name.equals("checkpoint.bin")) {
        files.put(name, Files.readString(out.resolve(name)));
      }
    }
    return files;
  }
}
