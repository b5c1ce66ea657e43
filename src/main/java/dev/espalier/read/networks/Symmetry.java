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

  /** Among this many edges to vertices that are sources too, a regulatory network has feedback. */
  private static final int FEWEST_ONE_WAY = 20_000;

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

  /**
   * The warnings for a directed network.
   *
   * @param ofFiles what {@link #warning} said of its files
   */
  static List<String> warnings(Network network, List<String> ofFiles) {
    int bothWays = 0;
    int onward = 0;
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
        int target = network.target(arc);
        bothWays += network.isTwoWay(arc) || network.hasArc(target, vertex) ? 1 : 0;
        onward += network.firstArc(target) < network.firstArc(target + 1) ? 1 : 0;
      }
    }
    if (bothWays == network.arcCount()) {
      return List.of(
          "--directed is given, but every edge of the network runs both ways. Drop it, or use a network with directions, such as OmniPath or SIGNOR.");
    }
    List<String> types = network.types();
    if (ofFiles.isEmpty()
        && bothWays == 0
        && onward >= FEWEST_ONE_WAY
        && types.stream().noneMatch(type -> EdgeMeaning.of(type, types).hasDirection())) {
      return List.of(
          message(
              "the network",
              "of its " + network.arcCount() + " edges, none is also listed the other way round"));
    }
    return ofFiles;
  }

  /** The warning for this file, if it seems to list pairs. */
  Optional<String> warning(EdgeFile file) {
    return evidence(file).map(sign -> message(file.source().name(), sign));
  }

  private static String message(String subject, String evidence) {
    return subject
        + " seems to have no directions: "
        + evidence
        + ". With --directed, each edge runs only from its first name to its second. Drop --directed, unless that is meant.";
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
