package dev.espalier.read.markup;

import java.util.Optional;

/**
 * Which attributes hold what a network needs.
 *
 * @param vertex the node attribute with the vertex's name, or {@code id} for the node's id
 * @param weight the edge attribute with the weight
 * @param type the edge attribute with the type
 */
public record AttributeNames(
    Optional<String> vertex, Optional<String> weight, Optional<String> type) {
  /** In place of a name, asks that no attribute be used. */
  public static final String NONE = "none";

  /** Asks for none in particular, so that the customary ones are used. */
  public static final AttributeNames USUAL =
      new AttributeNames(Optional.empty(), Optional.empty(), Optional.empty());
}
