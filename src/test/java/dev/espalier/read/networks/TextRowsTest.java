package dev.espalier.read.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NameNumbers;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables here, a slash stands for a line break. */
class TextRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          My network/source target weight/A B 0.5/B C 2                      | plain
          Table S1,,/,,/Gene A,Gene B,score/A,B,0.5/B,C,2/Total,,2.5         | plain
          Exported 2024, by hand/from,to,weight/A,B,0.5/B,C,2                | plain
          A;B;0,5/B;C;2                                                      | plain
          from, to, weight, refs/A, B, 0.5, x;y/B, C, 2, y;z                | plain
          target,prey,weight/A,B,0.5/B,C,2                                   | plain
          "","x","y","weight"/"1","A","B",0.5/"2","B","C",2                  | r-write-csv
          ,Target,Gene,weight/0,A,B,0.5/1,B,C,2                              | r-write-csv
          "";"from";"to";"weight"/"1";"A";"B";0,5/"2";"B";"C";2              | r-write-csv
          "Var1" "Var2" "weight"/"1" "A" "B" 0.5/"2" "B" "C" 2               | r-write-table
          from to weight/4 A B 0.5/9 B C 2                                   | r-write-table
          """)
  void readsTheSameEdges(String text, String format) {
    CheckedRows rows = rows(text, Map.of());

    assertThat(edges(rows)).containsExactly("A B 0.5", "B C 2.0");
    assertThat(rows.layout().format()).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p,q,r,s/0.5,B,A,9/2,C,B,9          | r | Q | p
          p,q,r,s/0.5,B,A,9/2,C,B,9          | 3 | 2 | 1
          0.5,x,B,A,9/2,y,C,B,9              | 4 | 3 | 1
          a,b,score,weight/A,B,0.5,9/B,C,2,9 |   |   | score
          """)
  void takesTheColumnsThatAreChosen(String text, String source, String target, String weight) {
    Map<Column, String> chosen =
        source == null
            ? Map.of(Column.WEIGHT, weight)
            : Map.of(Column.SOURCE, source, Column.TARGET, target, Column.WEIGHT, weight);

    assertThat(edges(rows(text, chosen))).containsExactly("A B 0.5", "B C 2.0");
  }

  @Test
  void leavesOutAColumnAndNamesOneThatIsNotThere() {
    assertThat(edges(rows("from,to,score/A,B,9", Map.of(Column.WEIGHT, "none"))))
        .containsExactly("A B NaN");
    assertThatThrownBy(() -> rows("from,to,pearson/A,B,9", Map.of(Column.WEIGHT, "person")))
        .hasMessageContainingAll("line 1", "no column \"person\"", "Did you mean 'pearson'?");
    assertThatThrownBy(() -> edges(rows("A,B,9", Map.of(Column.WEIGHT, "4"))))
        .hasMessageContaining("a row needs 4");
  }

  @Test
  void takesNaForMissingOnlyAmongTheWeightsOfR() {
    assertThat(edges(rows("\"\",\"from\",\"to\",\"weight\"/\"1\",NA,nan,NA", Map.of())))
        .containsExactly("NA nan NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target/1,A,0.5/2,B,0.1        | the header has 2
          source target/1 2 5/2 3 7            | the header has 2
          "source" "target"/"A" "B" 1          | the header has 2
          source,target,weight/A,B,0,5/B,C,0,2 | the header has 3
          X,Y,1/source,target,weight/A,B,2     | may be a title or data
          A/B,C/C,D                            | line 1: "A" has 1 cell
          A,B/"B/C",D/D,E                      | holds a line break
          """)
  void refusesWhatCouldBeMisread(String text, String cause) {
    assertThatThrownBy(() -> edges(rows(text, Map.of())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "1" 7157 4193/"2" 1956 2885/"3" 672 675   | true
          "4" 672 675 0.8/"2" 1956 2885 0.6         | true
          1 7157 4193/2 1956 2885/3 672 675         | true
          0,7157,4193/1,1956,2885/2,672,675         | true
          1 2/2 3/3 4                               | false
          1 2 0.5/1 3 0.5/2 3 2                     | false
          "7157" "4193" 0.5/"672" "675" 2           | false
          from to weight/1 2 0.5/2 3 0.5/3 4 2      | false
          """)
  void warnsOfRowNumbersWithoutAHeader(String text, boolean warns) {
    Table table = table(text);
    table.rows(Column.OF_NETWORK, Map.of());

    assertThat(table.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(warning -> warning.contains("line 1: column 1 is read as the source, but looks"));
  }

  @Test
  void rowNumbersAreLeftOutByChoosingTheColumns() {
    Table table = table("1 7157 4193 0.5/2 1956 2885 2/3 672 675 3");
    Map<Column, String> chosen = Map.of(Column.SOURCE, "2", Column.TARGET, "3", Column.WEIGHT, "4");

    assertThat(edges(table.rows(Column.OF_NETWORK, chosen)))
        .containsExactly("7157 4193 0.5", "1956 2885 2.0", "672 675 3.0");
    assertThat(table.warnings()).isEmpty();
  }

  private static Table table(String text) {
    return InputFile.of("input", text.replace('/', '\n').getBytes(UTF_8)).table();
  }

  private static CheckedRows rows(String text, Map<Column, String> chosen) {
    return table(text).rows(Column.OF_NETWORK, chosen);
  }

  private static List<String> edges(CheckedRows rows) {
    NameNumbers names = new NameNumbers();
    List<String> edges = new ArrayList<>();
    while (rows.next()) {
      String source = names.name(rows.id(Column.SOURCE, names));
      edges.add(source + " " + names.name(rows.id(Column.TARGET, names)) + " " + rows.weight());
    }
    return edges;
  }
}
