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

  private final Skeleton skeleton;
  private final int[] chosen;
  private final int[][] paths;

  /**
   * Takes over the arrays.
   *
   * @param chosen for each node of the skeleton, the index of its candidate
   * @param paths for each edge of the skeleton, the vertices from one end to the other
   */
  ScoredAlignment(
      long total, Skeleton skeleton, Candidates[] candidates, int[] chosen, int[][] paths) {
    this.total = total;
    this.skeleton = skeleton;
    this.chosen = chosen;
    this.paths = paths;
    LongSortedSet parts = new LongRBTreeSet();
    for (long rest = skeleton.nodes(); rest != 0; rest &= rest - 1) {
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

  Alignment describe(AlignProblem instance) {
    List<String> names = instance.query().names();
    List<Alignment.Pair> pairs = new ArrayList<>();
    long similarity = 0;
    for (int node = 0; node < names.size(); node++) {
      Candidates own = instance.candidates()[node];
      if ((skeleton.nodes() >> node & 1) == 0) {
        pairs.add(new Alignment.Pair(names.get(node), null, 0));
      } else {
        String vertex = instance.name(own.vertex(chosen[node]));
        pairs.add(new Alignment.Pair(names.get(node), vertex, own.similarity(chosen[node])));
        similarity += own.scores[chosen[node]];
      }
    }
    Arcs arcs = instance.arcs(true);
    List<Alignment.Path> described = new ArrayList<>();
    long gain = 0;
    for (int e = 0; e < paths.length; e++) {
      List<String> vertices = new ArrayList<>(List.of(instance.name(paths[e][0])));
      List<Double> weights = new ArrayList<>();
      for (int i = 1; i < paths[e].length; i++) {
        int arc = arcs.find(paths[e][i - 1], paths[e][i]);
        vertices.add(instance.name(paths[e][i]));
        weights.add(arcs.weight[arc]);
        gain += arcs.gain[arc];
      }
      Edge edge = skeleton.edges().get(e);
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
