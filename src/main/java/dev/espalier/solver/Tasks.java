package dev.espalier.solver;

import java.io.Serializable;
import java.util.function.IntFunction;

/**
 * The tasks of one round. Each is a pure function of its index, what is searched and the list as it
 * stood when the round began, so retries, speculation and partitioning cannot change a result.
 */
public interface Tasks<D> extends Serializable {
  int count();

  /** Returns what runs a task by its index. It holds scratch space, and serves one thread. */
  IntFunction<TaskResults> runner(D searched, Ranking known);
}
