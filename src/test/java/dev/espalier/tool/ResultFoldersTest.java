package dev.espalier.tool;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.TableResult;
import dev.espalier.base.Version;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.SampleCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for the result folder of every command. */
class ResultFoldersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theRunRecordNamesItsCommandAndTheTableIsThePrintedOne(SampleCommands sample)
      throws IOException {
    assertThat(sample.run("--out", folder).assertDone().out()).isEmpty();

    JsonNode run = new ObjectMapper().readTree(folder.resolve("run.json").toFile());
    assertThat(run.path("command").asText()).isEqualTo(sample.command());
    assertThat(run.path("complete").asBoolean(false)).isTrue();
    assertThat(run.path("build").asText()).isEqualTo(Version.build());
    assertThat(run.path("inputs")).isNotEmpty();
    StringBuilder stored = new StringBuilder();
    TableResult.open(folder).writeTable(stored);
    assertThat(stored.toString()).isEqualTo(sample.run().assertDone().out());
  }

  @ParameterizedTest
  @EnumSource
  void reportRebuildsTheSamePageFromTheFolderAlone(SampleCommands sample) throws IOException {
    sample.run("--out", folder).assertDone();
    Path page = folder.resolve("report.html");
    byte[] written = Files.readAllBytes(page);
    Files.delete(page);

    assertThat(Invocation.of("report", folder, "-q").assertDone().err()).isEmpty();

    assertThat(page).hasBinaryContent(written);
  }

  @ParameterizedTest
  @EnumSource(names = {"SCREEN", "MOTIF", "DIFF", "CONSENSUS", "PATHWAYS", "INDEX_QUERY"})
  void withoutReportJsonTheOldPageGivesTheDataAndElseTheTableIsShown(SampleCommands sample)
      throws IOException {
    sample.run("--out", folder).assertDone();
    Path page = folder.resolve("report.html");
    byte[] written = Files.readAllBytes(page);
    Files.delete(folder.resolve("report.json"));

    Invocation.of("report", folder).assertDone();
    assertThat(page).hasBinaryContent(written);

    Files.delete(page);
    for (int again = 0; again < 2; again++) {
      assertThat(Invocation.of("report", folder).assertDone().err()).contains("without drawings");
      assertThat(page)
          .content()
          .contains("The result of " + sample.command(), TableResult.open(folder).columns().get(1));
    }
  }

  @Test
  void reportJsonOfVersionOneOpensAndALaterOneIsRefused() throws IOException {
    Path fixture = Path.of("src/test/resources/report-v1");
    for (String name : List.of("run.json", "report.json")) {
      Files.copy(fixture.resolve(name), folder.resolve(name));
    }
    Path data = folder.resolve("report.json");

    Invocation.of("report", folder).assertDone();
    ObjectMapper json = new ObjectMapper();
    assertThat(
            json.readTree(Page.dataIn(Files.readString(folder.resolve("report.html"))))
                .path("data"))
        .isEqualTo(json.readTree(data.toFile()).path("data"))
        .isNotEmpty();

    Files.writeString(
        data, Files.readString(data).replace("\"formatVersion\":1", "\"formatVersion\":2"));
    Invocation.of("report", folder).assertRefused("newer format");
    Files.writeString(data, Files.readString(data).substring(0, 200));
    Invocation.of("report", folder).assertRefused("report.json", "cut off");
  }

  @ParameterizedTest
  @EnumSource
  void aUsersOwnPageIsLeftAlone(SampleCommands sample) throws IOException {
    Path own = Files.writeString(folder.resolve("report.html"), "mine");

    assertThat(sample.run("--out", folder).assertDone().err()).contains("not replaced");

    assertThat(own).hasContent("mine");
  }

  @Test
  void aRunRefusesToReplaceItsOwnInputUnderAnyName(@TempDir Path elsewhere) throws IOException {
    SampleCommands.SEARCH.run("--out", folder).assertDone();
    Path edges = folder.resolve("edges.tsv");
    String before = Files.readString(edges);
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), edges);

    for (Object name : List.of(edges, link, folder.resolve("./edges.tsv"), edges.toUri())) {
      Invocation.of("search", "--network", name, "--grammar", "path", "-m", 2, "--out", folder)
          .assertRefused("edges.tsv was read as --network", "Copy it");
    }
    SampleCommands.SEARCH
        .run("--labels", folder.resolve("genes.tsv"), "--out", folder)
        .assertRefused("genes.tsv was read as --labels");

    assertThat(edges).hasContent(before);
  }

  @Test
  void aScreenRefusesToReplaceItsOwnInput() {
    SampleCommands.SCREEN.run("--out", folder).assertDone();

    SampleCommands.SCREEN
        .run(
            "--map",
            folder.resolve("results.tsv"),
            "--map-from",
            "hits",
            "--map-to",
            "hits",
            "--out",
            folder)
        .assertRefused("results.tsv was read as --map");
  }

  @Test
  void exportAndReportSpareTheInputsOfTheStoredSearch(@TempDir Path second) throws IOException {
    SampleCommands.SEARCH.run("--out", folder).assertDone();
    Invocation.of("export", folder, "--format", "sif").assertDone();
    Invocation.of(
            "search",
            "--network",
            folder.resolve("trees.sif"),
            "--network",
            folder.resolve("edges.tsv"),
            "--grammar",
            "path",
            "-m",
            2,
            "--out",
            second)
        .assertDone();

    Invocation.of("export", second, "--format", "sif", "--out", folder)
        .assertRefused("trees.sif was read as --network");
    Invocation.of("report", second, "--out", folder)
        .assertRefused("edges.tsv was read as --network");
  }
}
