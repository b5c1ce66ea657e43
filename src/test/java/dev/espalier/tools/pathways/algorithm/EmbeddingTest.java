package dev.espalier.tools.pathways.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.network.pathway.Digraph;
import dev.espalier.tools.pathways.algorithm.Embedding.Missing;
import dev.espalier.tools.pathways.algorithm.GeneQuery.Relation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  private int withTies;
  private int withCuts;
  private int results;

  @Test
  void agreesWithListingAllPaths() {
    Random random = new Random(7);
    for (int round = 0; round < 1_200; round++) {
      Digraph graph =
          round % 3 == 0
              ? RandomGraphs.oneWay(random, 8, 4 + random.nextInt(3), 0.6)
              : RandomGraphs.any(random, 4 + random.nextInt(5), 0.1 + 0.25 * random.nextDouble());
      AcyclicPathway pathway = prepare(graph);
      int[][] places = new int[2 + random.nextInt(3)][];
      List<Relation> relations = new ArrayList<>();
      for (int gene = 0; gene < places.length; gene++) {
        int count = random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(2);
        places[gene] = random.ints(count, 0, graph.vertexCount()).distinct().toArray();
        for (int earlier = 0; earlier < gene; earlier++) {
          if (random.nextInt(3) > 0) {
            relations.add(new Relation(earlier, gene, random.nextInt(6) == 0));
          }
        }
      }
      check(relations, round % 4 == 0 ? pathway.keepingCycles() : pathway, places);
    }
    assertThat(List.of(withTies, withCuts, results)).allMatch(count -> count > 30);
  }

  @Test
  void tiesPastTheCapAreToldOfAndTheWorkIsBounded() {
    int diamonds = 40;
    LongStream.Builder pairs = LongStream.builder();
    for (int top = 0; top < 3 * diamonds; top += 3) {
      for (int side : new int[] {top + 1, top + 2}) {
        pairs.add(Digraph.pair(top, side)).add(Digraph.pair(side, top + 3));
      }
    }
    AcyclicPathway chain = prepare(Digraph.of(3 * diamonds + 1, pairs.build().toArray()));
    List<Relation> path = List.of(new Relation(0, 1, false));
    Embedding.Results many =
        new Embedding(path, chain, new int[][] {{0}, {3 * diamonds}}).results(20);
    assertThat(many.complete()).isFalse();
    assertThat(many.vertices()).hasSize(20).doesNotHaveDuplicates();
    Embedding.Results few = new Embedding(path, chain, new int[][] {{0}, {9}}).results(8);
    assertThat(few.complete()).isTrue();
    assertThat(few.vertices()).hasSize(8);
  }

  @Test
  void aQuerysCycleIsFoundPastItsLeadIn() {
    List<Relation> relations =
        List.of(
            new Relation(0, 4, false),
            new Relation(0, 1, false),
            new Relation(1, 2, true),
            new Relation(2, 1, false),
            new Relation(2, 0, false));
    List<String> genes = List.of("A", "B", "C", "D", "E");
    assertThat(new GeneQuery(genes, relations).cycle()).containsExactly(2, 3);
    assertThat(new GeneQuery(genes, relations.subList(0, 3)).cycle()).isEmpty();
  }

  private static AcyclicPathway prepare(Digraph graph) {
    return CycleBreaking.prepare(graph, CycleMethod.EXACT, MinimumArcSet.MAX_STEPS).hierarchy();
  }

  private void check(List<Relation> relations, AcyclicPathway pathway, int[][] places) {
    List<String> genes = IntStream.range(0, places.length).mapToObj(gene -> "G" + gene).toList();
    Embedding embedding = new Embedding(new GeneQuery(genes, relations).pairs(), pathway, places);
    List<List<List<Integer>>> choices = new ArrayList<>();
    List<Relation> missing = new ArrayList<>();
    List<Relation> cut = new ArrayList<>();
    for (int from = 0; from < places.length; from++) {
      for (int to = 0; to < places.length; to++) {
        if (isAbove(relations, from, to)) {
          Relation pair = new Relation(from, to, relations.contains(new Relation(from, to, true)));
          if (!choices.addAll(ways(pair, pathway, places))) {
            missing.add(pair);
            if (!ways(pair, pathway.keepingCycles(), places).isEmpty()) {
              cut.add(pair);
            }
          }
        }
      }
    }
    List<Missing> blamed = embedding.missing().stream().filter(Missing::isCut).toList();
    assertThat(embedding.missing().stream().map(Missing::pair).toList()).isEqualTo(missing);
    assertThat(blamed.stream().map(Missing::pair).toList()).isEqualTo(cut);
    assertThat(blamed).allMatch(lack -> pathway.isRemoved(lack.cut()));
    List<Relation> lacking = missing.stream().filter(Relation::direct).toList();
    assertThat(embedding.isResult()).isEqualTo(lacking.isEmpty());
    assertThat(embedding.isLostToCycles())
        .isEqualTo(!lacking.isEmpty() && cut.containsAll(lacking));
    withCuts += cut.isEmpty() ? 0 : 1;
    if (lacking.isEmpty()) {
      checkResults(embedding, pathway.graph(), places, choices);
    }
  }

  private void checkResults(
      Embedding embedding, Digraph graph, int[][] places, List<List<List<Integer>>> choices) {
    BitSet all = new BitSet();
    List.of(places).forEach(ofGene -> IntStream.of(ofGene).forEach(all::set));
    Set<BitSet> expected = Set.of(all);
    for (List<List<Integer>> paths : choices) {
      Set<BitSet> grown = new HashSet<>();
      for (BitSet set : expected) {
        for (List<Integer> path : paths) {
          BitSet union = verticesOf(path, graph);
          union.or(set);
          grown.add(union);
        }
      }
      expected = grown;
    }
    List<BitSet> found = embedding.results(Embedding.MAX_RESULTS).vertices();
    assertThat(found)
        .isSubsetOf(expected)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.comparingInt(BitSet::cardinality));
    List<BitSet> paths =
        choices.stream().flatMap(List::stream).map(path -> verticesOf(path, graph)).toList();
    assertThat(paths).allMatch(path -> found.stream().anyMatch(set -> holds(set, path)));
    for (BitSet set : expected) {
      List<BitSet> earlier = found.contains(set) ? found.subList(0, found.indexOf(set)) : found;
      boolean addsNothing =
          earlier.stream().anyMatch(other -> holds(set, other))
              && paths.stream()
                  .filter(path -> holds(set, path))
                  .allMatch(path -> earlier.stream().anyMatch(other -> holds(other, path)));
      assertThat(found.contains(set)).isNotEqualTo(addsNothing);
    }
    for (BitSet vertices : found) {
      BitSet edges = new BitSet();
      choices.stream()
          .flatMap(List::stream)
          .filter(path -> holds(vertices, verticesOf(path, graph)))
          .forEach(path -> path.forEach(edges::set));
      assertThat(embedding.edges(vertices)).isEqualTo(edges);
    }
    results++;
    withTies += found.size() > 1 ? 1 : 0;
  }

  private static BitSet verticesOf(List<Integer> path, Digraph graph) {
    BitSet vertices = new BitSet();
    path.forEach(edge -> vertices.set(graph.target(edge)));
    return vertices;
  }

  private static boolean holds(BitSet set, BitSet part) {
    return part.stream().allMatch(set::get);
  }

  private static boolean isAbove(List<Relation> relations, int from, int to) {
    return relations.stream()
        .anyMatch(r -> r.from() == from && (r.to() == to || isAbove(relations, r.to(), to)));
  }

  /** For each two places that the pair joins, the best paths. */
  private static List<List<List<Integer>>> ways(
      Relation pair, AcyclicPathway pathway, int[][] places) {
    Betweenness scores = pathway.withoutCycles();
    Digraph graph = pathway.graph();
    Comparator<List<Integer>> order =
        Comparator.<List<Integer>>comparingInt(List::size)
            .thenComparingLong(path -> -mean(path.stream().map(scores::ofEdge).toList()))
            .thenComparingLong(
                path -> -mean(path.stream().map(e -> scores.ofVertex(graph.target(e))).toList()));
    List<List<List<Integer>>> ways = new ArrayList<>();
    for (int from : places[pair.from()]) {
      for (int to : places[pair.to()]) {
        List<List<Integer>> paths = new ArrayList<>();
        walk(pathway, from, to, 1 << from, List.of(), paths);
        paths.removeIf(path -> path.isEmpty() || (pair.direct() && path.size() > 1));
        paths.stream()
            .min(order)
            .ifPresent(
                best -> ways.add(paths.stream().filter(p -> order.compare(p, best) == 0).toList()));
      }
    }
    return ways;
  }

  private static void walk(
      AcyclicPathway pathway,
      int at,
      int to,
      int seen,
      List<Integer> path,
      List<List<Integer>> paths) {
    if (at == to) {
      paths.add(path);
      return;
    }
    for (int next = 0; next < pathway.graph().vertexCount(); next++) {
      int edge = pathway.graph().edge(at, next);
      if (edge >= 0 && !pathway.isRemoved(edge) && (seen >> next & 1) == 0) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(edge);
        walk(pathway, next, to, seen | 1 << next, longer, paths);
      }
    }
  }

  private static long mean(List<Double> scores) {
    return Math.round(1e6 * scores.stream().mapToDouble(score -> score).average().orElseThrow());
  }
}
