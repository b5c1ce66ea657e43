package dev.espalier.bench;

import dev.espalier.network.Network;
import java.util.Arrays;
import java.util.BitSet;

/** A random walk with restart, which takes an arc in proportion to its weight. */
final class RandomWalk {
  /** The chance of a restart, as in PathLinker's paper. */
  static final double RESTART = 0.5;

  /** Each at least halves the error. */
  private static final int STEPS = 30;

  /** By vertex, the share of its time that the walk spends there. */
  final double[] visits;

  /** By arc, the share of its steps that would take it. */
  final double[] flux;

  RandomWalk(Network network, BitSet starts) {
    double[] outWeight = new double[network.vertexCount()];
    for (int from = 0; from < outWeight.length; from++) {
      for (int arc = network.firstArc(from); arc < network.firstArc(from + 1); arc++) {
        outWeight[from] += network.weight(arc);
      }
    }
    flux = new double[network.arcCount()];
    double[] now = new double[outWeight.length];
    for (int step = 0; step < STEPS; step++) {
      double[] next = new double[now.length];
      for (int from = 0; from < now.length; from++) {
        for (int arc = network.firstArc(from); arc < network.firstArc(from + 1); arc++) {
          flux[arc] = now[from] * network.weight(arc) / outWeight[from];
          next[network.target(arc)] += (1 - RESTART) * flux[arc];
        }
      }
      // A walk at a dead end restarts too.
      double restarting = (1 - Arrays.stream(next).sum()) / starts.cardinality();
      starts.stream().forEach(start -> next[start] += restarting);
      now = next;
    }
    visits = now;
  }
}
