package dev.espalier.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Result folders that only users' programs read: a later run must replace them, and write alike.
 */
class OtherFoldersTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @TempDir Path out;
  @TempDir Path scratch;

  @Test
  void aPathwaysFolderKeepsItsFirstFormat() throws IOException {
    assertRewritten(
        RESOURCES.resolve("pathways-folder-v1"),
        "pathways",
        "--pathways=data-samples/pathways",
        "--query=" + Files.writeString(scratch.resolve("query.sif"), "TBK1 = IRF3\nIRF3 - STAT1\n"),
        "--cache=" + scratch.resolve("cache"));
  }

  @Test
  void anIndexQueryFolderKeepsItsFirstFormat() throws IOException {
    Path index = scratch.resolve("index");
    Invocation.of(
            "index",
            "build",
            "--networks=data-samples/index/networks",
            "--similarity=data-samples/index/orthologs.tsv",
            "--directed",
            "--out=" + index)
        .assertDone();
    assertRewritten(
        RESOURCES.resolve("index-folder-v1"),
        "index",
        "query",
        "--index=" + index,
        "--query=data-samples/index/queries/erk.sif",
        "-k=2");
  }

  @Test
  void aMotifFolderKeepsItsFirstFormat() throws IOException {
    Path fixture = RESOURCES.resolve("motif-folder-v1");
    assertThat(Invocation.of("report", fixture, "--out", scratch).assertDone().err())
        .contains("report.html");
    assertRewritten(
        fixture,
        "motif",
        "--query=data-samples/motifs/negative-feedback.sif",
        "--network=data-samples/interferon-network.tsv",
        "--labels=data-samples/interferon-labels.tsv",
        "--node=Kinase=kinase",
        "--directed",
        "-k=2");
  }

  @Test
  void aDiffFolderKeepsItsFirstFormat() throws IOException {
    Path fixture = RESOURCES.resolve("diff-folder-v1");
    assertThat(Invocation.of("report", fixture, "--out", scratch).assertDone().err())
        .contains("report.html");
    assertRewritten(
        fixture,
        "diff",
        RESOURCES + "/result-folder-v1",
        RESOURCES + "/enrichment-v1",
        "--by=edges");
  }

  private void assertRewritten(Path fixture, String... command) throws IOException {
    List<Path> stored;
    try (Stream<Path> files = Files.list(fixture)) {
      stored = files.toList();
    }
    for (Path file : stored) {
      Files.copy(file, out.resolve(file.getFileName()));
    }
    Invocation.of("diff", out, out).assertRefused("the result of '" + command[0]);

    assertWrites(stored, out, command);
    // Over the old folder alone, a file that is no longer written would go unnoticed.
    assertWrites(stored, scratch.resolve("fresh"), command);
  }

  private static void assertWrites(List<Path> stored, Path folder, String... command)
      throws IOException {
    Invocation.of(Stream.concat(Stream.of(command), Stream.of("--out=" + folder)).toArray())
        .assertDone();

    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    for (Path file : stored) {
      Path written = folder.resolve(file.getFileName());
      if (file.toString().endsWith(".json")) {
        ObjectMapper json = new ObjectMapper();
        assertHasFields(json.readTree(written.toFile()), json.readTree(file.toFile()));
      } else {
        assertThat(written).hasSameTextualContentAs(file);
      }
    }
  }

  private static void assertHasFields(JsonNode written, JsonNode stored) {
    assertThat(written.getNodeType()).as(stored.toString()).isEqualTo(stored.getNodeType());
    stored.properties().forEach(old -> assertHasFields(written.path(old.getKey()), old.getValue()));
  }
}
