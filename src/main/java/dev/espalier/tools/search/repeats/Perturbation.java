package dev.espalier.tools.search.repeats;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.tools.search.result.Stability;

/**
 * Changes a search's inputs as another experiment might have: it drops some edges, and jitters all
 * weights. Each edge and vertex has a draw of its own, which depends only on the seed.
 */
record Perturbation(RepeatedSearch search, long seed) {
  private static final int VERTICES = -1;

  Network network() {
    Network network = search.network();
    double factor = search.query().scoring().edgeFactor();
    return network.reweighted(
        (source, arc) -> {
          int target = network.target(arc);
          boolean turned = network.isTwoWay(arc) && source > target;
          long pair =
              (long) (turned ? target : source) << Integer.SIZE | (turned ? source : target);
          long edge = Hashing.draw(Hashing.draw(seed, pair), network.type(arc));
          // The two halves of the draw are independent.
          return fraction(edge >>> Integer.SIZE) < Stability.DROPPED
              ? Double.NaN
              : jittered(network.weight(arc), factor, edge);
        });
  }

  Labels labels() {
    Labels labels = search.labels();
    double factor = search.query().scoring().vertexFactor();
    long own = Hashing.draw(seed, VERTICES);
    return labels.reweighted(
        vertex -> jittered(labels.weight(vertex), factor, Hashing.draw(own, vertex)));
  }

  /** A weight stays as it is if its term would pass the limit of a search. */
  private static double jittered(double weight, double factor, long draw) {
    double changed = weight * (1 + Stability.JITTER * (2 * fraction(draw) - 1));
    return Math.abs(factor * changed) <= Fixed.MAX_TERM ? changed : weight;
  }

  /** The lower half of the bits, as a number from 0 up to 1. */
  private static double fraction(long bits) {
    return (bits & 0xFFFFFFFFL) * 0x1p-32;
  }
}
