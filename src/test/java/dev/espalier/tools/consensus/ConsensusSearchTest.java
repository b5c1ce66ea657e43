package dev.espalier.tools.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.stats.Enrichment;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.consensus.ConsensusMatch.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsensusSearchTest {
  @Test
  void keepsWhatIsInAtLeastHalfOfTheMatches() {
    List<Alignment> matches =
        List.of(path("x", "i", "y"), path("x", "i", "z"), path("x", "y"), path("w", "y"));

    assertThat(ConsensusMatch.of("c", List.of("a", "b"), 9, matches).members())
        .containsExactly(
            new Member("i", 2, Optional.empty()),
            new Member("x", 3, Optional.of("a")),
            new Member("y", 3, Optional.of("b")));
  }

  @Test
  void correctsAsAllSetsOfThatSizeWould() {
    Random random = new Random(1);
    List<String> genes = IntStream.range(0, 12).mapToObj(i -> "g" + i).toList();
    List<List<String>> terms = new ArrayList<>(List.of(genes));
    for (int i = 0; i < 6; i++) {
      terms.add(genes.stream().filter(gene -> random.nextInt(3) == 0).toList());
    }
    List<List<String>> triples =
        IntStream.range(0, 1 << genes.size())
            .filter(set -> Integer.bitCount(set) == 3)
            .mapToObj(
                set -> genes.stream().filter(g -> (set >> genes.indexOf(g) & 1) != 0).toList())
            .toList();
    Enrichment plain = new Enrichment(terms, genes);
    List<Double> least = triples.stream().map(triple -> plain.test(triple).get(0).p()).toList();
    List<String> universe = new ArrayList<>(genes);
    universe.add("unannotated");
    BestTerm test = new BestTerm(terms, universe, 20_000, 1);

    for (int i = 0; i < triples.size(); i += 7) {
      double own = least.get(i);
      double exact = (double) least.stream().filter(p -> p <= own).count() / triples.size();
      List<String> set = new ArrayList<>(triples.get(i));
      set.add("unannotated");
      assertThat(test.test(set).p()).isCloseTo(exact, within(0.015));
    }
    assertThat(test.test(List.of("unannotated")).p()).isEqualTo(1);
  }

  /** The edge from a to b, matched to these vertices. */
  private static Alignment path(String... vertices) {
    List<Alignment.Pair> pairs =
        List.of(
            new Alignment.Pair("a", vertices[0], 1),
            new Alignment.Pair("b", vertices[vertices.length - 1], 1));
    Alignment.Path path = new Alignment.Path("a", "b", List.of(vertices), List.of());
    return new Alignment(0, 0, 0, 0, pairs, List.of(path));
  }
}
