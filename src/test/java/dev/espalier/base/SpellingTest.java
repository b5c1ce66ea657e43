package dev.espalier.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
  private static final List<String> KNOWN = List.of("kinases", "kinase", "receptor", "t1", "TP53");

  @Test
  void findsTheNameFewestEditsAway() {
    assertThat(Spelling.nearest("kinse", KNOWN)).contains("kinase");
    assertThat(Spelling.nearest("recpetor", KNOWN)).contains("receptor");
  }

  @Test
  void allowsOneEditForEveryThreeCharactersAndThreeAtMost() {
    List<String> known = List.of("phosphorylation");
    assertThat(Spelling.nearest("hosphoXrylatiXn", known)).isPresent();
    assertThat(Spelling.nearest("hosphoXrylatiXnX", known)).isEmpty();
    assertThat(Spelling.nearest("kinXsX", KNOWN)).contains("kinase");
    assertThat(Spelling.nearest("kXnXsX", KNOWN)).isEmpty();
  }

  @Test
  void ignoresCase() {
    assertThat(Spelling.nearest("tp53", KNOWN)).contains("TP53");
    assertThat(Spelling.nearest("T1", KNOWN)).contains("t1");
  }

  @Test
  void offersNothingThatIsFarAway() {
    assertThat(Spelling.nearest("ligand", KNOWN)).isEmpty();
    assertThat(Spelling.nearest("t2", KNOWN)).isEmpty();
    assertThat(Spelling.nearest("", List.of())).isEmpty();
  }

  @Test
  void wordsASuggestion() {
    assertThat(Spelling.suggestion("TP35x", List.of("TP35"))).isEqualTo(" Did you mean 'TP35'?");
    assertThat(Spelling.suggestion("ligand", KNOWN)).isEmpty();
  }
}
