package dev.espalier.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.exec.PieceStore;
import dev.espalier.exec.ResumableWork;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.plan.Checkpoint;
import dev.espalier.solver.plan.Checkpoint.ColorMark;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault or a crash at each step of a save, on a file system whose renames cannot replace. */
class CheckpointFaultsTest {
  private static final SearchKey KEY = new SearchKey(new TreeMap<>(Map.of("-m", "3")));
  private static final Ranking.Kind KIND =
      Ranking.Kind.of(new Query(1, 3, 1, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY), 1);

  @TempDir Path scratch;
  private final List<String> warnings = new ArrayList<>();

  private record Squares(int count) implements ResumableWork<Integer> {
    @Override
    public Integer run(int index) {
      return index * index;
    }
  }

  @AfterEach
  void mendTheStore() {
    ObjectStore.mend();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSearchKeepsAWholeCheckpointThroughAnyTwoFaults(boolean crash) throws IOException {
    int cases = 0;
    boolean firstFailed = true;
    for (int first = 0; firstFailed; first++) {
      boolean secondFailed = true;
      for (int second = 0; secondFailed; second++) {
        Location folder = ObjectStore.at(scratch.resolve("case " + cases++));
        try (ResultFolder held = ResultFolder.prepare(folder, List.of())) {
          CheckpointStore store = new CheckpointStore(held, KEY, warning -> {});
          store.save(after(1));
          ObjectStore.failAfter(first, crash);
          store.save(after(2));
          firstFailed = ObjectStore.mend();
          ObjectStore.failAfter(second, crash);
          store.save(after(3));
          secondFailed = ObjectStore.mend();
        }
        try (ResultFolder held = ResultFolder.prepare(folder, List.of())) {
          CheckpointStore store = new CheckpointStore(held, KEY, warnings::add);
          long least = !secondFailed ? 3 : !firstFailed ? 2 : 1;
          ObjectStore.failAfter(0, true); // It can be read even while nothing can be changed.
          assertThat(store.load(KIND, Optional.empty()).orElseThrow().iterations())
              .isBetween(least, 3L);
          ObjectStore.mend();
          assertThat(store.load(KIND, Optional.empty()).orElseThrow().iterations())
              .isBetween(least, 3L);
        }
        assertThat(folder.list()).containsExactly(CheckpointFile.NAME);
      }
    }
    assertThat(cases).isGreaterThan(25);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void savedPiecesOutliveAnyFault(boolean crash) throws IOException {
    Squares work = new Squares(4);
    int step = 0;
    for (boolean failed = true; failed; step++) {
      Location folder = ObjectStore.at(scratch.resolve("case " + step));
      try (ResultFolder held = ResultFolder.prepare(folder, List.of())) {
        PieceStore.Kept<Integer> kept =
            new PieceCheckpoints(held, "test", Duration.ZERO, note -> {}, warning -> {})
                .open("squares", work);
        kept.add(1, 1);
        ObjectStore.failAfter(step, crash);
        kept.add(2, 4);
        kept.add(3, 9);
        failed = ObjectStore.mend();
        kept.end(crash);
      }
      try (ResultFolder held = ResultFolder.prepare(folder, List.of())) {
        Map<Integer, Integer> earlier =
            new PieceCheckpoints(held, "test", Duration.ZERO, note -> {}, warnings::add)
                .open("squares", work)
                .earlier();
        assertThat(Map.of(1, 1, 2, 4, 3, 9)).containsAllEntriesOf(earlier);
        assertThat(earlier).containsKey(1).hasSizeGreaterThanOrEqualTo(crash && failed ? 1 : 3);
      }
    }
    assertThat(step).isGreaterThan(8);
    assertThat(warnings).isEmpty();
  }

  private static Checkpoint after(long colorings) {
    return new Checkpoint(List.of(new ColorMark(3, colorings, List.of(), TaskResults.NOTHING)));
  }
}
