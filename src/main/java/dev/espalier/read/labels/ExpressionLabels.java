package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.read.labels.ExpressionTable.Gene;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.labels.LabelOptions.Setting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Labels the genes that pass the thresholds as up or down. */
final class ExpressionLabels {
  private final ExpressionTable table;
  private final LabelOptions options;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> up = new LinkedHashSet<>();
  private final Set<String> down = new LinkedHashSet<>();

  /** Stands in for a p-value that has underflowed to 0. */
  private final double smallestP;

  ExpressionLabels(ExpressionTable table, LabelOptions options) {
    this.table = table;
    this.options = options;
    smallestP =
        table.rows().stream()
            .mapToDouble(ExpressionLabels::weighedP)
            .filter(p -> p > 0 && p < options.number(Setting.MAX_P))
            .min()
            .orElse(Double.MIN_NORMAL);
  }

  LabelFile label() {
    double maxP = options.number(Setting.MAX_P);
    double minChange = options.number(Setting.MIN_FOLD_CHANGE);
    int untested = 0;
    for (Gene gene : table.rows()) {
      double p = table.hasAdjustedP() ? gene.adjustedP() : gene.p();
      double change = gene.logFoldChange();
      untested += Double.isNaN(p) || Double.isNaN(change) ? 1 : 0;
      if ((p < maxP || (p == 1 && maxP == 1)) && change != 0 && Math.abs(change) >= minChange) {
        (change > 0 ? up : down).add(gene.name());
        entries.add(new Entry(gene.name(), change > 0 ? "up" : "down", weight(gene)));
      }
    }
    String note =
        String.format(
            "%d genes are up and %d down at %s%s.",
            up.size(),
            down.size(),
            thresholds(),
            untested == 0 ? "" : "; " + untested + " rows lack a value");
    return new LabelFile(
        table.source(), table.layout(), entries, "", note, warnings(), table.foldChanges());
  }

  private double weight(Gene gene) {
    return switch (options.get(Setting.WEIGHT_BY)) {
      case "p" -> 0 - StrictMath.log10(weighedP(gene) > 0 ? weighedP(gene) : smallestP);
      case "none" -> Double.NaN;
      default -> Math.abs(gene.logFoldChange());
    };
  }

  private static double weighedP(Gene gene) {
    return Double.isNaN(gene.p()) ? gene.adjustedP() : gene.p();
  }

  private String thresholds() {
    String minChange = options.get(Setting.MIN_FOLD_CHANGE);
    boolean adjusted = table.hasAdjustedP() && options.get(Setting.P_COLUMN).isEmpty();
    return (adjusted ? "adjusted p < " : "p < ")
        + options.get(Setting.MAX_P)
        + (minChange.equals("0") ? "" : " and |log fold change| >= " + minChange);
  }

  private List<String> warnings() {
    String file = table.source().name();
    List<String> warnings = new ArrayList<>(table.warnings());
    if (!table.hasAdjustedP()) {
      warnings.add(file + " has no adjusted p-values, so the threshold holds for the raw ones.");
    }
    if (entries.isEmpty()) {
      warnings.add(
          file + ": no gene passes " + thresholds() + ". Change --max-p or --min-fold-change.");
    }
    List<String> both = up.stream().filter(down::contains).toList();
    if (!both.isEmpty()) {
      warnings.add(
          String.format(
              "%s: rows disagree on %d of the genes, which are both up and down: %s.",
              file, both.size(), Words.examples(both)));
    }
    return warnings;
  }
}
