package dev.espalier.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.grammar.CurriedGrammar.Seed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurryingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          S*                                ; 32 ; 1
          S?                                ; 32 ; 2
          (A|B|C|D|E|F|G|H|I|J)*            ; 32 ; 1
          (A+|B+|C+|D+|E+|F+|G+|H+|I+|J+)+  ; 32 ; 2
          (A|B|C|D|E|F|G|H|I|J){1,20}       ; 32 ; 21
          (A|B)* A (A|B)*                   ; 32 ; 2
          A+ B*                             ; 32 ; 2
          A{1,3}                            ; 32 ; 4
          A? B? C?                          ; 32 ; 8
          A B | B A                         ; 32 ; 4
          (A B*)*                           ; 32 ; 3
          (A A)* | A (A A)*                 ; 32 ; 1
          (A B)*                            ; 9  ; 9
          A{0,8}                            ; 9  ; 1
          A{0,7}                            ; 9  ; 8
          """)
  void automataAreMinimal(String children, int maxSize, int states) {
    CurriedGrammar grammar = withLeaves("S -> s(" + children + ")").curry(maxSize);
    assertThat(Collections.frequency(grammar.stateHeads(), 0)).isEqualTo(states);
  }

  @Test
  void countsChildrenUpToTheLargestSize() {
    CurriedGrammar grammar = withLeaves("S -> s((A B)*)").curry(32);
    for (int as = 0; as <= 31; as++) {
      for (int bs = 0; as + bs <= 31; bs++) {
        assertThat(star(as, bs).score(grammar)).isEqualTo(as == bs ? 0 : Tree.REFUSED);
      }
    }
  }

  @Test
  void eachRuleHasOneSeedAndRulesShareStates() {
    CurriedGrammar grammar = Grammar.parse("S -> a(S*) : 2\nS -> b(S*) : -0.25", "test").curry(9);
    assertThat(grammar.seeds()).extracting(Seed::score).containsExactly(2.0, -0.25);
    assertThat(grammar.seeds())
        .extracting(Seed::rule)
        .containsExactly("S -> a(S*) : 2", "S -> b(S*) : -0.25");
    assertThat(grammar.stateHeads()).hasSize(1);
  }

  @Test
  void dropsHeadsThatCannotOccur() {
    Grammar grammar =
        withLeaves("S -> s(A | Endless | Big)\nEndless -> e(Endless)\nBig -> b(B{3})");
    assertThat(grammar.curry(4).heads()).containsExactly("S", "A");
    assertThat(grammar.curry(5).heads()).containsExactly("S", "A", "Big", "B");
  }

  @Test
  void keepsAStartSymbolThatProducesNothing() {
    Grammar grammar = withLeaves("S -> s(S A)");
    assertThat(grammar.smallestSize()).isEmpty();
    assertThat(grammar.curry(9).heads()).containsExactly("S");
    assertThat(grammar.curry(9).seeds()).isEmpty();
    assertThat(grammar.curry(9).sizes().isEmpty()).isTrue();
    assertThat(grammar.curry(9).examples(3)).isEmpty();
  }

  @Test
  void knowsTheSmallestSizeBeyondAnyLimit() {
    assertThat(withLeaves("S -> s((A{1000}){1000})").smallestSize()).hasValue(1_000_001);
    Grammar huge = withLeaves("S -> s(" + "(".repeat(20) + "A" + "{1000})".repeat(20) + ")");
    assertThat(huge.smallestSize().orElseThrow()).isGreaterThan(Integer.MAX_VALUE);
    assertThat(huge.curry(32).seeds()).isEmpty();
  }

  @Test
  void givesSizesAndExamples() {
    CurriedGrammar grammar = withLeaves("S -> [p & !q]((<up>A B)+)").curry(8);
    assertThat(grammar.sizes()).hasToString("{3, 5, 7}");
    assertThat(grammar.examples(2))
        .containsExactly("[p & !q](<up>a, b)", "[p & !q](<up>a, <up>a, b, b)");
  }

  @Test
  void theSignOfTheRuleFactorChoosesAmongCurriedDerivations() {
    Grammar grammar = withLeaves("S->R@A,1\nS->R@A,5\nR->s,0.5");
    assertThat(star(1, 0).score(grammar.curry(2, 3))).isEqualTo(5.5);
    assertThat(star(1, 0).score(grammar.curry(2, -3))).isEqualTo(1.5);
  }

  @Test
  void curriedRulesGiveTheSameAutomatonAsTheirExpression() {
    Grammar grammar = withLeaves("S->S@A,0.1\nS->S@B,0.2\nS->R@A,0.1\nR->R@B,0.2\nR->s,1");
    CurriedGrammar curried = grammar.curry(32);
    assertThat(Collections.frequency(curried.stateHeads(), 0)).isEqualTo(2);
    assertThat(star(0, 3).score(curried)).isEqualTo(Tree.REFUSED);
  }

  @Test
  void curriesTheLongestChainOfCurriedRules() {
    StringBuilder rules = new StringBuilder();
    int last = RuleParser.MAX_HEADS - 2;
    for (int head = 0; head < last; head++) {
      rules.append("H" + head + "->H" + (head + 1) + "@A,1\nH" + head + "->s,0\n");
    }
    Grammar grammar = Grammar.parse(rules + "H" + last + "->s,0\nA->a,0", "test");
    assertThat(star(31, 0).score(grammar.curry(32))).isEqualTo(31);
  }

  @Test
  void refusesTooManyStates() {
    Grammar grammar = withLeaves("S -> s(T)\nT -> t(A? B? C? D? E? F? G? H? I? J{0,3})");
    assertThatThrownBy(() -> grammar.curry(16))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:2:1: ")
        .hasMessageContainingAll("2000 states", "lower -m", "T -> t(A? B?");
    assertThat(grammar.curry(5).sizes()).hasToString("{2, 3, 4, 5}");
  }

  @Test
  void refusesTooManySteps() {
    StringBuilder anyOfMany = new StringBuilder("<e>A");
    for (int type = 0; type < 700; type++) {
      anyOfMany.append("|<e" + type + ">A");
    }
    assertThatThrownBy(() -> withLeaves("S -> s((" + anyOfMany + "){30})").curry(32))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test:1:1: ", "20000 steps");
  }

  @Test
  void refusesTooMuchWork() {
    assertThatThrownBy(() -> withLeaves("S -> s((A B|B C|C D|D E|A C|A D)*)").curry(32))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test:1:1: ", "operations");
  }

  @Test
  void refusesSizesOutOfRange() {
    Grammar grammar = withLeaves("S -> s");
    assertThatThrownBy(() -> grammar.curry(0))
        .hasMessageContaining("from 1 to 500 vertices, not 0");
    assertThatThrownBy(() -> grammar.curry(501)).isInstanceOf(InputException.class);
  }

  /** Adds the rules A -> a to J -> j. */
  private static Grammar withLeaves(String rules) {
    StringBuilder text = new StringBuilder(rules);
    for (char head = 'A'; head <= 'J'; head++) {
      text.append("\n" + head + " -> " + Character.toLowerCase(head));
    }
    return Grammar.parse(text.toString(), "test");
  }

  private static Tree star(int as, int bs) {
    List<Tree> leaves = new ArrayList<>(Collections.nCopies(as, new Tree("a", "", List.of())));
    leaves.addAll(Collections.nCopies(bs, new Tree("b", "", List.of())));
    return new Tree("s", "", leaves);
  }
}
