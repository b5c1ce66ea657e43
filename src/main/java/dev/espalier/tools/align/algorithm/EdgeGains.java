package dev.espalier.tools.align.algorithm;

import java.io.Serializable;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * What the edges of a network add to a score, in fixed point. All are 0 if there is no edge.
 *
 * @param grain every edge's gain is a multiple of this
 */
record EdgeGains(long least, long most, long grain) implements Serializable {
  static EdgeGains of(ScoredArcs arcs) {
    long most = arcs.arcCount() == 0 ? 0 : arcs.gain[0];
    long least = most;
    long grain = 0;
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      most = Math.max(most, arcs.gain[arc]);
      least = Math.min(least, arcs.gain[arc]);
      grain = refine(grain, arcs.gain[arc]);
    }
    return new EdgeGains(least, most, grain);
  }

  /** The largest grain that divides the old one and the term. */
  static long refine(long grain, long term) {
    return grain != 0 && term % grain == 0 ? grain : ArithmeticUtils.gcd(grain, term);
  }
}
