package dev.espalier.tools.index.algorithm;

import java.util.ArrayList;
import java.util.List;

/** Packs networks into parts as they come, so that few are ever held unpacked. */
public final class PartBuilder {
  static final int MOST_NETWORKS = 2048;
  static final int MOST_ARCS = 4_000_000;

  private final List<SimilarityTable> tables;
  private final List<Part> parts = new ArrayList<>();
  private final List<Entry> waiting = new ArrayList<>();
  private final List<int[]> referenceMappings = new ArrayList<>();
  private long arcs;

  /** The tables are all that the index will have, in its order. */
  public PartBuilder(List<SimilarityTable> tables) {
    this.tables = List.copyOf(tables);
  }

  public void add(Entry entry) {
    add(entry, new int[0]);
  }

  /** Takes a network from another part, with its references' alignments. */
  void copy(Part part, int network) {
    add(part.entry(network), part.referenceMappings.row(network));
  }

  public List<Part> finish() {
    cut();
    return List.copyOf(parts);
  }

  private void add(Entry entry, int[] mappings) {
    if (waiting.size() == MOST_NETWORKS || arcs + entry.network().arcCount() > MOST_ARCS) {
      cut();
    }
    waiting.add(entry);
    referenceMappings.add(mappings);
    arcs += entry.network().arcCount();
  }

  private void cut() {
    if (!waiting.isEmpty()) {
      parts.add(new Part(new Part(waiting, tables), referenceMappings));
    }
    waiting.clear();
    referenceMappings.clear();
    arcs = 0;
  }
}
