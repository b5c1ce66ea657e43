package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.solver.ScoredTree;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the best derivation of one given tree, to say which rule matched each vertex and what the
 * score is made of. The search itself keeps only links and totals. The best trees share most of
 * their subtrees, so it remembers those that it has read. An instance serves one thread.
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
    int[] arcs = new int[0];
    Subtree[] children = new Subtree[0];
    int[] heads = new int[0];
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
  long total(int root, long[] links) {
    Reading best = read(root, links).byHead[0];
    return best == null ? Fixed.NONE : stopped(best);
  }

  Match parse(ScoredTree tree) {
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    Subtree root = read(tree.root, tree.links);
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

  private Subtree read(int vertex, long[] links) {
    Subtree subtree = remembered.get(vertex);
    if (subtree == null) {
      subtree = remember(vertex, vertex, seeds(vertex));
    }
    for (long link : links) {
      if (ScoredTree.parent(link) == vertex && ScoredTree.child(link) != vertex) {
        Subtree child = read(ScoredTree.child(link), links);
        long key = (long) subtree.number << Integer.SIZE | child.number;
        Subtree known = remembered.get(key);
        subtree =
            known != null ? known : remember(key, vertex, attach(vertex, subtree.readings, child));
      }
    }
    return subtree;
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
          int count = reading.arcs.length;
          Reading next = new Reading();
          next.total = reading.total + transition.score() + weights.arc(arc) + stopped(below);
          next.state = transition.to();
          next.seed = reading.seed;
          next.arcs = Arrays.copyOf(reading.arcs, count + 1);
          next.arcs[count] = arc;
          next.children = Arrays.copyOf(reading.children, count + 1);
          next.children[count] = child;
          next.heads = Arrays.copyOf(reading.heads, count + 1);
          next.heads[count] = transition.child();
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
    for (int i = 0; i < reading.children.length; i++) {
      list(reading.children[i], reading.heads[i], index, reading.arcs[i], nodes);
    }
  }
}
