package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.markup.MarkupErrors;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Pajek's .net: numbered vertices with labels, then sections of edges and of arcs. */
final class Pajek extends GraphCodec {
  /** Whether the first line that is no comment opens a network or its vertices. */
  static boolean begins(String head) {
    int at = 0;
    while (head.startsWith("%", at) && head.indexOf('\n', at) > 0) {
      at = head.indexOf('\n', at) + 1;
    }
    return head.regionMatches(true, at, "*vertices", 0, "*vertices".length())
        || head.regionMatches(true, at, "*network", 0, "*network".length());
  }

  @Override
  public boolean recognizes(NetworkCandidate input) {
    return begins(input.markup);
  }

  @Override
  void parse(InputStream bytes, PartialGraph graph) {
    new Parser(graph).read(new GraphWords(graph, bytes, '%'));
  }

  private static final class Parser {
    private static final int MAX_WORDS = 1 << 18;

    private final PartialGraph graph;
    private String section = "";
    private int line;

    Parser(PartialGraph graph) {
      this.graph = graph;
    }

    void read(GraphWords words) {
      graph.budget.follow(() -> line);
      for (boolean more = words.next(); more; ) {
        line = words.line();
        List<String> row = new ArrayList<>();
        for (; more && words.line() == line; more = words.next()) {
          if (row.size() == MAX_WORDS) {
            throw MarkupErrors.pastLimit(graph.file, line, MAX_WORDS, "words on a line");
          }
          row.add(words.word());
        }
        add(row);
      }
    }

    private void add(List<String> row) {
      if (row.get(0).startsWith("*")) {
        section = row.get(0).toLowerCase(Locale.ROOT);
        return;
      }
      switch (section) {
        case "*vertices" ->
            graph.ofNodes.setNamed(
                graph.addNode(row.get(0)), "name", row.get(Math.min(1, row.size() - 1)));
        case "*edges", "*arcs" -> {
          int edge = join(row.get(0), row.size() > 1 ? row.get(1) : "");
          if (row.size() > 2 && !Character.isLetter((row.get(2) + " ").charAt(0))) {
            graph.ofEdges.setNamed(edge, "weight", row.get(2));
          }
        }
        case "*edgeslist", "*arcslist" ->
            row.subList(1, row.size()).forEach(target -> join(row.get(0), target));
        default ->
            throw MarkupErrors.at(
                graph.file,
                line,
                "the section "
                    + Words.excerpt(section)
                    + " of Pajek's format is not read. Save the network with *Edges or *Arcs.");
      }
    }

    private int join(String source, String target) {
      int edge = graph.newEdge();
      graph.join(edge, source, target);
      graph.directions.set(
          edge, section.startsWith("*arcs") ? Direction.DIRECTED : Direction.UNDIRECTED);
      for (String end : List.of(source, target)) {
        // A vertex needs no line of its own, and is then called by its number.
        if (!graph.listed.get(graph.node(end))) {
          graph.ofNodes.setNamed(graph.addNode(end), "name", end);
        }
      }
      return edge;
    }
  }
}
