package dev.espalier.solver.branch;

import dev.espalier.solver.Quotas;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A tree of nodes that a local search changes by small steps, each of which can be taken back. It
 * knows its gains and its {@link ChildCount}s, which is nearly all of most grammars. Between steps,
 * a part may hang loose.
 */
final class ChangingTree {
  static final int LOOSE = TightTree.NO_ARC;

  private final RuleGraph graph;
  private final long lackPenalty;
  private final IntArrayList members = new IntArrayList();

  /** By node. */
  private final int[] place;

  private final int[] arcInto;
  private final int[] children;
  private final short[] counted;

  private final boolean[] used;

  /** By quota, for a tree of the largest size. */
  private final int[] slack;

  /** The members that have room for another child, and each one's index there, or -1. */
  private final IntArrayList open = new IntArrayList();

  private final int[] placeInOpen;

  /**
   * The steps since the last {@link #commit}: a node, and its arc before or one of the two marks.
   */
  private final IntArrayList log = new IntArrayList();

  private static final int ADDED = -2;
  private static final int REMOVED = -3;

  /** The gains, less a penalty for each child too few or too many. */
  long value;

  /** How many children, or members of quotas, are too few or too many. */
  int breaches;

  /** A breach costs the penalty, and all that its node gains. */
  ChangingTree(RuleGraph graph, long lackPenalty) {
    this.graph = graph;
    this.lackPenalty = lackPenalty;
    place = new int[graph.nodeCount()];
    arcInto = new int[place.length];
    children = new int[place.length];
    counted = new short[place.length * ChildCount.MOST_PER_RULE];
    placeInOpen = new int[place.length];
    Arrays.fill(placeInOpen, -1);
    used = new boolean[graph.vertexCount()];
    Quotas quotas = graph.basis.quotas();
    slack = new int[quotas.count()];
    for (int index = 0; index < slack.length; index++) {
      slack[index] = quotas.get(index).slack(graph.basis.query().maxSize(), 0);
      breaches += Math.max(0, -slack[index]);
    }
    breaches += quotas.required().length;
  }

  int size() {
    return members.size();
  }

  int member(int index) {
    return members.getInt(index);
  }

  /** A member that has room for a child, if any has, or else the first. */
  int openMember(SplittableRandom random) {
    return open.isEmpty() ? member(0) : open.getInt(random.nextInt(open.size()));
  }

  boolean isFree(int node) {
    return !used[graph.vertex[node]];
  }

  int children(int node) {
    return children[node];
  }

  /** Or {@link #LOOSE}. */
  int parent(int node) {
    return arcInto[node] == LOOSE ? LOOSE : graph.tail[arcInto[node]];
  }

  /** Adds a free node, loose. */
  void add(int node) {
    note(node, ADDED);
    place[node] = members.size();
    members.add(node);
    used[graph.vertex[node]] = true;
    arcInto[node] = LOOSE;
    weigh(node, 1);
    tally(node, 1);
  }

  /** Removes a node without children. */
  void remove(int node) {
    hang(node, LOOSE);
    note(node, REMOVED);
    weigh(node, -1);
    tally(node, -1);
    int last = members.popInt();
    if (last != node) {
      members.set(place[node], last);
      place[last] = place[node];
    }
    used[graph.vertex[node]] = false;
  }

  /** Hangs a member by that arc, or lets it loose. */
  void hang(int node, int arc) {
    note(node, arcInto[node]);
    count(arcInto[node], -1);
    arcInto[node] = arc;
    count(arc, 1);
  }

  void commit() {
    log.clear();
  }

  void undo() {
    for (int at = log.size() - 2; at >= 0; at -= 2) {
      int node = log.getInt(at);
      int before = log.getInt(at + 1);
      if (before == ADDED) {
        remove(node);
      } else if (before == REMOVED) {
        add(node);
      } else {
        hang(node, before);
      }
    }
    log.clear();
  }

  private void note(int node, int before) {
    log.add(node);
    log.add(before);
  }

  private void count(int arc, int change) {
    if (arc != LOOSE) {
      int parent = graph.tail[arc];
      weigh(parent, -1);
      children[parent] += change;
      for (int i = 0; i < graph.counts(parent).length; i++) {
        counted[parent * ChildCount.MOST_PER_RULE + i] +=
            (short) (change * (graph.counted[arc] >> i & 1));
      }
      weigh(parent, 1);
      value += change * graph.gain[arc];
    }
  }

  private void tally(int node, int change) {
    int v = graph.vertex[node];
    Quotas quotas = graph.basis.quotas();
    int more = quotas.requires(graph.inNetwork[v]) ? -change : 0;
    for (int index : graph.quotasAt(v)) {
      more -= Math.max(0, -slack[index]);
      slack[index] -= quotas.get(index).sign * change;
      more += Math.max(0, -slack[index]);
    }
    breaches += more;
    value -= more * (lackPenalty + graph.basis.scale());
  }

  private void weigh(int node, int sign) {
    int own = 0;
    boolean hasRoom = graph.firstOut[node] < graph.firstOut[node + 1];
    ChildCount[] counts = graph.counts(node);
    for (int i = 0; i < counts.length; i++) {
      int excess =
          counts[i].sign() * (counts[i].count() - counted[node * ChildCount.MOST_PER_RULE + i]);
      own += Math.max(0, excess);
      hasRoom &= i > 0 || counts[i].atLeast() || excess < 0;
    }
    if (sign > 0 && hasRoom) {
      placeInOpen[node] = open.size();
      open.add(node);
    } else if (placeInOpen[node] >= 0) {
      int last = open.popInt();
      if (last != node) {
        open.set(placeInOpen[node], last);
        placeInOpen[last] = placeInOpen[node];
      }
      placeInOpen[node] = -1;
    }
    breaches += sign * own;
    value += sign * (graph.ownGain[node] - own * (lackPenalty + Math.max(0, graph.ownGain[node])));
  }

  /** Its vertices, when no part is loose but the root. */
  VertexTree vertices() {
    VertexTree tree = new VertexTree(graph);
    IntArrayList above = new IntArrayList();
    for (int i = 0; i < size(); i++) {
      for (int node = member(i);
          node != LOOSE && !tree.has(graph.vertex[node]);
          node = parent(node)) {
        above.add(node);
      }
      while (!above.isEmpty()) {
        int node = above.popInt();
        tree.add(graph.vertex[node], arcInto[node]);
      }
    }
    return tree;
  }
}
