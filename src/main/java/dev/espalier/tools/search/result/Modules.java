package dev.espalier.tools.search.result;

import dev.espalier.tools.search.request.DiverseTrees;
import java.util.ArrayList;
import java.util.List;

/**
 * Groups ranked trees by shared vertices. Going down the list, a tree joins the module whose best
 * tree holds most of its vertices, if that is at least two thirds of them. Otherwise it starts one.
 *
 * <p>Trees are compared with a module's best tree alone. Chains of small changes link nearly all
 * trees of a real list, so linking any two similar ones would give a single module.
 */
public final class Modules {
  private static final double JUST_UNDER_TWO_THIRDS = 0.66666;

  private Modules() {}

  /**
   * Returns each module's trees as rising indices. The modules are in the order of their best
   * trees.
   *
   * @param trees each tree's distinct vertices, best tree first
   */
  public static List<List<Integer>> of(List<int[]> trees) {
    return of(trees, JUST_UNDER_TWO_THIRDS);
  }

  /** The same where a tree joins a group whose best tree holds more than that share of it. */
  static List<List<Integer>> of(List<int[]> trees, double share) {
    DiverseTrees best = new DiverseTrees(share);
    List<List<Integer>> modules = new ArrayList<>();
    for (int tree = 0; tree < trees.size(); tree++) {
      int module = best.assign(trees.get(tree));
      if (module == modules.size()) {
        modules.add(new ArrayList<>());
      }
      modules.get(module).add(tree);
    }
    return modules;
  }
}
