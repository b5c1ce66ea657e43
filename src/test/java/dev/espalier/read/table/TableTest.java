package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @ParameterizedTest
  @ValueSource(strings = {"\t", ",", ";", " "})
  void givesBackAnyCellsThatWereWrittenWithQuotes(String separator) {
    List<String> pieces = List.of("a", "β", "1", ",", ";", " ", "\"", "#", "\n", "'", "\\");
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      List<List<String>> rows = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      for (int row = 0; row < 120; row++) {
        List<String> cells = new ArrayList<>(List.of("r" + row));
        StringJoiner line = new StringJoiner(separator, "", "\n").add("r" + row);
        for (int column = 0; column < 3; column++) {
          StringBuilder cell = new StringBuilder();
          random.ints(random.nextInt(5), 0, pieces.size()).forEach(i -> cell.append(pieces.get(i)));
          cells.add(cell.toString().strip());
          line.add('"' + cell.toString().replace("\"", "\"\"") + '"');
        }
        rows.add(cells);
        text.append(line);
      }

      assertThat(rows(table(text.toString()))).isEqualTo(rows);
    }
  }

  @Test
  void letsAFormatSayWhatQuotesMean() {
    String text = "\"a\" b\t\"c\"\t\"d\te\"";
    Table table = table(text);

    assertThatThrownBy(() -> rows(table(text))).hasMessageContaining("line 1: the quotes");
    table.use(Dialect.TABS_UNQUOTED);
    assertThat(table.preview().get(0).cells()).containsExactly("\"a\" b", "\"c\"", "\"d", "e\"");
    table.use(Dialect.DETECTED.forgiving());
    assertThat(rows(table)).containsExactly(List.of("\"a\" b", "c", "\"d", "e\""));
  }

  @Test
  void readsTheEscapedQuotesOfR() {
    assertThat(rows(table("\"a\" \"the \\\"b\\\" gene\"")))
        .containsExactly(List.of("a", "the \"b\" gene"));
  }

  @Test
  void findsAHeaderBehindAMarkOrBelowATitle() {
    for (String start : List.of("#node1\tNode_2\n", "My export\n\nnode1\tNode_2\n")) {
      Table table = table(start + "A\tB\nnode1\tNode_2\nB\tC\nTotal\t2\n");
      Table.Row header = table.startBelow(table.findHeader("NODE2", "node1").orElseThrow());

      assertThat(header.indexOf("absent", "node 2")).isEqualTo(1);
      assertThat(rows(table)).containsExactly(List.of("A", "B"), List.of("B", "C"));
      assertThat(table.warnings()).singleElement().asString().contains("is a sum");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a;0,5/b;1,234     | 1.234
          a;1,234           | 1.234
          a 0,5/b 1,234     | 1.234
          a 1,234/b 0,5     | 0.5
          a,"0,25"          | 0.25
          a;-1,5E-3         | -0.0015
          a;0,5/b;0.25      | 0.25
          a,−2              | -2
          a,NA              | NaN
          a,1/b,            | NaN
          """)
  void readsNumbersInTheTablesStyle(String text, double last) {
    assertThat(Double.valueOf(lastNumber(text))).isEqualTo(Double.valueOf(last));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a 1,234       | line 1: the score "1,234" has a comma
          a;0.5/b;1,234 | line 2: the score "1,234" has a comma
          a;0,5/b;1.234 | line 2: the score "1.234" has a point
          a;1.234,5     | line 1: the score "1.234,5" has a comma
          a,1/b,high    | line 2: the score "high" is not a finite number
          a,1e999       | line 1: the score "1e999" is not a finite number
          """)
  void refusesANumberThatIsInDoubt(String text, String cause) {
    assertThatThrownBy(() -> lastNumber(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThatThrownBy(() -> rows(table("a,".repeat(300_000)))).hasMessageContaining("cells");
    assertThatThrownBy(() -> table("#\n".repeat(200_000))).hasMessageContaining("100000 lines");
    Table table = table("a".repeat(20_000) + ",b");
    assertThat(table.next()).isTrue();
    assertThatThrownBy(() -> table.name(0, "gene")).hasMessageContaining("10000 characters");
  }

  @Test
  void numbersNamesInTheOrderOfFirstSight() {
    Random random = new Random(7);
    NameNumbers names = new NameNumbers();
    Map<String, Integer> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      String name = "é".repeat(random.nextInt(3)) + random.nextInt(3000);
      expected.putIfAbsent(name, expected.size());

      assertThat(names.id(name)).isEqualTo(expected.get(name));
      assertThat(names.name(names.id(name))).isEqualTo(name);
    }
  }

  private static double lastNumber(String lines) {
    String text = lines.replace('/', '\n');
    Table table = table(text.matches("(?s)a .*") ? text.replace(' ', '\t') : text);
    double last = 0;
    while (table.next()) {
      last = table.number(1, "score");
    }
    return last;
  }

  private static Table table(String text) {
    return InputFile.of("input", text.getBytes(UTF_8)).table();
  }

  private static List<List<String>> rows(Table table) {
    List<List<String>> rows = new ArrayList<>();
    while (table.next()) {
      rows.add(table.cells());
    }
    return rows;
  }
}
