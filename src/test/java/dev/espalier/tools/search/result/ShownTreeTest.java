package dev.espalier.tools.search.result;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.solver.Match;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShownTreeTest {
  private static final Network NETWORK =
      new NetworkBuilder(false)
          .add("A", "B", 1, "")
          .add("C", "D", 1, "")
          .add("A", "E", 1, "")
          .build();

  @Test
  void nestsChildrenInBrackets() {
    List<Match.Node> nodes = new ArrayList<>();
    for (int parent : new int[] {-1, 0, 1, 1, 0}) {
      nodes.add(new Match.Node(nodes.size(), parent, -1, "S", "rule"));
    }

    assertThat(texts(NETWORK, new Match(0, 0, 0, 0, nodes))).containsExactly("A(B(C,D),E)");
  }

  @Test
  void ordersByTheScoreAsShownAndThenByText() {
    assertThat(texts(NETWORK, leaf(2, 1.0000004), leaf(1, 1.0000001), leaf(0, -2), leaf(3, 10)))
        .containsExactly("D", "B", "C", "A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "l(2)gl|'l(2)gl'",
        "a,b|'a,b'",
        "a b|'a b'",
        "5'NT|'5''NT'",
        "a[1]|'a[1]'",
        "a\"b|'a\"b'",
        "=A1|'=A1'",
        "HLA-A_β|HLA-A_β"
      })
  void quotesNamesAsNewickDoes(String name, String text) {
    Network network = new NetworkBuilder(false).add(name, "other", 1, "").build();

    assertThat(texts(network, leaf(network.vertex(name), 0))).containsExactly(text);
  }

  private static Match leaf(int vertex, double score) {
    return new Match(score, score, 0, 0, List.of(new Match.Node(vertex, -1, -1, "S", "rule")));
  }

  private static List<String> texts(Network network, Match... matches) {
    return ShownTree.rank(List.of(matches), network).stream().map(ShownTree::text).toList();
  }
}
