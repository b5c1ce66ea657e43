package dev.espalier.tools.align.algorithm;

import dev.espalier.solver.ScoredTree;
import java.io.Serializable;
import java.util.Arrays;

/** One query with one network, and for each node of the query its candidates there. Immutable. */
final class AlignProblem implements Serializable {
  private static final long serialVersionUID = 1L;

  private final QueryGraph query;
  private final AlignScoring scoring;
  private final Candidates[] candidates;
  private final String[] names;
  private final Arcs along;
  private final Arcs against;
  private final EdgeScores gains;

  AlignProblem(
      QueryGraph query,
      AlignScoring scoring,
      Candidates[] candidates,
      String[] names,
      Arcs along,
      Arcs against,
      EdgeScores gains) {
    this.query = query;
    this.scoring = scoring;
    this.candidates = candidates;
    this.names = names;
    this.along = along;
    this.against = against;
    this.gains = gains;
  }

  /** The same query, with only the vertices and edges of that tree for a network. */
  AlignProblem within(ScoredTree tree) {
    int[] vertices = new int[tree.size()];
    Arrays.setAll(vertices, tree::vertex);
    Arrays.sort(vertices);
    Candidates[] kept = new Candidates[candidates.length];
    Arrays.setAll(kept, node -> candidates[node].within(vertices));
    String[] keptNames = new String[vertices.length];
    Arrays.setAll(keptNames, i -> names[vertices[i]]);
    Arcs forward = along.within(tree, vertices);
    return new AlignProblem(
        query, scoring, kept, keptNames, forward, forward.reversed(), EdgeScores.of(forward));
  }

  QueryGraph query() {
    return query;
  }

  AlignScoring scoring() {
    return scoring;
  }

  /** The most deletions, given that a node must be left. */
  int deletions() {
    return Math.min(scoring.deletions(), query.size() - 1);
  }

  Candidates[] candidates() {
    return candidates;
  }

  int vertexCount() {
    return names.length;
  }

  String name(int vertex) {
    return names[vertex];
  }

  /** The arcs that lead along an edge of the query, or else against it. */
  Arcs arcs(boolean alongEdge) {
    return alongEdge ? along : against;
  }

  /** No alignment has more edges than this at the vertex. */
  int degree(int vertex) {
    int out = along.first[vertex + 1] - along.first[vertex];
    return query.isDirected() ? out + against.first[vertex + 1] - against.first[vertex] : out;
  }

  EdgeScores gains() {
    return gains;
  }
}
