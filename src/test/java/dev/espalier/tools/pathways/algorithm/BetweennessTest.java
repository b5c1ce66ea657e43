package dev.espalier.tools.pathways.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.network.pathway.Digraph;
import java.util.BitSet;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.EdgeBetweennessCentrality;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.Test;

class BetweennessTest {
  @Test
  void agreesWithJGraphT() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      Digraph graph = RandomGraphs.any(random, 1 + random.nextInt(16), 0.35 * random.nextDouble());
      BitSet removed = new BitSet();
      Graph<Integer, Integer> other = new SimpleDirectedGraph<>(null, null, false);
      for (int v = 0; v < graph.vertexCount(); v++) {
        other.addVertex(v);
      }
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        if (random.nextInt(8) == 0) {
          removed.set(edge);
        } else {
          other.addEdge(graph.source(edge), graph.target(edge), edge);
        }
      }
      Betweenness scores = Betweenness.of(graph, removed);
      new BetweennessCentrality<>(other)
          .getScores()
          .forEach((v, score) -> assertThat(scores.ofVertex(v)).isCloseTo(score, within(1e-9)));
      new EdgeBetweennessCentrality<>(other)
          .getScores()
          .forEach((e, score) -> assertThat(scores.ofEdge(e)).isCloseTo(score, within(1e-9)));
      removed.stream().forEach(edge -> assertThat(scores.ofEdge(edge)).isZero());
    }
  }
}
