package dev.espalier.read.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.network.Network;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.names.NameMapChoice;
import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NetworkMergerTest {
  private static final NetworkLimits NO_LIMITS =
      new NetworkLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);

  private record Edge(String from, String to, double weight, String type, boolean twoWay) {
    boolean touches(String vertex) {
      return from.equals(vertex) || to.equals(vertex);
    }

    Stream<String> ends() {
      return Stream.of(from, to);
    }
  }

  @Test
  void filtersAndCountsAsABruteForceDoes() {
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      boolean directed = random.nextBoolean();
      int maxDegree = 2 + random.nextInt(6);
      List<Edge> edges = randomEdges(random, directed);
      NetworkFilter filter = new NetworkFilter(0.2, maxDegree, Set.of(), GivenNames.NONE);

      Network network = assemble(edges, directed, filter, NO_LIMITS).network();

      List<Edge> kept =
          withoutHubs(
              edges.stream().filter(e -> e.weight() >= 0.2 && !e.from().equals(e.to())).toList(),
              maxDegree);
      Map<String, Double> arcs = new TreeMap<>();
      Set<Object> pairs = new HashSet<>();
      for (Edge edge : kept) {
        arcs.merge(edge.from() + edge.to() + edge.type(), edge.weight(), Math::max);
        if (edge.twoWay()) {
          arcs.merge(edge.to() + edge.from() + edge.type(), edge.weight(), Math::max);
          pairs.add(Set.of(edge.from(), edge.to()));
        } else if (!isAlsoUndirected(edge, kept)) {
          pairs.add(List.of(edge.from(), edge.to()));
        }
      }
      assertThat(arcsOf(network)).containsExactlyElementsOf(arcs.entrySet());
      assertThat(network.directedPairs() + network.undirectedPairs()).isEqualTo(pairs.size());
      assertThat(network.names())
          .isEqualTo(kept.stream().flatMap(Edge::ends).distinct().sorted().toList());
      assertThat(network.types())
          .isEqualTo(
              kept.stream().map(Edge::type).filter(t -> !t.isEmpty()).distinct().sorted().toList());
    }
  }

  @Test
  void refusesANetworkPastALimit() {
    List<Edge> edges = List.of(new Edge("a", "b", 1, "", true), new Edge("b", "c", 1, "", true));

    assertThatThrownBy(
            () -> assemble(edges, false, NetworkFilter.NONE, new NetworkLimits(1, 3, 9999)))
        .hasMessageContaining("limit of 1 edges");
    assertThatThrownBy(
            () -> assemble(edges, false, NetworkFilter.NONE, new NetworkLimits(2, 2, 9999)))
        .hasMessageContaining("limit of 2 vertices");
    assertThat(assemble(edges, false, NetworkFilter.NONE, new NetworkLimits(2, 3, 9999)).summary())
        .startsWith("3 vertices, 2 undirected edges.");
  }

  /** With one edge apart from the rest, which no filter takes. */
  private static List<Edge> randomEdges(Random random, boolean directed) {
    List<String> types = List.of("y", "", "x").subList(0, 1 + random.nextInt(3));
    List<Edge> edges = new ArrayList<>(List.of(new Edge("p", "q", 1, "y", !directed)));
    double undirected = random.nextInt(3) / 2.0;
    for (int i = random.nextInt(40); i > 0; i--) {
      edges.add(
          new Edge(
              "v" + random.nextInt(9),
              "v" + random.nextInt(9),
              random.nextInt(10) / 10.0,
              types.get(random.nextInt(types.size())),
              !directed || random.nextDouble() < undirected));
    }
    return edges;
  }

  private static List<Edge> withoutHubs(List<Edge> edges, int maxDegree) {
    return edges.stream()
        .filter(edge -> edge.ends().allMatch(end -> neighbors(end, edges) <= maxDegree))
        .toList();
  }

  private static long neighbors(String vertex, List<Edge> edges) {
    return edges.stream()
            .filter(edge -> edge.touches(vertex))
            .flatMap(Edge::ends)
            .distinct()
            .count()
        - 1;
  }

  private static boolean isAlsoUndirected(Edge edge, List<Edge> edges) {
    return edges.stream()
        .anyMatch(
            other ->
                other.twoWay()
                    && other.type().equals(edge.type())
                    && edge.ends().allMatch(other::touches));
  }

  private static NetworkFile assemble(
      List<Edge> edges, boolean directed, NetworkFilter filter, NetworkLimits limits) {
    NetworkOptions options =
        new NetworkOptions(
            directed, NetworkFormat.AUTO, "", NetworkColumns.DEFAULT, filter, NameMapChoice.NONE);
    NetworkMerger assembly = new NetworkMerger(options, 1, limits);
    assembly.add(
        "net",
        sink -> {
          for (Edge edge : edges) {
            Direction direction =
                directed && edge.twoWay() ? Direction.UNDIRECTED : Direction.DIRECTED;
            sink.add(edge.from(), edge.to(), edge.weight(), edge.type(), direction);
          }
          TableLayout layout =
              new TableLayout("plain", "", false, List.of(), List.of(), edges.size());
          return new EdgeFile(new Source("net"), layout, Dropped.NOTHING, List.of(), List.of());
        });
    return assembly.finish();
  }

  private static List<Map.Entry<String, Double>> arcsOf(Network network) {
    List<Map.Entry<String, Double>> arcs = new ArrayList<>();
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        int type = network.type(arc);
        String ends = network.name(v) + network.name(network.target(arc));
        arcs.add(
            Map.entry(ends + (type < 0 ? "" : network.types().get(type)), network.weight(arc)));
      }
    }
    return arcs;
  }
}
