package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.markup.DiagramFormat;
import dev.espalier.read.markup.XmlFile;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads XGMML, as Cytoscape 2 and 3 write it. The graphs inside groups are flattened. */
final class Xgmml extends GraphCodec {
  @Override
  public boolean recognizes(NetworkCandidate input) {
    return DiagramFormat.rootOf(input.markup).equals("graph");
  }

  @Override
  List<String> usualNames() {
    return PartialGraph.NAMES_OR_LABELS;
  }

  @Override
  void parse(InputStream bytes, PartialGraph graph) {
    new Parser(XmlFile.open(graph.file, bytes), graph).document();
  }

  private record Parser(XmlFile xml, PartialGraph graph) {
    void document() {
      graph.budget.follow(xml::line);
      if (!xml.name().equals("graph")) {
        throw xml.error(
            "the XML begins with <" + xml.name() + ">, so it is not XGMML. Export it as XGMML.");
      }
      graph(direction(Direction.UNSTATED));
    }

    private void graph(Direction usual) {
      while (xml.nextChild()) {
        // Without an id or ends, an element refers to one that stands elsewhere.
        String id = xml.attribute("id") != null ? xml.attribute("id") : xml.attribute("label");
        if (xml.name().equals("node") && id != null) {
          content(graph.ofNodes, graph.addNode(id), usual);
        } else if (xml.name().equals("edge") && !isReference()) {
          int edge = graph.newEdge();
          graph.join(edge, xml.requiredAttribute("source"), xml.requiredAttribute("target"));
          graph.directions.set(edge, direction(usual));
          content(graph.ofEdges, edge, usual);
        } else if (xml.name().equals("att") || xml.name().equals("graph")) {
          graph(usual);
        } else {
          xml.skip();
        }
      }
    }

    private void content(GraphAttributes attributes, int owner, Direction usual) {
      for (String name : List.of("label", "name", "weight")) {
        set(attributes, owner, name, xml.attribute(name));
      }
      while (xml.nextChild()) {
        if (xml.name().equals("att")) {
          set(attributes, owner, xml.attribute("name"), xml.attribute("value"));
          nested(usual);
        } else {
          xml.skip();
        }
      }
    }

    private void nested(Direction usual) {
      while (xml.nextChild()) {
        if (xml.name().equals("graph")) {
          graph(usual);
        } else {
          xml.skip();
        }
      }
    }

    private static void set(
        GraphAttributes attributes, int owner, @Nullable String name, @Nullable String value) {
      if (name != null && value != null) {
        attributes.setNamed(owner, name, value);
      }
    }

    private boolean isReference() {
      return xml.attribute("href") != null || xml.attribute("xlink:href") != null;
    }

    private Direction direction(Direction otherwise) {
      String own = xml.attribute("cy:directed");
      String value = own != null ? own : xml.attribute("directed");
      if (value == null) {
        return otherwise;
      }
      boolean undirected = value.equals("0") || value.equalsIgnoreCase("false");
      return undirected ? Direction.UNDIRECTED : Direction.DIRECTED;
    }
  }
}
