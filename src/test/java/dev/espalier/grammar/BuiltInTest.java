package dev.espalier.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInTest {
  private static final int MAX_SIZE = 5;

  @Test
  void isFoundByItsName() {
    assertThat(BuiltIn.named("cascade")).contains(BuiltIn.CASCADE);
    assertThat(BuiltIn.named("cascade.grammar")).isEmpty();
    assertThat(BuiltIn.values()).filteredOn(BuiltIn::scoresRulesOnly).containsOnly(BuiltIn.VIRAL);
  }

  @Test
  void treeDerivesEveryTreeOnce() {
    derivesOnce(BuiltIn.TREE, List.of("a"), tree -> true);
    assertThat(BuiltIn.TREE.grammar(List.of()).curry(32).stateHeads()).hasSize(1);
  }

  @Test
  void pathDerivesEveryPathOnce() {
    derivesOnce(BuiltIn.PATH, List.of("a"), BuiltInTest::isPath);
    assertThat(BuiltIn.PATH.grammar(List.of()).curry(32).stateHeads()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void cascadeDerivesEveryCascadeOnce(int last) {
    derivesOnce(
        BuiltIn.CASCADE,
        stages(last),
        tree -> stage(tree) == 1 && keepsOrder(tree) && reaches(tree, last));
  }

  @Test
  void cascadeNeedsAtMostTwoStatesForARule() {
    Grammar grammar = BuiltIn.CASCADE.grammar(stages(12));
    CurriedGrammar curried = grammar.curry(32);
    for (int head = 0; head < curried.heads().size(); head++) {
      assertThat(Collections.frequency(curried.stateHeads(), head)).isBetween(1, 2);
    }
    assertThat(grammar.smallestSize()).hasValue(12);
    assertThat(grammar.warnings()).isEmpty();
  }

  @Test
  void cascadeIgnoresOtherLabels() {
    List<String> labels = List.of("t", "t0", "t03", "t1", "t2", "t3b", "tf", "t99999999999");
    assertThat(BuiltIn.CASCADE.grammar(labels).smallestSize()).hasValue(2);
  }

  @Test
  void cascadeNeedsEveryStage() {
    assertThatThrownBy(() -> BuiltIn.CASCADE.grammar(List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no vertex has a label", "--labels");
    assertThatThrownBy(() -> BuiltIn.CASCADE.grammar(List.of("T1", "kinase")))
        .hasMessageContaining("such as T1, kinase");
    assertThatThrownBy(() -> BuiltIn.CASCADE.grammar(List.of("t1", "t2", "t4")))
        .hasMessageContainingAll("from t1 to t4", "label t3");
  }

  @Test
  void viralScoresBoundProteins() {
    CurriedGrammar grammar = BuiltIn.VIRAL.grammar(List.of()).curry(8);
    Tree bridged = tree("x", tree("x"), tree("g", tree("v"), tree("x"), tree("v")));
    assertThat(bridged.score(grammar)).isEqualTo(3 * 4 + 2);
    assertThat(tree("x", tree("g")).score(grammar)).isEqualTo(Tree.REFUSED);
    assertThat(tree("x", tree("v")).score(grammar)).isEqualTo(Tree.REFUSED);
  }

  private static void derivesOnce(BuiltIn builtIn, List<String> labels, Predicate<Tree> accepts) {
    CurriedGrammar grammar = builtIn.grammar(labels).curry(MAX_SIZE);
    for (int size = 1; size <= MAX_SIZE; size++) {
      for (Tree tree : Tree.all(size, labels, List.of(""))) {
        assertThat(tree.derivations(grammar))
            .as("%s", tree)
            .isEqualTo(accepts.test(tree) ? List.of(0.0) : List.of());
      }
    }
  }

  private static boolean isPath(Tree tree) {
    return tree.children().size() <= 1 && tree.children().stream().allMatch(BuiltInTest::isPath);
  }

  private static boolean keepsOrder(Tree tree) {
    return tree.children().stream()
        .allMatch(child -> List.of(0, 1).contains(stage(child) - stage(tree)) && keepsOrder(child));
  }

  private static boolean reaches(Tree tree, int last) {
    return stage(tree) == last || tree.children().stream().anyMatch(child -> reaches(child, last));
  }

  private static int stage(Tree tree) {
    return Integer.parseInt(tree.label().substring(1));
  }

  private static List<String> stages(int last) {
    List<String> labels = new ArrayList<>();
    for (int stage = 1; stage <= last; stage++) {
      labels.add("t" + stage);
    }
    return labels;
  }

  private static Tree tree(String label, Tree... children) {
    return new Tree(label, "", List.of(children));
  }
}
