package dev.espalier.tools.pathways;

import dev.espalier.network.pathway.GeneNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where one gene of a query is in the chosen pathways. */
final class GenePlaces {
  private final PathwayCatalog catalog;
  private final BitSet chosen;
  private final BitSet pathways = new BitSet();
  private final Map<Integer, BitSet> vertices = new HashMap<>();
  private boolean byAlias;

  /** Many an alias is another gene's symbol, so it counts only in organisms where it is none. */
  GenePlaces(String gene, Synonyms synonyms, PreparedCollection collection, BitSet chosen) {
    catalog = collection.catalog();
    this.chosen = chosen;
    List<String> keys = new ArrayList<>(List.of(GeneNames.key(gene)));
    // KEGG's id is of one organism, and its symbol would find the gene in others too.
    if (GeneNames.withoutOrganism(gene).equals(gene)
        || collection.places(keys.get(0)).named.length == 0) {
      keys.addAll(synonyms.of(gene));
    }
    BitSet organisms = new BitSet();
    List<int[]> aliased = new ArrayList<>();
    for (String key : keys) {
      PreparedCollection.Places places = collection.places(key);
      int[] named = places.named;
      for (int at = 0; at < named.length; at += 2) {
        organisms.set(catalog.organismOf(named[at]));
        add(named[at], named[at + 1]);
      }
      aliased.add(places.aliased);
    }
    for (int[] places : aliased) {
      for (int at = 0; at < places.length; at += 2) {
        if (!organisms.get(catalog.organismOf(places[at]))) {
          byAlias |= chosen.get(places[at]);
          add(places[at], places[at + 1]);
        }
      }
    }
  }

  /** Do not change it. */
  BitSet pathways() {
    return pathways;
  }

  /** Whether some of the places were found through an alias. */
  boolean isByAlias() {
    return byAlias;
  }

  int[] in(int pathway) {
    BitSet found = vertices.getOrDefault(pathway, new BitSet());
    int[] places = new int[found.cardinality()];
    for (int i = 0; i < places.length; i++) {
      places[i] = found.nextSetBit(i == 0 ? 0 : places[i - 1] + 1);
    }
    return places;
  }

  private void add(int pathway, int vertex) {
    if (chosen.get(pathway)) {
      BitSet known = vertices.get(pathway);
      if (known == null) {
        known = new BitSet();
        vertices.put(pathway, known);
        pathways.set(pathway);
      }
      known.set(vertex);
    }
  }
}
