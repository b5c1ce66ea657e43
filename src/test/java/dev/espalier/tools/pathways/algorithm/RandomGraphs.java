package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.Digraph;
import java.util.Random;
import java.util.stream.LongStream;

/** Seeded graphs for the tests against brute force. */
final class RandomGraphs {
  private RandomGraphs() {}

  /** Each ordered pair is an edge with that chance. */
  static Digraph any(Random random, int count, double density) {
    LongStream.Builder pairs = LongStream.builder();
    for (int v = 0; v < count; v++) {
      for (int w = 0; w < count; w++) {
        if (v != w && random.nextDouble() < density) {
          pairs.add(Digraph.pair(v, w));
        }
      }
    }
    return Digraph.of(count, pairs.build().toArray());
  }

  /** Without opposite edges. Vertices of one class have the same neighbors, as in a complex. */
  static Digraph oneWay(Random random, int count, int classes, double density) {
    int[][] sign = new int[classes][classes];
    for (int v = 0; v < classes; v++) {
      for (int w = 0; w < v; w++) {
        sign[v][w] = random.nextDouble() >= density ? 0 : random.nextBoolean() ? 1 : -1;
        sign[w][v] = -sign[v][w];
      }
    }
    LongStream.Builder pairs = LongStream.builder();
    for (int v = 0; v < count; v++) {
      for (int w = 0; w < count; w++) {
        if (sign[v % classes][w % classes] > 0) {
          pairs.add(Digraph.pair(v, w));
        }
      }
    }
    return Digraph.of(count, pairs.build().toArray());
  }
}
