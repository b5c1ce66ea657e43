package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A part of the network as the search sees it: vertices that pass some test, numbered afresh in the
 * same order, and one arc for each ordered pair that the rules could join as parent and child, with
 * a fixed-point weight for each edge type that they ask for.
 */
public final class SearchGraph {
  public final int networkSize;

  /** Each vertex's number in the network. */
  public final int[] inNetwork;

  public final long[] vertexWeight;

  /** The most that a vertex adds to a tree by its weight and its rule. */
  final long[] ownGain;

  /** The arcs out of v are those from {@code firstArc[v]} up to {@code firstArc[v + 1]}. */
  public final int[] firstArc;

  public final int[] target;

  /** By the rules' edge type and then by arc: the best such edge, or {@link Fixed#NONE}. */
  public final long[][] arcWeight;

  private SearchGraph(int networkSize, int[] inNetwork, int arcs, int edgeTypes) {
    this.networkSize = networkSize;
    this.inNetwork = inNetwork;
    vertexWeight = new long[inNetwork.length];
    ownGain = new long[inNetwork.length];
    firstArc = new int[inNetwork.length + 1];
    target = new int[arcs];
    arcWeight = new long[edgeTypes][arcs];
  }

  /** All that the rules can use. */
  static SearchGraph of(Network network, Weights weights, Rules rules) {
    int[] vertices = rules.vertices();
    VertexRules[] rulesAt = VertexRules.of(rules, vertices);
    int room = 0;
    for (int v = 0; v < vertices.length; v++) {
      int degree = network.firstArc(vertices[v] + 1) - network.firstArc(vertices[v]);
      room += rulesAt[v].symbolCount() == 0 ? 0 : degree;
    }
    SearchGraph graph =
        new SearchGraph(network.vertexCount(), vertices, room, rules.edgeTypes.size());
    for (int type = Rules.ANY_EDGE + 1; type < graph.arcWeight.length; type++) {
      Arrays.fill(graph.arcWeight[type], Fixed.NONE);
    }
    int[] askedType = new int[network.types().size()];
    for (int type = 0; type < askedType.length; type++) {
      askedType[type] =
          Math.max(Rules.ANY_EDGE, rules.edgeTypes.indexOf(network.types().get(type)));
    }
    int[] numberOf = numbering(vertices, network.vertexCount());
    for (int v = 0; v < vertices.length; v++) {
      graph.vertexWeight[v] = weights.vertex(vertices[v]);
      graph.ownGain[v] = Fixed.settled(graph.vertexWeight[v] + rulesAt[v].bestScore);
      graph.firstArc[v + 1] = graph.firstArc[v];
      if (rulesAt[v].symbolCount() > 0) {
        graph.addArcs(v, network, weights, rulesAt, numberOf, askedType);
      }
    }
    return graph;
  }

  /** The part with these vertices and arcs. The vertices must include the arcs' ends. */
  SearchGraph part(BitSet vertices, BitSet arcs) {
    int[] kept = members(vertices);
    int[] numberOf = numbering(kept, vertexCount());
    SearchGraph part =
        new SearchGraph(networkSize, new int[kept.length], arcs.cardinality(), arcWeight.length);
    int next = 0;
    int arc = arcs.nextSetBit(0);
    for (int v = 0; v < kept.length; v++) {
      part.inNetwork[v] = inNetwork[kept[v]];
      part.vertexWeight[v] = vertexWeight[kept[v]];
      part.ownGain[v] = ownGain[kept[v]];
      for (; arc >= 0 && arc < firstArc[kept[v] + 1]; arc = arcs.nextSetBit(arc + 1)) {
        for (int type = 0; type < arcWeight.length; type++) {
          part.arcWeight[type][next] = arcWeight[type][arc];
        }
        part.target[next++] = numberOf[target[arc]] - 1;
      }
      part.firstArc[v + 1] = next;
    }
    return part;
  }

  public static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, member = -1; i < members.length; i++) {
      member = set.nextSetBit(member + 1);
      members[i] = member;
    }
    return members;
  }

  int vertexCount() {
    return inNetwork.length;
  }

  int arcCount() {
    return firstArc[vertexCount()];
  }

  int degree(int vertex) {
    return firstArc[vertex + 1] - firstArc[vertex];
  }

  public int maxDegree() {
    int most = 0;
    for (int v = 0; v < vertexCount(); v++) {
      most = Math.max(most, degree(v));
    }
    return most;
  }

  /** The most that an arc adds to a tree with its target. */
  long gain(int arc) {
    return arcWeight[Rules.ANY_EDGE][arc] + ownGain[target[arc]];
  }

  /** For each old number, one more than the new, or 0. */
  private static int[] numbering(int[] kept, int oldCount) {
    int[] numberOf = new int[oldCount];
    for (int v = 0; v < kept.length; v++) {
      numberOf[kept[v]] = v + 1;
    }
    return numberOf;
  }

  private void addArcs(
      int parent,
      Network network,
      Weights weights,
      VertexRules[] rulesAt,
      int[] numberOf,
      int[] askedType) {
    long[] anyWeight = arcWeight[Rules.ANY_EDGE];
    int last = firstArc[parent] - 1;
    int lastChild = -1;
    int end = network.firstArc(inNetwork[parent] + 1);
    for (int arc = network.firstArc(inNetwork[parent]); arc < end; arc++) {
      int child = numberOf[network.target(arc)] - 1;
      if (child < 0 || !canJoin(rulesAt[parent], rulesAt[child])) {
        continue;
      }
      long weight = weights.arc(arc);
      if (child != lastChild) {
        lastChild = child;
        target[++last] = child;
        anyWeight[last] = weight;
      } else {
        anyWeight[last] = Math.max(anyWeight[last], weight);
      }
      int type = network.type(arc);
      if (type != Network.UNTYPED && askedType[type] != Rules.ANY_EDGE) {
        arcWeight[askedType[type]][last] = weight;
      }
    }
    firstArc[parent + 1] = last + 1;
  }

  private static boolean canJoin(VertexRules parent, VertexRules child) {
    for (int head : parent.symbolHead) {
      if (child.headIndex[head] >= 0) {
        return true;
      }
    }
    return false;
  }
}
