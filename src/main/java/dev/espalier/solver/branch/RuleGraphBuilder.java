package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import dev.espalier.base.Heap;
import dev.espalier.base.InputException;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Quotas;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.bounds.Problem;
import dev.espalier.solver.bounds.SearchGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Makes the whole {@link RuleGraph} of a problem, in two passes over its edges. */
final class RuleGraphBuilder {
  /** Room for prices and fees, each several times the largest gain, on every node. */
  private static final int HEADROOM = 256;

  /** The same for each of the highest charges, in multiples of m. */
  private static final int QUOTA_HEADROOM = 32;

  /** In the whole graph, in a part of it, and in one bound. */
  private static final int BYTES_PER_ARC = 80;

  private final Problem problem;
  private final SearchGraph search;
  private final RuleTable rules;
  private final int[][] rulesAt;
  private final int[] firstNode;

  private long grain;

  private RuleGraphBuilder(Problem problem) {
    this.problem = problem;
    search = problem.graph;
    rules = new RuleTable(problem.rules, problem.query.maxSize());

    rulesAt = new int[search.inNetwork.length][];
    firstNode = new int[rulesAt.length + 1];
    Map<IntArrayList, int[]> shared = new HashMap<>();
    IntArrayList passed = new IntArrayList();
    for (int v = 0; v < rulesAt.length; v++) {
      passed.clear();
      for (int rule = 0; rule < rules.head.length; rule++) {
        if (problem.rules.seeds.get(rule).vertices().get(search.inNetwork[v])
            && Fixed.exists(rules.bestScore[rule])) {
          passed.add(rule);
        }
      }
      int[] known = shared.get(passed);
      if (known == null) {
        known = passed.toIntArray();
        shared.put(passed.clone(), known);
      }
      rulesAt[v] = known;
      firstNode[v + 1] = firstNode[v] + known.length;
    }
  }

  static RuleGraph of(Problem problem, Quotas quotas, BranchPolicy policy) {
    return new RuleGraphBuilder(problem).build(quotas, policy);
  }

  private RuleGraph build(Quotas quotas, BranchPolicy policy) {
    int nodes = firstNode[rulesAt.length];
    int[] nextIn = new int[nodes + 1];
    long arcs = 0;
    for (int v = 0; v < rulesAt.length; v++) {
      arcs += countArcs(v, nextIn);
    }
    Heap.require(
        arcs < Integer.MAX_VALUE / 2 ? BYTES_PER_ARC * arcs : Long.MAX_VALUE / 4,
        "The " + arcs + " ways to join this network's vertices by the rules need",
        " Or give the rules narrower tests.");
    for (int node = 0; node < nodes; node++) {
      nextIn[node + 1] += nextIn[node];
    }
    RuleGraph graph =
        new RuleGraph(
            basis(nodes, quotas, policy),
            rulesAt.length,
            nodes,
            (int) arcs,
            search.arcWeight,
            new long[0]);
    System.arraycopy(nextIn, 0, graph.firstIn, 0, nextIn.length);
    System.arraycopy(firstNode, 0, graph.firstNode, 0, firstNode.length);
    for (int v = 0; v < rulesAt.length; v++) {
      addVertex(v, graph, nextIn);
    }
    return graph.indexed();
  }

  private RuleGraph.Basis basis(int nodes, Quotas quotas, BranchPolicy policy) {
    long scale = 0;
    for (long[] terms :
        List.of(search.vertexWeight, rules.score, rules.stopScore, rules.takeScore)) {
      scale += measure(terms, terms.length);
    }
    long ofEdges = 0;
    for (long[] terms : search.arcWeight) {
      ofEdges = Math.max(ofEdges, measure(terms, search.firstArc[rulesAt.length]));
    }
    scale = Math.max(1, scale + ofEdges);
    requireRoomForSums(scale);
    double size = problem.query.maxSize();
    double room =
        HEADROOM * (nodes + size)
            + (quotas.isEmpty()
                ? 0
                : QUOTA_HEADROOM * size * ((1.0 + quotas.depth()) * nodes + quotas.count() * size));
    long unit = 1 + (long) ((double) scale * room / Long.MAX_VALUE);
    boolean anyRoot =
        !problem.isDirected()
            && problem.query.distinct() != Distinct.TREES
            && Arrays.stream(rulesAt).allMatch(passed -> passed.length <= 1)
            && rules.ignoresRoots();
    return new RuleGraph.Basis(
        policy,
        rules,
        problem.query,
        problem.limits,
        quotas,
        Math.max(1, grain),
        unit,
        scale / unit + 1,
        anyRoot);
  }

  /**
   * A term's own limit is enough for a tree of up to 32 vertices. A mean is compared by cross
   * products.
   */
  private void requireRoomForSums(long scale) {
    int size = problem.query.maxSize();
    long most =
        Math.min(
            Fixed.BEYOND / size,
            Long.MAX_VALUE / size / ScoredTree.divisor(size, problem.query.scoring().mean()));
    if (scale > most) {
      throw new InputException(
          "A vertex with its edge and rule may count as "
              + (long) (scale / Fixed.SCALE)
              + ", past the limit of "
              + (long) (most / Fixed.SCALE)
              + " for -m "
              + size
              + ". Scale the weights down with --vertex-factor and --edge-factor.");
    }
  }

  /** Takes the terms into the grain, and returns the size of the largest. */
  private long measure(long[] terms, int count) {
    long most = 0;
    for (int i = 0; i < count; i++) {
      long size = Fixed.exists(terms[i]) ? Math.abs(terms[i]) : 0;
      most = Math.max(most, size);
      if (size != 0 && grain != 1 && (grain == 0 || size % grain != 0)) {
        grain = ArithmeticUtils.gcd(grain, size);
      }
    }
    return most;
  }

  private int countArcs(int parent, int[] arcsInto) {
    int count = 0;
    for (int rule : rulesAt[parent]) {
      for (int edge = search.firstArc[parent]; edge < search.firstArc[parent + 1]; edge++) {
        int child = search.target[edge];
        for (int i = 0; i < rulesAt[child].length; i++) {
          if (Fixed.exists(gain(rule, edge, rules.head[rulesAt[child][i]]))) {
            arcsInto[firstNode[child] + i + 1]++;
            count++;
          }
        }
      }
    }
    return count;
  }

  private void addVertex(int v, RuleGraph graph, int[] nextIn) {
    long unit = graph.basis.unit();
    graph.inNetwork[v] = search.inNetwork[v];
    graph.weight[v] = search.vertexWeight[v];
    graph.rulesAt[v] = rulesAt[v];
    for (int node = firstNode[v]; node < firstNode[v + 1]; node++) {
      int rule = rulesAt[v][node - firstNode[v]];
      graph.vertex[node] = v;
      graph.rule[node] = rule;
      graph.ownGain[node] = -Math.floorDiv(-graph.weight[v] - rules.bestScore[rule], unit);
      graph.mayBeRoot[node] = rules.head[rule] == 0;
      for (int edge = search.firstArc[v]; edge < search.firstArc[v + 1]; edge++) {
        int child = search.target[edge];
        for (int i = 0; i < rulesAt[child].length; i++) {
          int head = rules.head[rulesAt[child][i]];
          long gain = gain(rule, edge, head);
          if (Fixed.exists(gain)) {
            int arc = nextIn[firstNode[child] + i]++;
            graph.tail[arc] = node;
            graph.head[arc] = firstNode[child] + i;
            graph.gain[arc] = unit == 1 ? gain : -Math.floorDiv(-gain, unit);
            graph.edge[arc] = edge;
            graph.counted[arc] = rules.counts[rule].length == 0 ? 0 : counted(rule, edge, head);
          }
        }
      }
    }
  }

  /** The most that the edge adds as the rule's way to a child of that head. */
  private long gain(int rule, int edge, int head) {
    long[] take = rules.bestTake[rule];
    long best = Fixed.NONE;
    for (int type = 0; type < rules.typeCount; type++) {
      best = Math.max(best, take[head * rules.typeCount + type] + search.arcWeight[type][edge]);
    }
    return best;
  }

  /**
   * A child that fits several symbols may meet a least count by any, but must strain a most by all.
   */
  private byte counted(int rule, int edge, int head) {
    int bits = 0;
    for (int i = 0; i < rules.counts[rule].length; i++) {
      ChildCount count = rules.counts[rule][i];
      boolean any = false;
      boolean all = true;
      for (int type = 0; type < rules.typeCount; type++) {
        int symbol = head * rules.typeCount + type;
        if (Fixed.exists(rules.bestTake[rule][symbol] + search.arcWeight[type][edge])) {
          any |= count.symbols().get(symbol);
          all &= count.symbols().get(symbol);
        }
      }
      bits |= (count.atLeast() ? any : all) ? 1 << i : 0;
    }
    return (byte) bits;
  }
}
