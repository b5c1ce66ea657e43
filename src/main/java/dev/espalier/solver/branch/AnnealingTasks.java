package dev.espalier.solver.branch;

import dev.espalier.base.Hashing;
import dev.espalier.exec.Cancellation;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import dev.espalier.solver.Threshold;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Independent runs of the {@link Annealing}.
 *
 * @param guess gives the sizes their worth, as under a mean
 */
public record AnnealingTasks(int count, long seed, Threshold guess, long stepsEach)
    implements Tasks<Subproblem> {
  @Override
  public IntFunction<TaskResults> runner(Subproblem top, Ranking known) {
    return index -> {
      Bounding work = new Bounding(top, guess, known, steps -> Cancellation.check());
      work.add(2L * top.size());
      new Annealing(top.graph, work.wanted, Hashing.draw(seed, index)).run(stepsEach, work);
      return TaskResults.ofTask(work.trees(), List.of(), work.steps());
    };
  }
}
