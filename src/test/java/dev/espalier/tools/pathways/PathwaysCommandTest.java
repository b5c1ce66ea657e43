package dev.espalier.tools.pathways;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.testing.Browser;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import dev.espalier.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathwaysCommandTest {
  private static final String HEADER = "rank\tpathway\tunmapped\tmissing\tsize\tvertices";
  private static final String SAMPLE = "TBK1 = IRF3\nIRF3 - STAT1\nSTAT1 - ISG15\n";

  @TempDir Path folder;

  private Path pathways = Path.of("data-samples/pathways");

  @Test
  void ranksByUnmappedGenesThenMissingPairsThenSize() throws IOException {
    assertThat(query(SAMPLE).assertDone().out().lines())
        .containsExactly(
            HEADER,
            "1\tdna-sensing\t0\t0\t7\tIFNAR1,IFNB1,IRF3,ISG15,JAK1,STAT1,TBK1",
            "2\tdna-sensing\t0\t0\t7\tIFNAR1,IFNB1,IRF3,ISG15,STAT1,TBK1,TYK2",
            "3\tdna-sensing\t0\t0\t7\tIFNAR2,IFNB1,IRF3,ISG15,JAK1,STAT1,TBK1",
            "4\tdna-sensing\t0\t0\t7\tIFNAR2,IFNB1,IRF3,ISG15,STAT1,TBK1,TYK2",
            "5\tamplification\t0\t4\t4\tIRF3,ISG15,STAT1,TBK1",
            "6\trna-sensing\t1\t3\t3\tIRF3,ISG15,TBK1");
    assertThat(query(SAMPLE, "--keep-cycles").out()).contains("1\tamplification\t0\t0\t7\t");
  }

  @Test
  void aDirectRelationNeedsItsEdge() throws IOException {
    Invocation none = query("TBK1 = IFNB1\n").assertDone();
    assertThat(none.out().lines()).containsExactly(HEADER);
    assertThat(none.err()).contains("meet in 3 pathways, but not with all those edges");
    assertThat(query("TBK1 - IFNB1\n").out()).contains("rna-sensing\t0\t0\t3\t");
  }

  @Test
  void aRelationLostToACycleIsExplainedAndCanBeKept() throws IOException {
    useOwn("loop.sif", "S pp A\nA pp B\nB pp C\nC pp A\nC pp T\n");
    Invocation direct = query("C = A\n").assertDone();
    assertThat(direct.out().lines()).containsExactly(HEADER);
    assertThat(direct.err())
        .contains("loop is no result: it lacks C = A only because C -> A was", "--keep-cycles");
    Invocation path = query("C - B\n");
    assertThat(path.out()).contains("1\tloop\t0\t1\t2\tB,C\n");
    assertThat(path.err()).contains("loop lacks C - B only because C -> A was removed");
    assertThat(query("C - B\n", "--keep-cycles").out()).contains("1\tloop\t0\t0\t3\tA,B,C\n");
    assertThat(query("T - S\n").err()).doesNotContain("only because");
  }

  @Test
  void tiesAreAllShownUpToTheCap() throws IOException {
    useOwn("fan.sif", "A pp X Y Z\nX pp B\nY pp B\nZ pp B\n");
    assertThat(query("A - B\n").out()).contains("A,B,X", "A,B,Y", "A,B,Z");
    Invocation capped = query("A - B\n", "--ties", 2);
    assertThat(capped.out().lines()).hasSize(3);
    assertThat(capped.err()).contains("cut off in fan. --ties is 2");
    assertThat(query("A - B\n", "-k", 1).out().lines()).hasSize(2);
  }

  @Test
  void genesAreKnownByIdSymbolAliasOrATable() throws IOException {
    String found = "dna-sensing\t0\t0\t2\tIRF3,TBK1";
    for (String gene : List.of("hsa:29110", "29110", "ncbi-geneid:9641", "tbk1", "IKBKE")) {
      Invocation run = query(gene + " = IRF3\n");
      assertThat(run.out()).as(gene).contains(found);
      assertThat(run.err()).doesNotContain("warning");
    }
    assertThat(query("IKBKE = IRF3\n").err()).contains("The best result has IKBKE in TBK1.");
    Invocation alias = query("NAK = IRF3\n");
    assertThat(alias.out()).contains(found);
    assertThat(alias.err()).contains("Found by an alias", "NAK");
    assertThat(query("Q1 = IRF3\n").err()).contains("No chosen pathway holds Q1", "--map");
    for (String table :
        List.of(
            "hsa:1\tup:Q1\nhsa:29110\tup:Q1\n",
            "protein,length,symbol\nQ1,729,TBK1\n",
            "Q1\tGeneID\t29110\nQ2\tGeneID\t1\n")) {
      Path map = Files.writeString(folder.resolve("map.txt"), table);
      assertThat(query("Q1 = IRF3\n", "--map", map).out()).as(table).contains(found);
    }
  }

  @Test
  void aSymbolIsLearnedFromOtherBoxesAndOutranksAnAlias() throws IOException {
    useOwn(
        "abc04001.xml",
        """
        <pathway org="abc" number="04001">
          <entry id="1" name="abc:1 abc:2" type="gene"><graphics name="ONE, TWO..."/></entry>
          <entry id="2" name="abc:2" type="gene"><graphics name="TWO"/></entry>
          <entry id="3" name="abc:3" type="gene"><graphics name="THREE, TWO"/></entry>
        </pathway>
        """);
    assertThat(query("TWO\n").out()).contains("\t2\tONE,TWO\n");
    assertThat(query("TWO\n", "--kind", "disease,signalling").out()).contains("abc04001");
    assertThat(query("TWO\n", "--kind", "metabolic").err()).contains("no pathway is of that");
    Files.writeString(folder.resolve("genes.tsv"), "gene\tsymbol\nabc:3\tDREI\n");
    assertThat(query("DREI\n").out()).contains("\t1\tTHREE\n");
    Files.writeString(folder.resolve("genes.tsv"), "Some other list\n");
    assertThat(query("THREE\n").assertDone().err()).doesNotContain("warning");
  }

  @Test
  void organismsAreChosenByCodeOrName() throws IOException {
    for (String organism : List.of("hsa", "human", "Homo sapiens")) {
      assertThat(query(SAMPLE, "--organism", organism).out())
          .contains("dna-sensing", "rna-sensing")
          .doesNotContain("amplification");
    }
    query(SAMPLE, "--organism", "yeast").assertRefused("organism yeast", "one of hsa");
  }

  @Test
  void badQueriesAndCallsAreRefused() throws IOException {
    query("X - A\nA = B\nB - C D\nC - a\n")
        .assertRefused("line 4", "A -> B -> C -> A", "line 2: A = B");
    query("A - A\n").assertRefused("A -> A");
    query("A - B\nA pp C\n").assertRefused("line 2", "\"pp\" is neither");
    query("A=B\n").assertRefused("line 1", "spaces or tabs");
    query("A = B - C\n").assertRefused("its own line");
    query("A =\n").assertRefused("no gene follows");
    query("# Only this\n").assertRefused("names no gene");
    query(SAMPLE, "--kind", "nice").assertRefused("--kind nice");
    query(SAMPLE, "--ties", 0).assertRefused("--ties");
    query(SAMPLE, "acyclic", "--pathways", pathways).assertRefused("Put all flags after it");
    Invocation.of("pathways", "--pathways", pathways).assertRefused("--query");
    Invocation.of("pathways", "acyclic").assertRefused("--pathways");
    Invocation.of("pathways", "download", "--organism", "hsa", "--out", folder, "--server", "x")
        .assertRefused("--server");
  }

  @Test
  void aQueryMayHaveTabsCommentsAndTypographersDashes() throws IOException {
    String typed =
        "\ufeff# Note\r\nTBK1\t=\tIRF3\t\r\n\r\nIRF3 \u2013 STAT1 # why\r\nSTAT1  -\tISG15";
    assertThat(query(typed).out()).isEqualTo(query(SAMPLE).out());
  }

  @Test
  void acyclicReportsBothMethods() {
    Invocation run = acyclic("--method", "heuristic");
    assertThat(run.out().lines())
        .containsExactly(
            "pathway\tvertices\tedges\tremoved",
            "amplification\t8\t10\t1",
            "dna-sensing\t13\t16\t1",
            "rna-sensing\t7\t6\t0");
    assertThat(run.err())
        .contains("2 edges by the exact method", "2 by the heuristic", "compounds");
    assertThat(acyclic("--compare").out()).contains("amplification\t8\t10\t1\t1\t1\t2\n");
    assertThat(acyclic("--edges").out()).contains("amplification\tIFNAR1\tSTAT1\n");
  }

  @Test
  void theResultFolderHoldsTheTableItsDetailsAndTheRun() throws IOException {
    Path out = folder.resolve("found");
    String table = query(SAMPLE).out();
    assertThat(query(SAMPLE, "--out", out).assertDone().out()).isEmpty();
    assertThat(out.resolve("results.tsv")).hasContent(table);
    List<String> details = Files.readAllLines(out.resolve("results.jsonl"));
    assertThat(details).hasSize((int) table.lines().count() - 1);
    JsonNode last = new ObjectMapper().readTree(details.get(details.size() - 1));
    assertThat(last.at("/places/STAT1")).isEmpty();
    assertThat(last.at("/vertices/0/genes/0").asText()).isEqualTo("hsa:29110");
    assertThat(last.get("edges")).hasSize(2);
    JsonNode run = new ObjectMapper().readTree(out.resolve("run.json").toFile());
    assertThat(run.get("formatVersion").asInt()).isOne();
    assertThat(run.get("preprocessed").asBoolean()).isFalse();
    assertThat(run.at("/inputs/1/sha256").asText()).hasSize(64);
    query("TBK1 - IRF3\n", "--out", out).assertDone();
    assertThat(out.resolve("results.tsv")).content().doesNotContain("ISG15");
  }

  @Integration
  @Test
  void theReportDrawsEachResultAndKeepsNamesAsText() throws IOException {
    useOwn("odd.sif", "CGAS\tpp\t<b>x</b>\n<b>x</b>\tpp\tISG15\n");
    Files.copy(Path.of("data-samples/pathways/dna-sensing.xml"), pathways.resolve("dna.xml"));
    Path out = folder.resolve("found");
    query("CGAS - ISG15\n", "--out", out).assertDone();
    try (Browser page = Browser.open(out.resolve("report.html"))) {
      assertThat(page.texts("#detail .node text")).contains("<b>x</b>");
      page.click("#results tbody tr:last-child");
      assertThat(page.text("#detail")).contains("cytosolic DNA", "At the coordinates");
      assertThat(page.texts("#detail .node rect[fill='#e69f00']")).hasSize(2);
      assertThat(page.texts("#detail .node rect[fill='#56b4e9']")).hasSize(7);
      assertThat(page.texts("#detail .edge path[stroke-dasharray]")).hasSize(1);
      assertThat(page.texts("#detail .node rect[x='37'][y='51.5']")).hasSize(1);
    }
  }

  @Test
  void theYeastQueryOfTheManual() throws IOException {
    pathways = Shared.file("data/pathways/sce/sce04011.xml.gz");
    assertThat(
            query("STE20 = STE11\nDIG2 = STE12\nSHO1 - STE20\nSTE11 - DIG2\nSTE11 - HOG1\n").out())
        .contains("1\tsce04011\t0\t0\t19\tCDC42,DIG2,DIG2#2,FUS3,HOG1,KSS1,PBS2,");
  }

  private void useOwn(String name, String text) throws IOException {
    pathways = Files.createDirectories(folder.resolve("own"));
    Files.writeString(pathways.resolve(name), text);
  }

  private Invocation query(String text, Object... flags) throws IOException {
    Path query = Files.writeString(folder.resolve("query.sif"), text);
    return run(List.of("pathways", "--query", query), flags);
  }

  private Invocation acyclic(Object... flags) {
    return run(List.of("pathways", "acyclic"), flags).assertDone();
  }

  private Invocation run(List<Object> command, Object... flags) {
    List<Object> words = new ArrayList<>(command);
    words.addAll(List.of("--pathways", pathways, "--cache", folder.resolve("cache")));
    words.addAll(List.of(flags));
    return Invocation.of(words.toArray());
  }
}
