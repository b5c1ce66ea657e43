package dev.espalier.tools.export;

import dev.espalier.tools.export.Attribute.Kind;
import dev.espalier.tools.search.result.Modules;
import dev.espalier.tools.search.result.TreeCatalog;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import dev.espalier.tools.search.result.TreeCatalog.Vertex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The best trees of a result as one network. Each node and edge says which trees hold it. */
final class TreeUnion {
  private final TreeCatalog catalog;
  private final int trees;
  private final List<IntArrayList> ranksOfVertex;
  private final List<IntArrayList> ranksOfEdge;
  private final int[] moduleOfTree;

  /** Takes the best {@code top} trees, or all if there are fewer. */
  TreeUnion(TreeCatalog catalog, int top) {
    this.catalog = catalog;
    trees = Math.min(top, catalog.trees().size());
    List<int[]> vertexSets = catalog.vertexSets().subList(0, trees);
    ranksOfVertex = ranks(vertexSets);
    ranksOfEdge = ranks(catalog.edgeSets().subList(0, trees));
    moduleOfTree = new int[trees];
    List<List<Integer>> modules = Modules.of(vertexSets);
    for (int module = 0; module < modules.size(); module++) {
      for (int tree : modules.get(module)) {
        moduleOfTree[tree] = module + 1;
      }
    }
  }

  int trees() {
    return trees;
  }

  /** A catalog numbers its parts in order of first use, so those of the best trees come first. */
  List<Vertex> vertices() {
    return catalog.vertices().subList(0, ranksOfVertex.size());
  }

  List<Edge> edges() {
    return catalog.edges().subList(0, ranksOfEdge.size());
  }

  String title() {
    return trees == 1 ? "Espalier: the best tree" : "Espalier: the best " + trees + " trees";
  }

  boolean isDirected() {
    return edges().stream().anyMatch(Edge::directed);
  }

  String name(int vertex) {
    return catalog.vertices().get(vertex).name();
  }

  List<Attribute> ofNodes() {
    List<Vertex> vertices = vertices();
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(Attribute.of("name", Kind.TEXT, this::name));
    attributes.add(new Attribute("labels", Kind.TEXT, true, v -> vertices.get(v).labels()));
    attributes.add(
        Attribute.of("weight", Kind.REAL, v -> Attribute.real(vertices.get(v).weight())));
    attributes.addAll(ofRanks(ranksOfVertex));
    return attributes;
  }

  List<Attribute> ofEdges() {
    List<Edge> edges = edges();
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(
        new Attribute(
            "interaction", Kind.TEXT, false, e -> Stream.ofNullable(edges.get(e).type()).toList()));
    attributes.add(Attribute.of("weight", Kind.REAL, e -> Attribute.real(edges.get(e).weight())));
    attributes.add(
        Attribute.of("directed", Kind.FLAG, e -> String.valueOf(edges.get(e).directed())));
    attributes.addAll(ofRanks(ranksOfEdge));
    return attributes;
  }

  private List<Attribute> ofRanks(List<IntArrayList> ranks) {
    return List.of(
        Attribute.of("best_rank", Kind.WHOLE, i -> String.valueOf(ranks.get(i).getInt(0))),
        Attribute.of(
            "best_score",
            Kind.REAL,
            i -> catalog.trees().get(ranks.get(i).getInt(0) - 1).score().toPlainString()),
        Attribute.of(
            "module", Kind.WHOLE, i -> String.valueOf(moduleOfTree[ranks.get(i).getInt(0) - 1])),
        Attribute.of("trees", Kind.WHOLE, i -> String.valueOf(ranks.get(i).size())),
        new Attribute(
            "ranks",
            Kind.WHOLE,
            true,
            i -> ranks.get(i).intStream().mapToObj(String::valueOf).toList()));
  }

  private static List<IntArrayList> ranks(List<int[]> partsOfTrees) {
    List<IntArrayList> ranks = new ArrayList<>();
    for (int tree = 0; tree < partsOfTrees.size(); tree++) {
      for (int part : partsOfTrees.get(tree)) {
        while (ranks.size() <= part) {
          ranks.add(new IntArrayList());
        }
        ranks.get(part).add(tree + 1);
      }
    }
    return ranks;
  }
}
