package dev.espalier.read.labels;

import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the sets of one table, whose members may come in any order. */
final class GeneSetCollector {
  private record Open(String description, List<String> members) {}

  private final Table table;
  private final NamePool kept;
  private final Map<String, Open> sets = new LinkedHashMap<>();

  GeneSetCollector(Table table) {
    this.table = table;
    kept = new NamePool(table::error);
  }

  boolean has(String set) {
    return sets.containsKey(set);
  }

  /** Begins a set, unless there is one of that name. */
  void begin(String set, String description) {
    open(set, description);
  }

  void add(String set, String gene) {
    open(set, "").members().add(kept.ofEntry(gene));
  }

  /** Whether there are several sets, and all have the same members. */
  boolean areAlike() {
    return sets.size() > 1
        && sets.values().stream().map(set -> new HashSet<>(set.members())).distinct().count() == 1;
  }

  /** Ask after the last row. */
  GeneSetFile finish(TableLayout layout, List<String> ownWarnings) {
    if (layout.rows() == 0) {
      throw Table.empty(table.name());
    }
    List<GeneSet> all = new ArrayList<>();
    sets.forEach((name, set) -> all.add(new GeneSet(name, set.description(), set.members())));
    GeneSets geneSets = new GeneSets(all);
    Set<String> warnings = new LinkedHashSet<>(table.warnings());
    warnings.addAll(ownWarnings);
    warnings.addAll(Spreadsheets.dateWarning(table.name(), geneSets.genes()));
    return new GeneSetFile(geneSets, table.source(), layout, List.copyOf(warnings));
  }

  private Open open(String set, String description) {
    return sets.computeIfAbsent(
        kept.of(set), unused -> new Open(kept.of(description), new ArrayList<>()));
  }
}
