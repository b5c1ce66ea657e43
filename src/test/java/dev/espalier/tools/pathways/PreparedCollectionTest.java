package dev.espalier.tools.pathways;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.store.Location;
import dev.espalier.store.Unpacker;
import dev.espalier.testing.Engines;
import dev.espalier.tools.pathways.algorithm.CycleMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreparedCollectionTest {
  private static final Path FIXTURE = Path.of("src/test/resources/pathways-v1");
  private static final int VERSION_AT = "Espalier pathways\n".length() + 3;

  @TempDir Path pathways;
  @TempDir Path cache;

  private record Opened(boolean fresh, List<String> content, List<String> warnings) {}

  @BeforeEach
  void writePathways() throws IOException {
    Files.writeString(pathways.resolve("one.tsv"), "A\tB\nB\tC\nC\tA\n");
    Files.writeString(pathways.resolve("two.tsv"), "A\tC\n");
  }

  @Test
  void theFileIsReusedUntilASourceChanges() throws IOException {
    Opened first = open();
    assertThat(first.fresh).isTrue();
    assertThat(open()).isEqualTo(new Opened(false, first.content, List.of()));

    Path two = pathways.resolve("two.tsv");
    FileTime modified = Files.getLastModifiedTime(two);
    Object changed = Files.getAttribute(two, "unix:ctime");
    do { // The same size and date, once the file system's clock has moved on.
      Files.setLastModifiedTime(Files.writeString(two, "C\tA\n"), modified);
    } while (Files.getAttribute(two, "unix:ctime").equals(changed));
    assertThat(open().content).isNotEqualTo(first.content);

    Files.move(two, pathways.resolve("three.tsv"));
    assertThat(open().fresh).isTrue();
    Files.writeString(pathways.resolve("genes.tsv"), "gene\tsymbol\nA\tALPHA\n");
    assertThat(open().fresh).isTrue();
    Files.delete(pathways.resolve("three.tsv"));
    assertThat(open().fresh).isTrue();
    Files.writeString(pathways.resolve("README.md"), "Notes");
    assertThat(open().fresh).isFalse();
    assertThat(pathways.toFile().list()).hasSize(3);
    assertThat(cache.toFile().list()).hasSize(1);
  }

  @Test
  void damageAnywhereIsNoticedAndMended() throws IOException {
    List<String> expected = open().content;
    Path file = keptFile();
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at += 37) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x55;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(file, damaged);
        Opened again = open();
        assertThat(again.fresh).as("byte %d", at).isTrue();
        assertThat(again.content).isEqualTo(expected);
        assertThat(Files.readAllBytes(file)).isEqualTo(whole);
      }
    }
    whole[VERSION_AT]++;
    Files.write(file, whole);
    assertThat(open().warnings).singleElement().asString().contains("another version");
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyAWarning() throws IOException {
    List<String> expected = open().content;
    cache = Files.writeString(cache.resolve("file"), "").resolve("below");
    Opened opened = open();
    assertThat(opened.content).isEqualTo(expected);
    assertThat(opened.warnings).singleElement().asString().contains("Cannot keep", "--cache");
  }

  @Test
  void runsAtOnceAgreeAndLeaveOneWholeFile() throws IOException {
    List<Opened> runs = IntStream.range(0, 8).parallel().mapToObj(run -> open()).toList();
    assertThat(runs).allMatch(run -> run.warnings.isEmpty());
    assertThat(runs).extracting(Opened::content).containsOnly(open().content);
    assertThat(cache.toFile().list()).hasSize(1);
    assertThat(open().fresh).isFalse();
  }

  /** If this fails, the format has changed: raise {@link BlockFile#VERSION}. */
  @Test
  void theFileOfVersionOneIsReadAndIsWhatWouldBeWritten() throws IOException {
    pathways = FIXTURE.resolve("sources");
    Opened fresh = open();
    try (BlockFile fixture = BlockFile.open(Location.of(FIXTURE.resolve("exact.prepared")));
        BlockFile written = BlockFile.open(Location.of(keptFile()))) {
      PathwayCatalog catalog = new PathwayCatalog(new Unpacker(fixture.read(0)));
      StoredPathway loop =
          StoredPathway.read(0, new Unpacker(fixture.read(catalog.pathwayBlock(0))));
      assertThat(loop.title()).isEqualTo("A loop");
      assertThat(loop.edgeText(loop.hierarchy().removedEdges()[0])).isEqualTo("C -> A");
      for (int block = 0; block <= catalog.drawingBlock(0); block++) {
        assertThat(written.read(block)).isEqualTo(fixture.read(block));
      }
    }
    assertThat(fresh.warnings).isEmpty();
  }

  private Path keptFile() throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.findFirst().orElseThrow();
    }
  }

  /** Reads every block. */
  private Opened open() {
    Engine workers = Engines.threads();
    try (PreparedCollection collection =
        new PreparedCollection(
            Location.of(pathways),
            CycleMethod.EXACT,
            Optional.of(Location.of(cache)),
            workers,
            Progress.SILENT)) {
      List<String> content = new ArrayList<>();
      for (int number = 0; number < collection.catalog().size(); number++) {
        StoredPathway pathway = collection.pathway(number);
        content.add(pathway.name() + pathway.cycles() + collection.drawing(pathway));
      }
      content.add(Arrays.toString(collection.places("A").named));
      return new Opened(collection.isFresh(), content, collection.warnings());
    }
  }
}
