package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import dev.espalier.tools.align.algorithm.QueryGraph.Edge;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.ArrayList;
import java.util.List;

/** An alignment as a search holds it: by numbers, with its score in fixed point. Immutable. */
final class ScoredAlignment {
  final long total;

  /** The vertices, and the pairs of them that are joined, sorted. Equal keys count as one. */
  final LongArrayList key;

  private final SmoothedQuery smoothed;
  private final int[] chosen;
  private final int[][] paths;

  /**
   * Takes over the arrays.
   *
   * @param chosen for each node of the smoothed query, the index of its candidate
   * @param paths for each edge of the smoothed query, the vertices from one end to the other
   */
  ScoredAlignment(
      long total, SmoothedQuery smoothed, Candidates[] candidates, int[] chosen, int[][] paths) {
    this.total = total;
    this.smoothed = smoothed;
    this.chosen = chosen;
    this.paths = paths;
    LongSortedSet parts = new LongRBTreeSet();
    for (long rest = smoothed.nodes(); rest != 0; rest &= rest - 1) {
      int node = Long.numberOfTrailingZeros(rest);
      int vertex = candidates[node].vertices[chosen[node]];
      parts.add(pair(vertex, vertex));
    }
    for (int[] path : paths) {
      for (int i = 1; i < path.length; i++) {
        parts.add(pair(path[i - 1], path[i]));
        parts.add(pair(path[i], path[i]));
      }
    }
    key = new LongArrayList(parts);
  }

  static long pair(int a, int b) {
    return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
  }

  Alignment describe(AlignProblem problem) {
    List<String> names = problem.query().names();
    List<Alignment.Pair> pairs = new ArrayList<>();
    long similarity = 0;
    for (int node = 0; node < names.size(); node++) {
      Candidates own = problem.candidates()[node];
      if ((smoothed.nodes() >> node & 1) == 0) {
        pairs.add(new Alignment.Pair(names.get(node), null, 0));
      } else {
        String vertex = problem.name(own.vertex(chosen[node]));
        pairs.add(new Alignment.Pair(names.get(node), vertex, own.similarity(chosen[node])));
        similarity += own.scores[chosen[node]];
      }
    }
    ScoredArcs arcs = problem.arcs(true);
    List<Alignment.Path> described = new ArrayList<>();
    long gain = 0;
    for (int e = 0; e < paths.length; e++) {
      List<String> vertices = new ArrayList<>(List.of(problem.name(paths[e][0])));
      List<Double> weights = new ArrayList<>();
      for (int i = 1; i < paths[e].length; i++) {
        int arc = arcs.find(paths[e][i - 1], paths[e][i]);
        vertices.add(problem.name(paths[e][i]));
        weights.add(arcs.weight[arc]);
        gain += arcs.gain[arc];
      }
      Edge edge = smoothed.edges().get(e);
      described.add(
          new Alignment.Path(names.get(edge.from()), names.get(edge.to()), vertices, weights));
    }
    return new Alignment(
        total / Fixed.SCALE,
        similarity / Fixed.SCALE,
        gain / Fixed.SCALE,
        (total - similarity - gain) / Fixed.SCALE,
        pairs,
        described);
  }
}
