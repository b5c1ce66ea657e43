package dev.espalier.solver.branch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a {@link RuleGraph} as decisions and tests take parts away, and require others.
 */
final class Subgraph {
  final RuleGraph graph;
  final boolean[] goneNode;
  final boolean[] goneArc;
  final boolean[] mayBeRoot;
  final boolean[] required;

  /** By node, once it is built: the number in the new graph, or -1. */
  final int[] number;

  private long[] forced;
  private boolean empty;

  Subgraph(RuleGraph graph) {
    this.graph = graph;
    goneNode = new boolean[graph.nodeCount()];
    number = new int[goneNode.length];
    goneArc = new boolean[graph.tail.length];
    mayBeRoot = graph.mayBeRoot.clone();
    required = graph.required.clone();
    forced = graph.forced;
  }

  /** Vertices are numbered as in the network. One that is gone cannot be required. */
  void require(int networkVertex) {
    int v = graph.find(networkVertex);
    if (v < 0) {
      empty = true;
    } else {
      required[v] = true;
    }
  }

  /** Removes the vertex's nodes whose rules pass the test. */
  void remove(int networkVertex, IntPredicate rules) {
    int v = graph.find(networkVertex);
    for (int node = v < 0 ? 0 : graph.firstNode[v];
        v >= 0 && node < graph.firstNode[v + 1];
        node++) {
      goneNode[node] |= rules.test(graph.rule[node]);
    }
  }

  void force(int one, int other) {
    require(one);
    require(other);
    long pair = RuleGraph.pair(one, other);
    if (Arrays.binarySearch(forced, pair) < 0) {
      forced = Arrays.copyOf(forced, forced.length + 1);
      forced[forced.length - 1] = pair;
      Arrays.sort(forced);
    }
  }

  void removeEdge(int one, int other) {
    removeArcs(graph.find(one), graph.find(other));
    removeArcs(graph.find(other), graph.find(one));
  }

  private void removeArcs(int parent, int child) {
    if (parent >= 0 && child >= 0) {
      for (int arc = graph.firstIn[graph.firstNode[child]];
          arc < graph.firstIn[graph.firstNode[child + 1]];
          arc++) {
        goneArc[arc] |= graph.vertex[graph.tail[arc]] == parent;
      }
    }
  }

  /**
   * Draws the conclusions, and returns the smaller graph, or null if it holds no tree.
   *
   * @param ownEdges whether it gets its own copy of the edges' weights, so that it travels light
   */
  @Nullable RuleGraph build(boolean ownEdges) {
    if (empty || !removeCycleClosers() || !meetQuotas()) {
      return null;
    }
    int requiredCount = 0;
    for (boolean is : required) {
      requiredCount += is ? 1 : 0;
    }
    int maxSize = graph.basis.query().maxSize();
    for (int node = 0; requiredCount >= maxSize && node < goneNode.length; node++) {
      goneNode[node] |= !required[graph.vertex[node]];
    }
    if (requiredCount > maxSize) {
      return null;
    }
    if (graph.basis.anyRoot()) {
      fixRoot();
    }
    removeUnreachable();
    removeReturns();
    for (int pass = 0; pass < maxSize && removeChildless(); pass++) {
      removeUnreachable();
    }
    return copy(ownEdges);
  }

  /** Removes and requires the vertices about which the quotas leave no choice. */
  private boolean meetQuotas() {
    if (graph.basis.quotas().count() == 0) {
      return true;
    }
    Tally tally = new Tally(graph, required, this::isPresent);
    boolean shutsOutOthers = tally.shutsOut(new int[0]);
    for (int v = 0; v < required.length && tally.fewest <= tally.most; v++) {
      if (!required[v] && isPresent(v)) {
        int[] own = graph.quotasAt(v);
        required[v] = tally.needsAll(own);
        if (own.length == 0 ? shutsOutOthers : tally.shutsOut(own)) {
          Arrays.fill(goneNode, graph.firstNode[v], graph.firstNode[v + 1], true);
        }
      }
    }
    return tally.fewest <= tally.most;
  }

  private boolean isPresent(int v) {
    for (int node = graph.firstNode[v]; node < graph.firstNode[v + 1]; node++) {
      if (!goneNode[node]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where any root will do, the heaviest required one does. A fixed root makes the bounds much
   * tighter.
   */
  private void fixRoot() {
    int root = -1;
    for (int node = 0; node < mayBeRoot.length; node++) {
      if (mayBeRoot[node]
          && !goneNode[node]
          && required[graph.vertex[node]]
          && (root < 0 || graph.ownGain[node] > graph.ownGain[root])) {
        root = node;
      }
    }
    if (root >= 0) {
      Arrays.fill(mayBeRoot, false);
      mayBeRoot[root] = true;
      Arrays.fill(goneArc, graph.firstIn[root], graph.firstIn[root + 1], true);
    }
  }

  /** An arc between two vertices that forced edges already join would close a cycle. */
  private boolean removeCycleClosers() {
    if (forced.length == 0) {
      return true;
    }
    int[] group = new int[required.length];
    Arrays.setAll(group, v -> v);
    for (long pair : forced) {
      int one = groupOf(graph.find((int) (pair >> Integer.SIZE)), group);
      int other = groupOf(graph.find((int) pair), group);
      if (one == other) {
        return false;
      }
      group[one] = other;
    }
    for (int arc = 0; arc < goneArc.length; arc++) {
      if (groupOf(graph.vertex[graph.tail[arc]], group)
          == groupOf(graph.vertex[graph.head[arc]], group)) {
        goneArc[arc] |= Arrays.binarySearch(forced, graph.pair(arc)) < 0;
      }
    }
    return true;
  }

  private static int groupOf(int vertex, int[] group) {
    int at = vertex;
    while (group[at] != at) {
      group[at] = group[group[at]];
      at = group[at];
    }
    return at;
  }

  /** Removes the nodes that lie deeper below every root than a tree can reach. */
  private void removeUnreachable() {
    int[] depth = new int[goneNode.length];
    int[] queue = new int[goneNode.length];
    int count = 0;
    for (int node = 0; node < depth.length; node++) {
      if (mayBeRoot[node] && !goneNode[node]) {
        depth[node] = 1;
        queue[count++] = node;
      }
    }
    int maxSize = graph.basis.query().maxSize();
    for (int i = 0; i < count && count < depth.length && depth[queue[i]] < maxSize; i++) {
      int node = queue[i];
      for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
        int arc = graph.outArc[at];
        int child = graph.head[arc];
        if (depth[child] == 0 && !goneArc[arc] && !goneNode[child]) {
          depth[child] = depth[node] + 1;
          queue[count++] = child;
        }
      }
    }
    for (int node = 0; node < depth.length; node++) {
      goneNode[node] = depth[node] == 0;
    }
  }

  /** A node whose parent can only be one vertex cannot have that vertex as a child. */
  private void removeReturns() {
    for (int node = 0; node < goneNode.length; node++) {
      int parent = goneNode[node] || mayBeRoot[node] ? -1 : onlyParent(node);
      for (int at = graph.firstOut[node]; parent >= 0 && at < graph.firstOut[node + 1]; at++) {
        goneArc[graph.outArc[at]] |= graph.vertex[graph.head[graph.outArc[at]]] == parent;
      }
    }
  }

  /** Or -1. */
  private int onlyParent(int node) {
    int parent = -1;
    for (int arc = graph.firstIn[node]; arc < graph.firstIn[node + 1]; arc++) {
      if (!goneArc[arc] && !goneNode[graph.tail[arc]]) {
        if (parent >= 0 && parent != graph.vertex[graph.tail[arc]]) {
          return -1;
        }
        parent = graph.vertex[graph.tail[arc]];
      }
    }
    return parent;
  }

  /**
   * Removes the nodes that lack the children their rules demand. Returns whether there were any.
   */
  private boolean removeChildless() {
    boolean any = false;
    for (int node = 0; node < goneNode.length; node++) {
      ChildCount[] counts = graph.counts(node);
      for (int i = 0; i < counts.length && !goneNode[node]; i++) {
        int lacking = counts[i].atLeast() ? counts[i].count() : 0;
        for (int at = graph.firstOut[node]; lacking > 0 && at < graph.firstOut[node + 1]; at++) {
          int arc = graph.outArc[at];
          lacking -= goneArc[arc] || goneNode[graph.head[arc]] ? 0 : graph.counted[arc] >> i & 1;
        }
        goneNode[node] = lacking > 0;
        any |= lacking > 0;
      }
    }
    return any;
  }

  private @Nullable RuleGraph copy(boolean ownEdges) {
    int vertices = 0;
    int nodes = 0;
    int arcs = 0;
    for (int v = 0; v < required.length; v++) {
      int before = nodes;
      for (int node = graph.firstNode[v]; node < graph.firstNode[v + 1]; node++) {
        number[node] = goneNode[node] ? -1 : nodes++;
        arcs += goneNode[node] ? 0 : countArcsInto(node);
      }
      if (nodes == before && required[v]) {
        return null;
      }
      vertices += nodes > before ? 1 : 0;
    }
    if (vertices < graph.basis.query().smallestSize()) {
      return null;
    }
    long[][] weights = ownEdges ? new long[graph.edgeWeight.length][arcs] : graph.edgeWeight;
    RuleGraph part = new RuleGraph(graph.basis, vertices, nodes, arcs, weights, forced);
    int v = -1;
    for (int old = 0; old < number.length; old++) {
      int node = number[old];
      if (node >= 0) {
        int oldVertex = graph.vertex[old];
        if (v < 0 || part.inNetwork[v] != graph.inNetwork[oldVertex]) {
          part.inNetwork[++v] = graph.inNetwork[oldVertex];
          part.weight[v] = graph.weight[oldVertex];
          part.rulesAt[v] = graph.rulesAt[oldVertex];
          part.required[v] = required[oldVertex];
        }
        part.firstNode[v + 1] = node + 1;
        part.vertex[node] = v;
        part.rule[node] = graph.rule[old];
        part.ownGain[node] = graph.ownGain[old];
        part.mayBeRoot[node] = mayBeRoot[old];
        copyArcsInto(old, part, ownEdges);
      }
    }
    return hasAllForced(part) ? part.indexed() : null;
  }

  private int countArcsInto(int node) {
    int count = 0;
    for (int arc = graph.firstIn[node]; arc < graph.firstIn[node + 1]; arc++) {
      count += goneArc[arc] || goneNode[graph.tail[arc]] ? 0 : 1;
    }
    return count;
  }

  private void copyArcsInto(int old, RuleGraph part, boolean ownEdges) {
    int node = number[old];
    int next = part.firstIn[node];
    for (int arc = graph.firstIn[old]; arc < graph.firstIn[old + 1]; arc++) {
      if (!goneArc[arc] && number[graph.tail[arc]] >= 0) {
        part.tail[next] = number[graph.tail[arc]];
        part.head[next] = node;
        part.gain[next] = graph.gain[arc];
        part.counted[next] = graph.counted[arc];
        part.edge[next] = ownEdges ? next : graph.edge[arc];
        for (int type = 0; ownEdges && type < part.edgeWeight.length; type++) {
          part.edgeWeight[type][next] = graph.edgeWeight[type][graph.edge[arc]];
        }
        next++;
      }
    }
    part.firstIn[node + 1] = next;
  }

  private static boolean hasAllForced(RuleGraph part) {
    BitSet present = new BitSet();
    for (int arc = 0; part.forced.length > 0 && arc < part.tail.length; arc++) {
      if (part.isForced(arc)) {
        present.set(Arrays.binarySearch(part.forced, part.pair(arc)));
      }
    }
    return present.cardinality() == part.forced.length;
  }
}
