package dev.espalier.solver;

import java.util.List;

/**
 * A tree by its vertices' names, apart from any network: one from an earlier result.
 *
 * @param vertices the root first, and every parent before its children
 * @param parents for each vertex, its parent's index; -1 for the root
 */
public record NamedTree(List<String> vertices, List<Integer> parents) {
  public NamedTree {
    vertices = List.copyOf(vertices);
    parents = List.copyOf(parents);
  }
}
