package dev.espalier.read.networks;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.read.names.GivenNames;
import java.util.List;
import java.util.Set;

/**
 * What to leave out of a network.
 *
 * @param minWeight lighter edges go
 * @param maxDegree vertices go that have more neighbors than this after the other filters
 * @param excluded vertices that go
 */
public record NetworkFilter(
    double minWeight, int maxDegree, Set<RowKind> dropped, GivenNames excluded) {
  public static final NetworkFilter NONE =
      new NetworkFilter(Double.NEGATIVE_INFINITY, Integer.MAX_VALUE, Set.of(), GivenNames.NONE);

  public NetworkFilter {
    if (Double.isNaN(minWeight) || minWeight == Double.POSITIVE_INFINITY) {
      throw new InputException("--min-weight is " + minWeight + ", but must be a finite number.");
    }
    if (maxDegree < 1) {
      throw new InputException("--max-degree is " + maxDegree + ", but must be at least 1.");
    }
    dropped = Set.copyOf(dropped);
  }

  /** The filter whose flags have these values, of which any may be empty. */
  static NetworkFilter of(
      String minWeight, String maxDegree, String dropped, String excludedNames) {
    return new NetworkFilter(
        minWeight.isEmpty() ? NONE.minWeight : Decimals.parse(minWeight),
        maxDegree.isEmpty() ? NONE.maxDegree : (int) Decimals.parse(maxDegree),
        dropped.isEmpty() ? Set.of() : RowKind.named(List.of(dropped.split(",", -1))),
        GivenNames.ofJoinedNames(excludedNames));
  }

  /** As {@code --drop} takes them. */
  String droppedNames() {
    return String.join(",", dropped.stream().sorted().map(Object::toString).toList());
  }

  boolean limitsWeight() {
    return Double.isFinite(minWeight);
  }

  boolean limitsDegree() {
    return maxDegree != Integer.MAX_VALUE;
  }
}
