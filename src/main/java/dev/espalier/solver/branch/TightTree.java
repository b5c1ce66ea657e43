package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The arborescence that a {@link DualAscent} points to. It grows from the best root along the arcs
 * without reduced cost, the earliest first, so that it seldom enters a raised set twice. Then it
 * takes some of the cheapest other arcs. Its kept part is what pays after the fee: that part's size
 * and its counts of children tell how the multipliers should move.
 */
final class TightTree {
  static final int NO_ARC = -1;

  /** Sorts after every arc without reduced cost. */
  private static final long LOOSE = 1L << Integer.SIZE;

  final RuleGraph graph;

  /** The nodes, each after its parent. */
  final IntArrayList nodes = new IntArrayList();

  /** By node. */
  final int[] arcInto;

  final boolean[] kept;

  /** By node: what it adds with the kept part below it. */
  final long[] value;

  /** How many vertices the kept part has. */
  int size;

  long steps;

  final DualAscent dual;

  /** The extra is how many nodes it takes by arcs that have reduced cost. */
  TightTree(DualAscent dual, int extra) {
    this.dual = dual;
    graph = dual.graph;
    arcInto = new int[graph.nodeCount()];
    kept = new boolean[arcInto.length];
    value = new long[arcInto.length];
    prune(grow(extra));
    dropRepeatedLeaves();
    adopt(0);
  }

  /** Returns how many of the nodes came by arcs without reduced cost alone. */
  private int grow(int extra) {
    long[] key = new long[arcInto.length];
    Arrays.fill(key, Long.MAX_VALUE);
    NodeQueue queue = new NodeQueue();
    int root = root();
    arcInto[root] = NO_ARC;
    key[root] = 0;
    queue.add(root, 0);
    int tight = 0;
    while (!queue.isEmpty() && nodes.size() <= tight + extra) {
      long here = queue.firstKey();
      int node = queue.removeFirst();
      if (here == key[node]) {
        key[node] = Long.MIN_VALUE;
        tight += here < LOOSE && tight == nodes.size() ? 1 : 0;
        nodes.add(node);
        offerChildren(node, key, queue);
      }
    }
    return tight;
  }

  private void offerChildren(int node, long[] key, NodeQueue queue) {
    for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
      int arc = graph.outArc[at];
      int child = graph.head[arc];
      long there = dual.reduced[arc] == 0 ? dual.tightAt[arc] : LOOSE + dual.reduced[arc];
      if (there < key[child]) {
        key[child] = there;
        arcInto[child] = arc;
        queue.add(child, there);
      }
    }
    steps += 4 + graph.firstOut[node + 1] - graph.firstOut[node];
  }

  /** Of the best roots, the one that reaches most of the slack at no reduced cost. */
  private int root() {
    boolean[] seen = new boolean[arcInto.length];
    IntArrayList open = new IntArrayList();
    int best = -1;
    double most = -1;
    for (int root = 0; root < seen.length; root++) {
      if (dual.asRoot[root] == dual.bestRoot && !seen[root]) {
        double reached = 0;
        boolean joinsBest = false;
        seen[root] = true;
        open.add(root);
        while (!open.isEmpty()) {
          int node = open.popInt();
          int v = graph.vertex[node];
          reached += (double) (graph.required[v] ? graph.basis.scale() : dual.slack[v]);
          for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
            int arc = graph.outArc[at];
            if (dual.reduced[arc] == 0) {
              joinsBest |= graph.head[arc] == best;
              if (!seen[graph.head[arc]]) {
                seen[graph.head[arc]] = true;
                open.add(graph.head[arc]);
              }
            }
          }
        }
        reached += joinsBest ? most : 0;
        if (reached > most) {
          most = reached;
          best = root;
        }
      }
    }
    return best;
  }

  private void prune(int tight) {
    boolean[] paid = new boolean[graph.vertexCount()];
    for (int i = 0; i < tight; i++) {
      int node = nodes.getInt(i);
      int v = graph.vertex[node];
      value[node] = (paid[v] ? 0 : dual.prize[v]) - (i == 0 ? 0 : dual.cost[arcInto[node]]);
      kept[node] = i == 0 || (graph.required[v] && !paid[v]);
      paid[v] = true;
    }
    for (int head : graph.basis.rules().unavoidable) {
      keepOneOf(head, tight);
    }
    for (int i = tight - 1; i > 0; i--) {
      int node = nodes.getInt(i);
      int parent = graph.tail[arcInto[node]];
      kept[parent] |= kept[node];
      value[parent] += kept[node] || value[node] > 0 ? value[node] : 0;
    }
    for (int i = 0; i < tight; i++) {
      int node = nodes.getInt(i);
      kept[node] = kept[node] || (value[node] > 0 && kept[graph.tail[arcInto[node]]]);
      size += kept[node] && paid[graph.vertex[node]] ? 1 : 0;
      paid[graph.vertex[node]] &= !kept[node];
    }
  }

  /** A vertex that leads to others by one rule needs no second node to earn its prize. */
  private void dropRepeatedLeaves() {
    int[] uses = new int[graph.vertexCount()];
    boolean[] hasChild = new boolean[kept.length];
    for (int at = 0; at < nodes.size(); at++) {
      uses[graph.vertex[nodes.getInt(at)]] += kept[nodes.getInt(at)] ? 1 : 0;
    }
    for (int at = nodes.size() - 1; at > 0; at--) {
      int node = nodes.getInt(at);
      if (kept[node] && !hasChild[node] && uses[graph.vertex[node]] > 1) {
        kept[node] = false;
        uses[graph.vertex[node]]--;
      }
      hasChild[graph.tail[arcInto[node]]] |= kept[node];
    }
  }

  /** Keeps the node of that head which its path from the root costs least. */
  private void keepOneOf(int head, int tight) {
    long[] loss = new long[value.length];
    int best = -1;
    for (int i = 1; i < tight; i++) {
      int node = nodes.getInt(i);
      loss[node] = kept[node] ? 0 : Math.max(0, loss[graph.tail[arcInto[node]]] - value[node]);
      best = graph.headOf(node) == head && (best < 0 || loss[node] < loss[best]) ? node : best;
    }
    if (best >= 0) {
      kept[best] = true;
    }
  }

  /**
   * Gives each kept node that lacks a child the cheapest one to be had, by an arc of at most that
   * reduced cost: a new vertex, or a child that another node can spare.
   */
  void adopt(long mostReduced) {
    boolean[] used = new boolean[graph.vertexCount()];
    IntArrayList needy = new IntArrayList();
    for (int at = 0; at < nodes.size(); at++) {
      int node = nodes.getInt(at);
      used[graph.vertex[node]] |= kept[node];
      if (kept[node] && graph.counts(node).length > 0) {
        needy.add(node);
      }
    }
    boolean changed = false;
    for (int at = 0; at < needy.size() && at < 4 * graph.basis.query().maxSize(); at++) {
      int node = needy.getInt(at);
      for (int i = 0; i < graph.counts(node).length; i++) {
        int arc =
            graph.counts(node)[i].atLeast() && surplus(node, i) < 0
                ? cheapestChild(node, i, mostReduced, used)
                : NO_ARC;
        if (arc != NO_ARC) {
          int child = graph.head[arc];
          if (!kept[child]) {
            needy.add(child);
            nodes.add(child);
          }
          needy.add(node);
          kept[child] = true;
          used[graph.vertex[child]] = true;
          arcInto[child] = arc;
          changed = true;
        }
      }
    }
    if (changed) {
      reorder();
    }
  }

  private int cheapestChild(int node, int index, long mostReduced, boolean[] used) {
    int best = NO_ARC;
    long least = Long.MAX_VALUE;
    for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
      int arc = graph.outArc[at];
      int child = graph.head[arc];
      if ((graph.counted[arc] >> index & 1) == 1 && dual.reduced[arc] <= mostReduced) {
        int v = graph.vertex[child];
        long loss = kept[child] ? dual.reduced[arc] : dual.cost[arc] - dual.prize[v];
        // A new vertex that cannot be a leaf needs one more.
        loss +=
            kept[child] || graph.basis.rules().mayBeLeaf(graph.rule[child])
                ? 0
                : Math.abs(dual.multipliers.fee) + 1;
        boolean free = kept[child] || (!used[v] && (loss <= 0 || mostReduced > 0));
        if (free && loss < least && (!kept[child] || mayMove(child, node))) {
          least = loss;
          best = arc;
        }
      }
    }
    return best;
  }

  /** Whether the child's parent can spare it, and the new parent is not below it. */
  private boolean mayMove(int child, int newParent) {
    for (int node = newParent; ; node = graph.tail[arcInto[node]]) {
      if (node == child) {
        return false;
      }
      if (arcInto[node] == NO_ARC) {
        break;
      }
    }
    int parent = graph.tail[arcInto[child]];
    for (int i = 0; i < graph.counts(parent).length; i++) {
      if (graph.counts(parent)[i].atLeast()
          && (graph.counted[arcInto[child]] >> i & 1) == 1
          && surplus(parent, i) <= 0) {
        return false;
      }
    }
    return parent != newParent;
  }

  /** Puts each node after its parent again. */
  private void reorder() {
    int[] old = nodes.toIntArray();
    boolean[] listed = new boolean[kept.length];
    IntArrayList above = new IntArrayList();
    nodes.clear();
    for (int first : old) {
      for (int node = first;
          !listed[node];
          node = arcInto[node] == NO_ARC ? node : graph.tail[arcInto[node]]) {
        listed[node] = true;
        above.add(node);
      }
      while (!above.isEmpty()) {
        nodes.add(above.popInt());
      }
    }
  }

  /**
   * How much dearer the lack of a child must be for the node to get just one, or to leave the tree.
   */
  long priceOfAChild(int node, int index) {
    long least = Fixed.BEYOND;
    long second = Fixed.BEYOND;
    for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
      int arc = graph.outArc[at];
      int child = graph.head[arc];
      if ((graph.counted[arc] >> index & 1) == 1) {
        long price = kept[child] ? dual.reduced[arc] : dual.cost[arc];
        second = Math.min(second, Math.max(least, price));
        least = Math.min(least, price);
      }
    }
    long toLeave =
        graph.required[graph.vertex[node]] || value[node] <= 0 ? graph.basis.scale() : value[node];
    return Math.min(toLeave, (least + second) / 2 + graph.basis.scale() / 1024);
  }

  /** By how much the kept node meets that count of its rule; negative if it fails it. */
  int surplus(int node, int index) {
    ChildCount count = graph.counts(node)[index];
    int children = 0;
    for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
      int arc = graph.outArc[at];
      children +=
          kept[graph.head[arc]] && arcInto[graph.head[arc]] == arc
              ? graph.counted[arc] >> index & 1
              : 0;
    }
    steps += graph.firstOut[node + 1] - graph.firstOut[node];
    return count.sign() * (children - count.count());
  }

  /**
   * Adds to each kept node as many of its best free leaves of each head as it has children. A rule
   * that ties the numbers of its children to each other then finds them.
   */
  void addSpareLeaves(VertexTree tree) {
    for (int at = 0; at < nodes.size(); at++) {
      int node = nodes.getInt(at);
      if (kept[node] && tree.has(graph.vertex[node])) {
        int[] arcs =
            Arrays.copyOfRange(graph.outArc, graph.firstOut[node], graph.firstOut[node + 1]);
        int children =
            (int)
                Arrays.stream(arcs)
                    .filter(arc -> kept[graph.head[arc]] && arcInto[graph.head[arc]] == arc)
                    .count();
        IntArrays.stableSort(
            arcs,
            0,
            children == 0 ? 0 : arcs.length,
            (one, other) ->
                Long.compare(
                    graph.gain[other] + graph.ownGain[graph.head[other]],
                    graph.gain[one] + graph.ownGain[graph.head[one]]));
        int[] added = new int[graph.basis.rules().headCount];
        for (int arc : arcs) {
          int child = graph.head[arc];
          if (added[graph.headOf(child)] < children
              && !tree.has(graph.vertex[child])
              && graph.basis.rules().mayBeLeaf(graph.rule[child])) {
            added[graph.headOf(child)]++;
            tree.add(graph.vertex[child], arc);
          }
        }
        steps += 8L * arcs.length;
      }
    }
  }

  /** By quota: how many members the kept part has. */
  int[] held() {
    int[] held = new int[graph.basis.quotas().count()];
    BitSet vertices = keptVertices();
    for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
      for (int index : graph.quotasAt(v)) {
        held[index]++;
      }
    }
    return held;
  }

  BitSet keptVertices() {
    BitSet vertices = new BitSet();
    for (int at = 0; at < nodes.size(); at++) {
      if (kept[nodes.getInt(at)]) {
        vertices.set(graph.vertex[nodes.getInt(at)]);
      }
    }
    return vertices;
  }

  /** Its vertices, each once and the kept ones first, up to so many. */
  VertexTree vertices(int most) {
    VertexTree tree = new VertexTree(graph);
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < nodes.size() && tree.size() < most; i++) {
        int node = nodes.getInt(i);
        if (kept[node] == (round == 0) && !tree.has(graph.vertex[node])) {
          tree.add(graph.vertex[node], arcInto[node]);
        }
      }
    }
    return tree;
  }
}
