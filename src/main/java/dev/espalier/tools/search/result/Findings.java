package dev.espalier.tools.search.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Groups ranked trees into distinct findings. Going down the list, a tree is a variant of the
 * finding whose best tree holds most of its genes, if that is more than half. Otherwise it is a new
 * finding. Genes that the query puts into every tree do not count.
 */
public final class Findings {
  private static final double HALF = 0.5;

  private Findings() {}

  /**
   * Returns each finding's trees as rising indices, in the order of their best trees.
   *
   * @param differing whether the search asked for trees that differ, which are then all findings
   * @param top how many of the best trees are grouped
   */
  public static List<List<Integer>> of(
      TreeCatalog catalog, TreeContext context, boolean differing, int top) {
    List<int[]> trees = new ArrayList<>();
    for (int[] genes : catalog.vertexSets().subList(0, Math.min(top, catalog.trees().size()))) {
      int count = 0;
      for (int gene : genes) {
        if (!context.isKnown() || !context.genes().get(gene).fixed()) {
          genes[count++] = gene;
        }
      }
      trees.add(Arrays.copyOf(genes, count));
    }
    return Modules.of(trees, differing ? 1 : HALF);
  }

  /** The best tree of each of the first findings that a stored result's page shows. */
  public static List<ListedTree> bestTrees(StoredSearch result, int most) {
    TreeCatalog catalog = result.catalog();
    return of(catalog, ContextFile.read(result, catalog), result.differing(), Integer.MAX_VALUE)
        .stream()
        .limit(most)
        .map(trees -> result.trees().get(trees.get(0)))
        .toList();
  }
}
