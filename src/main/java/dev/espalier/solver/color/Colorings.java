package dev.espalier.solver.color;

import dev.espalier.base.Hashing;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.Tally;
import dev.espalier.solver.forest.Forest;
import dev.espalier.solver.forest.Tasks;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Consecutive iterations of color coding. Iteration i colors each vertex independently and
 * uniformly unless there is a {@link Restriction}, by a hash of the seed, i and the vertex, and
 * finds the best colorful trees.
 */
public final class Colorings implements Tasks {
  private static final long serialVersionUID = 1L;
  private static final long NO_TRIAL = Long.MAX_VALUE;

  private final long seed;
  private final int colors;
  private final long first;
  private final int count;
  private final long maxBytes;

  /** For a trial, the steps after which it gives up. */
  private final long maxSteps;

  private final Restriction restriction;

  public Colorings(long seed, int colors, long first, int count, long maxBytes) {
    this(seed, colors, first, count, maxBytes, NO_TRIAL, Restriction.NONE);
  }

  private Colorings(
      long seed,
      int colors,
      long first,
      int count,
      long maxBytes,
      long maxSteps,
      Restriction restriction) {
    this.seed = seed;
    this.colors = colors;
    this.first = first;
    this.count = count;
    this.maxBytes = maxBytes;
    this.maxSteps = maxSteps;
    this.restriction = restriction;
  }

  /** Colorings that only fill their tables, to show what a palette costs, if not more than that. */
  public static Colorings trials(long seed, int colors, int count, long maxBytes, long maxSteps) {
    return new Colorings(
        seed, colors, 0, count, maxBytes, Math.min(maxSteps, NO_TRIAL - 1), Restriction.NONE);
  }

  public Colorings following(Restriction given) {
    return new Colorings(seed, colors, first, count, maxBytes, maxSteps, given);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public IntFunction<Tally> worker(Forest forest, Ranking known) {
    ColorTables tables = new ColorTables(forest, known, maxBytes, ColorTables.NO_BEAM);
    int[] vertices = forest.vertices();
    long[] colorOf = new long[forest.networkSize];
    return index -> {
      long iteration = Hashing.draw(seed, first + index);
      for (int vertex : vertices) {
        colorOf[vertex] = 1L << restriction.color(vertex, colors, iteration);
      }
      if (!tables.fill(colorOf, maxSteps)) {
        return Tally.ofOverflow(List.of(), tables.steps());
      }
      NewTrees finds = new NewTrees(known);
      long steps = maxSteps == NO_TRIAL ? LazyKBest.offer(forest, tables, colorOf, finds) : 0;
      return Tally.ofTask(finds.trees(), List.of(), tables.steps() + steps);
    };
  }
}
