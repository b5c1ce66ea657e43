package dev.espalier.solver.plan;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.exec.Progress;
import dev.espalier.solver.Meter;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.bounds.Choices;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.branch.Lead;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.Probe;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Whether any tree reaches a query's least score, which is less work than finding the best. */
public final class ScoreCheck {
  /** Most checks end far sooner. The rest need the pruning of a whole search. */
  private static final int PROBE_STEPS = 200_000;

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
    if (problem.query.maxSize() <= Forest.MAX_SIZE) {
      try {
        Ranking found = problem.emptyRanking(strategy.seed());
        if (new Probe(choices(problem, strategy), problem.limits, found).findOne(PROBE_STEPS)) {
          return found.size() > 0;
        }
      } catch (InputException tooLarge) {
        // The whole search has a method that needs no such bounds.
      }
    }
    Surroundings alone = new Surroundings(Engine.alone(), Progress.SILENT, Checkpointing.NONE);
    return !new Methods(problem, strategy, Tuning.DEFAULT, Quotas.NONE, Lead.NONE, List.of(), alone)
        .search()
        .trees()
        .isEmpty();
  }

  private static Choices choices(Problem problem, Strategy strategy) {
    Meter meter = new SearchMeter(Engine.alone(), Checkpointing.NONE, Tuning.DEFAULT);
    return GrammarForests.of(problem, strategy, meter).relaxation().choices(problem.limits);
  }
}
