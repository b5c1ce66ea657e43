package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.network.EdgeMeaning;
import dev.espalier.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Watches one file for signs that its edges have no direction, though it is read as directed. */
final class Symmetry {
  /** Fewer rows may be in order because a person numbered the vertices along a pathway. */
  private static final int FEWEST_ORDERED = 200;

  private static final int MOST_TYPES = 100;

  /** In a layout's account of a column, headings such as "protein1" and "Interactor A". */
  private static final String PARTNER =
      "(?i)(source|target) = .*\\(#?(protein|interactor|partner|gene|symbol)[ _.]?[12ab]\\)";

  private final SortedSet<String> types = new TreeSet<>();
  private int rows;
  private boolean ascending = true;

  /** Takes an edge for which the file states no direction. */
  void see(String source, String target, String type) {
    rows++;
    ascending = ascending && source.compareTo(target) <= 0;
    if (types.size() < MOST_TYPES) {
      types.add(type);
    }
  }

  /** The warning for a whole network on which {@code --directed} changes nothing. */
  static Optional<String> warning(Network network) {
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
        if (!network.isTwoWay(arc) && !network.hasArc(network.target(arc), vertex)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(
        "--directed is given, but every edge of the network runs both ways. Drop it, or use a network with directions, such as OmniPath or SIGNOR.");
  }

  /** The warning for this file, if it lists pairs. */
  Optional<String> warning(EdgeFile file) {
    return evidence(file)
        .map(
            sign ->
                file.source().name()
                    + " seems to have no directions: "
                    + sign
                    + ". With --directed, each edge runs only from its first name to its second. Drop --directed, unless that is meant.");
  }

  private Optional<String> evidence(EdgeFile file) {
    List<EdgeMeaning> meanings = types.stream().map(type -> EdgeMeaning.of(type, types)).toList();
    if (rows == 0 || meanings.stream().anyMatch(EdgeMeaning::hasDirection)) {
      return Optional.empty();
    }
    if (meanings.stream().allMatch(EdgeMeaning.SYMMETRIC::equals)) {
      return Optional.of("its only edge types are " + Words.examples(types));
    }
    if (file.layout().columns().stream().filter(column -> column.matches(PARTNER)).count() == 2) {
      return Optional.of("its headings name two partners, not a source and a target");
    }
    return ascending && rows >= FEWEST_ORDERED
        ? Optional.of("in every row, the two names are in alphabetical order")
        : Optional.empty();
  }
}
