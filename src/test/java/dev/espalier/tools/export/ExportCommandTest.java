package dev.espalier.tools.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.espalier.network.Network;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

class ExportCommandTest {
  private static final String NETWORK =
      """
      source\ttarget\tweight\ttype
      <b>A&amp;B</b>\tl(2)gl\t0.1234567890123\tbinds to
      l(2)gl\t=SUM(A1)\t2\t<i>
      =SUM(A1)\theat shock "90"\t1e-9\tbinds to
      nan\tl(2)gl\t-0.5\tinhibits
      TNF-α\tnan\t1\t
      """;

  @TempDir Path folder;

  @Test
  void exportsReadBackWithWeightsTypesAndDirections() throws IOException {
    for (boolean directed : List.of(false, true)) {
      Path result = search(directed ? "--directed" : "--quiet");
      List<String> original = arcs(folder.resolve("network.tsv"), directed);
      for (String format : List.of("cx2", "graphml")) {
        Invocation run = Invocation.of("export", result, "--format", format).assertDone();
        assertThat(run.out()).isEmpty();
        // Read as directed, so that the file itself has to say which edges go both ways.
        assertThat(arcs(result.resolve("trees." + format), true)).as(format).isEqualTo(original);
      }
    }
  }

  @Test
  void edgesThatGoBothWaysKeepDoingSoAmongDirectedOnes() throws IOException {
    Path mixed =
        Files.writeString(
            folder.resolve("mixed.graphml"),
            """
            <graphml><graph edgedefault="directed"><node id="A"/><node id="B"/><node id="C"/>
            <edge source="A" target="B"/><edge source="B" target="C" directed="false"/>
            </graph></graphml>
            """);
    Path result = folder.resolve("mixed");
    Invocation.of(
            "search",
            "--network",
            mixed,
            "--directed",
            "--grammar",
            "path",
            "-m",
            3,
            "--out",
            result)
        .assertDone();
    for (String format : List.of("cx2", "graphml")) {
      Invocation.of("export", result, "--format", format).assertDone();
      assertThat(arcs(result.resolve("trees." + format), true))
          .containsExactly("A|B||1.0", "B|C||1.0", "C|B||1.0");
    }
  }

  @Test
  void graphmlIsValidByItsSchema() throws IOException, SAXException {
    Validator validator =
        SchemaFactory.newDefaultInstance()
            .newSchema(getClass().getResource("/graphml.xsd"))
            .newValidator();
    for (String flag : List.of("--directed", "--quiet")) {
      Path result = search(flag);
      Invocation.of("export", result, "--format", "graphml").assertDone();
      String text = Files.readString(result.resolve("trees.graphml"));
      validator.validate(new StreamSource(new StringReader(text)));
      String dangling = text.replace("<node id=\"n0\"", "<node id=\"other\"");
      assertThatThrownBy(() -> validator.validate(new StreamSource(new StringReader(dangling))))
          .isInstanceOf(SAXException.class);
    }
  }

  @Test
  void sifReadsBackWithoutWeights() throws IOException {
    Path result = search("--directed");
    Invocation run = Invocation.of("export", result, "--format", "sif").assertDone();
    assertThat(run.err()).contains("warning", "=SUM(A1)");
    assertThat(arcs(result.resolve("trees.sif"), true))
        .containsExactly(
            "<b>A&amp;B</b>|l(2)gl|binds to|1.0",
            "=SUM(A1)|heat shock \"90\"|binds to|1.0",
            "TNF-α|nan|interacts with|1.0",
            "l(2)gl|=SUM(A1)|<i>|1.0",
            "nan|l(2)gl|inhibits|1.0");
    for (String table : List.of("trees-nodes.tsv", "trees-edges.tsv")) {
      assertThat(Files.readString(result.resolve(table)))
          .contains("'=SUM(A1)")
          .doesNotContain("\t=", "\n=");
    }
    assertThat(Files.readString(result.resolve("trees-edges.tsv")))
        .contains("\nnan\tl(2)gl\tnan (inhibits) l(2)gl\tinhibits\t-0.5\ttrue\t");
  }

  @Test
  void cx2DeclaresWhatItHoldsAndCarriesRanksAndScores() throws IOException {
    Path result = search("--quiet");
    Invocation.of("export", result, "--format", "cx2", "--top", 2).assertDone();
    JsonNode file = new ObjectMapper().readTree(result.resolve("trees.cx2").toFile());
    Map<String, JsonNode> aspects = new HashMap<>();
    file.forEach(block -> aspects.put(block.fieldNames().next(), block.elements().next()));
    assertThat(file.get(0).get("CXVersion").asText()).isEqualTo("2.0");
    assertThat(file.get(file.size() - 1).at("/status/0/success").asBoolean()).isTrue();
    for (JsonNode entry : aspects.get("metaData")) {
      assertThat(aspects.get(entry.get("name").asText()))
          .hasSize(entry.get("elementCount").asInt());
    }
    for (String aspect : List.of("nodes", "edges")) {
      JsonNode declared = aspects.get("attributeDeclarations").get(0).get(aspect);
      for (JsonNode element : aspects.get(aspect)) {
        for (Map.Entry<String, JsonNode> value : element.get("v").properties()) {
          assertThat(declared.get(value.getKey()).get("d").asText())
              .isEqualTo(type(value.getValue()));
        }
      }
    }
    Map<String, String> nodes = new HashMap<>();
    for (JsonNode node : aspects.get("nodes")) {
      JsonNode v = node.get("v");
      nodes.put(v.get("name").asText(), v.get("ranks") + " " + v.get("best_score").asDouble());
    }
    assertThat(nodes)
        .isEqualTo(
            Map.of(
                "l(2)gl", "[1] 2.0", "=SUM(A1)", "[1] 2.0", "nan", "[2] 1.0", "TNF-α", "[2] 1.0"));
  }

  @Test
  void treesOfOneVertexKeepTheirSpacesInSif() throws IOException {
    Path network = Files.writeString(folder.resolve("pair.tsv"), "source\ttarget\nA b c\tD e f\n");
    Path result = folder.resolve("lone");
    Invocation.of("search", "--network", network, "--grammar", "tree", "-m", 1, "--out", result)
        .assertDone();
    Invocation.of("export", result, "--format", "sif").assertDone();
    assertThat(Files.readAllLines(result.resolve("trees.sif")))
        .containsExactly("A b c\t", "D e f\t");
  }

  @Test
  void anExportIsReplacedButAUsersFileIsNot() throws IOException {
    Path result = search("--quiet");
    for (String format : List.of("cx2", "graphml", "sif")) {
      Path own = Files.writeString(result.resolve("trees." + format), "mine");
      Invocation.of("export", result, "--format", format).assertRefused("Move it away");
      assertThat(own).hasContent("mine");
      Path other = folder.resolve("other");
      Invocation.of("export", result, "--format", format, "--out", other).assertDone();
      Invocation.of("export", result, "--format", format, "--out", other, "--top", 1).assertDone();
      assertThat(arcs(other.resolve("trees." + format), false)).hasSize(2);
    }
  }

  @Test
  void wrongCallsAreRefused() {
    Invocation.of("export", folder, "--format", "cx2").assertRefused("no run.json");
    Invocation.of("export", folder, "--format", "cx2", "--top", 0).assertRefused("--top is 0");
    Invocation.of("export", folder, "--format", "gml").assertRefused("gml");
  }

  /** Every edge is a tree of its own. */
  private Path search(String flag) throws IOException {
    Path network = Files.writeString(folder.resolve("network.tsv"), NETWORK);
    Path result = folder.resolve("result" + flag);
    Invocation.of(
            "search",
            "--network",
            network,
            "--grammar",
            "path",
            "-m",
            2,
            "--min-size",
            2,
            "-k",
            10,
            "--out",
            result,
            flag)
        .assertDone();
    return result;
  }

  private static String type(JsonNode value) {
    if (value.isArray()) {
      return "list_of_" + type(value.get(0));
    }
    if (value.isNumber()) {
      return value.isInt() ? "integer" : "double";
    }
    return value.isBoolean() ? "boolean" : "string";
  }

  private static List<String> arcs(Path file, boolean directed) {
    Network network =
        NetworkReader.read(
                List.of(TableSource.of(Location.of(file))),
                NetworkOptions.DEFAULT.withDirected(directed))
            .network();
    List<String> arcs = new ArrayList<>();
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        String type = network.type(arc) < 0 ? "" : network.types().get(network.type(arc));
        String target = network.name(network.target(arc));
        arcs.add(network.name(v) + "|" + target + "|" + type + "|" + network.weight(arc));
      }
    }
    return arcs;
  }
}
