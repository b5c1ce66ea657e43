package dev.espalier.tools.align.algorithm;

import dev.espalier.network.Network;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.Random;

/**
 * One iteration of QNet's standard color coding (section 3.1) on an undirected network, for the
 * best score alone. It prunes nothing by score, but wastes nothing either: a table holds only the
 * sets of colors that can be built, and only at the vertices that have one.
 */
public final class StandardColoring {
  /** A key has the set of colors above the count of deletions and that of insertions. */
  private static final int COUNT_BITS = 4;

  private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;
  private static final int DELETION = 1 << COUNT_BITS;
  private static final int COLOR_SHIFT = 2 * COUNT_BITS;

  private final Network network;
  private final AlignScoring scoring;
  private final RootedQuery tree;
  private final Candidates[] candidates;
  private final int colors;
  private final int[] colorOf;

  /** By node and then by vertex, with the vertex's own color: W^M and W^I of the paper. */
  private final Tables[] matched;

  private final Tables[] inserted;

  private static final class Tables {
    final Int2ObjectMap<Int2DoubleMap> byVertex = new Int2ObjectOpenHashMap<>();

    Int2DoubleMap at(int vertex) {
      return byVertex.getOrDefault(vertex, Int2DoubleMaps.EMPTY_MAP);
    }

    Int2DoubleMap open(int vertex) {
      return byVertex.computeIfAbsent(vertex, unused -> new Int2DoubleOpenHashMap(4));
    }
  }

  public StandardColoring(QueryGraph query, TargetNetwork target) {
    network = target.network();
    scoring = target.scoring();
    tree = new RootedQuery(query);
    candidates = target.candidates(query);
    colors = query.size() + scoring.insertions();
    colorOf = new int[network.vertexCount()];
    matched = new Tables[query.size()];
    inserted = new Tables[query.size()];
  }

  /** The best score of a colorful alignment under a new coloring, or negative infinity. */
  public double iterate(Random random) {
    Arrays.setAll(colorOf, vertex -> 1 << (COLOR_SHIFT + random.nextInt(colors)));
    for (int i = tree.preorder.length - 1; i >= 0; i--) {
      int node = tree.preorder[i];
      matched[node] = match(node);
      inserted[node] = i == 0 ? new Tables() : insert(matched[node]);
    }
    double best = Double.NEGATIVE_INFINITY;
    int roots = Math.min(tree.roots(scoring.deletions()), tree.preorder.length);
    for (int skipped = 0; skipped < roots; skipped++) {
      for (Int2DoubleMap table : matched[tree.preorder[skipped]].byVertex.values()) {
        for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(table)) {
          if (fits(entry.getIntKey() + skipped * DELETION)) {
            best = Math.max(best, entry.getDoubleValue() + skipped * scoring.deletionPenalty());
          }
        }
      }
    }
    return best;
  }

  private Tables match(int node) {
    Tables tables = new Tables();
    for (int i = 0; i < candidates[node].count(); i++) {
      int vertex = candidates[node].vertex(i);
      Int2DoubleMap table =
          Int2DoubleMaps.singleton(colorOf[vertex], candidates[node].similarity(i));
      for (int j = 0; j < tree.children[node].length && !table.isEmpty(); j++) {
        Int2DoubleMap branch = branch(tree.children[node][j], vertex);
        Int2DoubleMap joined = new Int2DoubleOpenHashMap();
        for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(table)) {
          extend(branch, entry.getIntKey(), entry.getDoubleValue(), joined);
        }
        table = joined;
      }
      if (!table.isEmpty()) {
        tables.byVertex.put(vertex, table);
      }
    }
    return tables;
  }

  /** The child's subtree below the vertex: matched, after insertions, or deleted, as in W^D. */
  private Int2DoubleMap branch(int child, int vertex) {
    Int2DoubleMap branch = new Int2DoubleOpenHashMap();
    if (tree.chainLength(child) <= scoring.deletions()) {
      int length = tree.chainLength(child);
      branch.put(length * DELETION, length * scoring.deletionPenalty());
    }
    int node = child;
    for (int skipped = 0;
        skipped <= scoring.deletions() && node != RootedQuery.NO_NODE;
        skipped++) {
      for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
        double score = gain(arc) + skipped * scoring.deletionPenalty();
        extend(matched[node].at(network.target(arc)), skipped * DELETION, score, branch);
        extend(inserted[node].at(network.target(arc)), skipped * DELETION, score, branch);
      }
      node = tree.replacement(node);
    }
    return branch;
  }

  private Tables insert(Tables subtrees) {
    Tables all = new Tables();
    Tables front = subtrees;
    for (int count = 1; count <= scoring.insertions(); count++) {
      Tables next = count == scoring.insertions() ? all : new Tables();
      for (Int2ObjectMap.Entry<Int2DoubleMap> from : front.byVertex.int2ObjectEntrySet()) {
        int vertex = from.getIntKey();
        for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
          int to = network.target(arc);
          double score = gain(arc) + scoring.insertionPenalty();
          extend(from.getValue(), colorOf[to] + 1, score, next.open(to));
        }
      }
      if (next != all) {
        next.byVertex.forEach((vertex, table) -> extend(table, 0, 0, all.open(vertex)));
      }
      front = next;
    }
    return all;
  }

  /** Joins each entry of a table with one more part, if their colors and counts allow it. */
  private void extend(Int2DoubleMap table, int key, double score, Int2DoubleMap into) {
    for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(table)) {
      int joined = entry.getIntKey() + key;
      if ((entry.getIntKey() & key) >> COLOR_SHIFT == 0 && fits(joined)) {
        into.mergeDouble(joined, entry.getDoubleValue() + score, Math::max);
      }
    }
  }

  private boolean fits(int key) {
    return (key & COUNT_MASK) <= scoring.insertions()
        && (key >> COUNT_BITS & COUNT_MASK) <= scoring.deletions();
  }

  private double gain(int arc) {
    return scoring.edgeFactor() * network.weight(arc);
  }
}
