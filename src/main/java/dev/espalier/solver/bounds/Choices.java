package dev.espalier.solver.bounds;

/**
 * The relaxed derivations of a graph, spelled out on demand.
 *
 * <p>A <em>goal</em> stands for the children that one vertex still needs: from some position of its
 * {@link ChildOrder} on, leading from some state to acceptance, and leaving out its parent. It
 * comes with a size, the vertices in those children's subtrees. A <em>choice</em> meets a goal by
 * attaching the child at that position, which leaves two smaller goals, the child's own children
 * and its later siblings; or it passes on to a later position.
 */
public final class Choices {
  /** The goal of no vertices. */
  public static final long NOTHING = -1;

  /** A goal is packed, from the low bits up, as state, parent's position, position and vertex. */
  private static final int STATE_BITS = 13;

  private static final int PARENT_BITS = 5;
  private static final int POSITION_BITS = 22;
  static final int MAX_STATES = 1 << STATE_BITS;
  static final int MAX_VERTICES = 1 << POSITION_BITS;

  /**
   * A parent this far back in the order is not left out. Few relaxed trees gain by walking back to
   * it, and the goals ahead of it would be copied for nothing.
   */
  private static final int NO_PARENT = (1 << PARENT_BITS) - 1;

  /** What a choice costs to make and to hear, in steps of the meter. */
  private static final int STEPS_PER_CHOICE = 8;

  /** Hears the choices that meet one goal. */
  public interface Sink {
    /**
     * A choice that places the child, by its number in the network. Each goal comes with its size
     * and a bound on its score.
     */
    void attach(
        int child,
        long weight,
        long below,
        int belowSize,
        long belowBound,
        long siblings,
        int siblingsSize,
        long siblingsBound);
  }

  public final Bounds bounds;
  private final long seed;
  private final long maxCells;
  private ChildOrder[] orders;
  private long cells;

  Choices(Bounds bounds, long seed, long maxBytes) {
    this.bounds = bounds;
    this.seed = seed;
    maxCells = maxBytes / Long.BYTES;
    orders = new ChildOrder[bounds.graph.vertexCount()];
  }

  /** The network's vertex whose children the goal stands for. */
  public int owner(long goal) {
    return bounds.graph.inNetwork[vertex(goal)];
  }

  private static int vertex(long goal) {
    return (int) (goal >>> (STATE_BITS + PARENT_BITS + POSITION_BITS));
  }

  public static int position(long goal) {
    return (int) (goal >>> (STATE_BITS + PARENT_BITS)) & (MAX_VERTICES - 1);
  }

  private static int parent(long goal) {
    return (int) (goal >>> STATE_BITS) & NO_PARENT;
  }

  private static int state(long goal) {
    return (int) goal & (MAX_STATES - 1);
  }

  private static long goal(int vertex, int position, int parent, int state) {
    // Once the parent is passed, the goal is the same for every parent.
    int start = position == parent && parent != NO_PARENT ? position + 1 : position;
    int ahead = parent < start ? NO_PARENT : parent;
    return (((long) vertex << POSITION_BITS | start) << PARENT_BITS | ahead) << STATE_BITS | state;
  }

  /** Tells the sink the ways to begin a tree of that size at the root that may score as needed. */
  public void expandRoot(int root, int size, long needed, Sink sink) {
    for (int head : bounds.rulesAt[root].heads) {
      long bound = bounds.tree(root, head, size);
      if (bound >= needed && bounds.rules.startHeads.get(head)) {
        place(root, -1, head, size, 0, bound, NOTHING, 0, 0, needed, sink);
      }
    }
  }

  /**
   * Tells the sink the choices at the goal's own position that may reach the needed score.
   *
   * @return the goal at the next position that has such a choice, or {@link #NOTHING}
   */
  public long expand(long goal, int size, long needed, Sink sink) {
    int vertex = vertex(goal);
    int state = state(goal);
    int parent = parent(goal);
    ChildOrder order = order(vertex);
    int start = position(goal);
    cells += order.reach(start);
    int[] firstTransition = bounds.rulesAt[vertex].firstTransition;
    long additions = (long) (firstTransition[state + 1] - firstTransition[state]) * size;
    for (int position = start; order.suffix(position, state, size) >= needed; position++) {
      cells += order.reach(position + 1);
      bounds.meter.add(1 + additions / Bounds.ADDITIONS_PER_STEP);
      if (position == parent && parent != NO_PARENT) {
        continue;
      }
      if (position == start) {
        attachAll(goal, order, size, needed, sink);
      } else if (canAttach(bounds.rulesAt[vertex], order, position, state, size, needed)) {
        return goal(vertex, position, parent, state);
      }
    }
    return NOTHING;
  }

  private static boolean canAttach(
      VertexRules at, ChildOrder order, int position, int state, int size, long needed) {
    for (int t = at.firstTransition[state]; t < at.firstTransition[state + 1]; t++) {
      int to = at.transitionTo[t];
      for (int taken = 1; taken <= size; taken++) {
        long rest = taken == size ? at.accept[to] : order.suffix(position + 1, to, size - taken);
        if (at.transitionScore[t] + order.branch(position, at.transitionSymbol[t], taken) + rest
            >= needed) {
          return true;
        }
      }
    }
    return false;
  }

  private void attachAll(long goal, ChildOrder order, int size, long needed, Sink sink) {
    int vertex = vertex(goal);
    int position = position(goal);
    int state = state(goal);
    VertexRules at = bounds.rulesAt[vertex];
    for (int t = at.firstTransition[state]; t < at.firstTransition[state + 1]; t++) {
      int to = at.transitionTo[t];
      int symbol = at.transitionSymbol[t];
      for (int taken = 1; taken <= size; taken++) {
        boolean last = taken == size;
        long branch = order.branch(position, symbol, taken);
        long rest = last ? at.accept[to] : order.suffix(position + 1, to, size - taken);
        if (at.transitionScore[t] + branch + rest < needed) {
          continue;
        }
        int arc = order.arcs[position];
        long edge = bounds.graph.arcWeight[at.symbolType[symbol]][arc];
        place(
            order.neighbor(position),
            vertex,
            at.symbolHead[symbol],
            taken,
            at.transitionScore[t] + edge + (last ? rest : 0),
            branch - edge,
            last ? NOTHING : goal(vertex, position + 1, parent(goal), to),
            size - taken,
            last ? 0 : rest,
            needed,
            sink);
      }
    }
  }

  /**
   * Makes one choice for each rule by which the child can be the root of a subtree of that head.
   */
  private void place(
      int child,
      int parent,
      int head,
      int size,
      long joining,
      long subtreeBound,
      long siblings,
      int siblingsSize,
      long siblingsBound,
      long needed,
      Sink sink) {
    bounds.meter.add(STEPS_PER_CHOICE);
    VertexRules at = bounds.rulesAt[child];
    for (int seedIndex = 0; seedIndex < at.seedHead.length; seedIndex++) {
      if (at.seedHead[seedIndex] != head) {
        continue;
      }
      int state = at.seedState[seedIndex];
      long own = bounds.graph.vertexWeight[child] + at.seedScore[seedIndex];
      long below = NOTHING;
      long belowBound = 0;
      if (size == 1) {
        own += at.accept[state];
      } else {
        ChildOrder order = order(child);
        below = goal(child, 0, positionOf(parent, order), state);
        belowBound = Math.min(subtreeBound - own, order.suffix(position(below), state, size - 1));
      }
      long weight = joining + own;
      if (weight + belowBound + siblingsBound >= needed) {
        sink.attach(
            bounds.graph.inNetwork[child],
            weight,
            below,
            size - 1,
            belowBound,
            siblings,
            siblingsSize,
            siblingsBound);
      }
    }
  }

  private static int positionOf(int neighbor, ChildOrder order) {
    for (int position = 0; position < Math.min(NO_PARENT, order.arcs.length); position++) {
      if (order.neighbor(position) == neighbor) {
        return position;
      }
    }
    return NO_PARENT;
  }

  private ChildOrder order(int vertex) {
    ChildOrder order = orders[vertex];
    if (order == null) {
      if (cells > maxCells) {
        orders = new ChildOrder[orders.length];
        cells = 0;
      }
      order = new ChildOrder(bounds, vertex, seed);
      cells += order.cells();
      orders[vertex] = order;
    }
    return order;
  }
}
