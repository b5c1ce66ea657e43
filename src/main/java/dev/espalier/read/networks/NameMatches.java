package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.read.names.ListedNames;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.names.UnmatchedNames.Miss;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a network's names met the mapping table and the list of vertices to leave out.
 *
 * @param names how many distinct names the files have, if there is a table
 * @param translated how many of them it translates
 * @param unknown those that it has on neither side, which stay as they are
 */
public record NameMatches(
    NameMap map, int names, int translated, List<Miss> unknown, Optional<Exclusion> exclusion) {
  public NameMatches {
    unknown = List.copyOf(unknown);
  }

  /** The files of vertices to leave out, and which of all such names the network had. */
  public record Exclusion(List<Source> sources, ListedNames.Match match) {}

  /** The files of vertices to leave out. */
  public List<Source> excludedSources() {
    return exclusion.map(Exclusion::sources).orElse(List.of());
  }

  /** The names that matched nothing, for unmatched.tsv. */
  public List<Miss> misses() {
    List<Miss> misses = new ArrayList<>(unknown);
    exclusion.ifPresent(listed -> misses.addAll(listed.match().misses()));
    return misses;
  }

  public List<String> unknownNames() {
    return unknown.stream().map(Miss::name).toList();
  }

  /** For the summary. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (map.source().isPresent()) {
      sentences.add("--map translated " + share(translated, names, unknownNames()));
      if (!map.reading().isEmpty()) {
        sentences.add("It translates " + map.reading() + ".");
      }
    }
    exclusion
        .map(Exclusion::match)
        .ifPresent(
            list ->
                sentences.add(
                    "--exclude matched "
                        + share(
                            list.matched(),
                            list.matched() + list.unmatched().size(),
                            list.unmatched())));
    return sentences;
  }

  private static String share(int matched, int all, List<String> others) {
    return matched
        + " of "
        + Words.count(all, "name")
        + (others.isEmpty() ? "." : " (not " + Words.examples(others) + ").");
  }
}
