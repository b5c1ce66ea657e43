package dev.espalier.solver.forest;

import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import java.io.Serializable;
import java.util.function.IntFunction;

/**
 * The tasks of one round. Each is a pure function of its index, the forest and the list as it stood
 * when the round began, so retries, speculation and partitioning cannot change a result.
 */
public interface Tasks extends Serializable {
  int count();

  /** Returns what runs a task by its index. It holds scratch space, and serves one thread. */
  IntFunction<TaskResults> runner(Forest forest, Ranking known);
}
