package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.exec.Progress;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.forest.Forest;
import dev.espalier.testing.Engines;
import dev.espalier.testing.Networks;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Searches too large for a brute force, whose answers are known in other ways; and refusals. */
class SearchTest {
  private static final String TREE = "T -> _(T*)";
  private static final double ANY_SCORE = Double.NEGATIVE_INFINITY;

  @ParameterizedTest
  @EnumSource
  void massiveTiesEndAsSoonAsEnoughTreesAreKnown(Plan plan) {
    Network network = Networks.random(1, 3000, 60_000, random -> 1).build();
    Outcome outcome = run(network, TREE, query(7, 500, Distinct.EDGES), Strategy.of(plan));
    assertThat(scores(outcome)).hasSize(500).containsOnly(6.0);
    assertThat(outcome.tiedAtCutoff()).isTrue();
    assertThat(outcome.errorBound()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "EXACT", "COLOR"})
  void aCliqueHasOneResultForEachSetOfVertices(Plan plan) {
    Query query = new Query(7, 7, 1000, Scoring.SUM, Distinct.VERTICES, ANY_SCORE);
    Network clique = Networks.clique(10);
    Outcome outcome =
        new Search(
                clique,
                new Labels.Builder(clique).build(),
                grammar(TREE),
                query,
                Strategy.of(plan),
                new Tuning(1, Tuning.Method.FORESTS))
            .run(Engines.threads(), Progress.SILENT);
    assertThat(scores(outcome)).hasSize(10 * 9 * 8 / 6).containsOnly(6.0);
    assertThat(scores(run(clique, TREE, query, Strategy.of(plan)))).isEqualTo(scores(outcome));
    // So many derivations for each result make the exact pass give way.
    assertThat(outcome.plan()).isEqualTo(plan == Plan.EXACT ? Plan.EXACT : Plan.COLOR);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "EXACT", "COLOR"})
  void anAmbiguousGrammarGivesEachSpanningTreeOnce(Plan plan) {
    String ambiguous = "A -> _((A | B | C)*)\nB -> _((A | B | C)*)\nC -> _((A | B | C)*)";
    Query query = new Query(6, 6, 5000, Scoring.SUM, Distinct.EDGES, ANY_SCORE);
    Outcome outcome = run(Networks.clique(6), ambiguous, query, Strategy.of(plan));
    assertThat(outcome.matches()).as("Cayley's formula").hasSize(6 * 6 * 6 * 6);
  }

  @Test
  void plansAndSeedsAgreeWhereOneWeightDwarfsTheRest() {
    Network network = Networks.random(2, 2000, 20_000, Random::nextDouble).build();
    Labels.Builder labels = new Labels.Builder(network);
    Random random = new Random(3);
    for (int v = 0; v < network.vertexCount(); v++) {
      labels.weight(v, v == 7 ? 900 : Math.pow(1 - random.nextDouble(), -0.6));
    }
    List<List<Double>> answers =
        List.of(Plan.EXACT, Plan.COLOR).stream()
            .map(
                plan ->
                    new Strategy(plan, 1e-4, plan == Plan.EXACT ? 1 : 2, OptionalInt.empty(), 512))
            .map(
                strategy ->
                    new Search(
                        network,
                        labels.build(),
                        grammar(TREE),
                        query(8, 200, Distinct.EDGES),
                        strategy))
            .map(search -> scores(search.run(Engines.threads(), Progress.SILENT)))
            .toList();
    assertThat(answers.get(0)).hasSize(200).allMatch(score -> score > 900 && score < 1800);
    assertThat(answers.get(1)).isEqualTo(answers.get(0));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "COLOR"})
  void findsAPathOfTheLargestSize(Plan plan) {
    int size = plan == Plan.COLOR ? Forest.MAX_SIZE : Query.MAX_SIZE;
    NetworkBuilder builder = Networks.random(4, 60, 100, Random::nextDouble);
    for (int v = 1; v < size; v++) {
      builder.add("v" + v, "v" + (v - 1), 50, "");
    }
    Query query = query(size, 1, Distinct.EDGES);
    Outcome outcome = run(builder.build(), "P -> _(P?)", query, Strategy.of(plan));
    assertThat(scores(outcome)).containsExactly(50.0 * (size - 1));
  }

  @Test
  void aForecastNamesTheColoringsThatThenRun() {
    Network network = Networks.random(5, 100, 400, Random::nextDouble).build();
    Search search = search(network, TREE, query(7, 100, Distinct.EDGES), Strategy.of(Plan.COLOR));
    Forecast forecast = search.forecast(Engines.threads());
    Outcome outcome = search.run(Engines.threads(), Progress.SILENT);
    assertThat(forecast.colors()).isEqualTo(outcome.colors());
    assertThat(forecast.iterations()).isPositive().isEqualTo(outcome.iterations());
    assertThat(forecast.steps()).isPresent();
  }

  @Test
  void anEmptyResultSaysWhy() {
    Query three = query(3, 5, Distinct.EDGES);
    assertThat(whyEmpty("T -> _(T)", three)).contains("derives no tree");
    assertThat(whyEmpty("T -> _(L{4})\nL -> _", three)).contains("smallest tree has 5", "-m is 3");
    assertThat(whyEmpty("T -> kinase", three)).contains("No vertex passes", "T");
    assertThat(whyEmpty("T -> _(K)\nK -> kinase", three)).contains("4 vertices pass");
    assertThat(whyEmpty("T -> _", new Query(2, 3, 5, Scoring.SUM, Distinct.EDGES, ANY_SCORE)))
        .contains("no tree of 2 to 3", "--min-size");
    assertThat(whyEmpty(TREE, new Query(1, 3, 5, Scoring.SUM, Distinct.EDGES, 2.5)))
        .contains("--min-score");
  }

  @Test
  void refusesWeightsThatHaveNoScore() {
    Query log = new Query(1, 3, 5, new Scoring(1, 1, 1, true, false), Distinct.EDGES, ANY_SCORE);
    Strategy auto = Strategy.of(Plan.AUTO);
    assertThatThrownBy(() -> run(oneEdge(0), TREE, log, auto))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("A - B", "above 0");
    assertThatThrownBy(() -> run(oneEdge(-3e6), TREE, query(3, 5, Distinct.EDGES), auto))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("A - B", "1,000,000", "--edge-factor");
  }

  @Test
  void theLargestWeightsDoNotOverflow() {
    NetworkBuilder chain = new NetworkBuilder(false);
    for (int v = 1; v < Forest.MAX_SIZE; v++) {
      chain.add("v" + v, "v" + (v - 1), 1e6, "");
    }
    Network network = chain.build();
    for (double factor : new double[] {1, -1}) {
      Scoring mean = new Scoring(factor, factor, factor, false, true);
      Query query =
          new Query(Forest.MAX_SIZE - 1, Forest.MAX_SIZE, 1, mean, Distinct.EDGES, ANY_SCORE);
      int size = factor > 0 ? Forest.MAX_SIZE - 1 : Forest.MAX_SIZE;
      assertThat(scores(run(network, "P -> _(P?) : 1e6", query, Strategy.of(Plan.AUTO))))
          .containsExactly(factor * 1e6 * (2 * size - 1) / (size - 1));
      assertThat(
              scores(
                  new Search(
                          network,
                          new Labels.Builder(network).build(),
                          grammar("P -> _(P?) : 1e6"),
                          query,
                          Strategy.of(Plan.AUTO),
                          new Tuning(1, Tuning.Method.BRANCHES))
                      .runAlone()))
          .containsExactly(factor * 1e6 * (2 * size - 1) / (size - 1));
    }
  }

  @Test
  void whatDoesNotFitATaskGoesOnByBranchesUnlessColorsAreAskedFor() {
    Network network = Networks.random(6, 3000, 30_000, Random::nextDouble).build();
    Query query = query(24, 50, Distinct.EDGES);

    Outcome outcome =
        run(network, TREE, query, new Strategy(Plan.AUTO, 0.05, 1, OptionalInt.empty(), 1));

    assertThat(outcome.errorBound()).isZero();
    assertThat(scores(outcome))
        .hasSize(50)
        .isEqualTo(scores(run(network, TREE, query, Strategy.of(Plan.AUTO))));
    assertThatThrownBy(
            () ->
                run(
                    network,
                    TREE,
                    query,
                    new Strategy(Plan.COLOR, 0.05, 1, OptionalInt.empty(), 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1 MB", "--task-memory");
  }

  @Test
  void largeTreesRefuseColorsAndWeightsThatCouldOverflow() {
    assertThatThrownBy(
            () -> run(oneEdge(1), TREE, query(33, 1, Distinct.EDGES), Strategy.of(Plan.COLOR)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("-m is 33", "up to 32");
    assertThatThrownBy(
            () -> run(oneEdge(1e6), TREE, query(500, 1, Distinct.EDGES), Strategy.of(Plan.AUTO)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("-m 500", "--edge-factor");
  }

  private static String whyEmpty(String grammar, Query query) {
    return run(Networks.clique(4), grammar, query, Strategy.of(Plan.AUTO)).whyEmpty().orElseThrow();
  }

  private static Network oneEdge(double weight) {
    return new NetworkBuilder(false).add("A", "B", weight, "").build();
  }

  private static Query query(int maxSize, int top, Distinct distinct) {
    return new Query(1, maxSize, top, Scoring.SUM, distinct, ANY_SCORE);
  }

  private static Grammar grammar(String text) {
    return Grammar.parse(text, "test");
  }

  private static Search search(Network network, String text, Query query, Strategy strategy) {
    return new Search(network, new Labels.Builder(network).build(), grammar(text), query, strategy);
  }

  private static Outcome run(Network network, String text, Query query, Strategy strategy) {
    return search(network, text, query, strategy).run(Engines.threads(), Progress.SILENT);
  }

  private static List<Double> scores(Outcome outcome) {
    return outcome.matches().stream().map(Match::score).toList();
  }
}
