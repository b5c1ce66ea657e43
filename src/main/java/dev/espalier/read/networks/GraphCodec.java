package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink;
import java.io.InputStream;
import java.util.List;

/** A format that lists nodes and edges, whose attributes stand in for columns. */
abstract class GraphCodec implements NetworkCodec {
  /** Reads the unpacked bytes to their end, and leaves them open. */
  abstract void parse(InputStream bytes, PartialGraph graph);

  /** The attributes of nodes that may hold their names, the best first. */
  List<String> usualNames() {
    return PartialGraph.USUAL_NAMES;
  }

  @Override
  public final EdgeFile read(NetworkCandidate input, EdgeSink sink) {
    PartialGraph graph = new PartialGraph(input.file.name(), input.options.columns(), usualNames());
    parse(input.file.bytes(), graph);
    return new GraphEdges(graph, input.options.columns()).read(input, sink);
  }
}
