package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The results of a test for differential expression, as DESeq2, edgeR and limma write them.
 *
 * @param rows those that name a gene, in the file's order; a gene may have several
 * @param hasAdjustedP whether there is a column of adjusted p-values
 */
public record ExpressionTable(
    List<Gene> rows,
    boolean hasAdjustedP,
    Source source,
    TableLayout layout,
    List<String> warnings) {
  public ExpressionTable {
    rows = List.copyOf(rows);
    warnings = List.copyOf(warnings);
  }

  /** One row. A value that is missing is NaN. */
  public record Gene(String name, double logFoldChange, double p, double adjustedP) {}

  /** Each gene's log fold change, in the file's order. Of several rows, the least p decides. */
  Map<String, Double> foldChanges() {
    Map<String, Double> changes = new LinkedHashMap<>();
    Map<String, Double> leastP = new HashMap<>();
    for (Gene gene : rows) {
      double p = Double.isNaN(gene.p()) ? gene.adjustedP() : gene.p();
      Double least = leastP.get(gene.name());
      // Double.compare puts a missing p last.
      if (Double.isFinite(gene.logFoldChange())
          && (least == null || Double.compare(p, least) < 0)) {
        leastP.put(gene.name(), p);
        changes.put(gene.name(), gene.logFoldChange());
      }
    }
    return Collections.unmodifiableMap(changes);
  }

  /** Of the options, the sheet and the columns count here. */
  public static ExpressionTable read(Location location, LabelOptions options) {
    try (InputFile file = InputFile.open(location, options.get(Setting.SHEET))) {
      return read(file.table(), options);
    }
  }

  /** Whether the header names a fold change and a p-value, and no column of labels. */
  public static boolean isIn(Table table) {
    return table
        .findHeader(ExpressionColumns::areIn)
        .filter(header -> !ColumnPositions.nameBoth(header.cells(), Column.OF_LABELS))
        .isPresent();
  }

  public static ExpressionTable read(Table table, LabelOptions options) {
    ExpressionColumns columns = new ExpressionColumns(table, options);
    int fewestCells = columns.positions().stream().reduce(0, Math::max) + 1;
    NamePool kept = new NamePool(table::error);
    List<Gene> genes = new ArrayList<>();
    int rows = 0;
    for (; table.next(); rows++) {
      table.requireWidth(fewestCells);
      if (!table.isEmpty(columns.gene)) {
        genes.add(
            new Gene(
                kept.ofEntry(table.name(columns.gene, "gene")),
                table.number(columns.foldChange, "fold change"),
                probability(table, columns.p),
                probability(table, columns.adjustedP)));
      }
    }
    if (genes.isEmpty()) {
      throw Table.empty(table.name());
    }
    List<String> warnings = new ArrayList<>(table.warnings());
    if (genes.size() < rows) {
      warnings.add(
          String.format(
              "%s: %d of %d rows name no gene, and were left out.",
              table.name(), rows - genes.size(), rows));
    }
    warnings.addAll(
        Spreadsheets.dateWarning(table.name(), genes.stream().map(Gene::name).toList()));
    TableLayout layout = table.layout(columns.format(), true, columns.used(), List.of(), rows);
    return new ExpressionTable(
        genes, columns.adjustedP != ColumnPositions.ABSENT, table.source(), layout, warnings);
  }

  private static double probability(Table table, int column) {
    double value = table.number(column, "p-value");
    if (value < 0 || value > 1) {
      throw table.error(
          "the p-value "
              + Words.excerpt(table.cell(column))
              + " is not from 0 to 1. Check that the headings stand above their columns.");
    }
    return value;
  }
}
