package dev.espalier.solver.plan;

import dev.espalier.exec.Fold;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/**
 * The tasks of a round from one index up to another, whose k-best lists merge by canonical code.
 *
 * @param known the list when the round began, which must not change while the tasks run
 */
record Round<D>(Ranking known, Tasks<D> tasks, int from, int to, double steps)
    implements Fold<D, TaskResults> {
  /** For tasks whose steps are not known. */
  Round(Ranking known, Tasks<D> tasks, int from, int to) {
    this(known, tasks, from, to, Double.POSITIVE_INFINITY);
  }

  @Override
  public int count() {
    return to - from;
  }

  @Override
  public TaskResults run(D searched, IntSupplier next) {
    IntFunction<TaskResults> runner = tasks.runner(searched, known);
    TaskResults.Sum sum = new TaskResults.Sum(known.kind());
    for (int task = next.getAsInt(); task != END; task = next.getAsInt()) {
      sum.add(runner.apply(from + task));
    }
    return sum.total();
  }

  @Override
  public TaskResults merge(TaskResults one, TaskResults other) {
    return new TaskResults.Sum(known.kind()).add(one).add(other).total();
  }

  private Object writeReplace() {
    return new Packed<>(known.kind(), List.copyOf(known.trees()), tasks, from, to);
  }

  /** The form that travels, with the list's trees and none of its indexes. */
  private record Packed<D>(
      Ranking.Kind kind, List<ScoredTree> known, Tasks<D> tasks, int from, int to)
      implements Serializable {
    private Object readResolve() {
      Ranking ranking = new Ranking(kind);
      ranking.offerAll(known);
      return new Round<>(ranking, tasks, from, to);
    }
  }
}
