package dev.espalier.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.Scoring;
import dev.espalier.testing.RandomCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scoring of given trees. */
class ProblemTest {
  @Test
  void aTreeGetsTheBestOfItsScoresAtEachRoot() {
    int rerooted = 0;
    for (int seed = 0; seed < 300; seed++) {
      RandomCase drawn = new RandomCase(seed);
      Problem rooted = problem(drawn.network, drawn.labels, drawn.grammar, Distinct.TREES);
      Problem rootless = problem(drawn.network, drawn.labels, drawn.grammar, Distinct.EDGES);
      Random random = new Random(seed);
      for (int i = 0; i < 20; i++) {
        ScoredTree tree = grown(drawn.network, random, kind(rooted));
        Optional<Long> expected =
            IntStream.range(0, tree.size())
                .mapToObj(at -> new ScoredTree(0, tree.linksFrom(tree.vertex(at)), kind(rooted)))
                .flatMap(hung -> score(rooted, hung).stream())
                .map(ScoredTree::total)
                .max(Long::compare);

        Optional<ScoredTree> best = score(rootless, tree);

        assertThat(best.map(ScoredTree::total)).as("%s", drawn).isEqualTo(expected);
        assertThat(best.flatMap(own -> score(rooted, own)).map(ScoredTree::total))
            .isEqualTo(expected);
        rerooted += best.isPresent() && best.get().root != tree.root ? 1 : 0;
      }
    }
    assertThat(rerooted).isGreaterThan(100);
  }

  /** From a path to a star. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 80, 499})
  void aTreeOf500VerticesIsScoredAndExplained(int children) {
    NetworkBuilder builder = new NetworkBuilder(false);
    for (int v = 1; v < 500; v++) {
      builder.add("v" + (v - 1) / children, "v" + v, 1, "");
    }
    Network network = builder.build();
    Labels.Builder labels = new Labels.Builder(network);
    labels.label(network.vertex("v499"), "top");
    Grammar grammar = Grammar.parse("S -> top(T*) : 7\nS -> _(T*)\nT -> _(T*)\n", "rules");
    Problem problem = problem(network, labels.build(), grammar, Distinct.EDGES);
    int[] vertices = IntStream.range(0, 500).map(v -> network.vertex("v" + v)).toArray();
    int[] parents =
        IntStream.range(0, 500).map(v -> vertices[Math.max(0, v - 1) / children]).toArray();

    Match match = problem.explain(problem.score(vertices, parents, kind(problem)).orElseThrow());

    assertThat(match.score()).isEqualTo(499 + 7);
    assertThat(match.nodes().get(0).vertex()).isEqualTo(network.vertex("v499"));
    assertThat(match.nodes()).extracting(Match.Node::vertex).hasSize(500).doesNotHaveDuplicates();
  }

  private static ScoredTree grown(Network network, Random random, Ranking.Kind kind) {
    int[] parents = new int[network.vertexCount()];
    int root = random.nextInt(parents.length);
    parents[root] = root;
    List<Integer> vertices = new ArrayList<>(List.of(root));
    for (int tries = random.nextInt(12); tries > 0; tries--) {
      int parent = vertices.get(random.nextInt(vertices.size()));
      int child = random.nextInt(parents.length);
      if (network.hasArc(parent, child) && !vertices.contains(child)) {
        vertices.add(child);
        parents[child] = parent;
      }
    }
    return new ScoredTree(
        0, vertices.stream().mapToLong(v -> ScoredTree.link(v, parents[v])).toArray(), kind);
  }

  private static Optional<ScoredTree> score(Problem problem, ScoredTree tree) {
    return problem.score(
        IntStream.range(0, tree.size()).map(tree::vertex).toArray(),
        IntStream.range(0, tree.size()).map(tree::parentOf).toArray(),
        kind(problem));
  }

  private static Ranking.Kind kind(Problem problem) {
    return Ranking.Kind.of(problem.query, 1);
  }

  private static Problem problem(
      Network network, Labels labels, Grammar grammar, Distinct distinct) {
    int size = network.vertexCount();
    Query query = new Query(1, size, 1, Scoring.SUM, distinct, Double.NEGATIVE_INFINITY);
    return new Problem(network, labels, grammar.curry(size), query);
  }
}
