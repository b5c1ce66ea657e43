package dev.espalier.tools.index.algorithm;

import dev.espalier.tools.align.algorithm.Candidates;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** What each node of one query is similar to, among the keys of one part. Immutable. */
final class SimilarKeys {
  private final GeneKeys keys;

  /** By node, its keys in order, and beside them their scores. */
  final int[][] byNode;

  final double[][] scores;

  SimilarKeys(NamedQuery query, GeneKeys keys, List<SimilarityTable> tables) {
    this.keys = keys;
    byNode = new int[query.genes().size()][];
    scores = new double[byNode.length][];
    for (int node = 0; node < byNode.length; node++) {
      Int2DoubleRBTreeMap found = new Int2DoubleRBTreeMap();
      query.genes().get(node).forEach(gene -> collect(gene, tables, found));
      found.remove(-1);
      byNode[node] = found.keySet().toIntArray();
      scores[node] = found.values().toDoubleArray();
    }
  }

  /** By node, the vertices of the network that it is similar to. */
  Candidates[] candidates(int network) {
    Candidates[] candidates = new Candidates[byNode.length];
    IntArrayList vertices = new IntArrayList();
    DoubleArrayList similarities = new DoubleArrayList();
    for (int node = 0; node < byNode.length; node++) {
      intersect(node, network, vertices, similarities);
      candidates[node] =
          vertices.isEmpty()
              ? Candidates.NONE
              : Candidates.of(vertices.toIntArray(), similarities.toDoubleArray());
      vertices.clear();
      similarities.clear();
    }
    return candidates;
  }

  /** Leapfrogs through both sorted lists, so that the shorter one sets the cost. */
  private void intersect(int node, int network, IntArrayList vertices, DoubleArrayList found) {
    int[] own = byNode[node];
    int[] held = keys.held.values;
    int at = keys.held.first[network];
    int end = keys.held.first[network + 1];
    for (int i = 0; i < own.length && at < end; ) {
      if (held[at] < own[i]) {
        at = firstAtLeast(held, at, end, own[i]);
      } else if (held[at] > own[i]) {
        i = firstAtLeast(own, i, own.length, held[at]);
      } else {
        vertices.add(keys.vertices[at++]);
        found.add(scores[node][i]);
      }
    }
  }

  private static int firstAtLeast(int[] sorted, int from, int to, int value) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whatever the part does not hold lands on the key -1. */
  private void collect(String gene, List<SimilarityTable> tables, Int2DoubleRBTreeMap found) {
    ObjDoubleConsumer<String> likeGene =
        (other, score) -> found.mergeDouble(keys.genes.find(other), score, Math::max);
    ObjDoubleConsumer<String> likeGroup =
        (group, score) -> {
          found.mergeDouble(keys.ofGroup(group), score, Math::max);
          for (SimilarityTable later : tables.subList(keys.tablesKnown, tables.size())) {
            later.members.forEach(group, (member, unused) -> likeGene.accept(member, score));
          }
        };
    for (SimilarityTable table : tables) {
      table.pairs.forEach(gene, likeGene);
      table.groups.forEach(gene, likeGroup);
    }
  }
}
