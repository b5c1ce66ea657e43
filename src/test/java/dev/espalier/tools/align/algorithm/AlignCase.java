package dev.espalier.tools.align.algorithm;

import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import java.util.Random;

/** A small seeded problem. Half of them have whole-number scores, and so many ties. */
record AlignCase(
    QueryGraph query, Network network, Similarities similarities, AlignScoring scoring, int top) {

  enum Shape {
    TREE,
    CYCLIC,
    /** Possibly in several parts, and with lone nodes. */
    ANY
  }

  static AlignCase random(long seed, Shape shape) {
    Random random = new Random(seed * 7919 + shape.name().length());
    random.nextLong();
    boolean whole = random.nextBoolean();
    boolean directed = random.nextInt(3) == 0;
    QueryGraph query = query(random, shape, directed && random.nextInt(5) > 0);
    int vertices = 5 + random.nextInt(4);
    NetworkBuilder network = new NetworkBuilder(directed);
    int edges = vertices + random.nextInt((shape == Shape.TREE ? 1 : 3) * vertices);
    for (int i = 0; i < edges * (directed ? 2 : 1); i++) {
      String type = random.nextInt(4) == 0 ? "other" : "";
      network.add(
          "v" + random.nextInt(vertices),
          "v" + random.nextInt(vertices),
          term(random, whole),
          type);
    }
    Similarities.Builder similar = new Similarities.Builder();
    for (String node : query.names()) {
      for (int i = random.nextInt(7); i > 0; i--) {
        similar.pair(node, "v" + random.nextInt(vertices + 1), 3 * term(random, whole));
      }
    }
    for (int i = 0; i < 2; i++) {
      similar.member("group", query.names().get(random.nextInt(query.size())), 2);
      similar.member("group", "v" + random.nextInt(vertices), 2);
    }
    AlignScoring scoring =
        new AlignScoring(
            random.nextInt(4),
            random.nextInt(5),
            -term(random, whole),
            -term(random, whole),
            random.nextInt(5) - 1);
    int top = new int[] {1, 3, 10, 1000}[random.nextInt(4)];
    return new AlignCase(query, network.build(), similar.build(), scoring, top);
  }

  TargetNetwork target() {
    return new TargetNetwork(network, similarities, scoring);
  }

  private static QueryGraph query(Random random, Shape shape, boolean directed) {
    int size = shape == Shape.CYCLIC ? 3 + random.nextInt(4) : 1 + random.nextInt(6);
    int shift = random.nextInt(size);
    QueryGraph.Builder query = new QueryGraph.Builder(directed);
    for (int node = 0; node < size; node++) {
      String name = "q" + (node + shift) % size;
      query.node(name);
      if (node > 0 && (shape != Shape.ANY || random.nextInt(3) > 0)) {
        String other =
            "q" + ((random.nextBoolean() ? node - 1 : random.nextInt(node)) + shift) % size;
        boolean back = random.nextInt(3) == 0;
        query.edge(back ? name : other, back ? other : name);
      }
    }
    int extra = shape == Shape.TREE ? 0 : random.nextInt(3) + (shape == Shape.CYCLIC ? 1 : 0);
    for (int i = extra * extra; i > 0; i--) {
      int from = random.nextInt(size);
      query.edge("q" + from, "q" + (from + 1 + random.nextInt(Math.max(1, size - 1))) % size);
    }
    return query.build();
  }

  /** Mostly positive. */
  private static double term(Random random, boolean whole) {
    return whole ? random.nextInt(4) - 1 : (random.nextInt(4000) - 800) / 1000.0;
  }
}
