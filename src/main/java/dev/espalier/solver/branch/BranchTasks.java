package dev.espalier.solver.branch;

import dev.espalier.exec.Cancellation;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.Tasks;
import dev.espalier.solver.Threshold;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Parts of the branch and bound. A branch is a sequence of {@link Decision}s, and its task a
 * depth-first search. A task that uses up its steps hands back the rest of its branch as smaller
 * ones.
 *
 * @param guess only trees that reach it must be found
 */
public record BranchTasks(List<int[]> branches, Threshold guess, long stepsEach)
    implements Tasks<Subproblem> {
  /** The branch that is all of a subproblem. */
  public static final List<int[]> WHOLE = List.of(new int[0]);

  /** A branch, and a subproblem to which its decisions up to some index have been applied. */
  private static final class Pending {
    final int[] branch;
    final Subproblem base;
    final int applied;

    Pending(int[] branch, Subproblem base, int applied) {
      this.branch = branch;
      this.base = base;
      this.applied = applied;
    }
  }

  public BranchTasks {
    branches = List.copyOf(branches);
  }

  @Override
  public int count() {
    return branches.size();
  }

  @Override
  public IntFunction<TaskResults> runner(Subproblem top, Ranking known) {
    return index -> search(top, branches.get(index), known);
  }

  private TaskResults search(Subproblem top, int[] branch, Ranking known) {
    BranchPolicy policy = top.graph.basis.policy();
    Bounding bounding = new Bounding(top, guess, known, steps -> Cancellation.check());
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(branch, top, 0)));
    while (!pending.isEmpty() && bounding.steps() < stepsEach) {
      Pending next = pending.pop();
      Subproblem decided = next.base.after(next.branch, next.applied, false);
      bounding.add(next.base.size());
      Bounding.Open open = decided == null ? null : bounding.tighten(decided, 1);
      if (open != null) {
        Subproblem left = open.subproblem();
        int[] later = open.split().opposite().after(next.branch);
        boolean keep = left.size() <= policy.smallGraph() || 2 * left.size() <= next.base.size();
        pending.push(
            keep
                ? new Pending(later, left, next.branch.length)
                : new Pending(later, next.base, next.applied));
        pending.push(new Pending(open.split().after(next.branch), left, next.branch.length));
      }
    }
    return TaskResults.ofTask(
        bounding.trees(), pending.stream().map(left -> left.branch).toList(), bounding.steps());
  }
}
