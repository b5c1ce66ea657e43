package dev.espalier.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What some tasks gave. Immutable. Merging is associative and commutative, so it does not matter
 * how the tasks were grouped. The counts travel with the trees, so a task that is retried counts
 * once.
 */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final Tally NOTHING = of(List.of(), List.of(), 0, 0);

  private final ScoredTree[] trees;
  private final int[][] unexplored;
  private final long tasks;
  private final long steps;
  private final boolean overflowed;

  private Tally(
      ScoredTree[] trees, int[][] unexplored, long tasks, long steps, boolean overflowed) {
    this.trees = trees;
    this.unexplored = unexplored;
    this.tasks = tasks;
    this.steps = steps;
    this.overflowed = overflowed;
  }

  /** Tasks that all ran to their end. */
  public static Tally of(List<ScoredTree> trees, List<int[]> unexplored, long tasks, long steps) {
    return new Tally(
        trees.toArray(new ScoredTree[0]), unexplored.toArray(new int[0][]), tasks, steps, false);
  }

  public static Tally ofTask(List<ScoredTree> trees, List<int[]> unexplored, long steps) {
    return of(trees, unexplored, 1, steps);
  }

  /** A coloring whose tables did not fit, so that it may have missed colorful trees. */
  public static Tally ofOverflow(List<ScoredTree> trees, long steps) {
    return new Tally(trees.toArray(new ScoredTree[0]), new int[0][], 0, steps, true);
  }

  /** The trees that were new to the list. */
  public List<ScoredTree> trees() {
    return List.of(trees);
  }

  /** The branches that the exact pass has still to search. */
  public List<int[]> unexplored() {
    return List.of(unexplored);
  }

  /** The tasks that ran to their end. */
  public long tasks() {
    return tasks;
  }

  public long steps() {
    return steps;
  }

  /** Whether some coloring did not fit, and was cut short. */
  public boolean overflowed() {
    return overflowed;
  }

  /** Folds any number of tallies into one, in the memory of one k-best list. */
  public static final class Sum {
    private final Ranking trees;
    private final List<int[]> unexplored = new ArrayList<>();
    private long tasks;
    private long steps;
    private boolean overflowed;

    public Sum(Ranking.Kind kind) {
      trees = new Ranking(kind);
    }

    public Sum add(Tally tally) {
      for (ScoredTree tree : tally.trees) {
        trees.offer(tree);
      }
      for (int[] branch : tally.unexplored) {
        unexplored.add(branch);
      }
      tasks += tally.tasks;
      steps += tally.steps;
      overflowed |= tally.overflowed;
      return this;
    }

    public Tally total() {
      unexplored.sort(Arrays::compare);
      return new Tally(
          trees.trees().toArray(new ScoredTree[0]),
          unexplored.toArray(new int[0][]),
          tasks,
          steps,
          overflowed);
    }
  }
}
