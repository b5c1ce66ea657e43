package dev.espalier.tools.search.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What a search knows of its trees beyond the trees themselves. Vertices are a catalog's.
 *
 * @param genes one for each vertex
 * @param otherEdges the network's edges that are in no tree, but whose ends are both in one
 * @param roots for each of the first trees, the vertices from which it has its score
 */
public record TreeContext(List<Gene> genes, List<Edge> otherEdges, List<List<Integer>> roots) {
  /** That of a folder which does not keep it. */
  public static final TreeContext UNKNOWN = new TreeContext(List.of(), List.of(), List.of());

  /** Roots are compared in the best so many trees, as that takes longer than finding them. */
  private static final int MOST_REROOTED = 10_000;

  /**
   * A vertex in its network and its label files.
   *
   * @param logFoldChange NaN if it has none
   * @param fixed whether the query asks for it, and every tree holds it
   */
  public record Gene(int degree, double logFoldChange, boolean fixed) {
    /** Writes those that have a value into an open object. */
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeNumberField("degree", degree);
      if (!Double.isNaN(logFoldChange)) {
        json.writeNumberField("logFoldChange", logFoldChange);
      }
      if (fixed) {
        json.writeBooleanField("fixed", true);
      }
    }
  }

  /**
   * Looks the run's trees up in its inputs.
   *
   * @param tiedRoots gives each match's roots as vertices of the network
   */
  public static TreeContext of(
      SearchRun run, TreeCatalog catalog, Function<List<Match>, List<int[]>> tiedRoots) {
    Network network = run.inputs().network();
    SharedTrees shared = new SharedTrees(catalog, Integer.MAX_VALUE);
    BitSet askedFor = run.askedFor();
    int[] inCatalog = new int[network.vertexCount()];
    Arrays.fill(inCatalog, TreeCatalog.NONE);
    List<Gene> genes = new ArrayList<>();
    for (TreeCatalog.Vertex listed : catalog.vertices()) {
      int vertex = network.vertex(listed.name());
      inCatalog[vertex] = genes.size();
      boolean fixed = askedFor.get(vertex) && shared.treesWith(genes.size()) == run.trees().size();
      genes.add(new Gene(network.degree(vertex), run.inputs().labels().foldChange(vertex), fixed));
    }
    List<Match> matches = new ArrayList<>();
    for (ShownTree tree : run.trees().subList(0, Math.min(MOST_REROOTED, run.trees().size()))) {
      matches.add(tree.match());
    }
    List<List<Integer>> roots = new ArrayList<>();
    for (int[] tied : tiedRoots.apply(matches)) {
      List<Integer> own = new ArrayList<>(tied.length);
      for (int vertex : tied) {
        own.add(inCatalog[vertex]);
      }
      roots.add(own);
    }
    return new TreeContext(genes, otherEdges(network, inCatalog, catalog, shared), roots);
  }

  /** False for a folder that does not keep it, and for a result without trees. */
  public boolean isKnown() {
    return !genes.isEmpty();
  }

  private static List<Edge> otherEdges(
      Network network, int[] inCatalog, TreeCatalog catalog, SharedTrees shared) {
    Set<Object> seen = new HashSet<>();
    for (Edge edge : catalog.edges()) {
      seen.add(edge.key());
    }
    List<Edge> others = new ArrayList<>();
    for (TreeCatalog.Vertex listed : catalog.vertices()) {
      int vertex = network.vertex(listed.name());
      for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
        int target = inCatalog[network.target(arc)];
        if (target != TreeCatalog.NONE) {
          Edge edge = Edge.of(inCatalog[vertex], target, network, arc);
          if (shared.holdEnds(edge) && seen.add(edge.key())) {
            others.add(edge);
          }
        }
      }
    }
    return others;
  }
}
