package dev.espalier.tools.pathways.algorithm;

import dev.espalier.base.InputException;
import dev.espalier.exec.Work;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.Pathway;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/** QSEA's preprocessing, as one piece of work for each pathway. */
public final class CycleBreaking implements Work<CycleBreaking.PreparedGraph> {
  private static final long serialVersionUID = 1L;

  /** Betweenness and the heuristic take about this product of vertices and edges in steps. */
  private static final long MAX_PRODUCT = 2_000_000_000L;

  /** What is learned of one pathway. */
  public record PreparedGraph(AcyclicPathway hierarchy, CycleCounts cycles)
      implements Serializable {}

  private final Digraph[] graphs;
  private final CycleMethod method;

  /**
   * Only the graphs travel to executors.
   *
   * @throws InputException if a pathway is too large
   */
  public CycleBreaking(List<Pathway> pathways, CycleMethod method) {
    pathways.forEach(CycleBreaking::requireSmall);
    graphs = pathways.stream().map(Pathway::graph).toArray(Digraph[]::new);
    this.method = method;
  }

  @Override
  public int count() {
    return graphs.length;
  }

  @Override
  public PreparedGraph run(int index) {
    return prepare(graphs[index], method, MinimumArcSet.MAX_STEPS);
  }

  /** Where the heuristic's edges are as few as can be, the exact method takes those. */
  static PreparedGraph prepare(Digraph graph, CycleMethod method, long maxSteps) {
    Betweenness scores = Betweenness.of(graph, new BitSet());
    List<StrongComponent> components = StrongComponent.of(graph);
    BitSet heuristic = new BitSet();
    BitSet exact = new BitSet();
    int unsolved = 0;
    for (StrongComponent component : components) {
      Digraph own = component.graph();
      int[] guided = DepthFirstOrder.guided(component, scores);
      BitSet guessed = DepthFirstOrder.against(own, guided);
      BitSet fewest = guessed;
      if (guessed.cardinality() > 1) {
        int[] best = MinimumArcSet.positions(own, guided, maxSteps).orElse(null);
        if (best == null) {
          unsolved++;
        } else if (DepthFirstOrder.against(own, best).cardinality() < guessed.cardinality()) {
          fewest = DepthFirstOrder.against(own, best);
        }
      }
      guessed.stream().forEach(edge -> heuristic.set(component.wholeEdge(edge)));
      fewest.stream().forEach(edge -> exact.set(component.wholeEdge(edge)));
    }
    int depthFirst = DepthFirstOrder.against(graph, DepthFirstOrder.plain(graph)).cardinality();
    BitSet removed = method == CycleMethod.EXACT ? exact : heuristic;
    return new PreparedGraph(
        new AcyclicPathway(
            graph, removed, scores, removed.isEmpty() ? scores : Betweenness.of(graph, removed)),
        new CycleCounts(
            components.size(), unsolved, exact.cardinality(), heuristic.cardinality(), depthFirst));
  }

  private static void requireSmall(Pathway pathway) {
    Digraph graph = pathway.graph();
    if ((long) graph.vertexCount() * graph.edgeCount() > MAX_PRODUCT) {
      throw new InputException(
          pathway.name()
              + " has "
              + graph.vertexCount()
              + " vertices and "
              + graph.edgeCount()
              + " edges, and their product passes the limit of "
              + MAX_PRODUCT
              + " for a pathway. Take it out of the collection.");
    }
  }
}
