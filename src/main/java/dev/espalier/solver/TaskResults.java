package dev.espalier.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What some tasks gave. Immutable. Merging is associative and commutative, so it does not matter
 * how the tasks were grouped. The counts travel with the trees, so a task that is retried counts
 * once.
 *
 * @param trees those that were new to the list
 * @param unexplored the branches that the exact pass has still to search
 * @param tasks how many ran to their end
 * @param overflowed whether some coloring did not fit, and was cut short
 */
public record TaskResults(
    List<ScoredTree> trees, List<int[]> unexplored, long tasks, long steps, boolean overflowed)
    implements Serializable {
  public static final TaskResults NOTHING = of(List.of(), List.of(), 0, 0);

  public TaskResults {
    trees = List.copyOf(trees);
    unexplored = List.copyOf(unexplored);
  }

  /** Tasks that all ran to their end. */
  public static TaskResults of(
      List<ScoredTree> trees, List<int[]> unexplored, long tasks, long steps) {
    return new TaskResults(trees, unexplored, tasks, steps, false);
  }

  public static TaskResults ofTask(List<ScoredTree> trees, List<int[]> unexplored, long steps) {
    return of(trees, unexplored, 1, steps);
  }

  /** A coloring whose tables did not fit, so that it may have missed colorful trees. */
  public static TaskResults ofOverflow(List<ScoredTree> trees, long steps) {
    return new TaskResults(trees, List.of(), 0, steps, true);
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

    public Sum add(TaskResults tally) {
      trees.offerAll(tally.trees);
      unexplored.addAll(tally.unexplored);
      tasks += tally.tasks;
      steps += tally.steps;
      overflowed |= tally.overflowed;
      return this;
    }

    public TaskResults total() {
      unexplored.sort(Arrays::compare);
      return new TaskResults(trees.trees(), unexplored, tasks, steps, overflowed);
    }
  }
}
