package dev.espalier.grammar;

import java.util.List;

/**
 * What a built-in grammar adapts to.
 *
 * @param labels those that some vertex has
 * @param unweighted those of the labels that came without weights, as a list's does
 * @param hasPositiveWeights whether some vertex weighs more than 0
 */
public record DataOutline(
    List<String> labels,
    List<String> unweighted,
    boolean hasPositiveWeights,
    List<String> edgeTypes) {
  public DataOutline {
    labels = List.copyOf(labels);
    unweighted = List.copyOf(unweighted);
    edgeTypes = List.copyOf(edgeTypes);
  }

  /** Labels without weights. */
  public static DataOutline of(List<String> labels, List<String> edgeTypes) {
    return new DataOutline(labels, labels, false, edgeTypes);
  }
}
