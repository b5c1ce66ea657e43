package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.solver.Meter;
import java.util.Arrays;

/**
 * A bound on every arborescence of a {@link RuleGraph}, by dual ascent (Wong, Math. Programming 28,
 * 1984), with prizes as in Leitner, Ljubić, Luipersbeck and Sinnl (INFORMS J. Comput. 30(2), 2018).
 *
 * <p>A vertex's prize is the most that it can add, after the fee, and an arc's cost is what it
 * falls short of that. A terminal is a vertex with a prize, or one that is required. A tree that
 * holds a terminal must enter every set of nodes around it, or have its root there. So the terminal
 * may give up some of its prize, if every arc into such a set gives up as much of its cost.
 *
 * <p>Invariant: a tree's value is at most {@link #bound}, less the reduced costs of its arcs, the
 * slack of the terminals that it lacks, and what its root falls short of the best root.
 *
 * <p>Departures from the papers: a head that every tree has is a required terminal, numbered after
 * the vertices; a prize belongs to a vertex, so two of its nodes earn it once; the root is free;
 * and one run of Dijkstra's algorithm raises many nested sets at once.
 */
final class DualAscent {
  private static final int NOBODY = -1;
  private static final long FAR = Long.MAX_VALUE / 4;

  /** Of a vertex. One that waits is reached at no cost from another terminal's set. */
  private static final byte DONE = 0;

  private static final byte ACTIVE = 1;
  private static final byte WAITS = 2;
  private static final byte AT_ROOT = 3;
  private static final byte SHARES_ROOT = 4;

  final RuleGraph graph;
  final Multipliers multipliers;

  /**
   * By vertex. A required one's slack is its prize less what it has given up, and may be negative.
   */
  final long[] prize;

  final long[] slack;

  /** By arc. */
  final long[] cost;

  final long[] reduced;

  /** For an arc without reduced cost, when it became so. */
  final int[] tightAt;

  /** By node: what it adds to the slacks as the root, or {@link Fixed#NONE}. */
  final long[] asRoot;

  long bestRoot = Fixed.NONE;

  private final Meter meter;
  private long slackSum;
  private int clock;

  private final byte[] state;
  private final int[] waitsFor;
  private final int[] firstWaiter;
  private final int[] nextWaiter;
  private final int[] holder;
  private final NodeQueue active = new NodeQueue();
  private int activeCount;
  private int atRootCount;

  /** No root may rise above this. It is raised for as long as terminals wait at different roots. */
  private long rootCap;

  /** Whether a set takes all of a vertex's nodes at once. */
  private boolean wholeVertices;

  private final NodeQueue frontier = new NodeQueue();
  private final long[] distance;
  private final int[] order;
  private final int[] touched;
  private final int[] settled;
  private final int[] nodesSeen;
  private int touchedCount;
  private int settledCount;

  /** Where the present terminal's growth ends, and whom it has met by then. */
  private long limit;

  private int met;
  private int metRoot;

  /** Sets the costs and the prizes. */
  DualAscent(RuleGraph graph, Multipliers multipliers, Meter meter) {
    this.graph = graph;
    this.multipliers = multipliers;
    this.meter = meter;
    long bonus = graph.basis.decisive(); // What a tree loses for each forced edge that it lacks.
    int vertices = graph.vertexCount();
    int nodes = graph.nodeCount();
    prize = new long[vertices];
    cost = new long[graph.tail.length];
    tightAt = new int[cost.length];
    asRoot = new long[nodes];
    state = new byte[vertices + graph.basis.rules().unavoidable.length];
    waitsFor = new int[state.length];
    firstWaiter = new int[state.length];
    nextWaiter = new int[state.length];
    nodesSeen = new int[vertices];
    holder = new int[nodes];
    distance = new long[nodes];
    order = new int[nodes];
    touched = new int[nodes];
    settled = new int[nodes];
    Arrays.fill(firstWaiter, NOBODY);
    Arrays.fill(distance, FAR);
    slackSum = -bonus * graph.forced.length;
    setGains(bonus);
    for (int v = 0; v < vertices; v++) {
      setCosts(v);
    }
    reduced = cost.clone();
    slack = prize.clone();

    meter.add(graph.size());
  }

  /** Leaves each arc's and each root's whole gain where its cost will be. */
  private void setGains(long bonus) {
    System.arraycopy(graph.gain, 0, cost, 0, cost.length);
    for (int node = 0; node < asRoot.length; node++) {
      asRoot[node] =
          graph.ownGain[node] - multipliers.fee - multipliers.charge(graph, graph.vertex[node]);
      long[] ofCounts = multipliers.ofCounts[node];
      for (int i = 0; ofCounts != null && i < ofCounts.length; i++) {
        ChildCount count = graph.counts(node)[i];
        asRoot[node] -= ofCounts[i] * count.sign() * count.count();
        for (int at = graph.firstOut[node]; at < graph.firstOut[node + 1]; at++) {
          int arc = graph.outArc[at];
          cost[arc] += ofCounts[i] * count.sign() * (graph.counted[arc] >> i & 1);
        }
      }
    }
    for (int arc = 0; graph.forced.length > 0 && arc < cost.length; arc++) {
      cost[arc] += graph.isForced(arc) ? bonus : 0;
    }
  }

  private void setCosts(int v) {
    int first = graph.firstNode[v];
    int end = graph.firstNode[v + 1];
    long best = graph.required[v] && graph.firstIn[first] < graph.firstIn[end] ? Fixed.NONE : 0;
    for (int node = first; node < end; node++) {
      long most = Fixed.NONE;
      for (int arc = graph.firstIn[node]; arc < graph.firstIn[node + 1]; arc++) {
        most = cost[arc] > most ? cost[arc] : most;
      }
      best = Math.max(best, Fixed.settled(most + asRoot[node]));
    }
    for (int node = first; node < end; node++) {
      long base = best - asRoot[node];
      for (int arc = graph.firstIn[node]; arc < graph.firstIn[node + 1]; arc++) {
        cost[arc] = base - cost[arc];
      }
      asRoot[node] = graph.mayBeRoot[node] ? -base : Fixed.NONE;
      bestRoot = Math.max(bestRoot, asRoot[node]);
    }
    prize[v] = best;
    slackSum += best;
  }

  boolean isTerminal(int v) {
    return prize[v] > 0 || graph.required[v];
  }

  /** Whether a tree may need the node for more than a way to others. */
  boolean endsAPath(int node) {
    return isTerminal(graph.vertex[node]) || graph.basis.rules().isUnavoidable[graph.rule[node]];
  }

  /** No tree has a higher total, after the fee and the charges of its vertices. */
  long bound() {
    return slackSum + bestRoot;
  }

  /** Lowers the bound as far as it goes, or until it is below the goal. */
  void ascend(long goal) {
    if (multipliers.verticesFirst && graph.nodeCount() > graph.vertexCount()) {
      wholeVertices = true;
      growAll(goal);
      wholeVertices = false;
    }
    growAll(goal);
  }

  private void growAll(long goal) {
    for (int v = 0; v < prize.length; v++) {
      if (isTerminal(v)) {
        activate(v, graph.firstIn[graph.firstNode[v + 1]] - graph.firstIn[graph.firstNode[v]]);
      }
    }

    long raise =
        graph.basis.anyRoot()
            ? graph.basis.decisive()
            : graph.basis.scale() / graph.basis.policy().rootRaiseDivisor() + 1;
    rootCap = bestRoot;
    long before = Long.MAX_VALUE;
    Arrays.fill(holder, NOBODY);
    while (bound() >= goal) {
      if (!active.isEmpty()) {
        grow(active.removeFirst(), bound() - goal + 1);
      } else if (atRootCount > 1 && bound() < before) {
        before = bound();
        rootCap += raise;
        raise *= 2;
        releaseRoots();
      } else {
        break;
      }
    }
    // These come last and lift no root, as their sets would span all the others'.
    Arrays.fill(state, DONE);
    Arrays.fill(firstWaiter, NOBODY);
    active.clear();
    atRootCount = 0;
    for (int head = prize.length;
        head < state.length && bound() >= goal && !wholeVertices;
        head++) {
      activeCount = 1;
      grow(head, bound() - goal + 1);
    }
    activeCount = 0;
  }

  private void activate(int v, long volume) {
    state[v] = ACTIVE;
    activeCount++;
    active.add(v, volume);
  }

  private void releaseRoots() {
    Arrays.fill(holder, NOBODY);
    atRootCount = 0;
    for (int v = 0; v < state.length; v++) {
      if (state[v] == AT_ROOT || state[v] == SHARES_ROOT) {
        activate(v, 0);
      }
    }
    meter.add(state.length);
  }

  /** The terminal whose growth serves this one too, or {@link #NOBODY}. */
  private int leader(int v) {
    int at = v;
    while (state[at] == WAITS || state[at] == SHARES_ROOT) {
      at = waitsFor[at];
    }
    return state[at] == DONE ? NOBODY : at;
  }

  /**
   * Raises the sets around one terminal, until it meets another, runs out of prize, or has had its
   * turn.
   */
  private void grow(int terminal, long enough) {
    activeCount--;
    // The last terminal gains nothing by lifting a root above the best.
    long cap = activeCount + atRootCount == 0 ? bestRoot : rootCap;
    // Past this, a required terminal has lowered the bound enough, whatever root it lifts.
    boolean isHead = terminal >= prize.length;
    limit = isHead || graph.required[terminal] ? enough + cap - bestRoot : slack[terminal];
    met = NOBODY;
    metRoot = NOBODY;
    frontier.clear();
    int end = isHead ? graph.nodeCount() : graph.firstNode[terminal + 1];
    for (int node = isHead ? 0 : graph.firstNode[terminal]; node < end && limit > 0; node++) {
      if (!isHead
          || graph.headOf(node) == graph.basis.rules().unavoidable[terminal - prize.length]) {
        reach(node, 0, terminal);
      }
    }
    long volume = 0;
    long allowed = active.isEmpty() ? FAR : active.firstKey();
    long level = 0;
    boolean paused = false;
    while (!frontier.isEmpty() && frontier.firstKey() < limit) {
      long key = frontier.firstKey();
      if (key > level) {
        allowed =
            level == 0
                ? (long) (graph.basis.policy().growth() * (double) Math.max(allowed, volume))
                : allowed;
        if (level > 0 && volume > allowed) {
          limit = key;
          paused = true;
          break;
        }
        level = key;
      }
      int node = frontier.removeFirst();
      if (key == distance[node] && order[node] == 0) {
        volume += settle(node, terminal, cap);
      }
    }
    raise(terminal);
    meter.add(2 * volume + touchedCount);
    forget();
    if (paused) {
      activate(terminal, volume);
    } else if (!isHead) {
      stop(terminal);
    }
  }

  /** Takes a node into the terminal's set, and returns how many arcs enter it. */
  private int settle(int node, int terminal, long cap) {
    settled[settledCount++] = node;
    order[node] = clock + settledCount;
    long here = distance[node];
    int v = graph.vertex[node];
    int nodes = graph.firstNode[v + 1] - graph.firstNode[v];
    for (int other = graph.firstNode[v]; wholeVertices && other < graph.firstNode[v + 1]; other++) {
      if (here < distance[other]) {
        reach(other, here, terminal);
      }
    }
    if (nodes > 1 && ++nodesSeen[v] == nodes) {
      meet(v, here, terminal);
    }
    if (Fixed.exists(asRoot[node]) && here + cap - asRoot[node] < limit) {
      limit = here + cap - asRoot[node];
      met = NOBODY;
      metRoot = node;
    }
    if (here >= limit) {
      return 0;
    }
    int end = graph.firstIn[node + 1];
    for (int arc = graph.firstIn[node]; arc < end; arc++) {
      long there = here + reduced[arc];
      if (there < limit && there < distance[graph.tail[arc]]) {
        reach(graph.tail[arc], there, terminal);
      }
    }
    return end - graph.firstIn[node];
  }

  private void reach(int node, long there, int terminal) {
    if (distance[node] == FAR) {
      touched[touchedCount++] = node;
    }
    distance[node] = there;
    frontier.add(node, there);
    int v = graph.vertex[node];
    if (state[v] != DONE && (wholeVertices || graph.firstNode[v + 1] - graph.firstNode[v] == 1)) {
      meet(v, there, terminal);
    }
  }

  /**
   * All of another vertex's nodes are that far. From there on, its leader's sets are the smaller.
   */
  private void meet(int v, long there, int terminal) {
    int leader = leader(v);
    if (leader != NOBODY && leader != terminal && there < limit) {
      limit = there;
      met = v;
      metRoot = NOBODY;
    }
  }

  /** Charges every arc and root for the sets up to the limit that it enters. */
  private void raise(int terminal) {
    for (int i = 0; i < settledCount && limit > 0; i++) {
      int node = settled[i];
      long here = distance[node];
      if (here >= limit) {
        break;
      }
      for (int arc = graph.firstIn[node]; arc < graph.firstIn[node + 1]; arc++) {
        int from = graph.tail[arc];
        long charge = Math.min(limit, distance[from]) - here;
        if (charge > 0) {
          reduced[arc] -= charge;
          assert reduced[arc] >= 0;
          tightAt[arc] = order[from] > 0 ? order[from] : clock + settledCount + 1;
        }
      }
      if (Fixed.exists(asRoot[node])) {
        asRoot[node] += limit - here;
        bestRoot = Math.max(bestRoot, asRoot[node]);
      }
    }
    if (terminal < slack.length) {
      slack[terminal] -= limit;
    }
    slackSum -= limit;
    clock += settledCount + 1;
  }

  private void forget() {
    for (int i = 0; i < touchedCount; i++) {
      distance[touched[i]] = FAR;
      order[touched[i]] = 0;
      nodesSeen[graph.vertex[touched[i]]] = 0;
    }
    touchedCount = 0;
    settledCount = 0;
  }

  private void stop(int terminal) {
    if (met != NOBODY) {
      state[terminal] = WAITS;
      waitsFor[terminal] = met;
      nextWaiter[terminal] = firstWaiter[met];
      firstWaiter[met] = terminal;
    } else if (metRoot != NOBODY
        && holder[metRoot] != NOBODY
        && leader(holder[metRoot]) != terminal) {
      state[terminal] = SHARES_ROOT;
      waitsFor[terminal] = holder[metRoot];
    } else if (metRoot != NOBODY) {
      state[terminal] = AT_ROOT;
      holder[metRoot] = terminal;
      atRootCount++;
    } else {
      state[terminal] = DONE;
      for (int waiter = firstWaiter[terminal]; waiter != NOBODY; waiter = nextWaiter[waiter]) {
        activate(waiter, 0);
      }
      firstWaiter[terminal] = NOBODY;
    }
  }
}
