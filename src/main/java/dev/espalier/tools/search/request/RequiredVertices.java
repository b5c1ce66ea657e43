package dev.espalier.tools.search.request;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.names.ListedNames;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.Source;
import java.util.List;

/**
 * The vertices of {@code --require}, each of which is in the network.
 *
 * @param sources the files that named some of them
 */
public record RequiredVertices(List<String> names, List<Source> sources, List<String> warnings) {
  public static final RequiredVertices NONE = new RequiredVertices(List.of(), List.of(), List.of());

  private static final String FLAG = "--require";

  /** Refuses a name that is no vertex, since no tree could hold it. */
  static RequiredVertices read(GivenNames given, NetworkFile file) {
    if (given.isEmpty()) {
      return NONE;
    }
    ListedNames listed = new ListedNames(FLAG, given, file.names());
    ListedNames.Match match = listed.match(file.network().names());
    if (!match.misses().isEmpty()) {
      throw refusal(match.misses(), file);
    }
    return new RequiredVertices(match.vertices(), listed.sources(), match.warnings());
  }

  private static InputException refusal(List<UnmatchedNames.Miss> misses, NetworkFile file) {
    UnmatchedNames.Miss first = misses.get(0);
    String filter = file.removed().get(file.names().translate(first.name()));
    String subject =
        (first.file().equals(FLAG) ? FLAG + " names " : FLAG + " " + first.file() + " lists ")
            + Words.excerpt(first.name());
    String cause =
        filter != null
            ? ", which " + filter + " has removed from the network. Change one of the two."
            : ", which is not in the network, so no tree can hold it."
                + first
                    .near()
                    .map(near -> " Did you mean " + near.name() + "?")
                    .orElse(" Leave it out.");
    List<String> others = misses.stream().skip(1).map(UnmatchedNames.Miss::name).toList();
    return new InputException(
        subject
            + cause
            + (others.isEmpty() ? "" : " Also missing: " + Words.examples(others) + "."));
  }
}
