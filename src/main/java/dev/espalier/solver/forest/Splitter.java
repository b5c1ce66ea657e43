package dev.espalier.solver.forest;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Threshold;
import java.util.Arrays;

/**
 * Prunes a {@link Forest}: removes the derivations that use one given vertex twice, and then the
 * choices that no longer reach the threshold. It takes two passes, each linear in the forest.
 *
 * <p>A node becomes up to three: its derivations without the vertex, those with it once, and both
 * together where the rest of the tree does not care. Splitting on vertex after vertex tracks a set
 * of them exactly, but pays only for the subsets that can still matter.
 *
 * <p>An instance holds scratch space, and serves one thread.
 */
public final class Splitter {
  private static final int WITHOUT = 0;
  private static final int WITH = 1;
  private static final int EITHER = 2;
  private static final int VARIANTS = 3;

  private static final int NO_VERTEX = -2;
  private static final long NEVER = -Fixed.NONE;

  private final ForestBuilder builder;

  /** By node: the least regret of a derivation without the vertex, and of one with it once. */
  private long[] without = new long[0];

  private long[] with = new long[0];

  /** At {@code node * VARIANTS + variant}: the most regret that any use of it allows, or -1. */
  private long[] room = new long[0];

  public Splitter(ForestBuilder builder) {
    this.builder = builder;
  }

  /** Removes only the choices that do not reach the threshold. */
  public Forest prune(Forest forest, Threshold threshold) {
    return split(forest, NO_VERTEX, threshold);
  }

  public Forest split(Forest forest, int vertex, Threshold threshold) {
    int nodes = forest.nodeCount();
    if (with.length < nodes) {
      with = new long[nodes + nodes / 2];
      without = new long[with.length];
      room = new long[with.length * VARIANTS];
    }
    with[Forest.DONE] = NEVER;
    for (int node = nodes - 1; node > Forest.DONE; node--) {
      builder.count(forest, node, 1);
      score(forest, node, vertex);
    }
    Arrays.fill(room, 0, nodes * VARIANTS, -1);
    int[] roots = new int[forest.root.length];
    for (int size = 1; size < roots.length; size++) {
      int root = forest.root[size];
      long allowed = forest.best[size] - threshold.needed(size);
      if (root != Forest.DONE && allowed >= 0) {
        roots[size] = ask(root, EITHER, allowed);
      }
    }
    builder.clear();
    for (int node = 1; node < nodes; node++) {
      builder.count(forest, node, 4);
      copyVariants(forest, node, vertex);
    }
    return builder.build(threshold, forest.networkSize, nodes * VARIANTS, roots, forest.best);
  }

  private void score(Forest forest, int node, int vertex) {
    long none = NEVER;
    long once = NEVER;
    for (int choice = forest.firstChoice[node]; choice < forest.firstChoice[node + 1]; choice++) {
      int below = forest.below[choice];
      int siblings = forest.siblings[choice];
      long regret = forest.regret[choice];
      long neither = regret + without[below] + without[siblings];
      if (forest.child[choice] == vertex) {
        once = Math.min(once, neither);
      } else {
        none = Math.min(none, neither);
        long one = Math.min(with[below] + without[siblings], without[below] + with[siblings]);
        once = Math.min(once, regret + one);
      }
    }
    without[node] = none;
    with[node] = once;
  }

  private void copyVariants(Forest forest, int node, int vertex) {
    for (int variant = 0; variant < VARIANTS; variant++) {
      int name = node * VARIANTS + variant;
      if (room[name] >= 0) {
        int end = forest.firstChoice[node + 1];
        for (int i = forest.firstChoice[node]; i < end && forest.regret[i] <= room[name]; i++) {
          copyChoice(forest, i, vertex, variant, room[name] - forest.regret[i]);
        }
        builder.addNode(name, forest.owner[node]);
      }
    }
  }

  private void copyChoice(Forest forest, int choice, int vertex, int variant, long allowed) {
    int below = forest.below[choice];
    int siblings = forest.siblings[choice];
    boolean placesIt = forest.child[choice] == vertex;
    boolean mayHaveIt = variant != WITHOUT && !placesIt;
    boolean inNeither =
        variant != (placesIt ? WITHOUT : WITH) && without[below] + without[siblings] <= allowed;
    boolean inBelow = mayHaveIt && with[below] + without[siblings] <= allowed;
    boolean inSiblings = mayHaveIt && without[below] + with[siblings] <= allowed;
    if (inSiblings) {
      add(forest, choice, WITHOUT, inNeither ? EITHER : WITH, allowed);
    }
    if (inBelow) {
      add(forest, choice, inNeither && !inSiblings ? EITHER : WITH, WITHOUT, allowed);
    }
    if (inNeither && !inBelow && !inSiblings) {
      add(forest, choice, WITHOUT, WITHOUT, allowed);
    }
  }

  private void add(Forest forest, int choice, int belowVariant, int siblingsVariant, long allowed) {
    int below = forest.below[choice];
    int siblings = forest.siblings[choice];
    builder.addChoice(
        forest.child[choice],
        -forest.regret[choice],
        ask(below, belowVariant, allowed - leastRegret(siblings, siblingsVariant)),
        ask(siblings, siblingsVariant, allowed - leastRegret(below, belowVariant)));
  }

  private long leastRegret(int node, int variant) {
    return variant == WITHOUT
        ? without[node]
        : variant == WITH ? with[node] : Math.min(without[node], with[node]);
  }

  /** Returns the variant's name. That of {@link Forest#DONE} without the vertex is 0. */
  private int ask(int node, int variant, long allowed) {
    int name = node * VARIANTS + variant;
    room[name] = Math.max(room[name], allowed);
    return name;
  }
}
