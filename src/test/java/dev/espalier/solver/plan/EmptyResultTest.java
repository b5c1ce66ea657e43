package dev.espalier.solver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.exec.Progress;
import dev.espalier.grammar.CurriedGrammar;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.testing.BruteForce;
import dev.espalier.testing.Engines;
import dev.espalier.testing.RandomCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmptyResultTest {
  /** On the path A, B, C, D, where each vertex has its name in lower case as its label. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          S -> a(b(a))         ~ false ~ 1 ~ 5 ~   ~ using a vertex twice, such as A
          S -> a(b b)          ~ false ~ 1 ~ 5 ~ 9 ~ using a vertex twice, such as B
          S -> a(c)            ~ false ~ 1 ~ 5 ~ 9 ~ No edge leads from a vertex that passes a to one that passes c
          S -> a(<y>b)         ~ false ~ 1 ~ 5 ~   ~ No edge of type y leads
          S -> a(<z>b)         ~ false ~ 1 ~ 5 ~   ~ network lacks: z. Its types are x, y
          S -> a([degree > 2]) ~ false ~ 1 ~ 5 ~   ~ no vertex passes: [degree > 2]
          S -> b(a)            ~ true  ~ 1 ~ 5 ~   ~ only against the direction
          S -> a(P); P -> _(P | d) ~ true ~ 1 ~ 3 ~ ~ A tree of 4 vertices fits. Raise -m
          S -> _(P); P -> _(a d) ~ false ~ 1 ~ 5 ~ ~ has all the children that P needs
          S -> _(S*)           ~ false ~ 5 ~ 6 ~ 1 ~ smaller ones do. Lower --min-size
          S -> _(S*)           ~ false ~ 2 ~ 6 ~ 9 ~ Some fit with a lower score
          """)
  void givesTheCause(
      String rules, boolean directed, int fewest, int most, Double minScore, String cause) {
    Network network =
        new NetworkBuilder(directed)
            .add("A", "B", 1, "x")
            .add("B", "C", 1, "y")
            .add("C", "D", 1, "x")
            .build();
    Labels labels =
        new Labels.Builder(network).label(0, "a").label(1, "b").label(2, "c").label(3, "d").build();
    Query query =
        new Query(
            fewest,
            most,
            5,
            Scoring.SUM,
            Distinct.EDGES,
            minScore == null ? Double.NEGATIVE_INFINITY : minScore);
    Outcome outcome =
        new Search(network, labels, Grammar.parse(rules, "test"), query, Strategy.of(Plan.AUTO))
            .run(Engines.threads(), Progress.SILENT);
    assertThat(outcome.whyEmpty().orElseThrow()).contains(cause);
  }

  @Test
  void nestedGrammarsAndTheirFitsAgreeWithBruteForce() {
    int empty = 0;
    int cases = 250;
    for (int seed = 0; seed < cases; seed++) {
      RandomCase given = new RandomCase(seed, true);
      BruteForce truth = new BruteForce(given);
      Outcome outcome =
          new Search(
                  given.network, given.labels, given.grammar, given.query, Strategy.of(Plan.EXACT))
              .run(Engines.threads(), Progress.SILENT);
      truth.verify(outcome.matches());
      empty += truth.scores().isEmpty() ? 1 : 0;
      if (given.query.minScore() == Double.NEGATIVE_INFINITY) {
        CurriedGrammar curried = given.grammar.curry(given.query.maxSize());
        assertThat(
                new Misfit(given.grammar, curried, given.network, given.labels)
                    .fits()
                    .findTree(given.query.smallestSize()))
            .as("%s", given)
            .isEqualTo(truth.scores().isEmpty() ? Fits.Answer.NO_TREE : Fits.Answer.TREE);
      }
    }
    assertThat(empty).isBetween(5, cases / 2);
  }
}
