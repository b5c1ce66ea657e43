package dev.espalier.tools.align.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.espalier.network.Network;
import dev.espalier.tools.align.algorithm.QueryGraph.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** Every alignment of a small case, straight from the definition and with no bounds. */
final class AllAlignments {
  private static final double CLOSE = 1e-6;

  private final AlignCase problem;
  private final QueryGraph query;
  private final Network network;
  private final int[] vertexOf;
  private final Set<Integer> used = new HashSet<>();
  private final List<List<String>> paths = new ArrayList<>();

  /** The best score for each set of vertices and edges. */
  private final Map<Set<String>, Double> best = new HashMap<>();

  /** The score of each alignment, by its mapping and its paths. */
  private final Map<String, Double> each = new HashMap<>();

  AllAlignments(AlignCase problem) {
    this.problem = problem;
    query = problem.query();
    network = problem.network();
    vertexOf = new int[query.size()];
    assign(0, 0, 0);
  }

  /** The best score of each distinct result, best first. */
  List<Double> scores() {
    return best.values().stream().sorted(Comparator.reverseOrder()).toList();
  }

  /** Fails unless these are true alignments, distinct, and the best that reach the least score. */
  void check(List<Alignment> found, double minScore, String what) {
    List<Double> expected =
        scores().stream().filter(s -> s > minScore - CLOSE / 2).limit(problem.top()).toList();
    assertEquals(expected.size(), found.size(), what);
    Set<Set<String>> keys = new HashSet<>();
    for (int rank = 0; rank < found.size(); rank++) {
      Alignment alignment = found.get(rank);
      List<List<String>> routes = alignment.paths().stream().map(Alignment.Path::vertices).toList();
      Set<String> key = key(alignment.vertices(), routes);
      double score = alignment.score();
      assertEquals(expected.get(rank), score, CLOSE, what);
      assertTrue(keys.add(key), what);
      assertEquals(best.getOrDefault(key, Double.NaN), score, CLOSE, what);
      assertEquals(each.getOrDefault(text(alignment.mapping(), routes), Double.NaN), score, CLOSE);
      double penalties =
          alignment.insertions() * problem.scoring().insertionPenalty()
              + alignment.deletions() * problem.scoring().deletionPenalty();
      assertEquals(penalties, alignment.penaltyPart(), CLOSE, what);
    }
  }

  private void assign(int node, int deleted, double score) {
    if (node == query.size()) {
      List<Edge> edges = new ArrayList<>();
      if (deleted < query.size() && smooth(edges)) {
        route(edges, 0, 0, score);
      }
      return;
    }
    long degree = query.edges().stream().filter(e -> e.from() == node || e.to() == node).count();
    if (deleted < problem.scoring().deletions() && (degree == 1 || degree == 2)) {
      vertexOf[node] = -1;
      assign(node + 1, deleted + 1, score + problem.scoring().deletionPenalty());
    }
    for (int v = 0; v < network.vertexCount(); v++) {
      OptionalDouble similar =
          problem.similarities().score(query.names().get(node), network.name(v));
      if (similar.isPresent() && used.add(v)) {
        vertexOf[node] = v;
        assign(node + 1, deleted, score + similar.getAsDouble());
        used.remove(v);
      }
    }
  }

  /** Walks from both ends of every edge through deleted nodes, and keeps what joins two others. */
  private boolean smooth(List<Edge> edges) {
    for (Edge edge : query.edges()) {
      for (int start : new int[] {edge.from(), edge.to()}) {
        int at = start;
        int forwards = 0;
        int steps = 0;
        for (Edge on = edge; on != null; on = vertexOf[at] < 0 ? next(on, at) : null) {
          forwards += on.from() == at ? 1 : 0;
          at = on.from() == at ? on.to() : on.from();
          steps++;
          if (at == start) {
            return false;
          }
        }
        if (vertexOf[start] < 0 || vertexOf[at] < 0) {
          continue;
        }
        if (query.isDirected() && forwards != 0 && forwards != steps) {
          return false;
        }
        if (query.isDirected() ? forwards > 0 : start < at) {
          edges.add(new Edge(start, at));
        }
      }
    }
    return new HashSet<>(edges).size() == edges.size();
  }

  private Edge next(Edge last, int node) {
    return query.edges().stream()
        .filter(edge -> !edge.equals(last) && (edge.from() == node || edge.to() == node))
        .findAny()
        .orElse(null);
  }

  private void route(List<Edge> edges, int index, int inserted, double score) {
    if (index == edges.size()) {
      keep(score);
      return;
    }
    int start = vertexOf[edges.get(index).from()];
    paths.add(new ArrayList<>(List.of(network.name(start))));
    step(edges, index, start, inserted, score);
    paths.remove(index);
  }

  private void step(List<Edge> edges, int index, int from, int inserted, double score) {
    List<String> path = paths.get(index);
    for (int to = 0; to < network.vertexCount(); to++) {
      double gain = gain(from, to);
      if (!query.isDirected()) {
        gain = Math.max(gain, gain(to, from));
      }
      if (Double.isInfinite(gain)) {
        continue;
      }
      path.add(network.name(to));
      if (to == vertexOf[edges.get(index).to()]) {
        route(edges, index + 1, inserted, score + gain);
      } else if (inserted < problem.scoring().insertions() && used.add(to)) {
        step(edges, index, to, inserted + 1, score + gain + problem.scoring().insertionPenalty());
        used.remove(to);
      }
      path.remove(path.size() - 1);
    }
  }

  private double gain(int from, int to) {
    double gain = Double.NEGATIVE_INFINITY;
    for (int arc = network.firstArc(from); arc < network.firstArc(from + 1); arc++) {
      if (network.target(arc) == to) {
        gain = Math.max(gain, problem.scoring().edgeFactor() * network.weight(arc));
      }
    }
    return gain;
  }

  private void keep(double score) {
    List<String> mapping = new ArrayList<>();
    for (int node = 0; node < vertexOf.length; node++) {
      String vertex = vertexOf[node] < 0 ? "-" : network.name(vertexOf[node]);
      mapping.add(query.names().get(node) + "=" + vertex);
    }
    each.put(text(String.join(";", mapping), paths), score);
    Set<String> vertices = new HashSet<>();
    used.forEach(vertex -> vertices.add(network.name(vertex)));
    best.merge(key(vertices, paths), score, Math::max);
  }

  private static String text(String mapping, List<List<String>> routes) {
    return mapping + routes.stream().map(List::toString).sorted().toList();
  }

  private static Set<String> key(Set<String> vertices, List<List<String>> routes) {
    Set<String> key = new HashSet<>(vertices);
    for (List<String> route : routes) {
      for (int i = 1; i < route.size(); i++) {
        key.add(new TreeSet<>(route.subList(i - 1, i + 1)).toString());
      }
    }
    return key;
  }
}
