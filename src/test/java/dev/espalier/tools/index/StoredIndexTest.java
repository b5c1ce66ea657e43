package dev.espalier.tools.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.store.Location;
import dev.espalier.testing.Engines;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.index.algorithm.Bound;
import dev.espalier.tools.index.algorithm.Entry;
import dev.espalier.tools.index.algorithm.IndexSearch;
import dev.espalier.tools.index.algorithm.MatchCriteria;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.NetworkListing;
import dev.espalier.tools.index.algorithm.NetworkMatch;
import dev.espalier.tools.index.algorithm.PartBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredIndexTest {
  private static final Path FIXTURE = Path.of("src/test/resources/index-v1");
  private static final Engine ENGINE = Engines.threads();

  @TempDir Path scratch;

  @Test
  void opensFormat1() {
    NetworkIndex index = StoredIndex.read(Location.of(FIXTURE)).index();

    assertThat(index.scoring()).isEqualTo(new AlignScoring(1, 2, -80, -100, 40));
    assertThat(index.listings())
        .hasSize(10)
        .contains(new NetworkListing("cel-insulin", "Insulin signalling", "cel", 5, 4));
    assertThat(index.referenceCount()).isEqualTo(3);
    QueryFiles files = QueryFiles.read(Location.of("data-samples/index/queries/akt.sif"), index);
    for (Bound bound : Bound.values()) {
      assertThat(
              new IndexSearch(index)
                  .answer(files.queries().get(0), MatchCriteria.atLeast(400), bound)
                  .matches())
          .extracting(NetworkMatch::score)
          .containsExactly(660.0, 660.0, 660.0, 660.0, 420.0);
    }
  }

  @Test
  void noticesDamageAnywhere() throws IOException {
    Path folder = copyOfFixture("index");
    for (String name : Location.of(folder).list()) {
      Path file = folder.resolve(name);
      byte[] sound = Files.readAllBytes(file);
      for (int at = 0; at < sound.length; at += sound.length / 25) {
        byte[] flipped = sound.clone();
        flipped[at] ^= 1;
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, at))) {
          Files.write(file, damaged);
          assertThatThrownBy(() -> StoredIndex.read(Location.of(folder)))
              .isInstanceOf(InputException.class)
              .hasMessageContainingAll("is damaged", name, "build it again");
        }
      }
      Files.delete(file);
      assertThatThrownBy(() -> StoredIndex.read(Location.of(folder)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(name);
      Files.write(file, sound);
    }
  }

  @Test
  void refusesANewerFormat() throws IOException {
    Path manifest = copyOfFixture("index").resolve("index.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"formatVersion\": 1", "\"formatVersion\": 2"));

    assertThatThrownBy(() -> StoredIndex.read(Location.of(manifest.getParent())))
        .hasMessageContainingAll("format 2", "newer Espalier");
  }

  /**
   * Copies the folder as it is after each step that changes it, as a crash there would leave it.
   */
  @Test
  void aCrashAtAnyStepLeavesTheOldIndexOrTheNew() throws IOException {
    Path folder = copyOfFixture("index");
    List<Path> crashes = new ArrayList<>();
    Location watched =
        watched(Location.of(folder), () -> crashes.add(copy(folder, "crash" + crashes.size())));

    change(watched, "cel-egf", "new");

    Set<List<String>> states = new HashSet<>();
    for (Path crash : crashes) {
      states.add(names(crash));
    }
    assertThat(states).isEqualTo(Set.of(names(FIXTURE), names(folder)));
    Path midway = crashes.get(crashes.size() / 2);
    change(Location.of(midway), "dme-egf", "next");
    assertThat(names(midway)).contains("next");
    assertThat(Location.of(midway).list()).hasSameSizeAs(Location.of(folder).list());
  }

  @Test
  void aSecondWriterIsRefusedAndAReaderIsNot() {
    Location folder = Location.of(copyOfFixture("index"));
    try (IndexWriter writer = IndexWriter.change(folder)) {
      assertThatThrownBy(() -> IndexWriter.change(folder)).isInstanceOf(InputException.class);
      assertThat(StoredIndex.read(folder).index().size()).isEqualTo(writer.before().index().size());
    }
  }

  private static void change(Location folder, String removed, String added) {
    try (IndexWriter writer = IndexWriter.change(folder)) {
      NetworkIndex index = writer.before().index().minus(Set.of(removed));
      PartBuilder cutter = new PartBuilder(index.tables());
      cutter.add(Entry.of(added, new NetworkBuilder(true).add("a", "b", 1, "").build()));
      writer.commit(index.plus(cutter.finish(), ENGINE), SimilarityOptions.DEFAULT);
    }
  }

  private static List<String> names(Path folder) {
    return StoredIndex.read(Location.of(folder)).index().listings().stream()
        .map(NetworkListing::name)
        .toList();
  }

  /** Runs the action after each file is begun, renamed or removed. */
  private static Location watched(Location real, Runnable action) {
    InvocationHandler handler =
        (proxy, method, args) -> {
          try {
            if (method.getName().equals("replace")) {
              real.replace(Location.of(args[0].toString()));
              return null;
            }
            Object result = method.invoke(real, args);
            return result instanceof Location child ? watched(child, action) : result;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          } finally {
            if (Set.of("create", "replace", "deleteIfExists").contains(method.getName())) {
              action.run();
            }
          }
        };
    return (Location)
        Proxy.newProxyInstance(
            Location.class.getClassLoader(), new Class<?>[] {Location.class}, handler);
  }

  private Path copyOfFixture(String name) {
    return copy(FIXTURE, name);
  }

  /** Leaves out locks, which are hidden and do not outlive their process. */
  private Path copy(Path folder, String name) {
    try {
      Path copy = Files.createDirectory(scratch.resolve(name));
      for (String file : Location.of(folder).list()) {
        if (!file.startsWith(".")) {
          Files.copy(folder.resolve(file), copy.resolve(file));
        }
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
