package dev.espalier.tools.search.result;

import dev.espalier.network.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result's trees in full, apart from any network. The trees of a list share nearly all their
 * parts, so each part is kept once, in order of first use, and is named by its index.
 *
 * @param trees in the order of their ranks
 */
public record TreeCatalog(
    List<Vertex> vertices, List<Edge> edges, List<Step> steps, List<Tree> trees) {
  /** The parent and the edge of a root. */
  public static final int NONE = -1;

  /** A vertex of some tree. */
  public record Vertex(String name, List<String> labels, double weight) {
    /** The name as a tree's text has it, in quotes if need be. */
    public String nameInTree() {
      return ShownTree.quoted(name);
    }
  }

  /** An edge of some tree. One that is not directed is the same edge from either end. */
  public record Edge(
      int source, int target, double weight, @Nullable String type, boolean directed) {
    /** A network's arc, between these two of the catalog's vertices. */
    static Edge of(int source, int target, Network network, int arc) {
      String type =
          network.type(arc) == Network.UNTYPED ? null : network.types().get(network.type(arc));
      boolean oneWay = network.isDirected() && !network.isTwoWay(arc);
      return new Edge(source, target, network.weight(arc), type, oneWay);
    }

    /** Equal for the same edge, from whichever end. */
    Object key() {
      boolean turned = !directed && source > target;
      return Arrays.asList(turned ? target : source, turned ? source : target, type, directed);
    }
  }

  /**
   * A vertex as it stands in a tree.
   *
   * @param parent a vertex
   * @param edge the one from the parent
   */
  public record Step(int vertex, int parent, int edge, String head, String rule) {}

  /**
   * A tree with its score, as it is printed, and the three parts of that.
   *
   * @param steps in preorder
   */
  public record Tree(
      BigDecimal score,
      double vertexPart,
      double edgePart,
      double rulePart,
      String text,
      List<Integer> steps) {}

  public static TreeCatalog of(SearchRun run) {
    return CatalogBuilder.of(run);
  }

  /** Each tree's vertices. */
  public List<int[]> vertexSets() {
    return parts(false);
  }

  /** Each tree's edges. */
  public List<int[]> edgeSets() {
    return parts(true);
  }

  private List<int[]> parts(boolean ofEdges) {
    int first = ofEdges ? 1 : 0;
    List<int[]> sets = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      int[] set = new int[tree.steps().size() - first];
      for (int i = 0; i < set.length; i++) {
        Step step = steps.get(tree.steps().get(first + i));
        set[i] = ofEdges ? step.edge() : step.vertex();
      }
      sets.add(set);
    }
    return sets;
  }
}
