package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The arcs of many networks, in shared arrays. Edge types are dropped, since alignments ignore
 * them. Immutable.
 */
final class PackedGraphs implements Serializable {
  private static final long serialVersionUID = 1L;

  final boolean directed;

  /** Vertex v of network n has the row {@code firstVertex[n] + v} of {@link #arcs}. */
  final int[] firstVertex;

  /** Targets, by their numbers within their network. An undirected edge is two arcs. */
  final IntRows arcs;

  /** By row of {@link #arcs}, the first of the vertex's {@link TwinVertices}. */
  private final int[] firstTwins;

  /** By arc; empty if each network's arcs all weigh the same. */
  private final double[] weights;

  private final double[] lightest;
  private final double[] heaviest;

  PackedGraphs(List<Network> networks) {
    directed = networks.get(0).isDirected();
    firstVertex = new int[networks.size() + 1];
    lightest = new double[networks.size()];
    heaviest = new double[networks.size()];
    IntRows.Builder rows = new IntRows.Builder();
    DoubleArrayList all = new DoubleArrayList();
    for (int n = 0; n < networks.size(); n++) {
      int from = all.size();
      append(networks.get(n), rows, all);
      firstVertex[n + 1] = firstVertex[n] + networks.get(n).vertexCount();
      lightest[n] = Arrays.stream(all.elements(), from, all.size()).min().orElse(0);
      heaviest[n] = Arrays.stream(all.elements(), from, all.size()).max().orElse(0);
    }
    arcs = rows.build();
    firstTwins =
        networks.parallelStream().map(TwinVertices::of).flatMapToInt(Arrays::stream).toArray();
    weights = Arrays.equals(lightest, heaviest) ? new double[0] : all.toDoubleArray();
  }

  PackedGraphs(Unpacker in) {
    directed = in.ints()[0] == 1;
    firstVertex = in.ints();
    arcs = new IntRows(in);
    firstTwins = in.ints();
    weights = in.doubles();
    lightest = in.doubles();
    heaviest = in.doubles();
  }

  void pack(Packer out) {
    out.ints(directed ? 1 : 0).ints(firstVertex);
    arcs.pack(out);
    out.ints(firstTwins).doubles(weights).doubles(lightest).doubles(heaviest);
  }

  int vertexCount(int network) {
    return firstVertex[network + 1] - firstVertex[network];
  }

  int firstTwin(int network, int vertex) {
    return firstTwins[firstVertex[network] + vertex];
  }

  int edgeCount(int network) {
    int count = arcs.first[firstVertex[network + 1]] - arcs.first[firstVertex[network]];
    return directed ? count : count / 2;
  }

  /** The most that an edge of the network adds to a score, in fixed point. */
  long mostGain(int network, double edgeFactor) {
    return Fixed.of(edgeFactor * (edgeFactor < 0 ? lightest : heaviest)[network]);
  }

  /** The largest size of a weight in the network, whatever its sign. */
  double extremeWeight(int network) {
    return Math.max(-lightest[network], heaviest[network]);
  }

  Network unpack(int network, String[] names) {
    NetworkBuilder builder = new NetworkBuilder(directed);
    for (int v = 0; v < names.length; v++) {
      int row = firstVertex[network] + v;
      for (int arc = arcs.first[row]; arc < arcs.first[row + 1]; arc++) {
        int to = arcs.values[arc];
        if (directed || v < to) {
          // Parallel arcs need types of their own, or only the heaviest would stay.
          boolean parallel = arc > arcs.first[row] && arcs.values[arc - 1] == to;
          double weight = weights.length == 0 ? heaviest[network] : weights[arc];
          builder.add(names[v], names[to], weight, parallel ? "heavier" : "");
        }
      }
    }
    return builder.build();
  }

  /** Of parallel arcs, the lightest and the heaviest stay: the edge factor's sign picks one. */
  private static void append(Network network, IntRows.Builder rows, DoubleArrayList weights) {
    for (int v = 0; v < network.vertexCount(); v++) {
      int end = network.firstArc(v + 1);
      for (int arc = network.firstArc(v); arc < end; ) {
        int to = network.target(arc);
        double least = network.weight(arc);
        double most = least;
        for (; arc < end && network.target(arc) == to; arc++) {
          least = Math.min(least, network.weight(arc));
          most = Math.max(most, network.weight(arc));
        }
        rows.add(to);
        weights.add(least);
        if (most > least) {
          rows.add(to);
          weights.add(most);
        }
      }
      rows.endRow();
    }
  }
}
