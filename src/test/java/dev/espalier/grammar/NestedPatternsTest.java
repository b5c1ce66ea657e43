package dev.espalier.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestedPatternsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          S -> r(k(t+))                 ~ S -> r(K); K -> k(T+); T -> t
          S -> a(<x>b(<y>c?)* _)        ~ S -> a(<x>B* U); B -> b(<y>C?); C -> c; U -> _
          S -> a("b c"+ [d|e](S?))      ~ S -> a(B+ D); B -> "b c"; D -> [d|e](S?)
          S -> a(=TP53+ GO:0002376?)    ~ S -> a(P+ G?); P -> =TP53; G -> GO:0002376
          S -> a(b (c | d)*)            ~ S -> a(B (C | D)*); B -> b; C -> c; D -> d
          S -> a(B(B | S)); B -> b      ~ S -> a(B (B | S)); B -> b
          S -> a(b [b]); b -> c         ~ S -> a(C B); C -> c; B -> b
          S -> a(_); _ -> b             ~ S -> a(B); B -> b
          S -> weight(degree <x>labels) ~ S -> "weight"(D <x>L); D -> "degree"; L -> "labels"
          """)
  void meansWhatItsExpansionDoes(String nested, String expanded) {
    CurriedGrammar got = Grammar.parse(nested, "test").curry(5);
    CurriedGrammar wanted = Grammar.parse(expanded.replace("; ", "\n"), "test").curry(5);
    assertThat(shapes(got, 0, 5)).isNotEmpty().isEqualTo(shapes(wanted, 0, 5));
  }

  @Test
  void aPatternIsCalledByItsText() {
    String longName = "x".repeat(50);
    Grammar grammar = Grammar.parse("S -> r(k(t+) t " + longName + "1 " + longName + "2)", "test");
    assertThat(grammar.rules()).hasSize(1);
    assertThat(grammar.warnings()).isEmpty();
    assertThat(grammar.curry(9).heads())
        .containsExactly("S", "t", "k(t+)", "x".repeat(40) + " ...", "x".repeat(40) + " ... 2");
  }

  @Test
  void semicolonsPartRulesButNotLabels() {
    Grammar grammar =
        Grammar.parse("S -> x:4; S->a;b,1; S->S@S,2;S -> \"c; D -> e\" : 1;; # f; G -> h", "test");
    assertThat(grammar.rules())
        .containsExactly("S -> x:4", "S->a;b,1", "S->S@S,2", "S -> \"c; D -> e\" : 1");
    assertThat(grammar.curry(1).seeds())
        .extracting(seed -> seed.test() + "=" + seed.score())
        .containsExactlyInAnyOrder("x=4.0", "\"a;b\"=1.0", "\"c; D -> e\"=1.0");
  }

  @Test
  void aBareNameMustBeAHeadOrALabel() {
    Grammar grammar = Grammar.parse("S -> a(kinse Rely [absent])\nRelay -> a", "test");
    assertThatThrownBy(() -> grammar.requireLabels(List.of("kinase")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:1:8: The head 'kinse' has no rule, and no vertex")
        .hasMessageContaining("Did you mean 'kinase'?");
    assertThatThrownBy(grammar::requireLikelyHeads)
        .hasMessageStartingWith("test:1:14: ")
        .hasMessageContaining("Did you mean 'Relay'?");
    assertThat(grammar.requireLabels(List.of("kinse", "Rely"))).isSameAs(grammar);
  }

  @Test
  void warnsWhereParenthesesHoldSiblings() {
    assertThat(Grammar.parse("S -> a(K(t+)); K -> k", "test").warnings())
        .singleElement()
        .asString()
        .startsWith("test:1:8: 'K' is a head");
    assertThat(Grammar.parse("S -> a(k (t+))", "test").warnings())
        .singleElement()
        .asString()
        .startsWith("test:1:10: After a space");
    assertThat(Grammar.parse("S -> a(k (t | u) k (t u)* S? (S? S?))", "test").warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          weight>1                    ~ {1}
          [weight <= -0.5]            ~ {0}
          [!weight == 0 & degree < 2] ~ {0}
          [degree >= 2 | labels = 1]  ~ {1, 2}
          [weight]                    ~ {2}
          """)
  void comparisonsStandAloneAndPrintAsTheyParse(String text, String vertices) {
    Network network = new NetworkBuilder(true).add("a", "b", 1, "").add("c", "b", 1, "").build();
    Labels labels =
        new Labels.Builder(network).weight(0, -0.5).weight(1, 2).label(2, "weight").build();
    LoneTest test = LoneTest.parse(text, "test");
    assertThat(test.matches(network, labels)).hasToString(vertices);
    assertThat(LoneTest.parse(test.toString(), "test").matches(network, labels))
        .hasToString(vertices);
  }

  /** Every tree of the head with up to that many vertices, as text with its size. */
  private static Map<String, Integer> shapes(CurriedGrammar grammar, int head, int room) {
    Map<String, Integer> shapes = new TreeMap<>();
    for (CurriedGrammar.Seed seed : grammar.seeds()) {
      if (room > 0 && grammar.stateHeads().get(seed.state()) == head) {
        addShapes(grammar, seed.test().toString(), seed.state(), List.of(), 1, room, shapes);
      }
    }
    return shapes;
  }

  private static void addShapes(
      CurriedGrammar grammar,
      String test,
      int state,
      List<String> children,
      int size,
      int room,
      Map<String, Integer> shapes) {
    if (grammar.accepts().stream().anyMatch(accept -> accept.state() == state)) {
      shapes.put(test + children.stream().sorted().toList(), size);
    }
    for (CurriedGrammar.Step step : grammar.steps()) {
      if (step.from() == state) {
        shapes(grammar, step.child(), room - size)
            .forEach(
                (child, more) -> {
                  List<String> all = new ArrayList<>(children);
                  all.add(step.edgePrefix() + child);
                  addShapes(grammar, test, step.to(), all, size + more, room, shapes);
                });
      }
    }
  }
}
