package dev.espalier.solver.plan;

import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.branch.Lead;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Whether any tree reaches a query's least score, which is less work than finding the best. */
public final class ScoreCheck {
  private ScoreCheck() {}

  /** False if the cheapest bound rules it out. */
  public static boolean mayBeReached(Problem problem) {
    IntToLongFunction bound = problem.vertexBound();
    for (int size = 1; size <= problem.query.maxSize(); size++) {
      if (bound.applyAsLong(size) >= problem.limits.needed(size)) {
        return true;
      }
    }
    return false;
  }

  /** Runs on the calling thread alone. It misses a tree with a chance of at most epsilon. */
  public static boolean isReached(Problem problem, Strategy strategy) {
    if (!mayBeReached(problem)) {
      return false;
    }
    Surroundings alone = new Surroundings(Engine.alone(), Progress.SILENT, Checkpointing.NONE);
    return !new Methods(problem, strategy, Tuning.DEFAULT, Quotas.NONE, Lead.NONE, List.of(), alone)
        .search()
        .trees()
        .isEmpty();
  }
}
