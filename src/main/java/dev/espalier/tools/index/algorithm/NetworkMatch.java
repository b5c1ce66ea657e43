package dev.espalier.tools.index.algorithm;

import dev.espalier.tools.align.algorithm.Alignment;
import java.io.Serializable;
import java.util.Comparator;

/** A network, with the query's best alignment to it. */
public record NetworkMatch(NetworkListing network, Alignment alignment) implements Serializable {
  static final Comparator<NetworkMatch> BEST_FIRST =
      Comparator.comparingDouble((NetworkMatch match) -> -match.score())
          .thenComparing(match -> match.network.name());

  public double score() {
    return alignment.score();
  }
}
