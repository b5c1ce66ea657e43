package dev.espalier.tools.search.result;

import dev.espalier.tools.search.result.TreeCatalog.Edge;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells whether some tree holds both ends of an edge. */
public final class SharedTrees {
  /** For each vertex, the rising indices of the trees that hold it. */
  private final List<IntArrayList> holders = new ArrayList<>();

  /** Looks at the best {@code top} trees only. */
  public SharedTrees(TreeCatalog catalog, int top) {
    for (int vertex = 0; vertex < catalog.vertices().size(); vertex++) {
      holders.add(new IntArrayList());
    }
    for (int tree = 0; tree < Math.min(top, catalog.trees().size()); tree++) {
      for (int step : catalog.trees().get(tree).steps()) {
        holders.get(catalog.steps().get(step).vertex()).add(tree);
      }
    }
  }

  int treesWith(int vertex) {
    return holders.get(vertex).size();
  }

  public boolean holdEnds(Edge edge) {
    boolean sourceIsRarer = treesWith(edge.source()) < treesWith(edge.target());
    IntArrayList few = holders.get(sourceIsRarer ? edge.source() : edge.target());
    IntArrayList many = holders.get(sourceIsRarer ? edge.target() : edge.source());
    for (int i = 0; i < few.size(); i++) {
      if (Arrays.binarySearch(many.elements(), 0, many.size(), few.getInt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
