package dev.espalier.tools.consensus;

import dev.espalier.tools.align.algorithm.Alignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The vertices that are in at least half of the matches of one complex's random trees.
 *
 * @param proteins the complex's members that the source network has, sorted
 * @param queries the trees that were aligned; 0 if no part of the complex is large enough
 * @param matches how many of them have an alignment
 * @param members sorted by name
 * @param meanWeight the mean weight of the matches' edges, or NaN if they have none
 */
record ConsensusMatch(
    String complex,
    List<String> proteins,
    int queries,
    int matches,
    List<Member> members,
    double meanWeight) {

  /** Stands for an insertion where a query node's name would. No node's name is empty. */
  private static final String INSERTED = "";

  ConsensusMatch {
    proteins = List.copyOf(proteins);
    members = List.copyOf(members);
  }

  /**
   * One vertex of a consensus.
   *
   * @param matches how many of the matches hold it
   * @param node the protein that it is most often matched to, unless it is most often inserted
   */
  record Member(String vertex, int matches, Optional<String> node) {}

  static ConsensusMatch of(
      String complex, List<String> proteins, int queries, List<Alignment> matches) {
    SortedMap<String, SortedMap<String, Integer>> roles = new TreeMap<>();
    List<Double> weights = new ArrayList<>();
    for (Alignment match : matches) {
      for (Alignment.Pair pair : match.pairs()) {
        if (pair.vertex() != null) {
          count(roles, pair.vertex(), pair.node());
        }
      }
      match.inserted().forEach(vertex -> count(roles, vertex, INSERTED));
      match.paths().forEach(path -> weights.addAll(path.weights()));
    }
    List<Member> members = new ArrayList<>();
    roles.forEach(
        (vertex, counts) -> {
          int count = counts.values().stream().mapToInt(Integer::intValue).sum();
          String role = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
          if (2 * count >= matches.size()) {
            members.add(
                new Member(vertex, count, Optional.of(role).filter(r -> !r.equals(INSERTED))));
          }
        });
    double mean = weights.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
    return new ConsensusMatch(complex, proteins, queries, matches.size(), members, mean);
  }

  List<String> vertices() {
    return members.stream().map(Member::vertex).toList();
  }

  private static void count(
      SortedMap<String, SortedMap<String, Integer>> roles, String vertex, String role) {
    roles.computeIfAbsent(vertex, unused -> new TreeMap<>()).merge(role, 1, Integer::sum);
  }
}
