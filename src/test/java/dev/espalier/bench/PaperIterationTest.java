package dev.espalier.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.exec.Progress;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Search;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.testing.Engines;
import dev.espalier.testing.Networks;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The benchmark's yardstick must solve the same problem. */
class PaperIterationTest {
  @Test
  void findsTheBestCascadesWhenEveryVertexHasItsOwnColor() {
    Network network = Networks.random(1, 8, 30, Random::nextDouble).build();
    int vertices = network.vertexCount();
    Labels.Builder builder = new Labels.Builder(network);
    IntStream.range(0, vertices)
        .forEach(v -> builder.label(v, "t" + (1 + v % 3)).weight(v, v / 7.0));
    Labels labels = builder.build();
    Grammar cascade = BuiltIn.CASCADE.grammar(labels.names());
    Query query = new Query(1, vertices, 50, Scoring.SUM, Distinct.TREES, Double.NEGATIVE_INFINITY);
    List<Match> expected =
        new Search(network, labels, cascade, query, Strategy.of(Plan.EXACT))
            .run(Engines.threads(), Progress.SILENT)
            .matches();

    List<Double> scores =
        new PaperIteration(network, labels, cascade.curry(vertices))
            .run(IntStream.range(0, vertices).toArray(), 50);

    assertThat(scores).hasSize(50);
    for (int rank = 0; rank < scores.size(); rank++) {
      assertThat(scores.get(rank)).isCloseTo(expected.get(rank).score(), within(1e-7));
    }
  }
}
