package dev.espalier.read.markup;

import dev.espalier.network.EdgeSink;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;

/** The formats that hold a network as nodes and edges with attributes. */
public enum GraphFormat {
  GRAPHML,
  CYJS,
  CX,
  CX2;

  /** How many bytes {@link #of} should be given, if the file has as many. */
  public static final int HEAD_BYTES = 4096;

  /** Tells the format from the first bytes of an unpacked file, without loading any parser. */
  public static Optional<GraphFormat> of(byte[] head) {
    String text = new String(head, Encoding.of(head)).replace(Encoding.BYTE_ORDER_MARK, "").strip();
    if (text.startsWith("<")) {
      boolean graphml = text.contains("<graphml") || text.contains(":graphml");
      return graphml ? Optional.of(GRAPHML) : Optional.empty();
    }
    if (opens(text, "{", "\"")) {
      return Optional.of(CYJS);
    }
    if (opens(text, "[", "{")) {
      return Optional.of(text.contains("\"CXVersion\"") ? CX2 : CX);
    }
    return Optional.empty();
  }

  private static boolean opens(String text, String first, String second) {
    return text.startsWith(first) && text.substring(1).stripLeading().startsWith(second);
  }

  /**
   * Reads a file to its end, and then gives its nodes and edges to the sink in the file's order.
   *
   * @param file the file's name in messages
   * @param bytes already unpacked; the caller closes them
   * @throws dev.espalier.base.InputException if the file is damaged, passes a limit, has no nodes,
   *     or lacks an attribute that was asked for
   */
  public GraphReading read(String file, InputStream bytes, AttributeNames asked, EdgeSink sink) {
    PartialGraph graph = new PartialGraph(file, asked);
    switch (this) {
      case GRAPHML -> GraphmlReader.read(XmlFile.open(file, bytes), graph);
      case CYJS -> CyjsReader.read(new JsonFile(file, bytes), graph);
      case CX, CX2 -> CxReader.read(new JsonFile(file, bytes), graph);
    }
    return new EdgeExtractor(graph, asked).to(sink);
  }

  /** The format's name in flags and in {@code inspect}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
