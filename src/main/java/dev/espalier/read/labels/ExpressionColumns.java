package dev.espalier.read.labels;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.base.Words;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.FirstRows;
import dev.espalier.read.table.NumberStyle;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.Table.Row;
import java.util.ArrayList;
import java.util.List;

/** Finds the columns in the results of DESeq2, edgeR or limma. Only the p-values may be absent. */
final class ExpressionColumns {
  private static final List<String> FOLD_CHANGES =
      List.of("log2foldchange", "logfc", "log2fc", "avglog2fc", "logfoldchange");
  private static final List<String> P_VALUES = List.of("pvalue", "pval");
  private static final List<String> ADJUSTED =
      List.of("padj", "fdr", "adjpval", "pvaladj", "adjustedpvalue", "qvalue", "qval");

  /** Symbols come first, since networks mostly have them. */
  private static final String[] GENES = {
    "gene symbol",
    "symbol",
    "hgnc symbol",
    "mgi symbol",
    "gene name",
    "external gene name",
    "gene",
    "genes",
    "vertex",
    "name",
    "gene id",
    "ensembl gene id",
    "ensembl",
    "entrez id",
    "id",
    "row",
    "row names",
    "protein"
  };

  final Row header;
  final int gene;
  final int foldChange;
  final int p;
  final int adjustedP;

  private final Table table;
  private final LabelOptions options;

  /** Moves the table below its header. */
  ExpressionColumns(Table table, LabelOptions options) {
    this.table = table;
    this.options = options;
    Row found = table.findHeader(ExpressionColumns::areIn).orElseGet(this::chosenHeader);
    header = table.startBelow(found);
    foldChange = chosenOr(Setting.FOLD_CHANGE_COLUMN, FOLD_CHANGES);
    adjustedP = chosenOr(Setting.P_COLUMN, ADJUSTED);
    List<Integer> raw = headed(header, P_VALUES);
    p = raw.size() == 1 ? raw.get(0) : ABSENT;
    gene = isChosen(Setting.VERTEX_COLUMN) ? chosen(Setting.VERTEX_COLUMN) : findGenes();
    if (foldChange == ABSENT || (p == ABSENT && adjustedP == ABSENT)) {
      throw table.error(
          header,
          "the header "
              + header.quoted()
              + " must name a log fold change and a p-value. Choose them with"
              + " --fold-change-column and --p-column.");
    }
  }

  static boolean areIn(Row row) {
    return !headed(row, FOLD_CHANGES).isEmpty()
        && !(headed(row, P_VALUES).isEmpty() && headed(row, ADJUSTED).isEmpty());
  }

  /** The program whose headings these are. */
  String format() {
    if (header.has("log2FoldChange")) {
      return "deseq2";
    } else if (header.indexOf("adj.P.Val", "AveExpr") >= 0) {
      return "limma";
    }
    return header.has("logFC") && header.indexOf("FDR", "logCPM") >= 0 ? "edger" : "expression";
  }

  List<String> used() {
    List<String> used = new ArrayList<>();
    List<String> meanings = List.of("vertex", "fold change", "p", "adjusted p");
    List<Integer> positions = positions();
    for (int i = 0; i < positions.size(); i++) {
      String heading = header.cell(positions.get(i));
      if (positions.get(i) != ABSENT) {
        used.add(
            String.format(
                "%s = column %d (%s)",
                meanings.get(i), positions.get(i) + 1, heading.isEmpty() ? "row names" : heading));
      }
    }
    return used;
  }

  List<Integer> positions() {
    return List.of(gene, foldChange, p, adjustedP);
  }

  private Row chosenHeader() {
    return table
        .findHeader(row -> row.cells().contains(options.get(Setting.FOLD_CHANGE_COLUMN)))
        .orElse(table.preview().get(0));
  }

  private boolean isChosen(Setting setting) {
    return !options.get(setting).isEmpty();
  }

  private int chosen(Setting setting) {
    return table.column(header, options.get(setting));
  }

  private int chosenOr(Setting setting, List<String> names) {
    if (isChosen(setting)) {
      return chosen(setting);
    }
    List<Integer> found = headed(header, names);
    if (found.size() > 1) {
      throw table.error(
          header,
          String.format(
              "both %s and %s could be meant. Choose one with %s.",
              Words.excerpt(header.cell(found.get(0))),
              Words.excerpt(header.cell(found.get(1))),
              setting.flag()));
    }
    return found.isEmpty() ? ABSENT : found.get(0);
  }

  /** The columns with the first of the names that occurs; else with a suffix, as in "logFC.x". */
  private static List<Integer> headed(Row row, List<String> names) {
    List<String> plain = row.cells().stream().map(Column::plain).toList();
    String exact = names.stream().filter(plain::contains).findFirst().orElse(null);
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      String heading = plain.get(i);
      boolean fits = !names.equals(P_VALUES) || !heading.contains("adj");
      if (exact != null
          ? heading.equals(exact)
          : fits && names.stream().anyMatch(heading::startsWith)) {
        found.add(i);
      }
    }
    return found;
  }

  private int findGenes() {
    int named = header.indexOf(GENES);
    if (named >= 0) {
      return named;
    }
    List<Row> rows = table.previewBelow(header.line());
    int unheaded = header.cells().indexOf("");
    if (unheaded > 0
        && cellOfFirst(rows, unheaded).chars().anyMatch(Character::isLetter)
        && !NumberStyle.isNumber(cellOfFirst(rows, unheaded))
        && NumberStyle.isNumber(cellOfFirst(rows, 0))) {
      return unheaded; // The row names were moved.
    }
    int first = table.hasRowNumbers(header) && !NumberStyle.isNumber(cellOfFirst(rows, 1)) ? 1 : 0;
    boolean counted = true;
    for (int i = 0; i < rows.size(); i++) {
      String cell = rows.get(i).cell(first);
      counted &= cell.equals(Integer.toString(i)) || cell.equals(Integer.toString(i + 1));
    }
    String example = cellOfFirst(rows, first);
    boolean statistic =
        first == foldChange
            || first == p
            || first == adjustedP
            || (NumberStyle.isNumber(example) && !FirstRows.isRowNumber(example));
    if (!rows.isEmpty() && (counted || statistic)) {
      throw table.error(
          header,
          "no column holds gene names: the first begins with "
              + Words.excerpt(example)
              + ". Save the table with its row names, or use --vertex-column.");
    }
    return first;
  }

  private static String cellOfFirst(List<Row> rows, int index) {
    return rows.isEmpty() ? "" : rows.get(0).cell(index);
  }
}
