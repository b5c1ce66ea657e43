package dev.espalier.tools.search.changes;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.solver.NamedTree;
import dev.espalier.tools.search.result.ListedTree;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** In what share of the trees of two results each gene, or each edge, occurs. */
final class Shares {
  private static final int EXAMPLES = 5;

  /** In the order of the table. */
  enum Fate {
    GAINED,
    LOST,
    KEPT;

    final String label = name().toLowerCase(Locale.ROOT);
  }

  /**
   * A gene or an edge.
   *
   * @param names the gene's, or those of the edge's two ends
   */
  record Item(List<String> names, double oldShare, double newShare) {
    Fate fate() {
      return oldShare == 0 ? Fate.GAINED : newShare == 0 ? Fate.LOST : Fate.KEPT;
    }
  }

  private final List<String> columns;
  private final List<Item> items = new ArrayList<>();

  private Shares(
      List<String> columns,
      ComparedList old,
      ComparedList now,
      Function<NamedTree, List<List<String>>> parts) {
    this.columns = columns;
    Map<List<String>, int[]> counts = new LinkedHashMap<>();
    List<ComparedList> sides = List.of(old, now);
    for (int side = 0; side < sides.size(); side++) {
      for (ListedTree tree : sides.get(side).trees()) {
        for (List<String> part : parts.apply(tree.shape())) {
          counts.computeIfAbsent(part, unused -> new int[2])[side]++;
        }
      }
    }
    counts.forEach(
        (names, trees) -> items.add(new Item(names, share(trees[0], old), share(trees[1], now))));
    items.sort(
        Comparator.comparing(Item::fate)
            .thenComparingDouble(item -> -Math.max(item.oldShare, item.newShare))
            .thenComparing(item -> String.join("\t", item.names)));
  }

  static Shares ofGenes(ComparedList old, ComparedList now) {
    return new Shares(
        List.of("gene"), old, now, tree -> tree.vertices().stream().map(List::of).toList());
  }

  /**
   * An edge runs from parent to child if both searches were directed, and else has its ends sorted.
   */
  static Shares ofEdges(ComparedList old, ComparedList now) {
    boolean directed = old.directed() && now.directed();
    return new Shares(List.of("source", "target"), old, now, tree -> edges(tree, directed));
  }

  private static List<List<String>> edges(NamedTree tree, boolean directed) {
    List<List<String>> edges = new ArrayList<>();
    for (int i = 1; i < tree.vertices().size(); i++) {
      String parent = tree.vertices().get(tree.parents().get(i));
      String child = tree.vertices().get(i);
      edges.add(
          directed || parent.compareTo(child) < 0
              ? List.of(parent, child)
              : List.of(child, parent));
    }
    return edges;
  }

  private static double share(int trees, ComparedList list) {
    return trees == 0 ? 0 : (double) trees / list.trees().size();
  }

  private List<Item> with(Fate fate) {
    return items.stream().filter(item -> item.fate() == fate).toList();
  }

  /** As in "3 gained, 1 lost, 20 kept." */
  String counts() {
    StringJoiner counts = new StringJoiner(", ", "", ".");
    for (Fate fate : Fate.values()) {
      counts.add(with(fate).size() + " " + fate.label);
    }
    return counts.toString();
  }

  /** For genes: the counts, and the gained and lost ones that are in the most trees. */
  List<String> geneSummary() {
    List<String> lines = new ArrayList<>(List.of("Genes:   " + counts()));
    for (Fate fate : List.of(Fate.GAINED, Fate.LOST)) {
      List<Item> all = with(fate);
      StringJoiner text = new StringJoiner(", ");
      for (Item gene : all.subList(0, Math.min(EXAMPLES, all.size()))) {
        long percent = Math.round(100 * Math.max(gene.oldShare, gene.newShare));
        text.add(
            gene.names.get(0)
                + " ("
                + (percent == 0 ? "<1" : percent)
                + (text.length() == 0 ? "% of the trees)" : "%)"));
      }
      if (!all.isEmpty()) {
        lines.add(
            "         "
                + (fate == Fate.GAINED ? "Gained: " : "Lost: ")
                + text
                + (all.size() > EXAMPLES ? " and " + (all.size() - EXAMPLES) + " more." : "."));
      }
    }
    return lines;
  }

  void writeTable(Writer out) throws IOException {
    out.write("change\t" + String.join("\t", columns) + "\told_share\tnew_share\n");
    for (Item item : items) {
      out.write(item.fate().label);
      for (String name : item.names) {
        out.write('\t' + Spreadsheets.cell(name));
      }
      out.write('\t' + Decimals.score(item.oldShare).toPlainString());
      out.write('\t' + Decimals.score(item.newShare).toPlainString() + '\n');
    }
  }

  void writeCounts(JsonGenerator json, String field) throws IOException {
    json.writeObjectFieldStart(field);
    for (Fate fate : Fate.values()) {
      json.writeNumberField(fate.label, with(fate).size());
    }
    json.writeEndObject();
  }

  /** Writes an array of [names..., old share, new share]. */
  void writeItems(JsonGenerator json, String field) throws IOException {
    json.writeArrayFieldStart(field);
    for (Item item : items) {
      json.writeStartArray();
      for (String name : item.names) {
        json.writeString(name);
      }
      json.writeNumber(Decimals.score(item.oldShare));
      json.writeNumber(Decimals.score(item.newShare));
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
