package dev.espalier.read.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.network.EdgeSink;
import dev.espalier.read.Texts;
import dev.espalier.read.table.InputFile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SifEdgesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 pp 2 3",
        "1\tpp\t2\t\t\n1\tpp\t3",
        "1;pp;2;3",
        "\"1\" \"pp\" \"2\"\n# A remark\n\n1 pp 3",
        "node1 interaction node2\n1 pp 2\n1 pp 3",
        "PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tPATHWAY\n1\tpp\t2\tX\n1\tpp\t3\n\n"
            + "PARTICIPANT\tPARTICIPANT_TYPE\tPARTICIPANT_NAME\n1\tProtein\tOne"
      })
  void takesTheSecondColumnForTheType(String text) {
    assertThat(read("net.txt", text)).containsExactly("1 pp 2", "1 pp 3");
  }

  @Test
  void handsOverLoneVerticesAndAnyType() {
    assertThat(read("query", "Z\nA = B\nB - C\nC = C"))
        .containsExactly("Z", "A = B", "B - C", "C = C");
    assertThat(read("query.sif", "A")).containsExactly("A");
    assertThat(read("net.sif", "TNF alpha\tsticks to\tTNF R1\nB cell"))
        .containsExactly("TNF alpha sticks to TNF R1", "B cell");
  }

  @Test
  void readsATableThatIsOnlyNamedSif() {
    assertThat(read("net.sif", "A B 0.5\nB C 2")).containsExactly("A  B", "B  C");
    assertThat(read("net.sif", "A B\nB C")).containsExactly("A  B", "B  C");
    assertThat(read("net.sif", "source type target weight\nA x B 2")).containsExactly("A x B");
  }

  @Test
  void refusesWhatItCouldMisread() {
    assertThatThrownBy(() -> read("net.sif", "A pp B\nB pp C\nC pp"))
        .hasMessageContainingAll("line 3", "has 2 cells");

    assertThatThrownBy(() -> read("net.sif", "A pp B\n".repeat(20_000) + "B x\tpp\tC"))
        .hasMessageContainingAll("line 20001", "first tab");
    assertThatThrownBy(() -> Texts.network("A.sif", "A".getBytes(UTF_8), NetworkOptions.DEFAULT))
        .hasMessageContaining("no edges");
  }

  @Test
  void warnsOfATitleThatReadsAsARow() {
    byte[] text = ("My yeast network\n" + "A pp B\n".repeat(9)).getBytes(UTF_8);

    assertThat(Texts.network("net.sif", text, NetworkOptions.DEFAULT).warnings())
        .singleElement()
        .asString()
        .contains("line 1", "If it is a title");
  }

  private static List<String> read(String name, String text) {
    List<String> met = new ArrayList<>();
    EdgeSink sink =
        new EdgeSink() {
          @Override
          public void add(
              String source, String target, double weight, String type, Direction direction) {
            met.add(source + " " + type + " " + target);
          }

          @Override
          public void vertex(String vertex) {
            met.add(vertex);
          }
        };
    try (InputFile file = InputFile.of(name, text.getBytes(UTF_8))) {
      NetworkReader.read(file, NetworkOptions.DEFAULT, sink);
    }
    return met;
  }
}
