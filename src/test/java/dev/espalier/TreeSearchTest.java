package dev.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TreeSearchTest {
  private static final String ROOT_RULE = "Root -> hub(Leaf Leaf) : 100";

  @TempDir Path folder;
  private TreeSearch.Builder search;

  @BeforeEach
  void beginSearch() throws IOException {
    search =
        TreeSearch.in(Files.writeString(folder.resolve("net"), "H,B,2,binding\nA,H,1\n"))
            .addLabels(Files.writeString(folder.resolve("labels"), "H,hub,10\nH,big\n"))
            .grammarText(ROOT_RULE + "\nLeaf -> _")
            .maxSize(3);
  }

  @Test
  void describesATreeInFull() {
    SearchResult result = search.plan(Plan.EXACT).build().run();

    assertThat(result.errorBound()).isZero();
    assertThat(result.whyEmpty()).isEmpty();
    assertThat(result.tiedAtCutoff()).isFalse();
    assertThat(result.trees())
        .extracting(
            Tree::rank,
            Tree::toString,
            Tree::score,
            Tree::vertexPart,
            Tree::edgePart,
            Tree::rulePart)
        .containsExactly(tuple(1, "H(A,B)", 113.0, 10.0, 3.0, 100.0));
    Tree tree = result.trees().get(0);
    assertThat(tree.vertices())
        .extracting(
            Tree.Vertex::name,
            Tree.Vertex::labels,
            Tree.Vertex::weight,
            Tree.Vertex::head,
            Tree.Vertex::rule)
        .containsExactly(
            tuple("H", List.of("big", "hub"), 10.0, "Root", ROOT_RULE),
            tuple("A", List.of(), 0.0, "Leaf", "Leaf -> _"),
            tuple("B", List.of(), 0.0, "Leaf", "Leaf -> _"));
    assertThat(tree.edges())
        .extracting(Tree.Edge::source, Tree.Edge::target, Tree.Edge::weight, Tree.Edge::type)
        .containsExactly(
            tuple("H", "A", 1.0, Optional.empty()), tuple("H", "B", 2.0, Optional.of("binding")));
  }

  @Test
  void aBuiltSearchDoesNotFollowItsBuilder() {
    TreeSearch built = search.build();

    search.directed(true).addLabels(folder.resolve("absent"));

    assertThat(built.run().trees()).hasSize(1);
  }

  @Test
  void warnsTheListenerAndKeepsTheWarnings() {
    List<String> heard = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void warning(String message) {
            heard.add(message);
          }
        };

    SearchResult result = search.grammarText("S -> hubb").listener(listener).build().run();

    assertThat(heard).isEqualTo(result.warnings()).singleElement().asString().contains("hubb");
    assertThat(result.whyEmpty()).isPresent();
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "COLOR", "PAPER"})
  void estimatesThePlanThatWasAskedFor(Plan plan) {
    assertThat(search.plan(plan).build().estimate().plan()).isEqualTo(plan);
  }

  @Test
  void throwsItsOwnExceptionAtEveryStep() {
    Path absent = folder.resolve("absent");
    TreeSearch unreadable = TreeSearch.in(absent).builtInGrammar("tree").build();

    assertBadInput(() -> search.builtInGrammar("trees"), "cascade");
    assertBadInput(() -> search.top(0).build(), "-k is 0");
    assertBadInput(() -> TreeSearch.in(absent).build(), "--grammar is missing");
    assertBadInput(unreadable::run, "absent");
    assertBadInput(unreadable::estimate, "absent");
  }

  private static void assertBadInput(Runnable step, String words) {
    assertThatThrownBy(step::run).isInstanceOf(BadInputException.class).hasMessageContaining(words);
  }
}
