package dev.espalier.tools.learn;

import dev.espalier.network.Labels;
import java.io.Serializable;
import java.util.Set;

/**
 * A known pathway.
 *
 * @param labels all that a search is told of it
 * @param edges those of its edges that the network has, as {@linkplain #edge pairs}
 */
record Example(String name, Labels labels, Set<Long> edges) implements Serializable {
  Example {
    edges = Set.copyOf(edges);
  }

  /** The pair of two vertices, whatever their order. */
  static long edge(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }
}
