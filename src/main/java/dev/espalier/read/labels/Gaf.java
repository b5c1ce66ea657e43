package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.read.table.Dialect;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the Gene Ontology's annotation files, GAF 1.0 to 2.2, as one set for each term. */
final class Gaf implements LabelCodec {
  private static final int SYMBOL = 2;
  private static final int RELATION = 3;
  private static final int TERM = 4;
  private static final int EVIDENCE = 6;
  private static final int TAXON = 12;

  /** The last two of the 17 may be empty, and editors trim them. */
  private static final int FEWEST_COLUMNS = 15;

  @Override
  public boolean recognizes(InputFile file, Table table) {
    for (String whole : file.firstLines()) {
      String line = whole.replace("\"", "").strip();
      if (line.startsWith("!gaf-version")) {
        return true;
      } else if (!line.isEmpty() && !line.startsWith("!") && !line.startsWith("#")) {
        String[] cells = line.split("\t", FEWEST_COLUMNS);
        return cells.length == FEWEST_COLUMNS && cells[TERM].startsWith("GO:");
      }
    }
    return false;
  }

  /** Names the genes by their symbols, unless another column is chosen. */
  @Override
  public GeneSetFile readSets(LabelInput input) {
    Table table = input.table();
    String geneColumn = input.obey(LabelOptions.Setting.VERTEX_COLUMN);
    table.use(Dialect.DETECTED.forgiving().withComments('!'));
    Table.Row noHeader = new Table.Row(table.preview().get(0).line(), List.of());
    int gene = geneColumn.isEmpty() ? SYMBOL : table.column(noHeader, geneColumn);
    GeneSetCollector sets = new GeneSetCollector(table);
    int rows = 0;
    Map<String, Integer> leftOut = new LinkedHashMap<>();
    Set<String> taxa = new LinkedHashSet<>();
    for (; table.next(); rows++) {
      if (rows == 0) {
        table.requireWidth(FEWEST_COLUMNS);
      }
      String reason = whyUnusable(table, gene);
      if (reason.isEmpty()) {
        sets.add(table.name(TERM, "term"), table.name(gene, "gene"));
        taxa.add(table.cell(TAXON).split("\\|", -1)[0]);
      } else {
        leftOut.merge(reason, 1, Integer::sum);
      }
    }
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, Integer> count : leftOut.entrySet()) {
      warnings.add(
          String.format(
              "%s: %d of %d rows %s, and were left out.",
              table.name(), count.getValue(), rows, count.getKey()));
    }
    if (taxa.size() > 1) {
      warnings.add(
          String.format(
              "%s has %d species, whose genes of one name are read as one: %s.",
              table.name(), taxa.size(), Words.examples(taxa)));
    }
    List<String> used = List.of("vertex = column " + (gene + 1), "label = column " + (TERM + 1));
    return sets.finish(table.layout("gaf", false, used, List.of(), rows), warnings);
  }

  /** Completes "These rows ..."; empty if the row is an annotation. */
  private static String whyUnusable(Table table, int gene) {
    if (table.width() < FEWEST_COLUMNS && !table.isWorkbook()) {
      return "have too few cells";
    } else if (List.of(table.cell(RELATION).split("\\|", -1)).contains("NOT")) {
      return "deny their annotation (NOT)";
    } else if (table.is(EVIDENCE, "ND")) {
      return "say that nothing is known (ND)";
    }
    return table.isEmpty(gene) || table.isEmpty(TERM) ? "name no gene or no term" : "";
  }
}
