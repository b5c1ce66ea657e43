package dev.espalier.solver;

import java.io.Serializable;
import java.util.List;

/**
 * A result: a tree of the network, with its best derivation.
 *
 * <p>The three parts include their factors, and under a mean the division, so they add up to the
 * score.
 *
 * @param nodes the vertices in preorder, children in order of name; the root is first
 */
public record Match(
    double score, double vertexPart, double edgePart, double rulePart, List<Node> nodes)
    implements Serializable {
  public Match {
    nodes = List.copyOf(nodes);
  }

  /**
   * One vertex of a match.
   *
   * @param parent an index into the match's nodes, or -1 for the root
   * @param arc the network's arc from the parent, or -1 for the root
   * @param head the head that this vertex's subtree is derived from
   * @param rule the rule that matched, as the user wrote it
   */
  public record Node(int vertex, int parent, int arc, String head, String rule)
      implements Serializable {}
}
