package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.solver.ScoredTree;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best derivation of one given tree, to say which rule matched each vertex and what the
 * score is made of. The search itself keeps only links and totals. The best trees share most of
 * their subtrees, so it remembers those that it has read. An instance serves one thread.
 *
 * <p>A tree of m vertices takes O(m) steps of attaching a child, or O(m log m) for all its roots.
 */
final class TreeParser {
  private static final int MOST_REMEMBERED = 1 << 16;

  private final Network network;
  private final Weights weights;
  private final Rules rules;
  private final List<String> headNames;

  /** By a subtree's number and its next child's; or for a lone vertex, by 0 and the vertex. */
  private final Long2ObjectOpenHashMap<Subtree> remembered = new Long2ObjectOpenHashMap<>();

  TreeParser(Network network, Weights weights, Rules rules, List<String> headNames) {
    this.network = network;
    this.weights = weights;
    this.rules = rules;
    this.headNames = headNames;
  }

  /** A vertex with some of its children: a bare seed, or an earlier reading and one more child. */
  private static final class Reading {
    long total;
    int state;
    int seed;

    /** The last child, or null for a bare seed. */
    @Nullable Branch last;
  }

  /** A child, read as that head and joined by that arc, and the children before it. */
  private record Branch(Subtree child, int head, int arc, @Nullable Branch earlier) {}

  /** One tree as it is rooted. A vertex's index is that of its link. */
  private final class Shape {
    final int[] vertices;
    final int root;

    /** The indices of each vertex's children, rising. */
    final int[][] children;

    /** Each vertex with all its children. */
    final Subtree[] below;

    Shape(ScoredTree tree) {
      int size = tree.size();
      vertices = new int[size];
      for (int i = 0; i < size; i++) {
        vertices[i] = ScoredTree.child(tree.links[i]);
      }
      root = Arrays.binarySearch(vertices, tree.root);
      int[] parents = new int[size];
      int[] counts = new int[size];
      for (int i = 0; i < size; i++) {
        parents[i] = Arrays.binarySearch(vertices, ScoredTree.parent(tree.links[i]));
        counts[parents[i]] += i == root ? 0 : 1;
      }
      children = new int[size][];
      for (int i = 0; i < size; i++) {
        children[i] = new int[counts[i]];
      }
      for (int i = size - 1; i >= 0; i--) {
        if (i != root) {
          children[parents[i]][--counts[parents[i]]] = i;
        }
      }
      below = new Subtree[size];
      read(root);
    }

    private void read(int index) {
      for (int child : children[index]) {
        read(child);
      }
      below[index] = with(alone(vertices[index]), children[index], 0, children[index].length);
    }

    private Subtree with(Subtree subtree, int[] some, int from, int to) {
      Subtree larger = subtree;
      for (int i = from; i < to; i++) {
        larger = withChild(larger, below[some[i]]);
      }
      return larger;
    }

    /**
     * Sets the total that the tree has when it hangs from each descendant of some children of one
     * vertex. Each child needs that vertex with all its other neighbors, and halving shares the
     * work between them.
     *
     * @param above the vertex with all its neighbors but {@code some[from]} to {@code some[to - 1]}
     */
    void reroot(Subtree above, int[] some, int from, int to, long[] totals) {
      if (to - from == 1) {
        int child = some[from];
        totals[child] = total(withChild(below[child], above));
        if (children[child].length > 0) {
          Subtree turned = withChild(alone(vertices[child]), above);
          reroot(turned, children[child], 0, children[child].length, totals);
        }
      } else if (to > from) {
        int middle = (from + to) / 2;
        reroot(with(above, some, middle, to), some, from, middle, totals);
        reroot(with(above, some, from, middle), some, middle, to, totals);
      }
    }
  }

  /** A vertex with some children: its readings, and for each head the best that stops there. */
  private final class Subtree {
    final int number = remembered.size() + 1;
    final int vertex;
    final List<Reading> readings;
    final Reading[] byHead = new Reading[rules.headCount];

    Subtree(int vertex, List<Reading> readings) {
      this.vertex = vertex;
      this.readings = readings;
      for (Reading reading : readings) {
        int head = rules.seeds.get(reading.seed).head();
        boolean better = byHead[head] == null || stopped(reading) > stopped(byHead[head]);
        if (better && Fixed.exists(stopped(reading))) {
          byHead[head] = reading;
        }
      }
    }
  }

  /** The total of the best derivation, or {@link Fixed#NONE} if the tree has none. */
  long total(ScoredTree tree) {
    Shape shape = new Shape(tree);
    return total(shape.below[shape.root]);
  }

  private long total(Subtree whole) {
    Reading best = whole.byHead[0];
    return best == null ? Fixed.NONE : stopped(best);
  }

  /** The same with each vertex as the root, in the order of the tree's links. */
  long[] totalsByRoot(ScoredTree tree) {
    Shape shape = new Shape(tree);
    long[] totals = new long[tree.size()];
    totals[shape.root] = total(shape.below[shape.root]);
    int[] children = shape.children[shape.root];
    shape.reroot(alone(tree.root), children, 0, children.length, totals);
    return totals;
  }

  /** The vertices from which the tree has the same total as from its root, rising. */
  int[] tiedRoots(ScoredTree tree) {
    forgetIfFull();
    long own = total(tree);
    long[] totals = totalsByRoot(tree);
    int[] roots = new int[totals.length];
    int count = 0;
    for (int i = 0; i < totals.length; i++) {
      if (totals[i] == own) {
        roots[count++] = ScoredTree.child(tree.links[i]);
      }
    }
    return Arrays.copyOf(roots, count);
  }

  private void forgetIfFull() {
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
  }

  Match parse(ScoredTree tree) {
    forgetIfFull();
    Shape shape = new Shape(tree);
    Subtree root = shape.below[shape.root];
    List<Match.Node> nodes = new ArrayList<>();
    list(root, 0, -1, -1, nodes);
    long vertexSum = 0;
    long edgeSum = 0;
    for (Match.Node node : nodes) {
      vertexSum += weights.vertex(node.vertex());
      edgeSum += node.arc() < 0 ? 0 : weights.arc(node.arc());
    }
    long total = stopped(root.byHead[0]);
    double unit = Fixed.SCALE * tree.divisor;
    return new Match(
        total / unit,
        vertexSum / unit,
        edgeSum / unit,
        (total - vertexSum - edgeSum) / unit,
        nodes);
  }

  private long stopped(Reading reading) {
    return reading.total + rules.accept[reading.state];
  }

  private Subtree alone(int vertex) {
    Subtree known = remembered.get(vertex);
    return known != null ? known : remember(vertex, vertex, seeds(vertex));
  }

  private Subtree withChild(Subtree subtree, Subtree child) {
    long key = (long) subtree.number << Integer.SIZE | child.number;
    Subtree known = remembered.get(key);
    return known != null
        ? known
        : remember(key, subtree.vertex, attach(subtree.vertex, subtree.readings, child));
  }

  private Subtree remember(long key, int vertex, List<Reading> readings) {
    Subtree subtree = new Subtree(vertex, readings);
    remembered.put(key, subtree);
    return subtree;
  }

  private List<Reading> seeds(int vertex) {
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < rules.seeds.size(); i++) {
      Rules.Seed seed = rules.seeds.get(i);
      if (seed.vertices().get(vertex)) {
        Reading reading = new Reading();
        reading.total = weights.vertex(vertex) + seed.score();
        reading.state = seed.state();
        reading.seed = i;
        readings.add(reading);
      }
    }
    return readings;
  }

  /** Returns the best reading for each state that one more child can lead to. */
  private List<Reading> attach(int vertex, List<Reading> readings, Subtree child) {
    List<Reading> longer = new ArrayList<>();
    for (Reading reading : readings) {
      for (Rules.Transition transition : rules.transitions.get(reading.state)) {
        Reading below = child.byHead[transition.child()];
        int arc = below == null ? -1 : bestArc(vertex, child.vertex, transition.edgeType());
        if (arc >= 0) {

          Reading next = new Reading();
          next.total = reading.total + transition.score() + weights.arc(arc) + stopped(below);
          next.state = transition.to();
          next.seed = reading.seed;
          next.last = new Branch(child, transition.child(), arc, reading.last);
          keepBest(longer, next);
        }
      }
    }
    return longer;
  }

  private static void keepBest(List<Reading> readings, Reading reading) {
    for (int i = 0; i < readings.size(); i++) {
      if (readings.get(i).state == reading.state) {
        readings.set(i, reading.total > readings.get(i).total ? reading : readings.get(i));
        return;
      }
    }
    readings.add(reading);
  }

  /** The best arc of that type between the two, or -1. */
  private int bestArc(int parent, int child, int edgeType) {
    int best = -1;
    int end = network.firstArc(parent + 1);
    for (int arc = network.firstArcTo(parent, child);
        arc < end && network.target(arc) == child;
        arc++) {
      int type = network.type(arc);
      boolean fits =
          edgeType == Rules.ANY_EDGE
              || (type != Network.UNTYPED
                  && network.types().get(type).equals(rules.edgeTypes.get(edgeType)));
      if (fits && (best < 0 || weights.arc(arc) > weights.arc(best))) {
        best = arc;
      }
    }
    return best;
  }

  private void list(Subtree subtree, int head, int parent, int arc, List<Match.Node> nodes) {
    Reading reading = subtree.byHead[head];
    int index = nodes.size();
    String rule = rules.seeds.get(reading.seed).rule();
    nodes.add(new Match.Node(subtree.vertex, parent, arc, headNames.get(head), rule));
    listChildren(reading.last, index, nodes);
  }

  private void listChildren(@Nullable Branch last, int parent, List<Match.Node> nodes) {
    if (last != null) {
      listChildren(last.earlier(), parent, nodes);
      list(last.child(), last.head(), parent, last.arc(), nodes);
    }
  }
}
