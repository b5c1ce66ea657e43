package dev.espalier.tools.align.algorithm;

import dev.espalier.solver.ScoredTree;
import java.io.Serializable;
import java.util.Arrays;

/**
 * One query with one network. Immutable.
 *
 * @param candidates by node of the query
 * @param names by vertex of the network
 * @param along the arcs that lead along an edge of the query
 * @param against those that lead against one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record AlignProblem(
    QueryGraph query,
    AlignScoring scoring,
    Candidates[] candidates,
    String[] names,
    ScoredArcs along,
    ScoredArcs against,
    EdgeGains gains)
    implements Serializable {
  /** The same query, with only the vertices and edges of that tree for a network. */
  AlignProblem within(ScoredTree tree) {
    int[] vertices = new int[tree.size()];
    Arrays.setAll(vertices, tree::vertex);
    Arrays.sort(vertices);
    Candidates[] kept = new Candidates[candidates.length];
    Arrays.setAll(kept, node -> candidates[node].within(vertices));
    String[] keptNames = new String[vertices.length];
    Arrays.setAll(keptNames, i -> names[vertices[i]]);
    ScoredArcs forward = along.within(tree, vertices);
    return new AlignProblem(
        query, scoring, kept, keptNames, forward, forward.reversed(), EdgeGains.of(forward));
  }

  /** The most deletions, given that a node must be left. */
  int deletions() {
    return Math.min(scoring.deletions(), query.size() - 1);
  }

  int vertexCount() {
    return names.length;
  }

  String name(int vertex) {
    return names[vertex];
  }

  ScoredArcs arcs(boolean alongEdge) {
    return alongEdge ? along : against;
  }

  /** No alignment has more edges than this at the vertex. */
  int degree(int vertex) {
    int out = along.first[vertex + 1] - along.first[vertex];
    return query.isDirected() ? out + against.first[vertex + 1] - against.first[vertex] : out;
  }
}
