package dev.espalier.solver.branch;

import dev.espalier.solver.Query;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.Threshold;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The graph in which every tree of a branch is an arborescence. A node is a vertex with one rule
 * whose test it passes. An arc joins a node to one that its rule can take as a child.
 *
 * <p>The arrays are filled when the graph is made, and never change afterwards, so all the tasks of
 * an executor share one instance. Gains are in the {@link Basis#unit}, rounded up.
 */
final class RuleGraph implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * What all the graphs of one search share.
   *
   * @param limits the query's own on size and score
   * @param grain every total is a multiple of it
   * @param unit how many billionths the bounds count as one, so that no sum overflows; nearly
   *     always 1
   * @param anyRoot whether a result is the same, with the same score, from any vertex that may be
   *     its root
   * @param scale no arc adds or costs more, with its node
   */
  record Basis(
      BranchPolicy policy,
      RuleTable rules,
      Query query,
      Threshold limits,
      Quotas quotas,
      long grain,
      long unit,
      long scale,
      boolean anyRoot)
      implements Serializable {
    /**
     * More than any one choice of a vertex, edge or rule can make up for. No multiplier need be
     * larger.
     */
    long decisive() {
      return 4 * scale;
    }

    /**
     * The most that a vertex is charged for its size or a quota. Where no tree meets the quotas,
     * only a charge that outweighs a whole tree proves it.
     */
    long highestCharge() {
      return quotas.isEmpty() ? decisive() : decisive() * query.maxSize();
    }
  }

  final Basis basis;

  /**
   * By vertex, in the network's order: its number there, its weight, and all the rules it passes.
   */
  final int[] inNetwork;

  final long[] weight;
  final int[][] rulesAt;

  /** Whether every tree of the branch holds the vertex. */
  final boolean[] required;

  /** The nodes of v are those from {@code firstNode[v]} up to that of v + 1. */
  final int[] firstNode;

  /** By node. */
  final int[] vertex;

  final int[] rule;
  final long[] ownGain;
  final boolean[] mayBeRoot;

  /** The arcs into node j are those from {@code firstIn[j]} up to that of j + 1. */
  final int[] firstIn;

  /** By arc. Its gain is the most that its edge and its transition add. */
  final int[] tail;

  final int[] head;
  final long[] gain;

  /** A bit for each {@link ChildCount} of the tail's rule that the arc counts toward. */
  final byte[] counted;

  /** Where in {@link #edgeWeight} the arc's edges are. */
  final int[] edge;

  /**
   * By the rules' edge type and then by {@link #edge}: the best such edge, or {@link Fixed#NONE}.
   */
  final long[][] edgeWeight;

  /** The pairs that every tree of the branch joins, by {@link #pair}, in order. */
  final long[] forced;

  /**
   * The arcs out of node i are those in {@code outArc} from {@code firstOut[i]} up to that of i +
   * 1.
   */
  final int[] firstOut;

  final int[] outArc;

  RuleGraph(Basis basis, int vertices, int nodes, int arcs, long[][] edgeWeight, long[] forced) {
    this.basis = basis;
    this.edgeWeight = edgeWeight;
    this.forced = forced;
    inNetwork = new int[vertices];
    weight = new long[vertices];
    rulesAt = new int[vertices][];
    required = new boolean[vertices];
    firstNode = new int[vertices + 1];
    vertex = new int[nodes];
    rule = new int[nodes];
    ownGain = new long[nodes];
    mayBeRoot = new boolean[nodes];
    firstIn = new int[nodes + 1];
    firstOut = new int[nodes + 1];
    tail = new int[arcs];
    head = new int[arcs];
    gain = new long[arcs];
    counted = new byte[arcs];
    edge = new int[arcs];
    outArc = new int[arcs];
  }

  /** The last step of making a graph. */
  RuleGraph indexed() {
    for (int from : tail) {
      firstOut[from + 1]++;
    }
    for (int node = 0; node < vertex.length; node++) {
      firstOut[node + 1] += firstOut[node];
    }
    int[] next = firstOut.clone();
    for (int arc = 0; arc < tail.length; arc++) {
      outArc[next[tail[arc]]++] = arc;
    }
    return this;
  }

  int vertexCount() {
    return inNetwork.length;
  }

  int nodeCount() {
    return vertex.length;
  }

  /** Its nodes and arcs, which is what a pass over it costs. */
  int size() {
    return vertex.length + tail.length;
  }

  /** The vertex with that number in the network, or a negative number if it is gone. */
  int find(int networkVertex) {
    return Arrays.binarySearch(inNetwork, networkVertex);
  }

  /** The vertex's node for that rule, or a negative number. */
  int node(int v, int ofRule) {
    return Arrays.binarySearch(rule, firstNode[v], firstNode[v + 1], ofRule);
  }

  /**
   * The arc from one node to another, or a negative number. The arcs into a node are in order of
   * their tails.
   */
  int arcBetween(int parent, int child) {
    return Arrays.binarySearch(tail, firstIn[child], firstIn[child + 1], parent);
  }

  /** By vertex: the most that it adds as a child, or the least that any vertex can. */
  long[] bestGains() {
    long[] best = new long[vertexCount()];
    Arrays.fill(best, -basis.scale);
    for (int arc = 0; arc < head.length; arc++) {
      best[vertex[head[arc]]] = Math.max(best[vertex[head[arc]]], gain[arc] + ownGain[head[arc]]);
    }
    return best;
  }

  /** Any arc from the one vertex to the other, or -1. */
  int arc(int parent, int child) {
    for (int arc = firstIn[firstNode[child]]; arc < firstIn[firstNode[child + 1]]; arc++) {
      if (vertex[tail[arc]] == parent) {
        return arc;
      }
    }
    return -1;
  }

  /** The indexes of the quotas that the vertex counts toward. */
  int[] quotasAt(int v) {
    return basis.quotas.at(inNetwork[v]);
  }

  int headOf(int node) {
    return basis.rules.head[rule[node]];
  }

  ChildCount[] counts(int node) {
    return basis.rules.counts[rule[node]];
  }

  /** The arc's two vertices in the network, the same from either end. */
  long pair(int arc) {
    return pair(inNetwork[vertex[tail[arc]]], inNetwork[vertex[head[arc]]]);
  }

  static long pair(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }

  boolean isForced(int arc) {
    return forced.length > 0
        && required[vertex[head[arc]]]
        && Arrays.binarySearch(forced, pair(arc)) >= 0;
  }
}
