package dev.espalier.read.labels;

import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnPositions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The results of a test for each gene, as DESeq2, edgeR, limma, Seurat or MAGeCK write them.
 *
 * @param rows those that name a gene, in the file's order; a gene may have several
 * @param hasAdjustedP whether there is a column of adjusted p-values, or one was chosen for the
 *     test
 * @param hasWeights whether a column of weights was chosen
 * @param notes sentences on how it was read
 */
public record ExpressionTable(
    List<Gene> rows,
    boolean hasFoldChange,
    boolean hasP,
    boolean hasAdjustedP,
    boolean hasWeights,
    Source source,
    TableLayout layout,
    List<String> notes,
    List<String> warnings) {
  public ExpressionTable {
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /**
   * One row. A number that is missing is NaN.
   *
   * @param contrast empty if all rows are of one
   * @param label from a column of labels; else empty
   */
  public record Gene(
      String name,
      double logFoldChange,
      double p,
      double adjustedP,
      String contrast,
      String label,
      double weight) {
    double rawOrAdjustedP() {
      return Double.isNaN(p) ? adjustedP : p;
    }

    Gene named(String other) {
      return new Gene(other, logFoldChange, p, adjustedP, contrast, label, weight);
    }

    Gene changed(double other) {
      return new Gene(name, other, p, adjustedP, contrast, label, weight);
    }

    Gene withoutContrast() {
      return new Gene(name, logFoldChange, p, adjustedP, "", label, weight);
    }
  }

  /** The names of its contrasts; none if it has only one. */
  public List<String> contrasts() {
    return rows.stream().map(Gene::contrast).filter(name -> !name.isEmpty()).distinct().toList();
  }

  /** Each gene's log fold change, in the file's order. Of several rows, the least p decides. */
  Map<String, Double> foldChanges() {
    Map<String, Double> changes = new LinkedHashMap<>();
    Map<String, Double> leastP = new HashMap<>();
    for (Gene gene : rows) {
      double p = gene.rawOrAdjustedP();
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

  public static ExpressionTable read(Table table, LabelOptions options) {
    LabelInput input = new LabelInput(table, "", KnownNames.NONE, options, new HashSet<>(), true);
    return new ExpressionRows(new LoadedTable(input)).read();
  }

  /** Whether the header names a log fold change and a p-value, and no column of labels. */
  public static boolean isIn(Table table) {
    return LabelHeader.ofTest(table)
        .filter(header -> !ColumnPositions.nameBoth(header.cells(), Column.OF_LABELS))
        .isPresent();
  }

  /** A ratio as a log fold change. Powers of 2 come out exact. */
  public static double log2(double ratio) {
    int exponent = Math.getExponent(ratio);
    return exponent + StrictMath.log(Math.scalb(ratio, -exponent)) / StrictMath.log(2);
  }
}
