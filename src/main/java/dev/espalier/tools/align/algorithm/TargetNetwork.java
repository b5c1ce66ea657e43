package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.network.Network;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A network made ready for alignments, in time linear in its size. One serves any number of queries
 * and threads.
 */
public final class TargetNetwork implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Network network;
  private final Similarities similarities;
  private final AlignScoring scoring;
  private final String[] names;
  private final ScoredArcs forward;
  private final ScoredArcs backward;
  private final ScoredArcs eitherWay;
  private final EdgeGains gains;
  private final Map<String, IntArrayList> groupMembers = new HashMap<>();

  public TargetNetwork(Network network, Similarities similarities, AlignScoring scoring) {
    this.network = network;
    this.similarities = similarities;
    this.scoring = scoring;
    names = new String[network.vertexCount()];
    Arrays.setAll(names, network::name);
    requireScale(network, scoring.edgeFactor());
    forward = ScoredArcs.of(network, scoring.edgeFactor());
    backward = network.isDirected() ? forward.reversed() : forward;
    eitherWay = network.isDirected() ? forward.union(backward) : forward;
    gains = EdgeGains.of(forward);
    for (int v = 0; v < network.vertexCount(); v++) {
      for (String group : similarities.groupsOf(network.name(v)).keySet()) {
        groupMembers.computeIfAbsent(group, unused -> new IntArrayList()).add(v);
      }
    }
  }

  public Network network() {
    return network;
  }

  public AlignScoring scoring() {
    return scoring;
  }

  /** The vertices that each node of the query is similar to. */
  Candidates[] candidates(QueryGraph query) {
    return query.names().stream().map(this::candidates).toArray(Candidates[]::new);
  }

  /** The vertices that a gene is similar to. */
  private Candidates candidates(String gene) {
    Int2LongOpenHashMap scores = new Int2LongOpenHashMap();
    Map<String, Double> listed = similarities.listedFor(gene);
    if (listed.size() < network.vertexCount()) {
      listed.forEach((name, score) -> offer(scores, network.vertex(name), score));
    } else {
      for (int v = 0; v < network.vertexCount(); v++) {
        Double score = listed.get(network.name(v));
        if (score != null) {
          offer(scores, v, score);
        }
      }
    }
    for (Map.Entry<String, Double> group : similarities.groupsOf(gene).entrySet()) {
      IntArrayList members = groupMembers.get(group.getKey());
      for (int i = 0; members != null && i < members.size(); i++) {
        offer(scores, members.getInt(i), group.getValue());
      }
    }
    return Candidates.of(scores);
  }

  AlignProblem problem(QueryGraph query, Candidates[] candidates) {
    if (candidates.length != query.size()) {
      throw new IllegalArgumentException(
          candidates.length + " lists of candidates for " + query.size() + " nodes");
    }
    ScoredArcs along = query.isDirected() ? forward : eitherWay;
    ScoredArcs against = query.isDirected() ? backward : eitherWay;
    return new AlignProblem(query, scoring, candidates, names, along, against, gains);
  }

  private static void offer(Int2LongOpenHashMap scores, int vertex, double score) {
    if (vertex >= 0) {
      scores.mergeLong(vertex, Fixed.of(score), Math::max);
    }
  }

  private static void requireScale(Network network, double factor) {
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (!(Math.abs(factor * network.weight(arc)) <= Fixed.MAX_TERM)) {
        throw new InputException(
            "An edge at "
                + network.name(network.target(arc))
                + " counts as "
                + factor * network.weight(arc)
                + ", past the limit of 1,000,000 either way. Scale it down with --edge-factor.");
      }
    }
  }
}
