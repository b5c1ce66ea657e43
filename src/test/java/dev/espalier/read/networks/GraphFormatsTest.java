package dev.espalier.read.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.network.pathway.PathwayKind;
import dev.espalier.read.Texts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** GML, XGMML and Pajek, and the signs of pathway diagrams. */
class GraphFormatsTest {
  private static final NetworkOptions DIRECTED = NetworkOptions.DEFAULT.withDirected(true);

  private static final String GML =
      """
      Creator "a graph [ tool"
      # A comment
      graph [
        edge [ source 7 target 8 weight 2.5e-1 graphics [ width 2 Line [ ] ] ]
        node [ id 7 label "A&amp;B" ]
        node [ id 8 label "caf&#233; [1]" ]
        directed 1
      ]
      """;

  private static final String XGMML =
      """
      <?xml version="1.0"?>
      <graph label="net" directed="1" xmlns:cy="http://www.cytoscape.org">
        <att name="networkMetadata"><rdf/></att>
        <node id="-1" label="A"><graphics x="1"/></node>
        <node id="-2" label="B"/>
        <node id="-9" label="group"><att><graph>
          <node id="-3" label="C"/><node xlink:href="#-2"/>
        </graph></att></node>
        <edge source="-1" target="-2" cy:directed="1">
          <att name="interaction" value="pd"/><att name="weight" value="0.5" type="real"/>
        </edge>
        <edge source="-3" target="-2" weight="2" cy:directed="0"/>
      </graph>
      """;

  private static final String PAJEK =
      """
      % A comment
      *Vertices 3
      1 "A a" 0.1 0.2
      2 B
      *Arcs
      1 2 0.5 c Blue
      *Edgeslist
      3 1 2
      """;

  @Test
  void readsGml() {
    assertThat(arcs(GML)).containsExactly("A&B>café [1] 0.25");
    assertThat(arcs(GML.replace("directed 1", "directed 0"))).containsExactly("A&B-café [1] 0.25");
    assertThatThrownBy(() -> arcs(GML.replace("id 8", "")))
        .hasMessageContaining("line 6: a node has no id");
  }

  @Test
  void readsXgmml() {
    assertThat(arcs(XGMML)).containsExactly("A>B 0.5 pd", "B-C 2.0");
  }

  @Test
  void readsPajek() {
    assertThat(arcs(PAJEK)).containsExactly("3-A a 1.0", "3-B 1.0", "A a>B 0.5");
    assertThatThrownBy(() -> arcs("*Vertices 2\n*Matrix\n0 1\n1 0"))
        .hasMessageContaining("*matrix");
  }

  @Test
  void namesAFormatThatItDoesNotRead() {
    assertThatThrownBy(() -> arcs("digraph G {\n A -> B;\n}")).hasMessageContaining("DOT");
    assertThatThrownBy(() -> arcs("format-version: 1.4\n\n[Term]\nid: X:1"))
        .hasMessageContaining("OBO");
  }

  @Test
  void refusesAFileThatIsCutOffAnywhere() {
    for (String whole : List.of(GML, XGMML)) {
      for (int end = whole.indexOf("  edge") + 80; end < whole.length() - 1; end++) {
        String text = whole.substring(0, end);
        assertThatThrownBy(() -> arcs(text)).as(text).isInstanceOf(InputException.class);
      }
    }
  }

  @Test
  void leavesOutAnInteractionThatKeggCallsMissing() {
    NetworkFile file =
        Texts.network(
            """
            <pathway org="hsa" number="05200">
              <entry id="1" name="hsa:5" type="gene"/><entry id="2" name="hsa:6" type="gene"/>
              <relation entry1="1" entry2="2" type="PPrel">
                <subtype name="activation"/><subtype name="missing interaction"/></relation>
              <relation entry1="2" entry2="1" type="PPrel"><subtype name="inhibition"/></relation>
            </pathway>
            """,
            DIRECTED);

    assertThat(Texts.arcs(file)).containsExactly("hsa:6>hsa:5 1.0 inhibition");
    assertThat(file.summary()).contains("1 relation that a mutation has removed");
  }

  @Test
  void givesALineOntoAnInhibitionTheOppositeSign() {
    StringBuilder gpml = new StringBuilder("<Pathway>");
    for (String gene : List.of("A", "B", "C", "D", "E")) {
      gpml.append("<DataNode TextLabel='%s' GraphId='%s'/>".formatted(gene, gene));
    }
    for (String line : List.of("A B TBar x", "C x TBar y", "D x Arrow z", "E y TBar w")) {
      gpml.append(
          ("<Interaction><Graphics><Point GraphRef='%s'/><Point GraphRef='%s' ArrowHead='%s'/>"
                  + "<Anchor GraphId='%s'/></Graphics></Interaction>")
              .formatted((Object[]) line.split(" ")));
    }

    assertThat(arcs(gpml + "</Pathway>"))
        .containsExactly(
            "A>B 1.0 inhibition",
            "C>B 1.0 stimulation",
            "D>B 1.0 inhibition",
            "E>B 1.0 inhibition");
  }

  @Test
  void takesAMapsKindFromKeggsHierarchy() {
    assertThat(List.of(1100, 1521, 4930, 4935, 970))
        .map(PathwayKind::ofMap)
        .map(Object::toString)
        .containsExactly("metabolic", "disease", "disease", "signalling", "genetic");
  }

  private static List<String> arcs(String text) {
    return Texts.arcs(Texts.network(text, DIRECTED));
  }
}
