package dev.espalier.read.networks;

import java.io.InputStream;
import java.util.List;

/** The Graph Modelling Language, as networkx, igraph, yEd and Cytoscape write it. */
final class Gml extends GraphCodec {
  /** How far down the word "graph" is looked for, below lines such as Creator and Version. */
  private static final int TOP_CHARS = 2000;

  /** Whether the text has "graph [" at the start of a line near its top. */
  static boolean begins(String head) {
    String top = head.substring(0, Math.min(TOP_CHARS, head.length()));
    for (int at = top.indexOf("graph"); at >= 0; at = top.indexOf("graph", at + 1)) {
      if ((at == 0 || top.charAt(at - 1) == '\n' || top.charAt(at - 1) == '\r')
          && top.substring(at + "graph".length()).stripLeading().startsWith("[")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean recognizes(NetworkCandidate input) {
    return !input.markup.startsWith("<") && begins(input.markup);
  }

  @Override
  List<String> usualNames() {
    return PartialGraph.NAMES_OR_LABELS;
  }

  @Override
  void parse(InputStream bytes, PartialGraph graph) {
    new GmlParser(new GraphWords(graph, bytes, '#'), graph).document();
  }
}
