package dev.espalier.tools.pathways.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.network.pathway.Digraph;
import dev.espalier.tools.pathways.algorithm.CycleBreaking.PreparedGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArcSetTest {
  @Test
  void theExactSetIsAsSmallAsTheBestOfAllOrders() {
    Random random = new Random(2);
    int heuristicWasWorse = 0;
    for (int round = 0; round < 1_500; round++) {
      int count = 2 + random.nextInt(7);
      double density = random.nextDouble();
      Digraph graph =
          round % 2 == 0
              ? RandomGraphs.any(random, count, density)
              : RandomGraphs.oneWay(random, count, 3 + random.nextInt(6), 0.4 + density);
      int minimum = bestOrder(graph, 0, 0, Integer.MAX_VALUE);
      PreparedGraph exact = prepare(graph, CycleMethod.EXACT);
      assertThat(exact.hierarchy().removedEdges()).as("round %d", round).hasSize(minimum);
      assertThat(exact.cycles().exact()).isEqualTo(minimum);
      assertThat(exact.cycles().depthFirst()).isGreaterThanOrEqualTo(minimum);
      assertAcyclic(exact.hierarchy());
      heuristicWasWorse += exact.cycles().heuristic() > minimum ? 1 : 0;
    }
    assertThat(heuristicWasWorse).isGreaterThan(20);
  }

  @Test
  void kernelsAndBranchingAgreeWithSubsetsOnLargerGraphs() {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      Digraph graph =
          RandomGraphs.oneWay(random, 13, 6 + random.nextInt(8), 0.2 + 0.6 * random.nextDouble());
      int[] weights = random.ints(graph.edgeCount(), 1, 5).toArray();
      BitSet byBranching = CycleBranching.lightest(graph, weights, Long.MAX_VALUE).orElseThrow();
      BitSet bySubsets = DepthFirstOrder.against(graph, SubsetOrder.positions(graph, weights));
      assertThat(byBranching.stream().map(edge -> weights[edge]).sum())
          .isEqualTo(bySubsets.stream().map(edge -> weights[edge]).sum());
      assertThat(prepare(graph, CycleMethod.EXACT).cycles().exact()).isEqualTo(bySubsets(graph));
    }
  }

  @Test
  void aComponentOfFourteenVerticesAndEightyEightEdgesIsSolved() {
    List<Long> pairs = new ArrayList<>();
    Digraph tournament = RandomGraphs.oneWay(new Random(4), 14, 14, 1);
    for (int edge = 0; edge < 88; edge++) {
      pairs.add(Digraph.pair(tournament.source(edge), tournament.target(edge)));
    }
    Digraph graph = Digraph.of(14, pairs.stream().mapToLong(pair -> pair).toArray());
    assertThat(StrongComponent.of(graph).get(0).graph().edgeCount()).isEqualTo(88);
    CycleCounts cycles = prepare(graph, CycleMethod.EXACT).cycles();
    assertThat(cycles.unsolved()).isZero();
    assertThat(cycles.exact()).isEqualTo(bySubsets(graph)).isLessThan(cycles.heuristic());
  }

  @Test
  void pastTheLimitTheHeuristicStandsInAndThatIsCounted() {
    Digraph graph = RandomGraphs.oneWay(new Random(5), 40, 40, 0.5);
    PreparedGraph prepared = CycleBreaking.prepare(graph, CycleMethod.EXACT, 100_000);
    assertThat(prepared.cycles().unsolved()).isOne();
    assertThat(prepared.cycles().exact()).isEqualTo(prepared.cycles().heuristic());
    assertAcyclic(prepared.hierarchy());
  }

  @Test
  void theHeuristicIsThePapersAlgorithm() {
    Random random = new Random(6);
    for (int round = 0; round < 300; round++) {
      Digraph graph = RandomGraphs.any(random, 2 + random.nextInt(11), 0.4 * random.nextDouble());
      AcyclicPathway hierarchy = prepare(graph, CycleMethod.HEURISTIC).hierarchy();
      assertThat(hierarchy.removedEdges()).as("round %d", round).isEqualTo(algorithm1(graph));
      assertAcyclic(hierarchy);
    }
  }

  @Test
  void aComponentIsTheVerticesThatReachEachOther() {
    Random random = new Random(7);
    for (int round = 0; round < 300; round++) {
      int count = 1 + random.nextInt(20);
      Digraph graph = RandomGraphs.any(random, count, 0.2 * random.nextDouble());
      boolean[][] reaches = closure(graph, new BitSet());
      Set<List<Integer>> expected = new LinkedHashSet<>();
      for (int v : IntStream.range(0, count).filter(v -> reaches[v][v]).toArray()) {
        expected.add(
            IntStream.range(0, count).filter(w -> reaches[v][w] && reaches[w][v]).boxed().toList());
      }

      assertThat(StrongComponent.of(graph))
          .map(
              one ->
                  IntStream.range(0, one.graph().vertexCount()).mapToObj(one::wholeVertex).toList())
          .containsExactlyElementsOf(expected);
    }
  }

  private static PreparedGraph prepare(Digraph graph, CycleMethod method) {
    return CycleBreaking.prepare(graph, method, MinimumArcSet.MAX_STEPS);
  }

  private static int bySubsets(Digraph graph) {
    int[] ones = Collections.nCopies(graph.edgeCount(), 1).stream().mapToInt(one -> one).toArray();
    return DepthFirstOrder.against(graph, SubsetOrder.positions(graph, ones)).cardinality();
  }

  /** Tries every order that begins with the placed vertices. */
  private static int bestOrder(Digraph graph, int placed, int cost, int best) {
    if (cost >= best || Integer.bitCount(placed) == graph.vertexCount()) {
      return Math.min(cost, best);
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      if ((placed >> v & 1) == 0) {
        int backward = 0;
        for (int w = 0; w < graph.vertexCount(); w++) {
          backward += (placed >> w & 1) == 0 && graph.edge(w, v) >= 0 ? 1 : 0;
        }
        best = bestOrder(graph, placed | 1 << v, cost + backward, best);
      }
    }
    return best;
  }

  private static void assertAcyclic(AcyclicPathway hierarchy) {
    BitSet removed = new BitSet();
    IntStream.of(hierarchy.removedEdges()).forEach(removed::set);
    boolean[][] reaches = closure(hierarchy.graph(), removed);
    assertThat(IntStream.range(0, reaches.length).filter(v -> reaches[v][v]).count()).isZero();
  }

  private static boolean[][] closure(Digraph graph, BitSet removed) {
    int count = graph.vertexCount();
    boolean[][] reaches = new boolean[count][count];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      reaches[graph.source(edge)][graph.target(edge)] = !removed.get(edge);
    }
    for (int via = 0; via < count; via++) {
      for (boolean[] row : reaches) {
        for (int to = 0; to < count; to++) {
          row[to] |= row[via] && reaches[via][to];
        }
      }
    }
    return reaches;
  }

  /** As the paper words it, with recursion and lists. */
  private static int[] algorithm1(Digraph graph) {
    Betweenness scores = Betweenness.of(graph, new BitSet());
    boolean[][] reaches = closure(graph, new BitSet());
    List<Integer> adjacency =
        IntStream.range(0, graph.edgeCount())
            .boxed()
            .filter(edge -> reaches[graph.target(edge)][graph.source(edge)])
            .sorted(
                Comparator.<Integer>comparingLong(edge -> -rounded(scores.ofEdge(edge)))
                    .thenComparingLong(edge -> -rounded(scores.ofVertex(graph.target(edge)))))
            .toList();
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> reaches[v][v])
        .flatMap(
            v ->
                IntStream.range(0, graph.vertexCount())
                    .boxed()
                    .filter(w -> reaches[v][w] && reaches[w][v])
                    .sorted(Comparator.comparingLong(w -> -rounded(scores.ofVertex(w))))
                    .map(start -> backEdges(graph, adjacency, start, new BitSet(), new BitSet()))
                    .min(
                        Comparator.comparingInt(BitSet::cardinality)
                            .thenComparingLong(
                                set -> rounded(set.stream().mapToDouble(scores::ofEdge).sum())))
                    .orElseThrow()
                    .stream())
        .distinct()
        .sorted()
        .toArray();
  }

  private static BitSet backEdges(
      Digraph graph, List<Integer> adjacency, int v, BitSet seen, BitSet open) {
    BitSet back = new BitSet();
    seen.set(v);
    open.set(v);
    for (int edge : adjacency) {
      if (graph.source(edge) == v && open.get(graph.target(edge))) {
        back.set(edge);
      } else if (graph.source(edge) == v && !seen.get(graph.target(edge))) {
        back.or(backEdges(graph, adjacency, graph.target(edge), seen, open));
      }
    }
    open.clear(v);
    return back;
  }

  private static long rounded(double score) {
    return Math.round(score * 1e6);
  }
}
