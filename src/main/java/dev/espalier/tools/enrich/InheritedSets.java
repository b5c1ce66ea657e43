package dev.espalier.tools.enrich;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.Ontology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries annotations up an ontology: a term's genes are also those of all that it is a kind or a
 * part of.
 */
final class InheritedSets {
  private InheritedSets() {}

  /**
   * Returns the sets under their current ids and names, with their ancestors. Obsolete terms are
   * left out, and unknown ones stay as they are.
   */
  static GeneSetFile of(GeneSetFile direct, Ontology ontology) {
    Map<String, Set<String>> members = new LinkedHashMap<>();
    Map<String, String> descriptions = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    List<String> obsolete = new ArrayList<>();
    for (GeneSet set : direct.sets().sets()) {
      String id = ontology.current(set.name());
      if (!ontology.has(id)) {
        unknown.add(set.name());
      }
      if (ontology.isObsolete(id)) {
        obsolete.add(set.name());
      } else {
        descriptions.put(id, set.description());
        for (String term : ontology.withAncestors(id)) {
          members.computeIfAbsent(term, unused -> new LinkedHashSet<>()).addAll(set.members());
        }
      }
    }
    String file = direct.source().name();
    if (unknown.size() == direct.sets().size()) {
      throw new InputException(
          "No set of "
              + file
              + " is a term of "
              + ontology.file()
              + ". The sets are called "
              + Words.examples(unknown)
              + ". Give sets that are called by the terms' ids, as a GAF's are, or drop --ontology.");
    }
    List<String> warnings = new ArrayList<>(direct.warnings());
    if (!unknown.isEmpty()) {
      warnings.add(
          ontology.file()
              + " lacks "
              + Words.count(unknown.size(), "term")
              + " of "
              + file
              + ", whose genes are carried no further: "
              + Words.examples(unknown)
              + ". Give an ontology as new as the annotations.");
    }
    if (!obsolete.isEmpty()) {
      warnings.add(
          file
              + " has "
              + Words.count(obsolete.size(), "obsolete term")
              + " without one replacement, left out: "
              + Words.examples(obsolete)
              + ".");
    }
    List<GeneSet> sets = new ArrayList<>();
    members.forEach(
        (id, genes) ->
            sets.add(
                new GeneSet(
                    id,
                    ontology.name(id).isEmpty()
                        ? descriptions.getOrDefault(id, "")
                        : ontology.name(id),
                    List.copyOf(genes))));
    return new GeneSetFile(new GeneSets(sets), direct.source(), direct.layout(), warnings);
  }
}
