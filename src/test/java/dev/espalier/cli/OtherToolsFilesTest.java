package dev.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps, orthologs and costs on the command line. In the files, a backslash ends a line. */
class OtherToolsFilesTest {
  @TempDir Path folder;
  private int files;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          11 12       ! #tax_id\tGeneID\tSymbol\tSynonyms\\7227\t11\tA\tx|y\\7227\t12\tB\tz
          y z         ! #tax_id\tGeneID\tSymbol\tSynonyms\\7227\t11\tA\tx|y\\7227\t12\tB\tz
          11 12       ! #Format: tax_id GeneID Symbol (with tabs)\\7227\t11\tA\t-\\7227\t12\tB\t-
          11 12       ! # from GeneID to Symbol\\11\tA\\12\tB
          E4 E5       ! Gene stable ID\tGene name\\E1\t\\E2\t\\E3\t\\E0\t\\E4\tA\\E5\tB
          M1 M2       ! Gene stable ID,Gene name,Rat gene stable ID,Rat gene name\\F1,a,M1,A\\F2,b,M2,B
          701 702     ! Gene stable ID,Gene name,NCBI gene ID\\E1,A,701\\E2,B,702
          P2 P3       ! P1;P2\tA\\P3\tB /// B2
          P1 P2       ! Entry\tLength\tGene Names\\P1\t393\tA ALIAS\\P2\t491\tB
          P1 P2       ! P1\tUniProtKB-ID\tA_HUMAN\\P1\tGene_Name\tA\\P2\tGene_Name\tB
          """)
  void translatesByTheColumnsThatFit(String network, String map) throws IOException {
    assertThat(search(network, "--map", file(map)).assertDone().out()).contains("\tA(B)\n");
  }

  @Test
  void keepsANameWithASemicolonWhole() throws IOException {
    assertThat(search("1 2", "--map", file("1\tPIP1;2\\2\tTIP2;1")).out())
        .contains("PIP1;2(TIP2;1)");
  }

  @Test
  void refusesToTranslateToMeasurementsWithAdviceThatWorks() throws IOException {
    Path map = file("P1,0.5,A\\P2,0.7,B");

    search("P1 P2", "--map", map).assertRefused("measurements", "--map-from 1 --map-to 3");
    assertThat(search("P1 P2", "--map", map, "--map-from", 1, "--map-to", 3).out())
        .contains("A(B)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Orthogroup\tfly\tworm\\OG1\ta\tx\\OG2\tb\ty\\OG3\tc\ta\\OG4\td\tb
          Orthogroup\tfly\tworm\\OG1\ta\tx\\OG1\tb\ty\\OG1\tc\ta
          Gene stable ID,Gene name,Rat gene stable ID,Rat gene name\\F1,a,R1,x\\F2,b,R2,y\\F3,c,,
          worm gene,fly gene\\x,a\\y,b
          a\tx\\b\ty
          c\t*\t-1\t-1\t-1\t-1\t-1\t-1\t-1\t-1\t-1\t-1\\a\tx\t90\t9\t0\t0\t1\t9\t1\t9\t1e-30\t99\\b\ty\t90\t9\t0\t0\t1\t9\t1\t9\t0\t99
          """)
  void comparesOnlyTheQuerysSpeciesWithTheNetworks(String table) throws IOException {
    Invocation run = align("a b", "x y 0.1\\a b 0.9\\y z 0.9", table, "-k", 5).assertDone();

    assertThat(run.out().lines().skip(1)).singleElement().asString().endsWith("a=x;b=y");
  }

  @Test
  void asksForTheSpeciesIfTheNamesDoNotTell() throws IOException {
    String table = "Orthogroup\tfly\tworm\tyeast\\OG1\ta\tb\t\\OG2\tb\ta\t";

    align("a b", "a b", table).assertRefused("--query-species fly --network-species worm");
    assertThat(
            align("a b", "a b", table, "--query-species", "fly", "--network-species", "worm").out())
        .contains("a=b;b=a");
    align("a b", "a b", "query,target,score\\a,a,1", "--query-species", "fly")
        .assertRefused("--query-species");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          query,target,score\\1,1,50\\2,2,50
          gene,group\\1,K1\\2,K2
          """)
  void translatesEachSpeciesByItsOwnMap(String table) throws IOException {
    Invocation run =
        align("1 2", "1 2", table, "--source-map", file("1 a\\2 b"), "--map", file("1 x\\2 y"));

    assertThat(run.assertDone().out()).contains("a=x;b=y");
  }

  @Test
  void keepsTheCheapestCopyOfAnEdgeWhenCostsCount() throws IOException {
    String network = "from,to,cost\\A,B,0.25\\B,A,0.75\\B,C,0.5";
    Path out = folder.resolve("out");

    Invocation cheapest =
        search(network, "--weight-column", "cost", "--edge-factor", -1, "--out", out);
    assertThat(Files.readString(out.resolve("results.tsv"))).contains("-0.250000\t2\tA(B)");
    assertThat(cheapest.err()).doesNotContain("warning");
    assertThat(Files.readString(out.resolve("run.json"))).contains("lightest");
    assertThat(search(network, "--weight-column", "cost").err()).contains("--edge-factor -1");
    assertThat(
            search(network, "--weight-column", 3, "--edge-factor", -1, "--repeats", "heaviest")
                .out())
        .contains("B(C)");
  }

  @Test
  void readsItsOwnTablesBackWithEveryName() throws IOException {
    Path out = folder.resolve("out");
    Path network = file("from,to\\\"\"\"open\",=1+1\\=1+1,\"#7\"\\\"#7\",\"'=x\"");
    Object[] path = {"--grammar", "path", "-m", 4, "--min-size", 4};
    run(path, "search", "--network", network, "--out", out).assertDone();
    Invocation again = run(path, "search", "--network", out.resolve("edges.tsv")).assertDone();

    assertThat(again.out())
        .isEqualTo(Files.readString(out.resolve("results.tsv")))
        .contains("'=1+1'");
    assertThat(Files.readAllLines(out.resolve("genes.tsv")))
        .map(line -> line.split("\t", -1)[0])
        .contains("\"\"\"open\"", "'=1+1", "\"#7\"", "\"'=x\"");
  }

  @Test
  void guardsFormulasInLabelsAndReadsThemBack() throws IOException {
    String labels =
        Invocation.of("labels", "time-course", file("gene,1h,2h\\=1+1,2,2\\B,0,3")).out();

    assertThat(labels).contains("\n'=1+1\tt1");
    assertThat(search("=1+1 B", "--labels", file(labels)).err()).doesNotContain("warning");
  }

  @Test
  void tellsHowToGetTheScoresOfRtgnetForACurriedGrammar() throws IOException {
    Path grammar = file("S -> P@C,1\\P -> a,0\\C -> a,0");
    Object[] inputs = {"--network", file("A B"), "--labels", file("A a\\B a"), "-m", 2};

    assertThat(run(inputs, "search", "--grammar", grammar).err())
        .contains("--rule-factor 0", "--edge-factor 0", "--distinct trees");
    assertThat(run(inputs, "search", "--grammar", "path").err()).doesNotContain("RTGnet");
  }

  @Test
  void inspectTellsEdgesFromLabelsAndNamesOmnipathsColumns() throws IOException {
    Path sif =
        file(
            "PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tPATHWAY_NAMES\\A\tneighbor-of\tB\tP\\\\PARTICIPANT\tPARTICIPANT_TYPE\tX\tY\tZ\\A\tProtein\tA1\tA2\tA3");
    Path omnipath = file("source,target,is_directed,is_stimulation,is_inhibition\\A,B,1,1,0");

    assertThat(Invocation.of("inspect", sif).out()).contains("format\tsif", "edges\t1");
    assertThat(Invocation.of("inspect", omnipath).out()).contains("is_stimulation");
  }

  private Invocation search(String network, Object... more) throws IOException {
    return run(
        more,
        "search",
        "--network",
        file(network),
        "--grammar",
        "path",
        "-m",
        2,
        "--min-size",
        2,
        "-k",
        1);
  }

  private Invocation align(String query, String network, String table, Object... more)
      throws IOException {
    return run(
        more,
        "align",
        "--query",
        file(query),
        "--network",
        file(network),
        "--similarity",
        file(table),
        "--insertions",
        0,
        "--deletions",
        0);
  }

  private static Invocation run(Object[] last, Object... first) {
    List<Object> args = new ArrayList<>(List.of(first));
    args.addAll(List.of(last));
    return Invocation.of(args.toArray());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("file" + files++), text.replace('\\', '\n') + "\n");
  }
}
