package dev.espalier.tools.export;

import dev.espalier.tools.export.Attribute.Kind;
import dev.espalier.tools.search.result.Modules;
import dev.espalier.tools.search.result.SharedTrees;
import dev.espalier.tools.search.result.TreeCatalog;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import dev.espalier.tools.search.result.TreeCatalog.Vertex;
import dev.espalier.tools.search.result.TreeContext;
import dev.espalier.tools.search.result.TreeContext.Gene;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The best trees of a result as one network. Each node and edge says which trees hold it. */
final class TreeUnion {
  private final TreeCatalog catalog;
  private final TreeContext context;
  private final List<Edge> edges;
  private final int trees;
  private final List<IntArrayList> ranksOfVertex;
  private final List<IntArrayList> ranksOfEdge;
  private final int[] moduleOfTree;

  /**
   * Takes the best {@code top} trees, or all if there are fewer.
   *
   * @param otherEdges whether the network's other edges among a tree's genes follow the trees' own
   */
  TreeUnion(TreeCatalog catalog, TreeContext context, int top, boolean otherEdges) {
    this.context = context;
    this.catalog = catalog;
    trees = Math.min(top, catalog.trees().size());
    List<int[]> vertexSets = catalog.vertexSets().subList(0, trees);
    ranksOfVertex = ranks(vertexSets);
    ranksOfEdge = ranks(catalog.edgeSets().subList(0, trees));
    edges = new ArrayList<>(catalog.edges().subList(0, ranksOfEdge.size()));
    if (otherEdges) {
      Stream.concat(
              catalog.edges().stream().skip(ranksOfEdge.size()), context.otherEdges().stream())
          .filter(new SharedTrees(catalog, trees)::holdEnds)
          .forEach(edges::add);
    }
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
    return edges;
  }

  /** How many of the edges are in none of the trees. */
  int otherEdges() {
    return edges.size() - ranksOfEdge.size();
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
    List<Gene> genes = context.genes();
    if (context.isKnown()) {
      attributes.add(
          Attribute.of("degree", Kind.WHOLE, v -> String.valueOf(genes.get(v).degree())));
    }
    if (genes.stream().anyMatch(gene -> !Double.isNaN(gene.logFoldChange()))) {
      attributes.add(
          new Attribute(
              "log_fold_change", Kind.REAL, false, v -> realOrNone(genes.get(v).logFoldChange())));
    }
    return attributes;
  }

  List<Attribute> ofEdges() {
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

  private static List<String> realOrNone(double value) {
    return Double.isNaN(value) ? List.of() : List.of(Attribute.real(value));
  }

  /** An edge past those that have ranks is in no tree. */
  private List<Attribute> ofRanks(List<IntArrayList> ranks) {
    IntFunction<IntStream> of =
        i -> i < ranks.size() ? ranks.get(i).intStream() : IntStream.empty();
    return List.of(
        ofBest("best_rank", Kind.WHOLE, of, String::valueOf),
        ofBest(
            "best_score",
            Kind.REAL,
            of,
            rank -> catalog.trees().get(rank - 1).score().toPlainString()),
        ofBest("module", Kind.WHOLE, of, rank -> String.valueOf(moduleOfTree[rank - 1])),
        Attribute.of("trees", Kind.WHOLE, i -> String.valueOf(of.apply(i).count())),
        new Attribute(
            "ranks", Kind.WHOLE, true, i -> of.apply(i).mapToObj(String::valueOf).toList()));
  }

  private static Attribute ofBest(
      String name, Kind kind, IntFunction<IntStream> ranks, IntFunction<String> valueAtRank) {
    return new Attribute(
        name, kind, false, i -> ranks.apply(i).limit(1).mapToObj(valueAtRank).toList());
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
