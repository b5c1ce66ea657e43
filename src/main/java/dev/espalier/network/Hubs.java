package dev.espalier.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The vertices with too many neighbors, whatever the types and directions of their edges. */
public final class Hubs {
  private final Network network;
  private final int maxDegree;
  private final int[] degree;

  public Hubs(Network network, int maxDegree) {
    this.network = network;
    this.maxDegree = maxDegree;
    degree = new int[network.vertexCount()];
    Arrays.setAll(degree, network::degree);
  }

  /** The largest first. */
  public List<String> names() {
    List<Integer> hubs = new ArrayList<>();
    for (int vertex = 0; vertex < degree.length; vertex++) {
      if (isHub(vertex)) {
        hubs.add(vertex);
      }
    }
    hubs.sort(Comparator.comparingInt(vertex -> -degree[vertex]));
    return hubs.stream().map(network::name).toList();
  }

  /** The network without the hubs, and without the vertices that only they were joined to. */
  public Network removed() {
    int[] lengths = new int[degree.length];
    boolean[] keptVertex = new boolean[degree.length];
    boolean[] keptType = new boolean[network.types().size()];
    forEachKeptArc(
        (vertex, arc) -> {
          lengths[vertex]++;
          keptVertex[vertex] = true;
          keptVertex[network.target(arc)] = true;
          if (network.type(arc) != Network.UNTYPED) {
            keptType[network.type(arc)] = true;
          }
        });
    int[] vertices = indices(keptVertex);
    int[] types = indices(keptType);
    ArcRows rows =
        new ArcRows(
            Arrays.stream(vertices).map(vertex -> lengths[vertex]).toArray(), ArcRows.MIXED);
    forEachKeptArc(
        (vertex, arc) ->
            rows.append(
                Arrays.binarySearch(vertices, vertex),
                Arrays.binarySearch(vertices, network.target(arc)),
                EdgeKind.of(
                    Math.max(Network.UNTYPED, Arrays.binarySearch(types, network.type(arc))),
                    network.isTwoWay(arc)),
                network.weight(arc)));
    return rows.toNetwork(
        Arrays.stream(vertices).mapToObj(network::name).toArray(String[]::new),
        Arrays.stream(types).mapToObj(network.types()::get).toList(),
        network.isDirected());
  }

  private interface ArcAction {
    void accept(int vertex, int arc);
  }

  private void forEachKeptArc(ArcAction action) {
    for (int vertex = 0; vertex < degree.length; vertex++) {
      for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
        if (!isHub(vertex) && !isHub(network.target(arc))) {
          action.accept(vertex, arc);
        }
      }
    }
  }

  private static int[] indices(boolean[] kept) {
    return IntStream.range(0, kept.length).filter(index -> kept[index]).toArray();
  }

  private boolean isHub(int vertex) {
    return degree[vertex] > maxDegree;
  }
}
