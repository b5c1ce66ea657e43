package dev.espalier.read.networks;

import static dev.espalier.read.networks.Downloads.mitab;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.espalier.base.InputException;
import dev.espalier.read.Texts;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.names.NameMapChoice;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DatabaseEdgesTest {
  private static final NetworkOptions DIRECTED = NetworkOptions.DEFAULT.withDirected(true);

  static Stream<Arguments> downloads() {
    return Stream.of(
        arguments(
            Downloads.STRING_LINKS,
            "string-links-detailed",
            "9606.P1-9606.P2 0.7, 9606.P2-9606.P3 0.15"),
        arguments("protein1,protein2,combined_score\nA,B,0.9", "string-links", "A-B 0.9"),
        arguments(Downloads.STRING_WEB, "string-web", "A-B 0.7, B-C 1.0"),
        arguments(Downloads.BIOGRID, "biogrid-tab3", "A-B 1.0, A-D 1.0, B-C 1.0, C-nef 1.0"),
        arguments(Downloads.HIPPIE, "hippie", "A_HUMAN-B_HUMAN 0.76"),
        arguments(Downloads.HURI, "huri", "ENSG1-ENSG2 1.0, ENSG2-ENSG3 1.0"),
        arguments(Downloads.BIOPLEX, "bioplex", "A-B 0.75"),
        arguments(
            "Gene A,Gene B,Symbol A,Symbol B,p(Wrong),p(No Interaction),p(Interaction)\n"
                + "1,2,A,B,0,0.2,0.8",
            "bioplex",
            "A-B 0.8"),
        arguments(
            Downloads.OMNIPATH,
            "omnipath",
            "A>B 1.0 activation, A_B>D 1.0 directed, B>C 1.0 activation, B>C 1.0 inhibition,"
                + " C-D 1.0 undirected"),
        arguments(
            Downloads.SIGNOR,
            "signor",
            "A>B 0.9 activation, B>B/C 0.5 directed, the drug>A 0.8 inhibition"),
        arguments(Downloads.SIGNOR_SERVICE, "signor", "A>B 0.9 activation, D>A 0.8 inhibition"),
        arguments(
            "A title" + "\t".repeat(28) + "\n" + Downloads.SIGNOR_SERVICE,
            "signor",
            "A>B 0.9 activation, D>A 0.8 inhibition"),
        arguments(
            "Confidence Value\tAliases Interactor B\tAliases Interactor A\tAlt IDs Interactor A\t"
                + "ID Interactor B\tID Interactor A\n0.7\t-\t-\t-\tx:B\tx:A",
            "mitab-2.5",
            "A-B 0.7"),
        arguments(Downloads.HIPPIE_MITAB, "mitab-2.5", "A-B 0.76, A-C_HUMAN 0.5"),
        arguments(
            mitab(46, "15=SIGNOR-miscore:0.4", "46=psi-mi:\"MI:2240\"(down regulates)"),
            "mitab-2.8",
            "P1>P2 0.4 inhibition"),
        arguments(
            mitab(46, "46=psi-mi:\"MI:2236\"|psi-mi:\"MI:2244\""),
            "mitab-2.8",
            "P1>P2 1.0 activation, P1>P2 1.0 inhibition"),
        arguments(Downloads.MITAB, "mitab-2.8", "A-P2 1.0 undirected, P3>P2 1.0 inhibition"),
        arguments(mitab(15, "15=author-score:high|intact-miscore:0.56"), "mitab-2.5", "P1-P2 0.56"),
        arguments(
            mitab(36, "3=uniprotkb:\"l(2)gl\"(gene name)", "6=uniprotkb:su(Hw)(gene name)"),
            "mitab-2.6",
            "l(2)gl-su(Hw) 1.0"),
        arguments(
            mitab(42, "2=chebi:\"CHEBI:1\"(ATP)", "3=biogrid:7|entrez gene/locuslink:A"),
            "mitab-2.7",
            "A-CHEBI:1 1.0"),
        arguments("# protein1 protein2 combined_score >= 400\nA B 900", "plain", "A>B 900.0"),
        arguments(
            "Negative\tAlias(es) interactor B\tAlias(es) interactor A\tID(s) interactor B\tID(s) interactor A\n"
                + "false\tx:B(gene name)\t-\tx:P2\tx:P1\ntrue\t-\t-\tx:P2\tx:P3",
            "mitab-2.5",
            "B-P1 1.0"),
        arguments(
            mitab(15, "1=x:Q", "7=-", "10=-") + mitab(15), "mitab-2.5", "P1-P2 1.0, P2-Q 1.0"),
        arguments("A_HUMAN\t1\tB_HUMAN\t2\t0.5", "hippie", "A_HUMAN-B_HUMAN 0.5"),
        arguments("ENSG1\tENSG2", "plain", "ENSG1>ENSG2 1.0"));
  }

  @ParameterizedTest
  @MethodSource("downloads")
  void readsEachFormatByItsContent(String text, String format, String edges) {
    NetworkFile file = Texts.network(text, DIRECTED);

    assertThat(file.files().get(0).layout().format()).isEqualTo(format);
    assertThat(String.join(", ", Texts.arcs(file))).isEqualTo(edges);
  }

  @Test
  void readsDownloadsAsPeopleSaveThem() {
    for (String text : Downloads.ALL) {
      List<String> clean = Texts.arcs(Texts.network(text, DIRECTED));
      String titled = text.equals(Downloads.SIF) ? text : "My export\n\n" + text;
      for (byte[] saved :
          List.of(
              text.replace("\n", "\r\n").getBytes(UTF_16),
              ("\ufeff# A remark\n" + text + "\n\n" + text).getBytes(UTF_8),
              titled.getBytes(UTF_8))) {
        assertThat(Texts.arcs(Texts.network("net", saved, DIRECTED))).as(text).isEqualTo(clean);
      }
    }
  }

  @Test
  void saysWhatBecameOfScoresAndDirections() {
    assertThat(Texts.network(Downloads.STRING_LINKS, DIRECTED).summary())
        .contains("2 undirected edges", "1 repeated edge.", "0 to 1000 became weights of 0 to 1");
    assertThat(Texts.network(Downloads.STRING_WEB, DIRECTED).summary()).doesNotContain("1000");
    assertThat(Texts.network(Downloads.OMNIPATH, DIRECTED).summary())
        .startsWith("5 vertices, 3 directed edges and 1 undirected edge (5 counting each type).");
    assertThat(Texts.network(Downloads.OMNIPATH, NetworkOptions.DEFAULT).summary())
        .contains("4 undirected edges", "only with --directed");
  }

  @Test
  void dropsRowsThatDenyOrLackAPair() {
    NetworkFile file =
        Texts.network(
            mitab(42, "36=false") + mitab(42, "1=x:P3", "36=true") + mitab(42, "2=-"), DIRECTED);

    assertThat(Texts.arcs(file)).containsExactly("P1-P2 1.0");
    assertThat(file.summary()).contains("Dropped 1 denied row and 1 nameless row.");
  }

  @Test
  void namesTheFlagThatDropsDoubtfulRows() {
    String mitab =
        mitab(42)
            + mitab(42, "1=x:G", "12=psi-mi:\"MI:0208\"(genetic interaction)")
            + mitab(42, "1=x:V", "10=taxid:11676(hiv)")
            + mitab(42, "1=x:M", "10=taxid:-2", "21=psi-mi:\"MI:0328\"(small molecule)");
    for (String text : List.of(Downloads.BIOGRID, mitab)) {
      assertThat(Texts.network(text, NetworkOptions.DEFAULT).warnings())
          .singleElement()
          .asString()
          .contains(
              "1 genetic row, 1 cross-species row and 1 non-protein row",
              "--drop genetic,cross-species,non-protein");
      assertThat(dropping(text, RowKind.GENETIC).network().edgeCount()).isEqualTo(3);
      NetworkFile rest = dropping(text, RowKind.values());
      assertThat(rest.network().edgeCount()).isEqualTo(1);
      assertThat(rest.warnings()).noneMatch(warning -> warning.contains("--drop"));
    }
    assertThat(dropping(Downloads.SIGNOR, RowKind.NON_PROTEIN).network().names()).hasSize(2);
    assertThat(dropping(Downloads.SIGNOR, RowKind.COMPLEX).network().names()).hasSize(3);
    assertThat(dropping(Downloads.OMNIPATH, RowKind.COMPLEX).network().names()).hasSize(4);
  }

  @Test
  void letsFlagsOverride() {
    assertThat(choosing(Downloads.STRING_LINKS, "", "", "Experimental", ""))
        .containsExactly("9606.P1-9606.P2 0.0", "9606.P2-9606.P3 0.001");
    assertThat(choosing(Downloads.HIPPIE, "2", "4", "none", ""))
        .containsExactly("1-2 1.0", "2-3 1.0");
    assertThat(choosing(Downloads.BIOGRID, "", "", "", "Experimental System Type"))
        .contains("B-C 1.0 genetic");
    assertThat(choosing(Downloads.SIGNOR, "", "", "", "none")).contains("A>B 0.9");
    assertThat(choosing("x,y,z,w\nA,B,C,2", "z", "1", "w", "")).containsExactly("C>A 2.0");
    assertThat(choosing("A,B,2,x", "", "", "none", "none")).containsExactly("A>B 1.0");
    assertThat(as(NetworkFormat.PLAIN, "protein1 protein2 weight combined_score\nA B 900 1"))
        .containsExactly("A>B 900.0");
    assertThat(as(NetworkFormat.HURI, "ENSG1\tENSG2")).containsExactly("ENSG1-ENSG2 1.0");
    assertThatThrownBy(() -> choosing(Downloads.STRING_LINKS, "", "", "experimentl", ""))
        .hasMessageContainingAll("no column \"experimentl\"", "Did you mean 'experimental'");
    assertThatThrownBy(() -> as(NetworkFormat.SIGNOR, Downloads.HURI))
        .hasMessageContainingAll("line 1", "no column ENTITYA");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(
            Downloads.STRING_LINKS + "A B 0 0 high\n".repeat(2), "line 5: the weight \"high\""),
        arguments(
            Downloads.STRING_LINKS + "A B 0 0 0.9\n".repeat(2), "line 5: \"0.9\" in column 5"),
        arguments(Downloads.STRING_LINKS + "A B 0 0 1001\n".repeat(2), "from 0 to 1000"),
        arguments(Downloads.STRING_LINKS + "A B 0", "line 5: \"A, B, 0\" has 3 cells"),
        arguments(Downloads.STRING_LINKS + "A B 0 0 1 2", "line 5"),
        arguments(Downloads.STRING_LINKS + "A #N/A 0 0 400\n".repeat(2), "failed formula"),
        arguments("protein1 protein2 combined_score\n", "is empty"),
        arguments(Downloads.BIOGRID + "6\tA\tE\tTwo-hy", "line 7"),
        arguments(
            Downloads.OMNIPATH + "P1\tP2\tA\tB\tmaybe\t0\t0\n".repeat(2), "neither true nor false"),
        arguments(mitab(42) + mitab(20), "line 2"),
        arguments(mitab(15).repeat(60) + mitab(16).repeat(2), "line 61"),
        arguments(mitab(15, "15=intact-miscore:high"), "no MIscore"),
        arguments(mitab(15, "15=about 0.5"), "line 1: the weight \"about 0.5\""),
        arguments(mitab(36, "36=true"), "no edge left after dropping 1 denied row"),
        arguments("#string_protein_id\tpreferred_name\tprotein_size\n1.a\tA\t9", "--map"),
        arguments("<?xml version=\"1.0\"?>\n<sbml/>", "not GraphML"),
        arguments("<html><body>502</body></html>", "web page"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> Texts.network(text, DIRECTED))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("net.txt")
        .hasMessageContaining(cause);
  }

  @Test
  void leavesOutAnUnusableRowUnlessItIsTheCutOffEnd() {
    for (String row : List.of("A B 0 0 high\n", "A B 0\n", "A #N/A 0 0 400\n")) {
      NetworkFile file =
          Texts.network(Downloads.STRING_LINKS + row + "C D 0 0 500\n", NetworkOptions.DEFAULT);

      assertThat(Texts.arcs(file)).contains("C-D 0.5").hasSize(3);
      assertThat(file.dropped().count("unusable rows")).isEqualTo(1);
      assertThat(file.warnings()).singleElement().asString().contains("line 5", "left out");
    }
  }

  /** -Despalier.fuzz=N gives a longer run. */
  @Test
  void answersAnyDamageWithANetworkOrAMessage() {
    int cases = Integer.getInteger("espalier.fuzz", 3000);
    Random random = new Random(5);
    NetworkFormat[] formats = NetworkFormat.values();
    int networks = 0;
    for (int i = 0; i < cases; i++) {
      String text = damaged(Downloads.ALL.get(i % Downloads.ALL.size()), random);
      NetworkFormat format = formats[random.nextInt(4) == 0 ? random.nextInt(formats.length) : 0];
      try {
        networks += Math.min(1, as(format, text).size());
      } catch (InputException e) {
        assertThat(e).as(text).hasMessageStartingWith("net.txt");
      }
    }
    assertThat(networks).isBetween(cases / 10, cases - cases / 10);
  }

  private static String damaged(String clean, Random random) {
    String marks = "\t\n\"|():-#,; \\é<{0";
    StringBuilder text = new StringBuilder(clean);
    for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, at + 1 + random.nextInt(30));
        default -> text.insert(at, marks.charAt(random.nextInt(marks.length())));
      }
    }
    return text.toString();
  }

  private static List<String> as(NetworkFormat format, String text) {
    return Texts.arcs(Texts.network(text, DIRECTED.withFormat(format)));
  }

  private static List<String> choosing(
      String text, String source, String target, String weight, String type) {
    NetworkColumns columns = new NetworkColumns(source, target, weight, type);
    return Texts.arcs(Texts.network(text, options(columns, NetworkFilter.NONE)));
  }

  private static NetworkFile dropping(String text, RowKind... kinds) {
    NetworkFilter none = NetworkFilter.NONE;
    NetworkFilter filter =
        new NetworkFilter(none.minWeight(), none.maxDegree(), Set.of(kinds), GivenNames.NONE);
    return Texts.network(text, options(NetworkColumns.DEFAULT, filter));
  }

  private static NetworkOptions options(NetworkColumns columns, NetworkFilter filter) {
    return new NetworkOptions(true, NetworkFormat.AUTO, "", columns, filter, NameMapChoice.NONE);
  }
}
