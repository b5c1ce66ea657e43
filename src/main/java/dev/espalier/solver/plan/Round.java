package dev.espalier.solver.plan;

import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Tally;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.Tasks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * What executors need for one batch of a round, apart from the forest, in a form that Kryo can
 * carry.
 */
public final class Round implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Tasks tasks;
  private final Ranking.Kind kind;
  private final ScoredTree[] known;
  private final int from;
  private final int to;

  Round(Batch batch) {
    tasks = batch.tasks();
    kind = batch.known().kind();
    known = batch.known().trees().toArray(new ScoredTree[0]);
    from = batch.from();
    to = batch.to();
  }

  /** Runs one partition's share of the tasks, and folds them into one list. */
  Tally fold(Forest forest, int partition, int partitions) {
    Ranking ranking = new Ranking(kind);
    ranking.offerAll(Arrays.asList(known));
    IntFunction<Tally> worker = tasks.worker(forest, ranking);
    Tally.Sum sum = new Tally.Sum(kind);
    for (int index = from + partition; index < to; index += partitions) {
      sum.add(worker.apply(index));
    }
    return sum.total();
  }

  Tally merge(Tally one, Tally other) {
    return new Tally.Sum(kind).add(one).add(other).total();
  }
}
