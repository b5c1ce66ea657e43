package dev.espalier.read.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.network.Network;
import dev.espalier.testing.Shared;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GraphCodecTest {
  private static final List<String> XML_EDGES =
      List.of(
          "l(2)gl|A&B|2.0||UNDIRECTED", "A&B|<é>|0.5|binds|DIRECTED", "<é>|nan|NaN||UNDIRECTED");
  private static final List<String> JSON_EDGES =
      List.of("A|B|0.25|pp|UNSTATED", "B|C|NaN||DIRECTED");

  @Test
  void graphmlFollowsKeysDefaultsAndDirections() {
    GraphSample read = GraphSample.of(GraphSample.GRAPHML);
    assertThat(read.edges()).isEqualTo(XML_EDGES);
    assertThat(read.how().layout().columns())
        .containsExactly("vertex = name", "weight = weight", "type = type");
    assertThat(read.how().warnings()).isEmpty();
  }

  @Test
  void theJsonFormatsGiveTheSameNetworkInAnyOrder() {
    for (String text : List.of(GraphSample.CYJS, GraphSample.CX, GraphSample.CX2)) {
      GraphSample read = GraphSample.of(text);
      assertThat(read.edges()).as(text).isEqualTo(JSON_EDGES);
      assertThat(read.how().warnings()).isEmpty();
    }
  }

  @Test
  void cytoscapesKeysMayComeLastAndForTheWrongKind() {
    GraphSample read =
        GraphSample.of(
            """
            <graphml><graph edgedefault="directed">
            <node id="52"><data key="shared name">a</data><data key="name">A</data></node>
            <node id="53"><data key="shared name">b</data><data key="name">B</data></node>
            <edge source="52" target="53"><data key="SUID">54</data><data key="k">pp</data>
              <data key="name">A (pp) B</data><data key="rank">3</data></edge></graph>
            <key id="name" for="node" attr.name="name"/><key id="name" for="node" attr.name="name"/>
            <key id="k" for="node" attr.name="interaction"/></graphml>
            """);
    assertThat(read.edges()).containsExactly("A|B|NaN|pp|UNSTATED");
    assertThat(read.how().layout().ignored()).containsExactly("SUID", "name", "rank");
    assertThat(read.how().warnings()).singleElement().asString().endsWith("column: \"rank\".");
  }

  @Test
  void elementsMayStandInOneList() {
    String text =
        """
        {"directed": false, "elements": [{"data": {"id": "A"}}, {"group": "nodes", "data": {"id": "B"}},
          {"data": {"id": "e", "source": "A", "target": "B"}}]}
        """;
    assertThat(GraphSample.of(text).edges()).containsExactly("A|B|NaN||UNDIRECTED");
  }

  @Test
  void cxMayWriteNullForAMissingNumber() {
    String text =
        """
        [{"nodes": [{"@id": 0, "n": "A"}, {"@id": 1, "n": "B"}]}, {"edges": [{"@id": 0, "s": 0, "t": 1}]},
         {"edgeAttributes": [{"po": 0, "n": "weight", "v": "null", "d": "double"}]}]
        """;
    assertThat(GraphSample.of(text).edges()).containsExactly("A|B|NaN||UNSTATED");
  }

  @Test
  void whatIsLeftOutIsCounted() {
    GraphSample read =
        GraphSample.of(
            """
            <graphml><graph><node id="A"><graph><node id="B"/></graph></node><node id="C"/>
            <edge source="A" target="B"/><hyperedge><endpoint node="A"/></hyperedge></graph>
            <graph><node id="A"/></graph></graphml>
            """);
    assertThat(read.edges()).containsExactly("A|B|NaN||UNSTATED");
    assertThat(read.how().dropped().counts())
        .isEqualTo(Map.of("hyperedges", 1, "further graphs", 1, "nodes without edges", 1));
    assertThat(read.how().warnings()).hasSize(2);
  }

  @Test
  void missingAndRepeatedNamesAreWarnedOf() {
    GraphSample unnamed = GraphSample.of(GraphSample.CYJS.replace("\"C\"", "\"\""));
    assertThat(unnamed.edges()).containsExactly(JSON_EDGES.get(0));
    assertThat(unnamed.how().warnings()).singleElement().asString().contains("1 of 2 edges");
    GraphSample repeated = GraphSample.of(GraphSample.CYJS.replace("\"C\"", "\"A\""));
    assertThat(repeated.how().warnings()).singleElement().asString().contains("one vertex: \"A\"");
    GraphSample serial = GraphSample.of(GraphSample.GRAPHML.replace("\"name\"", "\"label\""));
    assertThat(serial.edges().get(0)).startsWith("n0|n1|");
    assertThat(serial.how().warnings()).singleElement().asString().contains("ids", "\"label\"");
  }

  @Test
  void idsThatAreNamesWinOverANameThatFewHave() {
    String text = GraphSample.GRAPHML.replace("\"n3\"", "\"TP53\"").replace(">nan<", "><");
    assertThat(GraphSample.of(text).edges().get(2)).startsWith("n2|TP53|");
  }

  @Test
  void attributesCanBeChosen() {
    byte[] cx = GraphSample.CX.getBytes(UTF_8);
    assertThat(GraphSample.of(cx, names("represents", "none", "weight")).edges().get(0))
        .isEqualTo("uniprot:P1|uniprot:P2|NaN|0.25|UNSTATED");
    assertThat(GraphSample.of(cx, names("id", "weight", "none")).edges().get(0))
        .startsWith("0|1|0.25||");
    assertThatThrownBy(() -> GraphSample.of(cx, names("name", "wieght", "none")))
        .hasMessageContainingAll("no edge has the attribute \"wieght\"", "Did you mean 'Weight'?");
    assertThatThrownBy(
            () ->
                GraphSample.of(GraphSample.CYJS.getBytes(UTF_8), names("synonyms", "none", "none")))
        .hasMessageContaining("holds several values");
  }

  @Test
  void encodingsAndLineEndsMakeNoDifference() {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\ufeff")) {
        Charset charset = Charset.forName(encoding);
        byte[] xml = (mark + GraphSample.GRAPHML.replace("\n", "\r\n")).getBytes(charset);
        assertThat(GraphSample.of(xml, NetworkColumns.DEFAULT).edges()).isEqualTo(XML_EDGES);
        byte[] json = (mark + GraphSample.CX2).getBytes(charset);
        assertThat(GraphSample.of(json, NetworkColumns.DEFAULT).edges()).isEqualTo(JSON_EDGES);
      }
    }
    byte[] wide = ("\ufeff" + GraphSample.CX2).getBytes(Charset.forName("UTF-32LE"));
    assertThat(GraphSample.of(wide, NetworkColumns.DEFAULT).edges()).isEqualTo(JSON_EDGES);
    Charset windows = Charset.forName("windows-1252");
    byte[] declared = GraphSample.GRAPHML.replace("UTF-8", windows.name()).getBytes(windows);
    assertThat(GraphSample.of(declared, NetworkColumns.DEFAULT).edges()).isEqualTo(XML_EDGES);
    assertThatThrownBy(
            () -> GraphSample.of(GraphSample.GRAPHML.getBytes(windows), NetworkColumns.DEFAULT))
        .hasMessageStartingWith("net, line 11: the text is not in the encoding UTF-8");
  }

  @Test
  void faultsComeWithTheirLine() {
    assertRefused(GraphSample.GRAPHML.replace(">2<", ">high<"), "line 8", "\"high\"");
    assertRefused(GraphSample.GRAPHML.replace(">2<", ">1e999<"), "line 8", "\"1e999\"");
    assertRefused(GraphSample.GRAPHML.replace("id=\"n3\"", "id=\"n4\""), "line 14", "\"n3\"");
    assertRefused(GraphSample.GRAPHML.replace("id=\"n3\"", "id=\"n2\""), "line 12", "second node");
    assertRefused(GraphSample.GRAPHML.replace("</graphml>", ""), "cut off");
    assertRefused(GraphSample.GRAPHML + "<graphml/>", "line 17");
    assertRefused(
        GraphSample.CYJS.replace("\"target\": 3,", ""), "line 4", "lacks its source or target");
    assertRefused(GraphSample.CX.substring(0, 200), "line 3", "cut off");
    assertRefused(
        GraphSample.CX2.replace("\"success\": true", "\"success\": false"), "reports a failure");
    assertRefused(GraphSample.CX2.replace("2.0", "3.0"), "version \"3.0\"");
    assertRefused("{\"error\": \"not found\"}", "error message");
    assertRefused("[{\"from\": 1}]", "no nodes");
  }

  @Test
  void tablesAndOtherXmlAreNotClaimed() {
    for (String text : List.of("[a]\tb\n", "{x}\ty\n", "<a>\t<b>\n", "A\tgraphml")) {
      assertThat(GraphSample.of(text).how().layout().format()).as(text).isEqualTo("plain");
    }
    assertRefused("<?xml version=\"1.0\"?><sbml/>", "is XML or JSON, but not GraphML");
  }

  @Test
  void realFilesGiveTheirKnownCounts() throws IOException {
    int checked = 0;
    for (String line : Files.readAllLines(Shared.file("formats/expected.tsv"))) {
      String[] cells = line.split("\t");
      if (cells[1].matches("graphml|cyjs|cx2?")) {
        NetworkFile file = NetworkReader.read(Shared.file("formats/" + cells[0]), false);
        String format = file.files().get(0).layout().format();
        Network network = file.network();
        assertThat(format + " " + network.vertexCount() + " " + network.undirectedPairs())
            .as(cells[0])
            .isEqualTo(cells[1] + " " + cells[2] + " " + cells[3]);
        checked++;
      }
    }
    assertThat(checked).isPositive();
  }

  private static NetworkColumns names(String vertex, String weight, String type) {
    return new NetworkColumns(vertex, "", weight, type);
  }

  private static void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> GraphSample.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("net")
        .hasMessageContainingAll(words);
  }
}
