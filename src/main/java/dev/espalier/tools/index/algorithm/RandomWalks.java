package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Hashing;
import dev.espalier.base.InputException;
import dev.espalier.network.NetworkBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Small random trees from the networks of an index, as the paper draws its references and queries:
 * a random vertex of a random network grows by one random neighbor at a time. Edges keep their
 * direction, but are walked either way.
 */
public final class RandomWalks {
  private static final int MOST_TRIES = 1000;

  /** In order of name, so that a walk does not depend on how the index came to be. */
  private final List<PackedNetwork> networks = new ArrayList<>();

  private final boolean directed;

  private record PackedNetwork(String name, Part part, int network) {}

  private record Arc(int from, int to) {}

  public RandomWalks(NetworkIndex index) {
    directed = index.directed();
    for (Part part : index.parts()) {
      for (int network = 0; network < part.size(); network++) {
        networks.add(new PackedNetwork(part.name(network), part, network));
      }
    }
    networks.sort(Comparator.comparing(PackedNetwork::name));
  }

  /** That many walks, each named after the network that it is from. */
  public List<NamedQuery> queries(int count, int size, long seed) {
    return IntStream.range(0, count)
        .mapToObj(i -> walk(size, Hashing.draw(seed, i)))
        .map(walk -> NamedQuery.of(walk.name(), walk.network()))
        .toList();
  }

  /** A tree of two or more vertices, whose edges weigh 1. */
  Entry walk(int size, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < MOST_TRIES && !networks.isEmpty(); i++) {
      PackedNetwork packed = networks.get(random.nextInt(networks.size()));
      List<Arc> tree = grow(packed, size, random);
      if (tree.size() == size - 1) {
        NetworkBuilder builder = new NetworkBuilder(directed);
        for (Arc arc : tree) {
          String from = packed.part.vertexName(packed.network, arc.from);
          builder.add(from, packed.part.vertexName(packed.network, arc.to), 1, "");
        }
        return Entry.of(packed.name, builder.build());
      }
    }
    throw new InputException(
        "The index's networks have too few connected parts of "
            + size
            + " vertices to draw random walks from. Use a smaller query or --reference-size.");
  }

  /** Fewer edges than asked for if the start's connected part is too small. */
  private static List<Arc> grow(PackedNetwork packed, int size, Random random) {
    PackedGraphs graphs = packed.part.graphs;
    int base = graphs.firstVertex[packed.network];
    boolean[] taken = new boolean[graphs.vertexCount(packed.network)];
    List<Arc> tree = new ArrayList<>();
    List<Arc> border = new ArrayList<>();
    int newest = random.nextInt(taken.length);
    while (tree.size() < size - 1) {
      taken[newest] = true;
      for (int other = 0; other < taken.length; other++) {
        if (!taken[other] && joins(graphs.arcs, base + newest, other)) {
          border.add(new Arc(newest, other));
        } else if (!taken[other] && graphs.directed && joins(graphs.arcs, base + other, newest)) {
          border.add(new Arc(other, newest));
        }
      }
      border.removeIf(arc -> taken[arc.from] && taken[arc.to]);
      if (border.isEmpty()) {
        break;
      }
      Arc next = border.get(random.nextInt(border.size()));
      tree.add(next);
      newest = taken[next.from] ? next.to : next.from;
    }
    return tree;
  }

  private static boolean joins(IntRows arcs, int row, int target) {
    return Arrays.binarySearch(arcs.values, arcs.first[row], arcs.first[row + 1], target) >= 0;
  }
}
