package dev.espalier.tools.index.algorithm;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lets a query say MAPK1 where the networks and the similarities say hsa:5594. */
public final class SymbolResolver {
  private final NetworkIndex index;
  private @Nullable Map<String, SortedSet<String>> genes;

  public SymbolResolver(NetworkIndex index) {
    this.index = index;
  }

  /** A node that the similarities do not know stands for the index's genes with that symbol. */
  public NamedQuery resolve(NamedQuery query) {
    return new NamedQuery(
        query.name(), query.aligner(), query.graph().names().stream().map(this::genesOf).toList());
  }

  private List<String> genesOf(String name) {
    if (index.tables().stream().anyMatch(table -> table.knows(name))) {
      return List.of(name);
    }
    SortedSet<String> called = bySymbol().get(name.toUpperCase(Locale.ROOT));
    return called == null ? List.of(name) : List.copyOf(called);
  }

  private Map<String, SortedSet<String>> bySymbol() {
    if (genes == null) {
      genes = new HashMap<>();
      for (Part part : index.parts()) {
        for (int gene = 0; gene < part.keys.genes.size(); gene++) {
          genes
              .computeIfAbsent(
                  part.symbol(gene).toUpperCase(Locale.ROOT), unused -> new TreeSet<>())
              .add(part.keys.genes.get(gene));
        }
      }
    }
    return genes;
  }
}
