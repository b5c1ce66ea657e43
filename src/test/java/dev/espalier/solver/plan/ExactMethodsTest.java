package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.Decimals;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.store.Location;
import dev.espalier.testing.Engines;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Networks;
import dev.espalier.testing.Shared;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The two exact methods share no bound, so each checks the other on cases too large for a brute
 * force.
 */
class ExactMethodsTest {
  private static final int CASES = Integer.getInteger("espalier.cases", 4);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T -> _(T*)",
        "H -> a((H | L)*); L -> [!a](H+) : -1",
        "H -> a((H | L)*); L -> _(H+) : -1",
        "R -> b(K+); K -> _((K | F)+) : -0.5; F -> a",
        "M -> a((M | N)+ S*); N -> b(N*); S -> _(S*)",
        "S -> b(<x>U+); U -> a((<x>U | <y>D)*); D -> _((<x>D | <y>U)+) : -0.5; D -> b",
        "N -> _(N{0,2})",
        "A -> _((B C)*); B -> a(A?); C -> _ : 0.25"
      })
  void bothGiveTheSameScores(String rules) {
    Grammar grammar = Grammar.parse(rules.replace("; ", "\n"), "test");
    int withResults = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(31L * seed + rules.hashCode());
      Network network = network(random, seed % 4 == 3);
      Labels labels = labels(network, random);
      int maxSize = 8 + random.nextInt(3);
      Scoring scoring = new Scoring(1, random.nextInt(3) == 0 ? 0 : 1, 1, false, seed % 5 == 2);
      Query query =
          new Query(
              scoring.mean() || random.nextInt(4) == 0 ? maxSize - 2 : 1,
              maxSize,
              seed % 2 == 0 ? 1 : 25,
              scoring,
              Distinct.values()[random.nextInt(3)],
              Double.NEGATIVE_INFINITY);
      Function<Tuning.Method, Outcome> run =
          method ->
              new Search(
                      network,
                      labels,
                      grammar,
                      query,
                      Strategy.of(Plan.EXACT),
                      new Tuning(1, method))
                  .runAlone();

      Outcome byForests = run.apply(Tuning.Method.FORESTS);
      Outcome byBranches = run.apply(Tuning.Method.BRANCHES);

      assertThat(scores(byBranches)).as("seed %d, %s", seed, query).isEqualTo(scores(byForests));
      assertThat(byBranches.tiedAtCutoff()).as("seed %d", seed).isEqualTo(byForests.tiedAtCutoff());
      withResults += byForests.matches().isEmpty() ? 0 : 1;
    }
    assertThat(withResults).isGreaterThan(CASES / 2);
  }

  @Integration
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flu-9",
        "interferon-9",
        "interferon-9-rooted",
        "interferon-12",
        "interferon-15",
        "flu-18",
        "tree-9",
        "tree-16",
        "path-12",
        "significance-tree-9",
        "significance-path-9",
        "heavy-tail-9"
      })
  void branchesGiveTheKnownScoresOfAWorkload(String name) throws IOException {
    Workload workload = Workload.named(Shared.file(""), name);
    Network network = NetworkReader.read(workload.network(), false).network();
    Labels labels =
        LabelReader.readAll(workload.labels().stream().map(Location::of).toList(), network)
            .labels();
    Grammar grammar = BuiltIn.named(workload.grammar()).orElseThrow().grammar(labels.names());
    Distinct distinct = Distinct.valueOf(workload.distinct().toUpperCase(Locale.ROOT));
    // The branches bound a path poorly, and need seconds for its whole list.
    int top = workload.grammar().equals("path") ? 20 : workload.top();
    Query query =
        new Query(1, workload.maxSize(), top, Scoring.SUM, distinct, Double.NEGATIVE_INFINITY);

    Outcome outcome =
        new Search(
                network,
                labels,
                grammar,
                query,
                Strategy.of(Plan.EXACT),
                new Tuning(1, Tuning.Method.BRANCHES))
            .runAlone();

    assertThat(scores(outcome).stream().map(score -> Decimals.score(score).toPlainString()))
        .containsExactlyElementsOf(workload.expectedScores().subList(0, top));
  }

  @Test
  void aLongPathGetsAGoodTreeLongBeforeAProofAndAForecastSaysSo() {
    Network network = Networks.random(3, 400, 4000, Random::nextDouble).build();
    Query query = new Query(1, 60, 1, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY);

    Forecast forecast =
        new Search(
                network,
                new Labels.Builder(network).build(),
                BuiltIn.PATH.grammar(List.of()),
                query,
                Strategy.of(Plan.AUTO),
                new Tuning(4))
            .forecast(Engines.threads());

    assertThat(forecast.looksOutOfReach()).isTrue();
    assertThat(forecast.bestScore() / forecast.upperBound()).isBetween(0.9, 0.99);
  }

  private static Network network(Random random, boolean directed) {
    NetworkBuilder builder = new NetworkBuilder(directed);
    for (int edge = 0; edge < (directed ? 160 : 90); edge++) {
      builder.add(
          "v" + random.nextInt(1 + random.nextInt(45)),
          "v" + random.nextInt(45),
          (random.nextInt(130) - 30) / 100.0,
          random.nextBoolean() ? "x" : "y");
    }
    return builder.build();
  }

  private static Labels labels(Network network, Random random) {
    Labels.Builder labels = new Labels.Builder(network);
    for (int v = 0; v < network.vertexCount(); v++) {
      labels.weight(
          v, (random.nextInt(4) == 0 ? random.nextInt(600) : -random.nextInt(150)) / 100.0);
      for (String label : List.of("a", "b")) {
        if (random.nextBoolean()) {
          labels.label(v, label);
        }
      }
    }
    return labels.build();
  }

  private static List<Double> scores(Outcome outcome) {
    return outcome.matches().stream().map(Match::score).toList();
  }
}
