package dev.espalier.tools.export;

import dev.espalier.store.ResultFile;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes GraphML 1.0. Node ids are made up, as the schema allows few characters in them. */
final class GraphmlWriter {
  static final ResultFile FILE =
      new ResultFile(
          "trees.graphml",
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Written by Espalier -->\n");

  private static final String ROOT =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns \
      http://graphml.graphdrawing.org/xmlns/1.0/graphml.xsd">
        <key id="graph_name" for="graph" attr.name="name" attr.type="string"/>
      """;

  /** The characters that have a meaning in XML, and what stands for each. */
  private static final String MARKUP = "\"&<>'";

  private static final List<String> ENTITIES = List.of("&quot;", "&amp;", "&lt;", "&gt;", "&apos;");

  private final Writer out;

  GraphmlWriter(Writer out) {
    this.out = out;
  }

  void write(TreeUnion union) throws IOException {
    List<Attribute> ofNodes = union.ofNodes();
    List<Attribute> ofEdges = union.ofEdges();
    out.write(FILE.opening() + ROOT);
    keys("node", ofNodes);
    keys("edge", ofEdges);
    boolean directed = union.isDirected();
    out.write("  <graph id=\"trees\" edgedefault=\"" + (directed ? "" : "un") + "directed\">\n");
    out.write("    <data key=\"graph_name\">" + union.title() + "</data>\n");
    for (int node = 0; node < union.vertices().size(); node++) {
      element("node", "id=\"n" + node + '"', ofNodes, node);
    }
    for (int number = 0; number < union.edges().size(); number++) {
      Edge edge = union.edges().get(number);
      String ends = "source=\"n" + edge.source() + "\" target=\"n" + edge.target() + '"';
      element(
          "edge",
          edge.directed() == directed ? ends : ends + " directed=\"false\"",
          ofEdges,
          number);
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private void keys(String tag, List<Attribute> attributes) throws IOException {
    for (Attribute attribute : attributes) {
      String type = attribute.isList() ? "string" : attribute.kind().inGraphml;
      out.write("  <key id=\"" + key(tag, attribute) + "\" for=\"" + tag + '"');
      out.write(" attr.name=\"" + attribute.name() + "\" attr.type=\"" + type + "\"/>\n");
    }
  }

  private void element(String tag, String identity, List<Attribute> attributes, int owner)
      throws IOException {
    out.write("    <" + tag + ' ' + identity + ">\n");
    for (Attribute attribute : attributes) {
      String value = escaped(attribute.joined(owner));
      if (!value.isEmpty()) {
        out.write("      <data key=\"" + key(tag, attribute) + "\">" + value + "</data>\n");
      }
    }
    out.write("    </" + tag + ">\n");
  }

  private static String key(String tag, Attribute attribute) {
    return tag + '_' + attribute.name();
  }

  /**
   * Leaves out what XML 1.0 cannot hold, and writes the control characters that it only discourages
   * by number.
   */
  static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int special = MARKUP.indexOf(c);
      if (special >= 0) {
        xml.append(ENTITIES.get(special));
      } else if (c >= 0x7F && c <= 0x9F && c != 0x85) {
        xml.append("&#").append(c).append(';');
      } else if (isXmlCharacter(c)) {
        xml.appendCodePoint(c);
      }
    }
    return xml.toString();
  }

  private static boolean isXmlCharacter(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }
}
