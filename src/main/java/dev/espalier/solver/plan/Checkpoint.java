package dev.espalier.solver.plan;

import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import java.util.List;

/**
 * How far a search's long stages have come. The rest of its state is not kept: the planner is
 * deterministic, so a resumed search plans again, and skips ahead in each stage that has a mark.
 *
 * <p>Where the plan comes out differently, as in another release, the trees and the count of
 * colorings still hold. Only the place in an exact pass is lost.
 */
public record Checkpoint(List<Mark> marks) {
  public Checkpoint {
    marks = List.copyOf(marks);
  }

  /** The colorings that count so far. */
  public long iterations() {
    return marks.stream()
        .mapToLong(mark -> mark instanceof ColorMark color ? color.iterations() : 0)
        .sum();
  }

  /** A place within a round. */
  public sealed interface Mark {
    /** The list when the round began. */
    List<ScoredTree> known();

    /** What the round's first tasks gave. */
    TaskResults done();
  }

  /**
   * A place in an exact pass.
   *
   * @param stage how many stages of exact passes began before this one
   * @param forest the fingerprint of the forest that the branches refer to
   * @param steps the pass's steps before this round
   * @param branches all that were left when the round began, the round's own first
   */
  public record ExactMark(
      int stage,
      long forest,
      long steps,
      List<int[]> branches,
      List<ScoredTree> known,
      TaskResults done)
      implements Mark {
    /** A number in the form of a branch, which is the only place that a mark has for more. */
    static int[] halves(long number) {
      return new int[] {(int) (number >>> Integer.SIZE), (int) number};
    }

    static long whole(int[] halves) {
      return (long) halves[0] << Integer.SIZE | Integer.toUnsignedLong(halves[1]);
    }
  }

  /**
   * A place among the colorings that count.
   *
   * @param first the colorings before this round
   */
  public record ColorMark(int colors, long first, List<ScoredTree> known, TaskResults done)
      implements Mark {
    public long iterations() {
      return first + done.tasks();
    }
  }
}
