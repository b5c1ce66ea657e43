package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.solver.color.Restriction;
import dev.espalier.solver.forest.Derivations;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A tree query as a weighted tree grammar, for the search's core. Its heads are the query's nodes
 * with the insertions and deletions below them, and its children come in the query's own order.
 */
final class TreeDerivations implements Derivations {
  private final AlignProblem problem;
  private final TreeBounds bounds;

  TreeDerivations(AlignProblem problem) {
    this.problem = problem;
    bounds = new TreeBounds(problem);
  }

  @Override
  public int networkSize() {
    return problem.vertexCount();
  }

  @Override
  public long top() {
    long top = Fixed.NONE;
    for (int inserted = 0; inserted <= bounds.insertions; inserted++) {
      for (int deleted = bounds.fewestDeletions; deleted <= bounds.deletions; deleted++) {
        top = Math.max(top, best(inserted, deleted));
      }
    }
    return top;
  }

  private long best(int inserted, int deleted) {
    long best = Fixed.NONE;
    for (int skipped = 0; skipped < bounds.tree.roots(deleted); skipped++) {
      int node = bounds.tree.preorder[skipped];
      long[] scores = problem.candidates()[node].scores;
      int cell = bounds.cell(inserted, deleted - skipped);
      for (int i = 0; i < scores.length; i++) {
        best = Math.max(best, scores[i] + bounds.rest(node, 0, i, cell));
      }
    }
    return Fixed.settled(best + problem.scoring().penalties(inserted, deleted));
  }

  @Override
  public long bottom() {
    AlignScoring scoring = problem.scoring();
    long bottom = Math.min(0, scoring.penalties(bounds.insertions, 0));
    bottom += Math.min(0, scoring.penalties(0, bounds.deletions));
    bottom += Math.min(0, problem.gains().least()) * (problem.query().size() + bounds.insertions);
    for (Candidates own : problem.candidates()) {
      bottom += own.count() == 0 ? 0 : Math.min(0, own.scores[own.count() - 1]);
    }
    return bottom;
  }

  @Override
  public long grain() {
    long grain = EdgeGains.refine(problem.gains().grain(), problem.scoring().penalties(1, 0));
    grain = EdgeGains.refine(grain, problem.scoring().penalties(0, 1));
    for (Candidates own : problem.candidates()) {
      for (long score : own.scores) {
        grain = EdgeGains.refine(grain, score);
      }
    }
    return Math.max(1, grain);
  }

  @Override
  public int unfold(IntToLongFunction least, Sink sink) {
    return new TreeUnfolding(problem, bounds, sink).run(least);
  }

  /** Nodes that share a similar vertex, directly or through other nodes, form one group. */
  static Restriction restriction(AlignProblem problem) {
    Candidates[] candidates = problem.candidates();
    int[] groupOf = new int[problem.vertexCount()];
    Arrays.fill(groupOf, Restriction.NO_GROUP);
    int[] leader = new int[candidates.length];
    for (int node = 0; node < candidates.length; node++) {
      leader[node] = node;
      for (int vertex : candidates[node].vertices) {
        if (groupOf[vertex] != Restriction.NO_GROUP) {
          leader[leaderOf(groupOf[vertex], leader)] = node;
        }
        groupOf[vertex] = node;
      }
    }
    int[] places = new int[candidates.length];
    for (int node = 0; node < candidates.length; node++) {
      int group = leaderOf(node, leader);
      places[group]++;
      for (int vertex : candidates[node].vertices) {
        groupOf[vertex] = group;
      }
    }
    return new Restriction(groupOf, places, problem.scoring().insertions());
  }

  private static int leaderOf(int node, int[] leader) {
    return leader[node] == node ? node : leaderOf(leader[node], leader);
  }
}
