package dev.espalier.tools.pathways.algorithm;

import dev.espalier.network.pathway.GeneNames;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayVertex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where each name of a gene is found in a collection.
 *
 * <p>KGML names only the first gene of a box. What one box tells of a gene is therefore applied to
 * that gene in all the others.
 */
public final class GeneIndex {
  /**
   * Places, each as a pathway's number followed by a vertex's. They may repeat.
   *
   * @param named those of the genes whose id, symbol or label the name is
   * @param aliased those of the genes of which it is an alias
   */
  public record Places(IntArrayList named, IntArrayList aliased) {}

  private static final class IndexedGene {
    final IntArrayList places = new IntArrayList(2);

    /** Lists of a symbol and its aliases, from tables and from boxes that hold this gene alone. */
    final Set<List<String>> sure = new LinkedHashSet<>(2);

    /** From boxes that begin with this gene, whose label is now and then another's. */
    final Set<List<String>> likely = new LinkedHashSet<>(2);
  }

  private final Map<String, Places> byKey = new HashMap<>();

  private GeneIndex() {}

  /**
   * The places by {@link GeneNames#key}.
   *
   * @param symbols by a gene's id: its symbol, and then any aliases
   */
  public static Map<String, Places> of(List<Pathway> pathways, Map<String, List<String>> symbols) {
    GeneIndex index = new GeneIndex();
    Map<String, IndexedGene> genes = new LinkedHashMap<>();
    for (int number = 0; number < pathways.size(); number++) {
      List<PathwayVertex> vertices = pathways.get(number).vertices();
      for (int v = 0; v < vertices.size(); v++) {
        index.add(vertices.get(v), IntArrayList.of(number, v), genes);
      }
    }
    genes.forEach((id, gene) -> index.add(id, gene, symbols.getOrDefault(id, List.of())));
    return index.byKey;
  }

  private void add(PathwayVertex vertex, IntArrayList place, Map<String, IndexedGene> genes) {
    boolean first = !vertex.symbols().isEmpty();
    for (String id : vertex.genes()) {
      IndexedGene gene = genes.computeIfAbsent(id, unused -> new IndexedGene());
      gene.places.addAll(place);
      if (first) {
        (vertex.genes().size() == 1 ? gene.sure : gene.likely).add(vertex.symbols());
        first = false;
      }
    }
    places(vertex.label()).named.addAll(place);
  }

  private void add(String id, IndexedGene gene, List<String> fromTable) {
    if (!fromTable.isEmpty()) {
      gene.sure.add(fromTable);
    }
    Set<String> names = new LinkedHashSet<>(List.of(id));
    names.add(GeneNames.withoutOrganism(id));
    Set<String> aliases = new LinkedHashSet<>();
    for (List<String> symbols : gene.sure.isEmpty() ? gene.likely : gene.sure) {
      names.add(symbols.get(0));
      aliases.addAll(symbols.subList(1, symbols.size()));
    }
    names.forEach(name -> places(name).named.addAll(gene.places));
    aliases.forEach(alias -> places(alias).aliased.addAll(gene.places));
  }

  private Places places(String name) {
    return byKey.computeIfAbsent(
        GeneNames.key(name), unused -> new Places(new IntArrayList(), new IntArrayList()));
  }
}
