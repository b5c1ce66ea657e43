package dev.espalier.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Placement;
import dev.espalier.exec.Progress;
import dev.espalier.exec.ResumableWork;
import dev.espalier.grammar.Grammar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PieceCheckpointsTest {
  /** Pieces 1 and 2 of {@link Sample}, as version 1 wrote them. */
  private static final Path FIXTURE = Path.of("src/test/resources/pieces-v1/sample.bin");

  private static final Set<Integer> RUN = ConcurrentHashMap.newKeySet();

  @TempDir Path folder;
  private final List<String> said = new ArrayList<>();

  private enum Parity {
    EVEN,
    ODD
  }

  private record Piece(
      int index,
      long large,
      double share,
      boolean last,
      Parity parity,
      @Nullable String name,
      List<Double> list,
      int[][] rows)
      implements Serializable {}

  private record Sample(int count, Map<String, Set<String>> unused)
      implements ResumableWork<Piece> {
    @Override
    public Piece run(int index) {
      RUN.add(index);
      return new Piece(
          index,
          (long) index << 40,
          1.0 / index,
          index == count - 1,
          Parity.values()[index % 2],
          index % 2 == 0 ? null : "β" + index,
          List.of(Double.NEGATIVE_INFINITY, -0.0),
          new int[][] {{}, {index, -index}});
    }
  }

  @Test
  void aFileOfVersionOneIsReadAndWritten() throws IOException {
    Sample work = new Sample(3, Map.of());
    SortedMap<Integer, Piece> pieces = new TreeMap<>(Map.of(1, work.run(1), 2, work.run(2)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new PieceFile<>(work).write(pieces, bytes);
    assertThat(FIXTURE).hasBinaryContent(bytes.toByteArray());
    assertSame(
        new ArrayList<>(
            new TreeMap<>(new PieceFile<>(work).read(Files.readAllBytes(FIXTURE), "")).values()),
        new ArrayList<>(pieces.values()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "local[2]"})
  void aStoppedRunLeavesOnlyTheRestToDo(String master) {
    Sample work = new Sample(40, Map.of());
    stopHalfway(work, master);
    RUN.clear();

    List<Piece> resumed = run(work, "", Progress.SILENT);

    assertThat(RUN).hasSizeBetween(0, 21);
    assertThat(said).singleElement().asString().contains((40 - RUN.size()) + " of 40 pieces");
    assertSame(resumed, IntStream.range(0, 40).mapToObj(work::run).toList());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void otherWorkTakesNoPiece() {
    stopHalfway(new Sample(40, Map.of("a", Set.of("b", "c"))), "");
    RUN.clear();

    run(new Sample(40, Map.of("a", Set.of("b", "d"))), "", Progress.SILENT);

    assertThat(RUN).hasSize(40);
    assertThat(said).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedFileIsNamedAndItsPiecesAreDoneAgain() throws IOException {
    Sample work = new Sample(40, Map.of());
    stopHalfway(work, "");
    Path file = folder.resolve(PieceCheckpoints.FOLDER).toFile().listFiles()[0].toPath();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 99));
    RUN.clear();

    run(work, "", Progress.SILENT);

    assertThat(RUN).hasSize(40);
    assertThat(said).singleElement().asString().contains(file.toString(), "damaged");
  }

  @Test
  void theHashFollowsContentAndOnlyAnOrderThatIsKept() {
    assertThat(ContentHash.of(Set.of("Aa", "BB"))).isEqualTo(ContentHash.of(Set.of("BB", "Aa")));
    List<Object> different =
        List.of(
            List.of(1, 2),
            List.of(2, 1),
            List.of(List.of(1), 2),
            Map.of("a", 1, "b", 2),
            Map.of("a", 2, "b", 1),
            new int[] {0},
            new int[] {0, 0},
            new double[] {0.5},
            new long[] {1L << 40},
            BitSet.valueOf(new long[] {6, 1}),
            Duration.ZERO,
            Duration.ofDays(1),
            Grammar.parse("S -> [a]", "g"),
            Grammar.parse("S -> [b]", "g"));
    assertThat(different.stream().map(ContentHash::of)).doesNotHaveDuplicates();
  }

  private void stopHalfway(Sample work, String master) {
    Progress stopping =
        (stage, share) -> {
          if (share >= 0.5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> run(work, master, stopping)).isInstanceOf(CancellationException.class);
  }

  private List<Piece> run(Sample work, String master, Progress progress) {
    Placement placement =
        new Placement(Optional.of(master).filter(url -> !url.isEmpty()), OptionalInt.empty());
    try (PieceCheckpoints store =
            PieceCheckpoints.within(
                Location.of(folder), "test", Duration.ofDays(1), said::add, said::add);
        Engine engine = new Engine(placement, 1, progress, store)) {
      List<Piece> pieces = (master.isEmpty() ? engine.onThisThread() : engine).run("sample", work);
      store.delete();
      return pieces;
    }
  }

  private static void assertSame(List<Piece> actual, List<Piece> expected) {
    assertThat(actual).usingRecursiveComparison().isEqualTo(expected);
  }
}
