package dev.espalier.tools.search.result;

import static dev.espalier.tools.search.result.TreeCatalog.NONE;

import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.store.JsonObject;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import dev.espalier.tools.search.result.TreeCatalog.Step;
import dev.espalier.tools.search.result.TreeCatalog.Tree;
import dev.espalier.tools.search.result.TreeCatalog.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the same catalog from a search that has just ended as from its trees.jsonl. */
final class CatalogBuilder {
  /** Parts in order of first use. The keys are lists, as records take long to link hashCode. */
  private static final class Numbered<T> {
    final List<T> parts = new ArrayList<>();
    final Map<Object, Integer> indices = new HashMap<>();

    /** Boxed, so that all trees share one object for an index. */
    Integer indexOf(Object key, T part) {
      Integer index = indices.get(key);
      if (index == null) {
        index = parts.size();
        indices.put(key, index);
        parts.add(part);
      }
      return index;
    }
  }

  private final Numbered<Vertex> vertices = new Numbered<>();
  private final Numbered<Edge> edges = new Numbered<>();
  private final Numbered<Step> steps = new Numbered<>();
  private final List<Tree> trees = new ArrayList<>();

  static TreeCatalog of(SearchRun run) {
    CatalogBuilder builder = new CatalogBuilder();
    Map<Long, Integer> lastStep = new HashMap<>(); // By vertex and arc. Its rule rarely changes.
    for (ShownTree tree : run.trees()) {
      Match match = tree.match();
      List<Integer> steps = new ArrayList<>();
      for (Match.Node node : match.nodes()) {
        Long key = ((long) node.vertex() << Integer.SIZE) + node.arc();
        Integer step = lastStep.get(key);
        if (step == null || !builder.hasRuleOf(step, node)) {
          int parent = node.parent() < 0 ? NONE : builder.vertexAt(steps.get(node.parent()));
          step = builder.step(node, parent, run.inputs());
          lastStep.put(key, step);
        }
        steps.add(step);
      }
      builder.trees.add(
          new Tree(
              tree.score(),
              match.vertexPart(),
              match.edgePart(),
              match.rulePart(),
              tree.text(),
              List.copyOf(steps)));
    }
    return builder.build();
  }

  private Integer step(Match.Node node, int parent, SearchInputs inputs) {
    Network network = inputs.network();
    Labels labels = inputs.labels();
    String name = network.name(node.vertex());
    Integer vertex = vertices.indices.get(name);
    if (vertex == null) { // Finding its labels takes a scan.
      vertex =
          vertices.indexOf(
              name, new Vertex(name, labels.of(node.vertex()), labels.weight(node.vertex())));
    }
    int edge = NONE;
    if (parent != NONE) {
      edge = edge(Edge.of(parent, vertex, network, node.arc()));
    }
    return step(new Step(vertex, parent, edge, node.head(), node.rule()));
  }

  /** Adds a line of trees.jsonl, which has been checked and read as that row. */
  void add(ListedTree row, JsonObject json, boolean directed) {
    List<JsonObject> arcs = json.objects("edges");
    List<Integer> own = new ArrayList<>();
    for (JsonObject node : json.objects("vertices")) {
      String name = node.text("name");
      int vertex =
          vertices.indexOf(name, new Vertex(name, node.texts("labels"), node.number("weight")));
      int parent = NONE;
      int edge = NONE;
      if (!own.isEmpty()) {
        JsonObject arc = arcs.get(own.size() - 1);
        String type = arc.optionalText("type").orElse(null);
        parent = vertexAt(own.get(row.shape().parents().get(own.size())));
        boolean oneWay = arc.has("directed") ? arc.flag("directed") : directed;
        edge = edge(new Edge(parent, vertex, arc.number("weight"), type, oneWay));
      }
      own.add(step(new Step(vertex, parent, edge, node.text("head"), node.text("rule"))));
    }
    JsonObject parts = json.object("parts");
    trees.add(
        new Tree(
            row.score(),
            parts.number("vertices"),
            parts.number("edges"),
            parts.number("rules"),
            row.text(),
            List.copyOf(own)));
  }

  TreeCatalog build() {
    return new TreeCatalog(
        List.copyOf(vertices.parts),
        List.copyOf(edges.parts),
        List.copyOf(steps.parts),
        List.copyOf(trees));
  }

  private boolean hasRuleOf(int step, Match.Node node) {
    Step known = steps.parts.get(step);
    return known.rule().equals(node.rule()) && known.head().equals(node.head());
  }

  private int vertexAt(int step) {
    return steps.parts.get(step).vertex();
  }

  private int edge(Edge edge) {
    return edges.indexOf(edge.key(), edge);
  }

  private Integer step(Step step) {
    return steps.indexOf(List.of(step.vertex(), step.edge(), step.head(), step.rule()), step);
  }
}
