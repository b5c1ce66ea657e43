package dev.espalier.read.labels;

import static dev.espalier.read.labels.LabelTexts.entries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.espalier.base.InputException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables that other tools write. In the texts, a tilde ends a line and > stands for a tab. */
class LabelEvidenceTest {
  private static final List<String> GENES =
      List.of(
          "JAK1", "JAK2", "TYK2", "IRF3", "IRF9", "MX1", "OAS1", "EGFR", "wg", "hh", "dpp", "en");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      JAK1>0.25~MX1>3.5 ! ! JAK1::0.25 MX1::3.5
      JAK1>1~MX1>3 ! --vertex-weight-column 2 ! JAK1::1 MX1::3
      JAK1>0.25~MX1>3.5 ! --label-column none ! JAK1:hits:0.25 MX1:hits:3.5
      JAK1>1~MX1>3 ! ! JAK1:1 MX1:3
      JAK1>0.5~MX1>about 2~OAS1>1.5 ! ! JAK1::0.5 OAS1::1.5
      JAK1>0.5>early~MX1>2>late ! ! JAK1:early:0.5 MX1:late:2
      Feature>rank~JAK1>-0.75~MX1>6.5 ! ! JAK1::-0.75 MX1::6.5
      ,x~JAK1,-0.75~MX1,Inf~OAS1,2 ! ! JAK1::-0.75 MX1::2 OAS1::2
      NODEID>prize>sources>targets>active~JAK1>1.5>True>>True~MX1>2>>True ! ! JAK1::1.5 MX1::2
      Protein IDs>Gene names>Score>Reverse>id~P1;P2>JAK1;JAK2>8.5>>0~P3>>2.5>>1~P4>MX1>1>+>2 ! ! JAK1::8.5 JAK2::8.5
      Protein IDs>Gene names>Score>id~P1>JAK1>8.5>0~P3>>2.5>1~P4>MX1>1>2 ! --label-column none ! JAK1:hits:8.5 MX1:hits:1
      gene,kinase,induced~JAK1,1,0~MX1,0,1~JAK2,1,1 ! ! JAK1:kinase MX1:induced JAK2:kinase JAK2:induced
      gene_id,symbol,description~ENSG01,JAK1,a kinase~ENSG02,MX1,a GTPase ! ! JAK1:hits MX1:hits
      """)
  void readsScores(String text, @Nullable String flags, String expected) {
    assertRead(text, flags, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      symbol,pvalue~JAK1,0.3~MX1,1e-4 ! ! MX1:significant:4
      symbol,pvalue~JAK1,0.3~MX1,1e-4 ! --p-column pvalue --weight-by p --list-label hit ! MX1:hit:4
      GENE CHR START STOP NSNPS N ZSTAT P~JAK1 1 10 90 4 500 0.2 0.4~MX1 21 30 70 6 500 3.1 1e-3 ! ! MX1:significant:3
      gene,label,pvalue~JAK1,t1,0.3~MX1,t2,1e-4 ! --weight-by p ! MX1:t2:4
      gene,-log10(p)~JAK1,0.5~MX1,7 ! ! MX1:significant:7
      gene,IFN.log2FoldChange,IFN.lfcSE,IFN.padj~JAK1,-1,0.1,0.01~MX1,2,0.1,0.5 ! ! JAK1:down:1
      ,p_val,avg_logFC,pct.1,p_val_adj~JAK1,1e-5,0.5,0.9,0.01 ! ! JAK1:up:0.5
      names,scores,logfoldchanges,pvals,pvals_adj~MX1,8.5,3,1e-8,1e-6~JAK1,2.2,1,0.02,0.4 ! ! MX1:up:3
      gene,FoldChange,FDR~MX1,8,0.01~JAK1,0.5,0.01 ! ! MX1:up:3 JAK1:down:1
      gene,FoldChange,FDR~MX1,8,0.01~JAK1,0.5,0.01 ! --fold-change-column FoldChange ! MX1:up:3 JAK1:down:1
      gene,logFC~MX1,2.5~JAK1,-1.5~OAS1,0.1 ! --min-fold-change 1 ! MX1:up:2.5 JAK1:down:1.5
      gene,logFC,t,FDR~MX1,2.5,9.5,0.01 ! --vertex-weight-column t ! MX1:up:9.5
      gene,logFC,FDR~MX1,2.5,0.01~JAK1,high,0.01~OAS1,1,0.01 ! ! MX1:up:2.5 OAS1:up:1
      id>neg|p-value>neg|fdr>neg|lfc>pos|p-value>pos|fdr>pos|lfc~JAK1>1e-5>0.01>-2>1>1>-2~MX1>1>1>3>1e-4>0.02>3 ! ! JAK1:down:2 MX1:up:3
      """)
  void readsTests(String text, @Nullable String flags, String expected) {
    assertRead(text, flags, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      ,p_val,avg_log2FC,p_val_adj,cluster,gene~MX1,1e-8,2,1e-5,0,MX1~MX1.1,1e-8,-1,1e-5,1,MX1~JAK1,0.1,1,0.9,1,JAK1
      group,names,logfoldchanges,pvals,pvals_adj~0,MX1,2,1e-8,1e-5~1,MX1,-1,1e-8,1e-5~1,JAK1,1,0.1,0.9
      gene,group,logFC,padj~MX1,0,2,1e-5~JAK1,0,1,0.9~MX1,1,-1,1e-5~JAK1,1,1,0.9
      0_names,0_logfoldchanges,0_pvals_adj,1_names,1_logfoldchanges,1_pvals_adj~MX1,2,1e-5,JAK1,1,0.9~JAK1,1,0.9,MX1,-1,1e-5
      ,0_n,0_l,0_p,1_n,1_l,1_p~0,MX1,2,1e-5,JAK1,1,0.9~1,JAK1,1,0.9,MX1,-1,1e-5
      gene,logFC.0,FDR.0,logFC.1,FDR.1~MX1,2,1e-5,-1,1e-5~JAK1,1,0.9,1,0.9
      """)
  void keepsContrastsApartAndChoosesOne(String text) {
    assertRead(text, null, "MX1:0:2 MX1:1_down:1");
    assertRead(text, "--contrast 1", "MX1:down:1");
    assertAdvises(text, "--contrast 7", "MX1:up:2", "MX1:down:1");
  }

  @Test
  void capsAnInfiniteFoldChange() {
    String text =
        "test_id>gene>sample_1>sample_2>log2(fold_change)>test_stat>p_value>q_value"
            + "~X1>MX1,OAS1>a>b>3>2.5>0.01>0.02~X2>JAK1>a>b>-inf>-nan>0.001>0.01~X3>->a>b>1>1>0.01>0.02";

    assertRead(text, null, "MX1:up:3 OAS1:up:3 JAK1:down:3");
    assertRead(text, "--weight-by p", "MX1:up:2 OAS1:up:2 JAK1:down:3");
    assertRead(text + "~X1>MX1>a>c>1>2.5>0.01>0.02", "--contrast a_vs_c", "MX1:up:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      flu>measles~JAK1>MX1~TYK2>OAS1 ! ! JAK1:flu TYK2:flu MX1:measles OAS1:measles
      flu>polio>HIV~JAK1>MX1>IRF3~>OAS1>NA ! ! JAK1:flu MX1:polio OAS1:polio IRF3:HIV
      flu>polio~na>na~JAK1>MX1~TYK2>OAS1 ! ! JAK1:flu TYK2:flu MX1:polio OAS1:polio
      kinases>JAK1>JAK2>TYK2~targets>MX1>OAS1>IRF9>IRF3 ! ! JAK1:kinases JAK2:kinases TYK2:kinases MX1:targets OAS1:targets IRF9:targets IRF3:targets
      kinases>JAK1>JAK2~targets>MX1>OAS1 ! ! JAK1:kinases JAK2:kinases MX1:targets OAS1:targets
      kinases>WP101>JAK1>JAK2~targets>WP102>MX1>OAS1>IRF9 ! ! JAK1:kinases JAK2:kinases MX1:targets OAS1:targets IRF9:targets
      JAK1, JAK2, TYK2, MX1 ! ! JAK1:hits JAK2:hits TYK2:hits MX1:hits
      JAK1>GO:0000011;GO:0000012~MX1>GO:0000013 ! ! JAK1:GO:0000011 JAK1:GO:0000012 MX1:GO:0000013
      JAK1>kinase|early~MX1>early ! ! JAK1:kinase JAK1:early MX1:early
      JAK1>T;1~PIP2;1>late ! ! JAK1:T;1 PIP2;1:late
      pathway>genes~early>JAK1,TYK2~late>MX1 ! ! JAK1:early TYK2:early MX1:late
      """)
  void readsListsAndSets(String text, @Nullable String flags, String expected) {
    assertRead(text, flags, expected);
    assertThat(entries(LabelFile.of(texts(GENES).readSets("hits.txt", lines(text)))))
        .containsExactlyInAnyOrder(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      JAK1, MX1 ! JAK1:hits MX1:hits
      early>wg~early>hh~late>dpp ! wg:early hh:early dpp:late
      HIV>HCV~wg>dpp~hh>en ! wg:HIV hh:HIV dpp:HCV en:HCV
      wing>wg>hh>dpp~eye>en>hh ! wg:wing hh:wing dpp:wing en:eye hh:eye
      ,symbol,logFC,FDR~wg,FBgn01,1,0.01~hh,FBgn02,2,0.01 ! wg:up:1 hh:up:2
      """)
  void letsTheNetworkDecide(String text, String expected) {
    assertThat(entries(texts(GENES).read("hits.txt", lines(text))))
        .containsExactly(expected.split(" "));
  }

  @Test
  void takesNoClusterOrRowNumberForAnEntrezGene() {
    LabelTexts entrez = texts(List.of("1", "2", "3"));

    for (String text :
        List.of(
            "group,names,logfoldchanges,pvals_adj~1,MX1,2,0.01~2,JAK1,1,0.01",
            "MX1>1~JAK1>2",
            "id,Gene names,Score~1,MX1,2.5~2,JAK1,1~3,OAS1,1")) {
      assertThatThrownBy(() -> entrez.read("hits.txt", lines(text)))
          .hasMessageContainingAll("No name in", "MX1, JAK1");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      gene,mean,spread~JAK1,1.5,0.25 ! JAK1::1.5 ! JAK1::0.25
      JAK1,1.5,0.25 ! JAK1::1.5 ! JAK1::0.25
      gene,kind of cell,tissue~JAK1,T,blood~MX1,T,blood ! JAK1:T MX1:T ! JAK1:blood MX1:blood
      gene,logFC.a,logFC.b,FDR~JAK1,1,-2,0.01 ! JAK1:up:1 ! JAK1:down:2
      gene,logFC,FDR a,FDR b~JAK1,1,0.5,0.01~MX1,2,0.01,0.5 ! MX1:up:2 ! JAK1:up:1
      """)
  void refusesSeveralReadingsWithFlagsThatWork(String text, String first, String second) {
    assertAdvises(text, null, first, second);
  }

  @Test
  void asksWhatWholeNumbersAre() {
    assertAdvises(
        "gene,k~JAK1,4~MX1,7", null, "JAK1:4 MX1:7", "JAK1::4 MX1::7", "JAK1:hits MX1:hits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      gene,label~JAK1,t1 ! --weight-by p
      gene,label~JAK1,t1 ! --p-column P
      gene,label~JAK1,t1 ! --min-fold-change 2
      gene,label~JAK1,t1 ! --list-label hit
      gene,label~JAK1,t1 ! --sheet 2
      gene,logFC,FDR~JAK1,1,0.01 ! --fdr 0.1
      gene,logFC,FDR~JAK1,1,0.01 ! --contrast 0
      JAK1~MX1 ! --vertex-weight-column 2
      S>na>JAK1>MX1>OAS1 ! --label-column 2
      """)
  void refusesAFlagThatNoFileObeys(String text, String flags) {
    assertThatThrownBy(() -> texts(GENES).read("hits.txt", lines(text), words(flags)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(flags + " has no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      gene,label,species~JAK1,t1,human~MX1,t1,mouse ! column 3 (species) is not used
      gene,pvalue,direction~JAK1,0.01,up~MX1,0.01,down ! column 3 (direction) is not used
      gene,label,cluster~JAK1,t1,4~MX1,t1,7 ! column 3 (cluster) is not used
      gene,organ,logFC,FDR~MX1,gut,1,0.01~MX1,lung,2,0.01 ! add --contrast-column organ
      gene,FoldChange,FDR~MX1,0.5,0.01 ! read as ratios
      gene,logFC,FDR~MX1,Inf,0.01~JAK1,2,0.01 ! 1 infinite fold change was capped at a size of 2
      gene,logFC,FDR~MX1,1,0.01~JAK1,2,0.01~OAS1,1 ! 1 of 3 rows cannot be used
      gene,score~MX1,1.5~,2.5 ! 1 of 2 rows name no gene
      0,1~MX1,JAK1~JAK1,MX1 ! all the lists have the same genes
      """)
  void warnsOfWhatWouldChangeTheMeaning(String text, String words) {
    assertThat(texts(GENES).read("hits.txt", lines(text)).warnings())
        .anyMatch(warning -> warning.contains(words));
  }

  @Test
  void takesTheDescriptionsOfGmtForGenesOnlyIfTheyAreVertices() {
    String text = lines("kinases>JAK1>JAK2~targets>MX1>OAS1");

    assertThat(texts(GENES).read("sets.gmt", text).names()).hasSize(4);
    assertThat(texts(GENES).read("sets.gmt", text, "--label-format", "gmt").names()).hasSize(2);
    assertThat(texts(List.of()).read("sets.gmt", text).warnings())
        .singleElement()
        .asString()
        .contains("--label-format sets");
    assertThat(texts(List.of()).read("sets.gmt", text, "--label-format", "sets").names())
        .hasSize(4);
  }

  @Test
  void leavesOutGafRowsWithoutDataOrGene() {
    String row = "DB>P1>%s>enables>%s>REF:1>%s>>F>name>>protein>taxon:9606>20240101>DB>>~";
    LabelFile file =
        texts(GENES)
            .read(
                "go.gaf",
                lines(
                    "!gaf-version: 2.2~"
                        + row.formatted("JAK1", "GO:0004713", "IDA")
                        + row.formatted("", "GO:0004713", "IEA")
                        + row.formatted("MX1", "GO:0003674", "ND")));

    assertThat(entries(file)).containsExactly("JAK1:GO:0004713");
    assertThat(String.join("\n", file.warnings()))
        .contains("1 of 3 rows name no gene", "1 of 3 rows say that nothing is known");
  }

  /** Beside a network, and without one. */
  private void assertRead(String text, @Nullable String flags, String expected) {
    for (List<String> vertices : List.of(GENES, List.<String>of())) {
      assertThat(entries(texts(vertices).read("hits.txt", lines(text), words(flags))))
          .containsExactly(expected.split(" "));
    }
  }

  private void assertAdvises(String text, @Nullable String flags, String... readings) {
    LabelTexts texts = texts(GENES);
    InputException refusal =
        catchThrowableOfType(
            InputException.class, () -> texts.read("hits.txt", lines(text), words(flags)));

    assertThat(refusal).hasMessageContaining("The first rows are");
    assertThat(
            LabelTexts.offers(refusal).stream()
                .map(
                    offer -> String.join(" ", entries(texts.read("hits.txt", lines(text), offer)))))
        .containsExactly(readings);
  }

  private LabelTexts texts(List<String> vertices) {
    return new LabelTexts(folder, vertices);
  }

  private static String lines(String text) {
    return text.replace('~', '\n').replace('>', '\t');
  }

  private static String[] words(@Nullable String flags) {
    return flags == null ? new String[0] : flags.split(" ");
  }
}
