package dev.espalier.read.labels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.ExpressionTable.Gene;
import dev.espalier.read.names.NameList;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.table.InputFile;
import dev.espalier.store.Location;
import dev.espalier.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAK1\nnan\nJAK1",
        "Gene symbol\nJAK1\nnan",
        "My best genes of May\ngene\nJAK1\nnan",
        "\"\",\"x\"\n\"1\",\"JAK1\"\n\"2\",\"nan\"",
        "\"x\"\n\"1\" \"JAK1\"\n\"2\" \"nan\"",
        "JAK1,\nnan,",
        "```csv\nJAK1\nnan\n```"
      })
  void labelsAListByItsFile(String text) {
    assertThat(labels(text)).containsExactly("JAK1 hits NaN", "nan hits NaN");
    assertThat(labels(text, "--list-label", "t1")).containsExactly("JAK1 t1 NaN", "nan t1 NaN");
  }

  @Test
  void tellsListsOfOneContentApartByTheirLabel() {
    LabelFile list = read(LabelSamples.LIST);
    LabelFile table = read(LabelSamples.TABLE);

    assertThat(list.key()).isEqualTo(list.source().sha256() + "=hits");
    assertThat(table.key()).isEqualTo(table.source().sha256());
    assertThat(NameList.nameOf("data/t1.v2.txt.gz")).isEqualTo("t1.v2");
    assertThat(NameList.nameOf("/dev/fd/63")).isEqualTo("listed");
  }

  @Test
  void makesAListOfOneColumnOfATable() {
    assertThat(
            labels(
                "rank,symbol,z\n1,JAK1,2.5",
                "--label-column",
                "none",
                "--vertex-weight-column",
                "z",
                "--list-label",
                "hit"))
        .containsExactly("JAK1 hit 2.5");
    assertThat(labels("gene,remarks\nJAK1,seen", "--label-column", "none"))
        .containsExactly("JAK1 hits NaN");
    assertThat(read("gene\nJAK1\nIL-6 receptor\nnan").names())
        .containsExactly("JAK1", "IL-6 receptor", "nan");
  }

  @Test
  void readsGmtWithEmptyDescriptionsAndSets() throws IOException {
    assertThat(sets(LabelSamples.GMT).sets())
        .containsExactly(
            new GeneSet("JAK STAT", "https://example.org/1", List.of("JAK1", "STAT1", "STAT2")),
            new GeneSet("FLY", "", List.of("l(2)gl", "nan")),
            new GeneSet("EMPTY", "no genes", List.of()));
    assertThat(labels("S\tna\t7157\t672")).containsExactly("7157 S NaN", "672 S NaN");
  }

  @Test
  void readsGafLessTheRowsThatDeny() {
    assertThat(labels(LabelSamples.GAF))
        .containsExactly("JAK1 GO:0004713 NaN", "STAT1 GO:0005634 NaN");
    assertThat(read(LabelSamples.GAF).warnings()).singleElement().asString().contains("1 of 4");
    assertThat(read(LabelSamples.GAF, "--vertex-column", "2").names()).containsExactly("P1", "P2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A\tGO:0000001\nB\tGO:0000001",
        "GO:0000001,A\nGO:0000001,B",
        "gs_name,entrez,gene_symbol\nGO:0000001,1,A\nGO:0000001,2,B",
        "tissue,gene\nGO:0000001,A\nGO:0000001,B"
      })
  void readsSetsFromPairsInEitherOrder(String text) throws IOException {
    assertThat(sets(text).sets()).containsExactly(new GeneSet("GO:0000001", "", List.of("A", "B")));
  }

  @Test
  void labelsGenesUpAndDownByTheThresholds() {
    String results = LabelSamples.DESEQ2;

    assertThat(labels(results)).containsExactly("JAK1 up 2.5", "STAT1 down 0.5");
    assertThat(labels(results, "--min-fold-change", "1")).containsExactly("JAK1 up 2.5");
    assertThat(labels(results, "--max-p", "0.01", "--p-column", "pvalue", "--weight-by", "none"))
        .containsExactly("JAK1 up NaN", "STAT1 down NaN", "nan up NaN");
    // A p-value of 0 counts as the smallest of the others.
    assertThat(labels(results, "--weight-by", "p"))
        .containsExactly("JAK1 up 4.0", "STAT1 down 4.0");
    assertThat(read(results, "--max-p", "1e-9").warnings().get(0)).contains("no gene passes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "logFC" "logCPM" "PValue" "FDR"/"A" -2 5 0.001 0.01          | edger
          logFC logCPM PValue FDR/A -2 5 0.001 0.01                    | edger
          ID,adj.P.Val,P.Value,logFC,Gene.symbol/1_at,0.01,0.001,-2,A  | limma
          ,gene_id,log2FoldChange.x,padj.x,symbol/1,ENSG1,-2,0.01,A    | expression
          FDR,logFC,/0.01,-2,A                                         | edger
          ,log2FoldChange,pvalue/A,-2,0.01                             | deseq2
          """)
  void findsTheColumnsOfEachProgram(String text, String format) {
    assertThat(labels(text.replace('/', '\n'))).containsExactly("A down 2.0");
    assertThat(read(text.replace('/', '\n')).layout().format()).isEqualTo(format);
  }

  @Test
  void keepsATableWithLabelsPlainAndObeysAChosenFormat() {
    String text = "gene,label,logFC,FDR\nA,t1,-2,0.01";

    assertThat(labels(text)).containsExactly("A t1 NaN");
    assertThat(labels(text, "--label-format", "edgeR")).containsExactly("A down 2.0");
    assertThat(labels("gene,b,q\nA,-2,0.01", "--fold-change-column", "b", "--p-column", "q"))
        .containsExactly("A down 2.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          baseMean,log2FoldChange,padj/1.5,2,0.01      | no column holds gene names
          ,log2FoldChange,padj/1,2,0.01/2,1,0.01       | no column holds gene names
          gene                                         | is empty
          gene,logFC.a,logFC.b,FDR/A,1,2,0.01          | --fold-change-column
          gene,logFC,FDR/A,1,0.01/B,high,0.01          | line 3: the fold change "high"
          gene,logFC,FDR/A,1,0.01/B,1                  | line 3: "B, 1" has 2 cells
          gene,logFC,FDR/A,0.01,2.5                    | line 2: the p-value "2.5"
          !gaf-version: 2.2/UniProtKB,P1,JAK1          | line 2
          """)
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void keepsOnlyOptionsThatDifferAndRefusesBadOnes() {
    assertThat(options("--max-p", "5e-2", "--min-fold-change", "0.0").flags()).isEmpty();
    assertThat(options("--max-p", "0.010").flags()).isEqualTo(Map.of("--max-p", "0.01"));
    assertThatThrownBy(() -> options("--max-p", "5")).hasMessageContaining("--max-p must be");
    assertThatThrownBy(() -> options("--weight-by", "t")).hasMessageContaining("fold-change, p");
  }

  @ParameterizedTest
  @CsvSource({
    "deseq2.csv, deseq2, 1999, 501, 83",
    "edger.csv, edger, 1999, 0, 156",
    "limma-geo2r.tsv, limma, 1679, 0, 1739"
  })
  void countsRealResults(String file, String format, int names, int missing, int significant) {
    ExpressionTable table = ExpressionTable.read(shared(file), LabelOptions.DEFAULT);

    assertThat(table.layout().format()).isEqualTo(format);
    assertThat(table.layout().rows()).isEqualTo(1999);
    assertThat(table.rows().stream().map(Gene::name).distinct()).hasSize(names);
    assertThat(table.rows().stream().filter(row -> Double.isNaN(row.adjustedP()))).hasSize(missing);
    assertThat(LabelReader.read(shared(file)).entries()).hasSize(significant);
  }

  @ParameterizedTest
  @CsvSource({
    "hallmark.gmt, 50, 4384, 50, 7322",
    "goa-yeast-2.1.gaf, 587, 81, 90, 196",
    "goa-human-2.2.gaf.gz, 4959, 795, 1027, 2848"
  })
  void countsRealSets(String file, int rows, int genes, int sets, int pairs) {
    LabelFile labels = LabelReader.read(shared(file));

    assertThat(labels.layout().rows()).isEqualTo(rows);
    assertThat(labels.names()).hasSize(genes);
    assertThat(labels.entries()).hasSize(pairs);
    assertThat(GeneSetReader.read(shared(file)).sets().size()).isEqualTo(sets);
  }

  @Test
  void countsTheRealProteinsOfString() {
    NameMap names = NameMap.read(shared("string-protein-info.txt"));

    assertThat(names.known().stream().map(names::translate).distinct()).hasSize(999);
    assertThat(names.translate("511145.b0002")).isEqualTo("thrA");
  }

  private static Location shared(String file) {
    return Location.of(Shared.file("formats/" + file));
  }

  private GeneSets sets(String text) throws IOException {
    return GeneSetReader.read(Location.of(Files.writeString(folder.resolve("sets"), text))).sets();
  }

  private static List<String> labels(String text, String... flags) {
    return read(text, flags).entries().stream()
        .map(entry -> entry.vertex() + " " + entry.label() + " " + entry.weight())
        .toList();
  }

  private static LabelFile read(String text, String... flags) {
    return LabelReader.read(InputFile.of("hits.txt", text.getBytes(UTF_8)), options(flags));
  }

  private static LabelOptions options(String... flags) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < flags.length; i += 2) {
      values.put(flags[i], flags[i + 1]);
    }
    return LabelOptions.ofFlags(values);
  }
}
