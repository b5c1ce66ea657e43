package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.solver.forest.Derivations;
import dev.espalier.solver.forest.Derivations.Sink;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Spells out, from the roots down, the choices that the {@link TreeBounds} cannot rule out.
 *
 * <p>A goal is a cell of the bounds: a vertex that needs the rest of a node's children, or an
 * inserted vertex that needs a path on to a node. Goals are met in stages that follow the query's
 * preorder, so each is met after all that lead to it, when the least score asked of it is known.
 */
final class TreeUnfolding {
  private static final int STAGE_SHIFT = 48;
  private static final int CELL_SHIFT = 32;

  private final AlignProblem problem;
  private final TreeBounds bounds;
  private final RootedQuery tree;
  private final Sink sink;
  private final int maxSize;

  /** A node's stages are its paths, by falling insertions, and then its rests. */
  private final int[] firstStage;

  private final List<List<Goal>> stages = new ArrayList<>();
  private final Long2ObjectOpenHashMap<Goal> goals = new Long2ObjectOpenHashMap<>();

  private static final class Goal {
    final int name;
    final int vertex;
    final int inserted;
    final int deleted;
    long least = Long.MAX_VALUE;

    Goal(int name, int vertex, int inserted, int deleted) {
      this.name = name;
      this.vertex = vertex;
      this.inserted = inserted;
      this.deleted = deleted;
    }
  }

  /** The siblings that follow a branch: the node's children from the j-th on, and their bound. */
  private record Siblings(int node, int j, int vertex, int inserted, int deleted, long bound) {}

  TreeUnfolding(AlignProblem problem, TreeBounds bounds, Sink sink) {
    this.problem = problem;
    this.bounds = bounds;
    this.sink = sink;
    tree = bounds.tree;
    maxSize = tree.preorder.length + bounds.insertions;
    firstStage = new int[tree.preorder.length];
    for (int node : tree.preorder) {
      firstStage[node] = stages.size();
      for (int i = 0; i < bounds.insertions + tree.children[node].length; i++) {
        stages.add(new ArrayList<>());
      }
    }
  }

  /** Returns one more than the largest name, or -1 if the sink gave up. */
  int run(IntToLongFunction least) {
    for (int size = 1; size <= maxSize; size++) {
      addRoots(size, least.applyAsLong(size));
      if (!sink.addNode(size, Derivations.NOBODY)) {
        return -1;
      }
    }
    for (int node : tree.preorder) {
      for (int i = 0; i < bounds.insertions + tree.children[node].length; i++) {
        if (!meetAll(node, i - bounds.insertions, stages.get(firstStage[node] + i))) {
          return -1;
        }
      }
    }
    return maxSize + 1 + goals.size();
  }

  /** The roots carry all the penalties, since the counts below them are exact. */
  private void addRoots(int size, long least) {
    for (int inserted = 0; inserted <= bounds.insertions; inserted++) {
      int deleted = tree.preorder.length + inserted - size;
      int roots =
          deleted < bounds.fewestDeletions || deleted > bounds.deletions ? 0 : tree.roots(deleted);
      for (int skipped = 0; skipped < roots; skipped++) {
        int node = tree.preorder[skipped];
        Candidates own = problem.candidates()[node];
        for (int i = 0; i < own.count(); i++) {
          long score = own.scores[i] + problem.scoring().penalties(inserted, deleted);
          if (score + bounds.rest(node, 0, i, bounds.cell(inserted, deleted - skipped)) >= least) {
            int below =
                askRest(node, 0, own.vertices[i], inserted, deleted - skipped, least - score);
            sink.addChoice(own.vertices[i], score, below, Derivations.DONE);
          }
        }
      }
    }
  }

  /** Meets the goals for the node's children from the j-th on, or for a path to it if j < 0. */
  private boolean meetAll(int node, int j, List<Goal> stage) {
    for (Goal goal : stage) {
      if (j < 0) {
        Siblings none = new Siblings(node, tree.children[node].length, goal.vertex, 0, 0, 0);
        step(node, goal.inserted, goal.deleted, none, goal.least);
      } else {
        branch(node, j, goal);
      }
      if (!sink.addNode(goal.name, goal.vertex)) {
        return false;
      }
    }
    return true;
  }

  private void branch(int node, int j, Goal goal) {
    int child = tree.children[node][j];
    int candidate = bounds.candidate(node, goal.vertex);
    for (int inserted = 0; inserted <= goal.inserted; inserted++) {
      for (int deleted = 0; deleted <= goal.deleted; deleted++) {
        int insertedLater = goal.inserted - inserted;
        int deletedLater = goal.deleted - deleted;
        long bound = bounds.rest(node, j + 1, candidate, bounds.cell(insertedLater, deletedLater));
        if (bound != Fixed.NONE) {
          Siblings siblings =
              new Siblings(node, j + 1, goal.vertex, insertedLater, deletedLater, bound);
          attach(child, inserted, deleted, siblings, goal.least);
        }
      }
    }
  }

  /** The choices for a child's subtree with exactly these counts. */
  private void attach(int child, int inserted, int deleted, Siblings siblings, long least) {
    if (inserted == 0 && deleted == tree.chainLength(child) && siblings.bound >= least) {
      sink.addChoice(Derivations.NOBODY, 0, Derivations.DONE, ask(siblings, least));
    }
    int node = child;
    for (int left = deleted; left >= 0 && node != RootedQuery.NO_NODE; left--) {
      if (bounds.path(node, siblings.vertex, bounds.cell(inserted, left)) + siblings.bound
          >= least) {
        step(node, inserted, left, siblings, least);
      }
      node = tree.replacement(node);
    }
  }

  /** The choices that take one edge toward the node, from the vertex that the siblings hang on. */
  private void step(int node, int inserted, int deleted, Siblings siblings, long least) {
    ScoredArcs down = problem.arcs(tree.along[node]);
    long needed = least - siblings.bound;
    int cell = bounds.cell(inserted, deleted);
    for (int arc = down.first[siblings.vertex]; arc < down.first[siblings.vertex + 1]; arc++) {
      int next = down.target[arc];
      long gain = down.gain[arc];
      int candidate = bounds.candidate(node, next);
      if (candidate >= 0) {
        long score = gain + problem.candidates()[node].scores[candidate];
        long total = score + bounds.rest(node, 0, candidate, cell);
        if (total >= needed) {
          int below = askRest(node, 0, next, inserted, deleted, needed - score);
          sink.addChoice(next, score, below, ask(siblings, least - total));
        }
      }
      if (inserted > 0) {
        long total = gain + bounds.path(node, next, bounds.cell(inserted - 1, deleted));
        if (total >= needed) {
          int stage = firstStage[node] + bounds.insertions - inserted;
          int below = ask(stage, next, inserted - 1, deleted, needed - gain);
          sink.addChoice(next, gain, below, ask(siblings, least - total));
        }
      }
    }
  }

  private int ask(Siblings siblings, long least) {
    return askRest(
        siblings.node, siblings.j, siblings.vertex, siblings.inserted, siblings.deleted, least);
  }

  private int askRest(int node, int j, int vertex, int inserted, int deleted, long least) {
    return deleted == tree.nodesFrom[node][j]
        ? Derivations.DONE
        : ask(firstStage[node] + bounds.insertions + j, vertex, inserted, deleted, least);
  }

  private int ask(int stage, int vertex, int inserted, int deleted, long least) {
    long key =
        (long) stage << STAGE_SHIFT | (long) bounds.cell(inserted, deleted) << CELL_SHIFT | vertex;
    Goal goal = goals.get(key);
    if (goal == null) {
      goal = new Goal(maxSize + 1 + goals.size(), vertex, inserted, deleted);
      goals.put(key, goal);
      stages.get(stage).add(goal);
    }
    goal.least = Math.min(goal.least, least);
    return goal.name;
  }
}
