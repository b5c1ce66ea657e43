package dev.espalier.solver.color;

import dev.espalier.base.Hashing;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import dev.espalier.solver.forest.Forest;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Consecutive iterations of color coding. Iteration i colors each vertex independently and
 * uniformly unless there is a {@link Restriction}, by a hash of the seed, i and the vertex, and
 * finds the best colorful trees.
 *
 * @param trialSteps a trial only fills its tables, to show what a palette costs, and gives up after
 *     this many steps
 */
public record Colorings(
    long seed,
    int colors,
    Restriction restriction,
    long first,
    int count,
    long maxBytes,
    long trialSteps)
    implements Tasks<Forest> {
  /** In place of the steps of a trial: the colorings count, and list their trees. */
  public static final long NO_TRIAL = Long.MAX_VALUE;

  @Override
  public int count() {
    return count;
  }

  @Override
  public IntFunction<TaskResults> runner(Forest forest, Ranking known) {
    ColorTables tables = new ColorTables(forest, known, maxBytes, ColorTables.NO_BEAM);
    int[] vertices = forest.vertices();
    long[] colorOf = new long[forest.networkSize];
    return index -> {
      long iteration = Hashing.draw(seed, first + index);
      for (int vertex : vertices) {
        colorOf[vertex] = 1L << restriction.color(vertex, colors, iteration);
      }
      if (!tables.fill(colorOf, trialSteps)) {
        return TaskResults.ofOverflow(List.of(), tables.steps());
      }
      NewTrees newTrees = new NewTrees(known);
      long steps = trialSteps == NO_TRIAL ? LazyKBest.offer(forest, tables, colorOf, newTrees) : 0;
      return TaskResults.ofTask(newTrees.trees(), List.of(), tables.steps() + steps);
    };
  }
}
