package dev.espalier.read.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.espalier.base.InputException;
import dev.espalier.read.Texts;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A\tB\t0.5\nB\tC\t2",
        "A,B,0.5\nB,C,2",
        "A;B;0.5\nB;C;2",
        "  A   B 0.5 \nB C   2",
        "A\tB\t0.5\t\t\n\t\t\nB \t\u00a0C\t2\n\n",
        "\"A\", \"B\", \"0.5\"\n,,\n\"B\",C,2",
        "source\ttarget\tweight\nA\tB\t0.5\nB\tC\t2",
        "Weight,TARGET,Source\n0.5,B,A\n2,C,B",
        "from to score\nA B 0.5\nB C 2",
        "Gene A,Gene B,confidence\nA,B,0.5\nB,C,2",
        "left,right,weight\nA,B,0.5\nB,C,2",
        "source,target,score,weight\nA,B,9,0.5\nB,C,9,2",
        "\"\",\"source\",\"target\",\"weight\"\n\"1\",A,B,0.5\n\"2\",B,C,2",
        "#weight\tsource\ttarget\n0.5\tA\tB\n2\tB\tC",
        "# Some source, some target\nA,B,0.5\n# More\nB,C,2",
        "source,target,weight\nA,B,0.5\nsource,target,weight\nB,C,2",
        "sep=;\nsource;target;weight\nA;B;0.5\nB;C;2",
      })
  void readsTheSameEdgesFromEverySpelling(String text) {
    assertThat(edges(text)).containsExactly("A>B 0.5", "B>C 2.0");
  }

  @Test
  void keepsOddNames() {
    assertThat(edges("\"a, \"\"b\"\"\",l(2)gl\nNA,nan\n5'-NT,1"))
        .containsExactly("5'-NT>1 1.0", "NA>nan 1.0", "a, \"b\">l(2)gl 1.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node1 node2\nnode2 node3",
        "gene1 gene2\ngene3 gene4",
        "SRC TF\nID1 ID2",
        "a b\nc d"
      })
  void doesNotTakeAnEdgeForAHeader(String text) {
    assertThat(edges(text)).hasSize(2);
  }

  @Test
  void takesTypesByTheHeaderAndReportsOtherColumns() {
    NetworkFile file = read("source target type mechanism\nA B inhibition binding");

    assertThat(Texts.arcs(file)).containsExactly("A>B 1.0 inhibition");
    assertThat(file.files().get(0).layout().ignored()).containsExactly("mechanism");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void countsWhatIsDropped() {
    NetworkFile file = read("A A 1\nA B 1 x\nA B 3 x\nA B 2 y");

    assertThat(Texts.arcs(file)).containsExactly("A>B 3.0 x", "A>B 2.0 y");
    assertThat(file.dropped().count(Dropped.SELF_LOOPS)).isEqualTo(1);
    assertThat(file.dropped().count(Dropped.REPEATS)).isEqualTo(1);
  }

  @Test
  void warnsOfWeightsThatMayHaveBeenLost() {
    assertThat(read("A,B,0.5\nB,C\nC,D,").warnings())
        .singleElement()
        .asString()
        .contains("2 of 3 rows", "line 2");
    assertThat(read("source,target,pInt\nA,B,0.5").warnings())
        .singleElement()
        .asString()
        .contains("name it weight");
  }

  @Test
  void warnsOfTypesThatLookAlike() {
    assertThat(read("A,B,1,activation\nB,C,1,Activation.").warnings())
        .singleElement()
        .asString()
        .contains("count as two");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "is empty"),
        arguments("# nothing\n\n", "is empty"),
        arguments("source,target\n", "is empty"),
        arguments("A,A", "only self-loops"),
        arguments("A,B,1\nB,C,high", "line 2: the weight \"high\" is not a finite number"),
        arguments("A,B,1\nB,C,NaN", "line 2: the weight \"NaN\""),
        arguments("A,B,1\n".repeat(99) + "B,C,NA", "line 100: the weight \"NA\""),
        arguments("A,B,0,5", "decimal comma"),
        arguments("A,B,1\nB,C,1\nC", "line 3: \"C\" has 1 cell"),
        arguments("A,B\nB,\n", "line 2: \"B, \" has no target"),
        arguments("A,B\n#N/A,C\n", "line 2: the source is \"#N/A\""),
        arguments("A,B\nB,C\tD\nD,E\n", "line 2: the target \"C D\" holds a tab"),
        arguments("A,B\nB,\"C\n", "line 2: the quotes"),
        arguments("A,B,1,x,y", "--source-column 1 --target-column 2 --weight-column 3"),
        arguments("A,B,1\nB,C,1,x,y", "has 5 cells"),
        arguments("A B\t0.5", "column 2 holds measurements"),
        arguments("source,target\nA,B,1", "the header has 2"),
        arguments("My network\nsource target\nA B", "line 1: this line stands above the header"),
        arguments("P,Q,R\nA,B,1", "looks like a header"),
        arguments("EBV,gene\nHPV,A", "looks like a header"),
        arguments("source,target,score,confidence\nA,B,1,2", "(score) and column 4 (confidence)"),
        arguments("vertex,label\nA,t1", "Give it to --labels"),
        arguments("<!DOCTYPE html>\n<p>Not found</p>", "web page"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("net.txt")
        .hasMessageContaining(cause);
  }

  @Test
  void answersAnyTextWithANetworkOrAMessage() {
    List<String> pieces =
        List.of(
            "A", "B", "1", ".5", "source", "target", "weight", "\t", ",", ";", " ", "\"", "#", "\n",
            "\n");
    Random random = new Random(11);
    int networks = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(16), 0, pieces.size())
          .forEach(piece -> text.append(pieces.get(piece)));
      try {
        assertThat(read(text.toString()).network().edgeCount()).isPositive();
        networks++;
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("net.txt");
      }
    }
    assertThat(networks).isGreaterThan(100);
  }

  private static NetworkFile read(String text) {
    return Texts.network(text, NetworkOptions.DEFAULT.withDirected(true));
  }

  private static List<String> edges(String text) {
    return Texts.arcs(read(text));
  }
}
