package dev.espalier.tools.index.algorithm;

import dev.espalier.network.Network;
import dev.espalier.tools.align.algorithm.Aligner;
import dev.espalier.tools.align.algorithm.QueryGraph;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A graph to look for.
 *
 * @param genes by node, the genes whose similarities it has: as a rule, just its name
 */
public record NamedQuery(String name, Aligner aligner, List<List<String>> genes)
    implements Serializable {

  public NamedQuery {
    genes = genes.stream().map(List::copyOf).toList();
  }

  /** Refuses a graph that cannot be aligned. */
  public static NamedQuery of(String name, QueryGraph graph) {
    return new NamedQuery(name, new Aligner(graph), graph.names().stream().map(List::of).toList());
  }

  /** The whole network. */
  public static NamedQuery of(String name, Network network) {
    return of(
        name, QueryGraph.induced(network, IntStream.range(0, network.vertexCount()).toArray()));
  }

  public QueryGraph graph() {
    return aligner.query();
  }
}
