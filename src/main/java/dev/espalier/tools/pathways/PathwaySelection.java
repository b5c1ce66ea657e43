package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.network.pathway.Organisms;
import dev.espalier.network.pathway.PathwayKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * Which of a collection's pathways are looked at. An empty list lets all through.
 *
 * @param organisms KEGG's codes, or names that {@link Organisms} knows or the files use
 * @param kinds names of {@link PathwayKind}s, or {@code non-metabolic}
 */
public record PathwaySelection(List<String> organisms, List<String> kinds) {
  /**
   * Refuses a kind that is not known.
   *
   * @throws InputException if there is one
   */
  public PathwaySelection {
    organisms = List.copyOf(organisms);
    kinds = List.copyOf(kinds);
    for (String kind : kinds) {
      kindsCalled(kind);
    }
  }

  /**
   * The numbers of the pathways.
   *
   * @throws InputException if an organism is not in the collection
   */
  BitSet in(PathwayCatalog catalog) {
    BitSet ofOrganisms = new BitSet();
    for (String organism : organisms) {
      ofOrganisms.set(find(organism, catalog.organisms()));
    }
    List<PathwayKind> ofKinds = new ArrayList<>();
    for (String kind : kinds) {
      ofKinds.addAll(kindsCalled(kind));
    }
    BitSet chosen = new BitSet();
    chosen.set(0, catalog.size());
    for (int pathway = 0; pathway < catalog.size(); pathway++) {
      if ((!organisms.isEmpty() && !ofOrganisms.get(catalog.organismOf(pathway)))
          || (!kinds.isEmpty() && !ofKinds.contains(catalog.kindOf(pathway)))) {
        chosen.clear(pathway);
      }
    }
    return chosen;
  }

  private static int find(String organism, List<String> known) {
    String code = Organisms.code(organism);
    for (int index = 0; index < known.size(); index++) {
      if (known.get(index).equalsIgnoreCase(code)) {
        return index;
      }
    }
    List<String> named = known.subList(known.get(0).isEmpty() ? 1 : 0, known.size());
    throw new InputException(
        "No pathway is of the organism "
            + organism
            + (named.isEmpty()
                ? ": only KGML and GPML files name one. Leave out --organism."
                : ". Give --organism one of " + String.join(", ", named) + "."));
  }

  private static List<PathwayKind> kindsCalled(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "metabolic" -> List.of(PathwayKind.METABOLIC);
      case "non-metabolic" ->
          List.of(
              PathwayKind.GENETIC, PathwayKind.SIGNALLING, PathwayKind.DISEASE, PathwayKind.OTHER);
      case "genetic" -> List.of(PathwayKind.GENETIC);
      case "signalling", "signaling" -> List.of(PathwayKind.SIGNALLING);
      case "disease" -> List.of(PathwayKind.DISEASE);
      case "other" -> List.of(PathwayKind.OTHER);
      default ->
          throw new InputException(
              "--kind "
                  + name
                  + " is not known. Choose from metabolic, non-metabolic, genetic, signalling,"
                  + " disease and other.");
    };
  }
}
