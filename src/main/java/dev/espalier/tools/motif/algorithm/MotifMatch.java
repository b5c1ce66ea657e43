package dev.espalier.tools.motif.algorithm;

import java.util.List;

/**
 * A place in the network where the motif occurs.
 *
 * @param vertices one for each node of the motif
 */
public record MotifMatch(double score, List<Integer> vertices) {
  public MotifMatch {
    vertices = List.copyOf(vertices);
  }
}
