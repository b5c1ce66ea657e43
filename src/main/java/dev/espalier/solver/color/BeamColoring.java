package dev.espalier.solver.color;

import dev.espalier.base.Hashing;
import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import dev.espalier.solver.forest.Forest;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One coloring that is meant to find good trees cheaply, and so a threshold. Its tables are cut to
 * a beam, and its colors are not independent: the 64 vertices that the forest uses most all differ,
 * and so do the next 64. It never counts toward the error bound.
 */
public record BeamColoring(long seed, int beam, long maxBytes) implements Tasks<Forest> {
  @Override
  public int count() {
    return 1;
  }

  @Override
  public IntFunction<TaskResults> runner(Forest forest, Ranking known) {
    return index -> run(forest, known);
  }

  private TaskResults run(Forest forest, Ranking known) {
    ColorTables tables = new ColorTables(forest, known, maxBytes, beam);
    long[] colorOf = colors(forest);
    if (!tables.fill(colorOf, Long.MAX_VALUE)) {
      return TaskResults.ofOverflow(List.of(), tables.steps());
    }
    NewTrees newTrees = new NewTrees(known);
    long steps = tables.steps() + LazyKBest.offer(forest, tables, colorOf, newTrees);
    return tables.narrowed()
        ? TaskResults.ofOverflow(newTrees.trees(), steps)
        : TaskResults.ofTask(newTrees.trees(), List.of(), steps);
  }

  private long[] colors(Forest forest) {
    int[] uses = new int[forest.networkSize];
    for (int child : forest.child) {
      if (child != Forest.NOBODY) {
        uses[child]++;
      }
    }
    int[] vertices = forest.vertices();
    IntArrays.stableSort(vertices, (a, b) -> Integer.compare(uses[b], uses[a]));
    long[] colorOf = new long[forest.networkSize];
    int[] palette = new int[Long.SIZE];
    for (int color = 0; color < palette.length; color++) {
      palette[color] = color;
    }
    for (int i = 0; i < vertices.length; i++) {
      int slot = i % palette.length;
      int drawn = slot + Hashing.below(palette.length - slot, seed, i);
      IntArrays.swap(palette, slot, drawn);
      colorOf[vertices[i]] = 1L << palette[slot];
    }
    return colorOf;
  }
}
