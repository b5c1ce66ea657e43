package dev.espalier.tools.pathways;

import dev.espalier.base.Words;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.tools.pathways.algorithm.CycleCounts;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** What breaking the cycles of the chosen pathways takes. */
final class CycleTable {
  private final PreparedCollection collection;
  private final List<StoredPathway> pathways;

  CycleTable(PreparedCollection collection, PathwaySelection selection) {
    this.collection = collection;
    pathways = selection.in(collection.catalog()).stream().mapToObj(collection::pathway).toList();
  }

  /**
   * Writes {@code pathway vertices edges removed}.
   *
   * @param compare adds {@code minimum heuristic depth_first}; a minimum that is unknown is empty
   */
  void write(Writer out, boolean compare) throws IOException {
    out.write("pathway\tvertices\tedges\tremoved");
    out.write(compare ? "\tminimum\theuristic\tdepth_first\n" : "\n");
    for (StoredPathway pathway : pathways) {
      Digraph graph = pathway.hierarchy().graph();
      CycleCounts cycles = pathway.cycles();
      out.write(
          Spreadsheets.lineCell(pathway.name())
              + '\t'
              + graph.vertexCount()
              + '\t'
              + graph.edgeCount());
      out.write("\t" + cycles.removed(collection.method()));
      if (compare) {
        out.write(cycles.unsolved() == 0 ? "\t" + cycles.exact() : "\t");
        out.write("\t" + cycles.heuristic() + '\t' + cycles.depthFirst());
      }
      out.write('\n');
    }
  }

  /** Writes {@code pathway source target}, a row for each removed edge. */
  void writeEdges(Writer out) throws IOException {
    out.write("pathway\tsource\ttarget\n");
    for (StoredPathway pathway : pathways) {
      Digraph graph = pathway.hierarchy().graph();
      for (int edge : pathway.hierarchy().removedEdges()) {
        out.write(Spreadsheets.lineCell(pathway.name()));
        out.write('\t' + Spreadsheets.lineCell(pathway.names().get(graph.source(edge))));
        out.write('\t' + Spreadsheets.lineCell(pathway.names().get(graph.target(edge))) + '\n');
      }
    }
  }

  List<String> warnings() {
    List<String> warnings = collection.warnings();
    List<String> unsolved =
        pathways.stream()
            .filter(pathway -> pathway.cycles().fellBack(collection.method()))
            .map(StoredPathway::name)
            .toList();
    if (!unsolved.isEmpty()) {
      warnings.add(PathwayWords.pastExactLimits(unsolved));
    }
    return warnings;
  }

  List<String> summary() {
    List<String> lines = PathwayWords.describe(collection, pathways.size(), /* leftOut= */ true);
    int components = sum(CycleCounts::components);
    lines.add(
        "Cycles:  "
            + Words.count(components, "cyclic component")
            + " in "
            + Words.count(sum(cycles -> Math.min(1, cycles.components())), "pathway")
            + "; the minimum is known for "
            + (components - sum(CycleCounts::unsolved))
            + ".");
    lines.add("Removed: " + Words.count(sum(CycleCounts::exact), "edge") + " by the exact method,");
    lines.add(compared(CycleCounts::heuristic, "the heuristic") + ",");
    lines.add(compared(CycleCounts::depthFirst, "a plain depth-first search") + ".");
    return lines;
  }

  /** The paper's Euclidean distance, which leaves out pathways whose minimum is unknown. */
  private String compared(ToIntFunction<CycleCounts> removed, String method) {
    double squares =
        pathways.stream()
            .map(StoredPathway::cycles)
            .filter(cycles -> cycles.unsolved() == 0)
            .mapToDouble(cycles -> Math.pow(removed.applyAsInt(cycles) - cycles.exact(), 2))
            .sum();
    return String.format(
        Locale.ROOT,
        "         %d by %s, at a distance of %.2f from the minimum",
        sum(removed),
        method,
        Math.sqrt(squares));
  }

  private int sum(ToIntFunction<CycleCounts> count) {
    return pathways.stream().map(StoredPathway::cycles).mapToInt(count).sum();
  }
}
