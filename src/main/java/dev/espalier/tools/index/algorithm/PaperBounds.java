package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.network.Network;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.Candidates;
import dev.espalier.tools.align.algorithm.QueryGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The paper's bounds for one query (section 3.3). The query is aligned to each reference, and each
 * of those alignments is composed with the reference's stored alignment to a network. Immutable.
 *
 * <p>Departure: the paper's upper bound is the weight of the matching alone. Here edges and
 * penalties count in a score, so the bound allows for the best edges, and charges a deletion for
 * each node that the matching leaves out.
 */
final class PaperBounds {
  private final NamedQuery query;
  private final EdgeAndGapBound edgesAndGaps;

  /** By reference, its node for each node of the query, or -1; empty if they do not align. */
  private final int[][] toReferences;

  private final int referenceSize;

  /** The references come from {@link References#scoredLeniently}. */
  PaperBounds(NamedQuery query, NetworkIndex index, List<ScoredPart> references) {
    this.query = query;
    edgesAndGaps = new EdgeAndGapBound(query.graph(), index.scoring());
    toReferences =
        references.isEmpty()
            ? new int[0][]
            : References.mappings(query, references.get(0), index.tables());
    referenceSize = references.isEmpty() ? 0 : references.get(0).part.graphs.vertexCount(0);
  }

  /** Whether the query aligns to the reference, which otherwise changes no bound. */
  boolean uses(int reference) {
    return toReferences[reference].length > 0;
  }

  /** Through each chosen reference that leads there, the vertex of each node, or -1. */
  List<int[]> composed(Part part, int network, IntPredicate chosen) {
    List<int[]> mappings = new ArrayList<>();
    int[] stored = part.referenceMappings.values;
    int end = part.referenceMappings.first[network + 1];
    for (int at = part.referenceMappings.first[network]; at < end; at += referenceSize + 1) {
      if (uses(stored[at]) && chosen.test(stored[at])) {
        int[] mapping = toReferences[stored[at]].clone();
        for (int node = 0; node < mapping.length; node++) {
          mapping[node] = mapping[node] < 0 ? -1 : stored[at + 1 + mapping[node]];
        }
        mappings.add(mapping);
      }
    }
    return mappings;
  }

  /** At least {@link #upper}, without the matching: each node takes its best vertex. */
  long quickUpper(Candidates[] candidates, long gain) {
    long deletion = edgesAndGaps.perDeletion(gain);
    long total = edgesAndGaps.of(0, 0, gain);
    for (Candidates own : candidates) {
      total += own.count() == 0 ? deletion : Math.max(deletion, Fixed.of(own.similarity(0)));
    }
    return total;
  }

  /**
   * The heuristic upper bound, in fixed point: the heaviest matching over the pairs that some
   * mapping has, and those whose node or vertex is in none. Without mappings it is a true bound.
   */
  long upper(Candidates[] candidates, List<int[]> mappings, long gain) {
    long deletion = edgesAndGaps.perDeletion(gain);
    IntArrayList columns = new IntArrayList();
    long[][] weights = new long[candidates.length][];
    for (int node = 0; node < candidates.length; node++) {
      Candidates own = candidates[node];
      weights[node] = new long[columns.size() + own.count()];
      for (int i = 0; i < own.count(); i++) {
        if (allows(mappings, node, own.vertex(i))) {
          if (!columns.contains(own.vertex(i))) {
            columns.add(own.vertex(i));
          }
          weights[node][columns.indexOf(own.vertex(i))] = Fixed.of(own.similarity(i)) - deletion;
        }
      }
    }
    return edgesAndGaps.of(0, 0, gain)
        + candidates.length * deletion
        + BipartiteMatching.heaviest(weights, columns.size());
  }

  /**
   * The lower bound: the best score of the mappings, once extended, or negative infinity. Each is
   * the score of a true alignment. The search ends at the first that is enough.
   */
  double lower(
      ScoredPart scored,
      int network,
      Candidates[] candidates,
      List<int[]> mappings,
      double enough) {
    double best = Double.NEGATIVE_INFINITY;
    Set<IntArrayList> tried = new HashSet<>();
    for (int i = 0; i < mappings.size() && best < enough; i++) {
      int[] mapping = extended(mappings.get(i), candidates, scored.target(network).network());
      if (tried.add(IntArrayList.wrap(mapping))) {
        Optional<Alignment> found = scored.align(query, network, only(mapping, candidates), best);
        best = Math.max(best, found.map(Alignment::score).orElse(best));
      }
    }
    return best;
  }

  private static boolean allows(List<int[]> mappings, int node, int vertex) {
    boolean nodeMapped = false;
    boolean vertexMapped = false;
    for (int[] mapping : mappings) {
      if (mapping[node] == vertex) {
        return true;
      }
      nodeMapped |= mapping[node] >= 0;
      vertexMapped |= holds(mapping, vertex);
    }
    return !nodeMapped || !vertexMapped;
  }

  /** Phase II: breadth first, a node takes the most similar free vertex beside its neighbor's. */
  private int[] extended(int[] composed, Candidates[] candidates, Network network) {
    int[] mapping = composed.clone();
    IntArrayList queue = new IntArrayList();
    IntStream.range(0, mapping.length).filter(node -> mapping[node] >= 0).forEach(queue::add);
    for (int head = 0; head < queue.size(); head++) {
      int parent = queue.getInt(head);
      for (QueryGraph.Edge edge : query.graph().edges()) {
        boolean along = edge.from() == parent;
        int node = along ? edge.to() : edge.from();
        for (int i = 0;
            (along || edge.to() == parent) && mapping[node] < 0 && i < candidates[node].count();
            i++) {
          int vertex = candidates[node].vertex(i);
          int from = along ? mapping[parent] : vertex;
          if (!holds(mapping, vertex) && network.hasArc(from, along ? vertex : mapping[parent])) {
            mapping[node] = vertex;
            queue.add(node);
          }
        }
      }
    }
    return mapping;
  }

  /** Leaves each node the vertex that the mapping gives it, if they are similar at all. */
  private static Candidates[] only(int[] mapping, Candidates[] candidates) {
    Candidates[] single = new Candidates[mapping.length];
    for (int node = 0; node < mapping.length; node++) {
      single[node] = Candidates.NONE;
      for (int i = 0; i < candidates[node].count(); i++) {
        if (candidates[node].vertex(i) == mapping[node]) {
          double[] similarity = {candidates[node].similarity(i)};
          single[node] = Candidates.of(new int[] {mapping[node]}, similarity);
        }
      }
    }
    return single;
  }

  private static boolean holds(int[] mapping, int vertex) {
    for (int own : mapping) {
      if (own == vertex) {
        return true;
      }
    }
    return false;
  }
}
