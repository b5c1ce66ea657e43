package dev.espalier.tools.export;

import static java.util.Objects.requireNonNullElse;

import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.ResultFile;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import dev.espalier.tools.search.result.TreeCatalog.Vertex;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes SIF with tabs, so that names may hold spaces. SIF has no attributes, so they go into two
 * tables whose column {@code name} is the key that Cytoscape gives the nodes and edges.
 */
final class SifWriter {
  static final ResultFile FILE = new ResultFile("trees.sif", "");
  static final ResultFile NODES = new ResultFile("trees-nodes.tsv", "name\tlabels\tweight\tbest_");
  static final ResultFile EDGES = new ResultFile("trees-edges.tsv", "source\ttarget\tname\tinter");

  /** SIF needs a type. This is Cytoscape's for an edge that has none. */
  private static final String UNTYPED = "interacts with";

  private final TreeUnion union;

  SifWriter(TreeUnion union) {
    this.union = union;
  }

  void writeNetwork(Writer out) throws IOException {
    BitSet joined = new BitSet();
    for (Edge edge : union.edges()) {
      out.write(union.name(edge.source()) + '\t' + type(edge) + '\t');
      out.write(union.name(edge.target()) + '\n');
      joined.set(edge.source());
      joined.set(edge.target());
    }
    for (int vertex = 0; vertex < union.vertices().size(); vertex++) {
      if (!joined.get(vertex)) {
        // Without a tab anywhere in the file, spaces would part the names.
        out.write(union.name(vertex) + (joined.isEmpty() ? "\t\n" : "\n"));
      }
    }
  }

  void writeNodes(Writer out) throws IOException {
    table(union.ofNodes(), union.vertices().size(), out);
  }

  void writeEdges(Writer out) throws IOException {
    List<Edge> edges = union.edges();
    List<Attribute> columns = new ArrayList<>();
    columns.add(
        Attribute.of("source", Attribute.Kind.TEXT, e -> union.name(edges.get(e).source())));
    columns.add(
        Attribute.of("target", Attribute.Kind.TEXT, e -> union.name(edges.get(e).target())));
    columns.add(Attribute.of("name", Attribute.Kind.TEXT, e -> key(edges.get(e))));
    columns.addAll(union.ofEdges());
    table(columns, edges.size(), out);
  }

  /** SIF has no way to escape a name. */
  List<String> warnings() {
    for (Vertex vertex : union.vertices()) {
      String name = vertex.name();
      if (name.startsWith("#") || name.startsWith("\"") || !Spreadsheets.cell(name).equals(name)) {
        return List.of(
            "a name such as "
                + name
                + " begins like a comment, a quotation or a formula. SIF holds it as it is, so it"
                + " may be misread or miss its row of the tables. CX2 and GraphML have no such limit.");
      }
    }
    return List.of();
  }

  private String key(Edge edge) {
    return union.name(edge.source()) + " (" + type(edge) + ") " + union.name(edge.target());
  }

  private static String type(Edge edge) {
    return requireNonNullElse(edge.type(), UNTYPED);
  }

  private static void table(List<Attribute> columns, int rows, Writer out) throws IOException {
    out.write(String.join("\t", columns.stream().map(Attribute::name).toList()) + '\n');
    for (int row = 0; row < rows; row++) {
      StringJoiner cells = new StringJoiner("\t", "", "\n");
      for (Attribute column : columns) {
        cells.add(Spreadsheets.cell(column.joined(row)));
      }
      out.write(cells.toString());
    }
  }
}
