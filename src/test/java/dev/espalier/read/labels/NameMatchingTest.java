package dev.espalier.read.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.names.NameMatcher;
import dev.espalier.read.names.NameMatcher.Near;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameMatchingTest {
  private static final Network NETWORK =
      new NetworkBuilder(false).add("JAK1", "STAT1", 1, "").add("dl", "Dl", 1, "").build();
  private static final LabelOptions LOOSE = LabelOptions.DEFAULT.with(Setting.LOOSE_NAMES, "true");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Tp53, TP53, case",
    "ENSP01, 9606.ENSP01, a prefix",
    "uniprotkb:P04637, P04637, a prefix",
    "P04637-2, P04637, a version suffix",
    "ENSG01.6, ENSG01.7, a version suffix",
    "at1g01010, 3702.AT1G01010.1, case and a prefix and a version suffix",
    "NKX2-1, NKX2, ''",
    "RP11-34P13.7, RP11-34P13.8, ''",
    "10090.X, 9606.X, ''"
  })
  void saysHowANameMissesAnother(String name, String known, String difference) {
    assertThat(new NameMatcher(List.of(known)).near(name).map(Near::difference).orElse(""))
        .isEqualTo(difference);
  }

  @Test
  void listsEveryNameThatMatchedNothing() throws IOException {
    Labelling labelling = merge("JAK1\nstat1\n2-Sep\n=1+2\n", LabelOptions.DEFAULT, NameMap.NONE);
    StringWriter table = new StringWriter();
    UnmatchedNames.content(labelling.misses()).writeTo(table);

    assertThat(labelling.summary()).startsWith("1 of 4 names matched");
    assertThat(table.toString().replace(folder.resolve("hits.txt").toString(), "F"))
        .isEqualTo(
            """
            name\tfile\tnearest\tdiffers_by
            stat1\tF\tSTAT1\tcase
            2-Sep\tF\t\ta spreadsheet's date
            '=1+2\tF\t\t
            """);
    assertThat(String.join("\n", labelling.warnings())).contains("a date: 2-Sep", "--loose-names");
  }

  @Test
  void matchesLooselyOnlyWhereOneVertexIsMeant() throws IOException {
    Labelling labelling = merge("hgnc:jak1\nSTAT1.2\nDL\n", LOOSE, NameMap.NONE);

    assertThat(labelling.labels().verticesWith("hits").stream().mapToObj(NETWORK::name))
        .containsExactly("JAK1", "STAT1");
    assertThat(labelling.unmatched()).containsExactly("DL");
  }

  @Test
  void looksThroughTheMappingTable() throws IOException {
    NameMap map = map(LabelSamples.MAP);

    assertThat(merge("ENSG01\nSTAT1\n", LabelOptions.DEFAULT, map).matched()).isEqualTo(2);
    assertThat(merge("ENSG01.6\n", LOOSE, map).matched()).isEqualTo(1);
    assertThat(merge("jak1\n", LOOSE, map("9606.jak1,JAK1")).matched()).isEqualTo(1);
    assertThatThrownBy(() -> merge("ENSG01.6\n", LabelOptions.DEFAULT, map))
        .hasMessageContaining("by a version suffix alone: ENSG01 (ENSG01.6)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E1\tA\nE2\tnan\nE3\t\n",
        "Gene name,Gene stable ID\nA,E1\nnan,E2\n",
        "To,From\nA,E1\nnan,E2\n",
        "Symbol,New symbol\nE1,A\nE2,nan\n",
        "From,To\nE1,A\nE2,nan\nE3,-\n",
        "#string_protein_id\tpreferred_name\tprotein_size\tannotation\nE1\tA\t5\t\"Odd\nE2\tnan\t7\t",
        "Gene stable ID,Protein stable ID,Gene name\nE1,P1,A\nG2,E2,nan\nE3,,\n",
        "\"\",\"ENSEMBL\",\"SYMBOL\"\n\"1\",\"E1\",\"A\"\n\"2\",\"E2\",\"nan\"\n\"3\",\"E3\",NA\n"
      })
  void readsMappingTablesAsTheyCome(String text) throws IOException {
    assertThat(List.of("E1", "E2", "E3").stream().map(map(text)::translate))
        .containsExactly("A", "nan", "E3");
  }

  @Test
  void saysWhereATranslationIsNotOneToOne() throws IOException {
    NameMap map = map("E1,A\nE1,B\nE2,C\nE3,C\nE3,C\n");
    List<String> names = List.of("E1", "E2", "E3", "e1", "A", "X");

    assertThat(map.translate("E1")).isEqualTo("A");
    assertThat(String.join("\n", map.warnings(names)))
        .contains("got the first (1): E1.", "became one (2): C, A.", "by case alone: E1 (e1)");
    assertThat(map.misses("net", names)).extracting("name").containsExactly("e1", "X");
  }

  @ParameterizedTest
  @CsvSource({
    "2-Sep, true", "1-Mar-21, true", "Sep-02, true", "2021-09-02, true", "9/2/2021, true",
    "02.09.2021, true", "01. Mrz, true", "SEPT2, false", "Oct-4, false", "14-3-3, false",
    "1.1.1.1, false", "4-Hydroxy, false"
  })
  void knowsDatesFromNames(String name, boolean date) {
    assertThat(Spreadsheets.isDate(name)).isEqualTo(date);
  }

  @Test
  void keepsFormulasTextAndAllElseAsItIs() {
    for (String formula : List.of("=A1", "+cmd", "-2+3", "@SUM(1)", " =1")) {
      assertThat(Spreadsheets.cell(formula)).isEqualTo("'" + formula);
    }
    for (String text : List.of("", "-", "-1.5e-3", "l(2)gl", "a=b")) {
      assertThat(Spreadsheets.cell(text)).isEqualTo(text);
    }
  }

  private NameMap map(String text) throws IOException {
    return NameMap.read(Location.of(Files.writeString(folder.resolve("map"), text)));
  }

  private Labelling merge(String text, LabelOptions options, NameMap map) throws IOException {
    Location file = Location.of(Files.writeString(folder.resolve("hits.txt"), text));
    return LabelReader.merge(List.of(TableSource.of(file)), NETWORK, options, map);
  }
}
