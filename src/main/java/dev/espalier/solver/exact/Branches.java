package dev.espalier.solver.exact;

import dev.espalier.solver.NewTrees;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import dev.espalier.solver.forest.Forest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Parts of the exact pass. A branch is a tree size and then a sequence of choices: all but the last
 * are fixed, and the last stands for itself and the later choices of its node. A task that uses up
 * its steps hands back the rest of its branch as smaller ones.
 */
public record Branches(List<int[]> branches, long stepsEach, ExactPass.CachePolicy cache)
    implements Tasks<Forest> {
  public Branches {
    branches = List.copyOf(branches);
  }

  /** The branches that together are the whole exact pass. */
  public static List<int[]> all(Forest forest) {
    List<int[]> branches = new ArrayList<>();
    for (int size = forest.maxSize(); size >= 1; size--) {
      if (forest.root[size] != Forest.DONE) {
        branches.add(new int[] {size, forest.firstChoice[forest.root[size]]});
      }
    }
    return branches;
  }

  @Override
  public int count() {
    return branches.size();
  }

  @Override
  public IntFunction<TaskResults> runner(Forest forest, Ranking known) {
    return index ->
        new ExactPass(forest, new NewTrees(known), branches.get(index), cache).run(stepsEach);
  }
}
