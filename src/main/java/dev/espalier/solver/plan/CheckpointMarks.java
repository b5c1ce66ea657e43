package dev.espalier.solver.plan;

import dev.espalier.solver.Ranking;
import dev.espalier.solver.plan.Checkpoint.ColorMark;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import dev.espalier.solver.plan.Checkpoint.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The marks of one search, its own and those it resumed with, handed over for keeping on time. */
final class CheckpointMarks {
  private final Checkpointing checkpointing;
  private final SortedMap<Integer, ExactMark> exact = new TreeMap<>();
  private @Nullable ColorMark color;
  private int stages;
  private long lastKept = System.nanoTime();

  CheckpointMarks(Checkpointing checkpointing) {
    this.checkpointing = checkpointing;
    for (Mark mark : checkpointing.resumeFrom().orElse(new Checkpoint(List.of())).marks()) {
      put(mark);
    }
  }

  /** Numbers a stage of an exact pass. */
  int beginStage() {
    return stages++;
  }

  /**
   * The stage's mark, if it is of this forest. The trees of one that is not still enter the list.
   */
  Optional<ExactMark> exactMark(int stage, long forest, Ranking ranking) {
    ExactMark mark = exact.get(stage);
    if (mark != null && mark.forest() != forest) {
      offer(mark, ranking);
      return Optional.empty();
    }
    return Optional.ofNullable(mark);
  }

  Optional<ColorMark> colorMark() {
    return Optional.ofNullable(color);
  }

  /** Notes a mark, and has a checkpoint kept if one is due. */
  void note(Mark mark) {
    put(mark);
    if (System.nanoTime() - lastKept >= intervalNanos()) {
      keep();
    }
  }

  long intervalNanos() {
    return checkpointing.interval().toDays() > 365
        ? Long.MAX_VALUE
        : checkpointing.interval().toNanos();
  }

  /** Drops the mark of a stage that is as quick to run again. */
  void forget(int stage) {
    exact.remove(stage);
  }

  void keep() {
    checkpointing.keep(new Checkpoint(marks()));
    lastKept = System.nanoTime();
  }

  /** Offers every tree that a mark holds. */
  void offerAll(Ranking ranking) {
    marks().forEach(mark -> offer(mark, ranking));
  }

  private List<Mark> marks() {
    List<Mark> marks = new ArrayList<>(exact.values());
    if (color != null) {
      marks.add(color);
    }
    return marks;
  }

  private void put(Mark mark) {
    if (mark instanceof ExactMark exactMark) {
      exact.put(exactMark.stage(), exactMark);
    } else {
      color = (ColorMark) mark;
    }
  }

  private static void offer(Mark mark, Ranking ranking) {
    ranking.offerAll(mark.known());
    ranking.offerAll(mark.done().trees());
  }
}
