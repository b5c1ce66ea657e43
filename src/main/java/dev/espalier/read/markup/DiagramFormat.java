package dev.espalier.read.markup;

import dev.espalier.network.EdgeSink;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayVertex;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The formats of pathway diagrams. */
public enum DiagramFormat {
  KGML,
  GPML;

  /** The format of a file that begins with this text, as its root element tells. */
  public static Optional<DiagramFormat> of(String head) {
    String root = rootOf(head);
    if (root.equals("pathway")) {
      return Optional.of(KGML);
    }
    return root.equals("Pathway") ? Optional.of(GPML) : Optional.empty();
  }

  /** The name of the root element of XML that begins with this text; empty if there is none. */
  public static String rootOf(String head) {
    if (!head.stripLeading().startsWith("<")) {
      return "";
    }
    int at = head.indexOf('<');
    while (at >= 0 && (head.startsWith("<?", at) || head.startsWith("<!", at))) {
      int end = head.startsWith("<!--", at) ? head.indexOf("-->", at) : at;
      at = end < 0 ? -1 : head.indexOf('<', end + 1);
    }
    int end = at + 1;
    while (end < head.length() && Character.isLetter(head.charAt(end))) {
      end++;
    }
    return at < 0 ? "" : head.substring(at + 1, end);
  }

  /**
   * Reads a file to its end.
   *
   * @param name what the pathway is called
   * @param file the file's name in messages
   * @param bytes already unpacked; the caller closes them
   */
  public Pathway read(String name, String file, InputStream bytes) {
    XmlFile xml = XmlFile.open(file, bytes);
    return this == KGML ? Kgml.read(name, xml) : Gpml.read(name, xml);
  }

  /**
   * Hands over a pathway of this format as a plain network without weights, in which a gene is one
   * vertex wherever it is drawn. KGML's genes are named by id, and GPML's by label.
   */
  public void feed(Pathway pathway, EdgeSink sink) {
    List<PathwayVertex> vertices = pathway.vertices();
    vertices.forEach(vertex -> names(vertex).forEach(sink::vertex));
    Digraph graph = pathway.graph();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (String type : pathway.edgeTypes().get(edge).split(",", -1)) {
        for (String source : names(vertices.get(graph.source(edge)))) {
          for (String target : names(vertices.get(graph.target(edge)))) {
            sink.add(source, target, Double.NaN, type, EdgeSink.Direction.DIRECTED);
          }
        }
      }
    }
  }

  private List<String> names(PathwayVertex vertex) {
    return this == KGML ? vertex.genes() : List.of(vertex.label());
  }
}
