package dev.espalier.tools.motif.algorithm;

import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.bounds.Weights;
import dev.espalier.tools.motif.algorithm.MotifGraph.Demand;
import dev.espalier.tools.motif.algorithm.MotifGraph.Way;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A motif and the network to find it in. One thread uses it at a time. */
public final class MotifProblem {
  final MotifGraph motif;
  final Network network;
  final Weights weights;
  final MotifRanking ranking;

  /** For each node, the vertices that pass its tests. */
  final List<BitSet> allowed;

  private final Map<Set<Demand>, FittingPairs> known = new HashMap<>();

  public MotifProblem(
      MotifGraph motif,
      List<BitSet> allowed,
      Network network,
      Labels labels,
      MotifRanking ranking) {
    this.motif = motif;
    this.allowed = List.copyOf(allowed);
    this.network = network;
    this.ranking = ranking;
    weights = new Weights(network, labels, ranking.scoring());
  }

  /** The network's best arc for an edge of the motif, in a match. */
  public Arc arcOf(MotifGraph.Edge edge, MotifMatch match) {
    int from = match.vertices().get(edge.from());
    int to = match.vertices().get(edge.to());
    int along = bestArc(from, to, edge.type());
    int against = edge.directed() ? -1 : bestArc(to, from, edge.type());
    return against >= 0 && (along < 0 || weights.arc(against) > weights.arc(along))
        ? new Arc(to, against)
        : new Arc(from, along);
  }

  /** An arc of the network, with the vertex that it leaves. */
  public record Arc(int source, int index) {}

  private int bestArc(int from, int to, String type) {
    boolean[] fits = fittingTypes(type);
    int best = -1;
    for (int arc = network.firstArcTo(from, to);
        arc < network.firstArc(from + 1) && network.target(arc) == to;
        arc++) {
      if (fits[network.type(arc) - Network.UNTYPED]
          && (best < 0 || weights.arc(arc) > weights.arc(best))) {
        best = arc;
      }
    }
    return best;
  }

  /** For each of the network's types, from {@link Network#UNTYPED} on, whether it fits. */
  private boolean[] fittingTypes(String type) {
    boolean[] fits = new boolean[network.types().size() + 1];
    for (int i = 0; i < fits.length; i++) {
      fits[i] =
          type.equals(MotifGraph.ANY_TYPE) || (i > 0 && network.types().get(i - 1).equals(type));
    }
    return fits;
  }

  /** The pairs that meet all the demands, of which there is at least one. */
  FittingPairs pairs(Set<Demand> demands) {
    FittingPairs pairs = known.get(demands);
    if (pairs == null) {
      Iterator<Demand> each = demands.iterator();
      pairs = pairs(each.next());
      while (each.hasNext()) {
        pairs = pairs.and(pairs(each.next()));
      }
      known.put(demands, pairs);
    }
    return pairs;
  }

  private FittingPairs pairs(Demand demand) {
    FittingPairs out = FittingPairs.of(network, weights, fittingTypes(demand.type()));
    if (demand.way() == Way.OUT || !network.isDirected()) {
      return out;
    }
    return demand.way() == Way.IN ? out.reversed() : out.or(out.reversed());
  }

  /** An edge of the motif that no edge between vertices for its two nodes fits. */
  public Optional<MotifGraph.Edge> edgeWithoutMatch() {
    for (MotifGraph.Edge edge : motif.edges()) {
      FittingPairs pairs = pairs(new Demand(edge.type(), edge.directed() ? Way.OUT : Way.EITHER));
      if (!pairs.joinsAny(allowed.get(edge.from()), allowed.get(edge.to()))) {
        return Optional.of(edge);
      }
    }
    return Optional.empty();
  }
}
