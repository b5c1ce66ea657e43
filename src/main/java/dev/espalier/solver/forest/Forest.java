package dev.espalier.solver.forest;

import dev.espalier.base.Hashing;
import dev.espalier.solver.Threshold;
import dev.espalier.solver.bounds.SearchGraph;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * What the bounds leave of the graph, already parsed by the grammar. It is an acyclic hypergraph
 * that holds every derivation of every tree that reaches its {@link #threshold}, and some relaxed
 * ones that repeat a vertex. Grammar, direction, edge types and sizes are all compiled in, so the
 * exact pass and color coding have only to keep the vertices apart.
 *
 * <p>A node stands for the children that its {@link #owner} still needs, and each of its choices
 * places one child and leaves two nodes: that child's own children, and its later siblings. This is
 * the curried tree. A choice may instead place nothing and pass on to another node; a node has at
 * most one of those.
 *
 * <p>Scores are held as <em>regrets</em>: what a choice loses against the best derivation of its
 * node. A tree's total is {@link #best} for its size, less the regrets of its choices. A node's
 * choices are sorted by regret, and refer only to later nodes and to {@link #DONE}.
 *
 * <p>Immutable, and safe to share between threads.
 */
public final class Forest implements Serializable {
  /**
   * The most vertices in its trees. Its tables grow with the square, and a set of colors is one
   * word.
   */
  public static final int MAX_SIZE = 32;

  private static final long serialVersionUID = 1L;

  /** The node that needs no vertex. It has no choices. */
  public static final int DONE = 0;

  /** The child of a choice that passes on, and the owner of a root node. */
  public static final int NOBODY = -1;

  /** A choice's arrays, with its share of the nodes' and of the copy made while splitting. */
  private static final int BYTES_PER_CHOICE = 100;

  public final Threshold threshold;
  public final int networkSize;

  /** By size: the node whose choices place a root, or {@link #DONE} if there are no such trees. */
  public final int[] root;

  public final long[] best;

  /** The choices of node n are those from {@code firstChoice[n]} up to that of n + 1. */
  public final int[] firstChoice;

  public final int[] owner;
  public final int[] child;
  public final int[] below;
  public final int[] siblings;
  public final long[] regret;

  /** Leaves the nodes and choices for a {@link ForestBuilder} to fill in. */
  Forest(Threshold threshold, int networkSize, int[] root, long[] best, int nodes, int choices) {
    this.threshold = threshold;
    this.networkSize = networkSize;
    this.root = root;
    this.best = best;
    firstChoice = new int[nodes + 1];
    owner = new int[nodes];
    child = new int[choices];
    below = new int[choices];
    siblings = new int[choices];
    regret = new long[choices];
  }

  /** How many choices a forest may have if it is to be built and split in that much memory. */
  public static int maxChoices(long bytes) {
    return (int) Math.min(Integer.MAX_VALUE / 8, bytes / BYTES_PER_CHOICE);
  }

  public int choiceCount() {
    return firstChoice[nodeCount()];
  }

  public boolean isEmpty() {
    return choiceCount() == 0;
  }

  /** The vertices that some choice places. */
  public int[] vertices() {
    BitSet vertices = new BitSet();
    for (int choice = 0; choice < choiceCount(); choice++) {
      if (child[choice] != NOBODY) {
        vertices.set(child[choice]);
      }
    }
    return SearchGraph.members(vertices);
  }

  /** A hash of all that the exact pass depends on. */
  public long fingerprint() {
    long hash = Arrays.hashCode(root);
    for (int size = 1; size < root.length; size++) {
      hash = Hashing.draw(Hashing.draw(hash, best[size]), threshold.needed(size));
    }
    for (int[] column : new int[][] {firstChoice, owner, child, below, siblings}) {
      hash = Hashing.draw(hash, Arrays.hashCode(column));
    }
    return Hashing.draw(hash, Arrays.hashCode(regret));
  }

  public int nodeCount() {
    return owner.length;
  }

  public int maxSize() {
    return root.length - 1;
  }

  /**
   * The most regret that a tree of that size can have and still reach the threshold and that total.
   */
  public long room(int size, long needed) {
    return root[size] == DONE ? -1 : best[size] - Math.max(threshold.needed(size), needed);
  }
}
