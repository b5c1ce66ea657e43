package dev.espalier.tools.labels;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.labels.ExpressionTable;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import dev.espalier.tools.labels.TimeCourse.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a time course from one table of fold changes, or from a test's results for each time point.
 *
 * @param reading the sheet, the column of genes, and for a test's results the other columns and the
 *     largest p-value
 * @param columns the table's time points, earliest first; empty to tell them by their headings
 * @param ratios whether the table holds plain ratios instead of their logarithms
 */
public record TimeCourseReader(LabelOptions reading, List<String> columns, boolean ratios) {
  /** Reads the files, which are in the order of time. */
  public TimeCourse read(List<Location> files) {
    if (files.size() > 1) {
      if (isForTable()) {
        throw new InputException(
            "--columns and --ratios are for one table of all time points. Leave them out.");
      }
      return join(files.stream().map(file -> ExpressionTable.read(file, reading)).toList());
    }
    try (InputFile file = InputFile.open(files.get(0), reading.get(Setting.SHEET))) {
      Table table = file.table();
      if (!isForTable() && ExpressionTable.isIn(table) && !hasSeveralFoldChanges(table)) {
        return join(List.of(ExpressionTable.read(table, reading)));
      }
      for (Setting setting : List.of(Setting.MAX_P, Setting.P_COLUMN, Setting.FOLD_CHANGE_COLUMN)) {
        if (reading.flags().containsKey(setting.flag())) {
          throw new InputException(
              setting.flag() + " is for one file of test results per time point. Leave it out.");
        }
      }
      return new FoldChangeTable(table, this).read();
    }
  }

  String geneColumn() {
    return reading.get(Setting.VERTEX_COLUMN);
  }

  private boolean isForTable() {
    return ratios || !columns.isEmpty();
  }

  private static boolean hasSeveralFoldChanges(Table table) {
    return table
        .findHeader(row -> row.cells().stream().filter(FoldChangeTable::isFoldChange).count() > 1)
        .isPresent();
  }

  private TimeCourse join(List<ExpressionTable> tables) {
    List<String> times = tables.stream().map(table -> table.source().name()).toList();
    List<String> warnings = new ArrayList<>(TimeOrder.warning(times, "List the files by time."));
    double maxP = Double.parseDouble(reading.get(Setting.MAX_P));
    // A gene's n-th row in one file goes with its n-th row in the others.
    Map<String, List<Profile>> profiles = new HashMap<>();
    for (int time = 0; time < tables.size(); time++) {
      ExpressionTable table = tables.get(time);
      requireOneTest(table);
      warnings.addAll(table.warnings());
      if (!table.hasAdjustedP() && maxP < 1) {
        warnings.add(times.get(time) + " has no adjusted p-values, so --max-p tests the raw ones.");
      }
      if (time > 0 && table.rows().stream().noneMatch(gene -> profiles.containsKey(gene.name()))) {
        warnings.add(
            times.get(time) + " shares no gene with the files before it. Check its names.");
      }
      Map<String, Integer> rowsOfGene = new HashMap<>();
      for (ExpressionTable.Gene gene : table.rows()) {
        List<Profile> own = profiles.computeIfAbsent(gene.name(), name -> new ArrayList<>());
        int row = rowsOfGene.merge(gene.name(), 1, Integer::sum) - 1;
        if (row == own.size()) {
          own.add(unknown(gene.name(), tables.size()));
        }
        if (maxP == 1 || (table.hasAdjustedP() ? gene.adjustedP() : gene.p()) < maxP) {
          own.get(row).changes()[time] = gene.logFoldChange();
        }
      }
    }
    return new TimeCourse(
        times, profiles.values().stream().flatMap(List::stream).toList(), warnings);
  }

  private static void requireOneTest(ExpressionTable table) {
    String file = table.source().name();
    if (!table.hasFoldChange() || !(table.hasP() || table.hasAdjustedP())) {
      throw new InputException(
          file
              + " must name a log fold change and a p-value. Choose them with --fold-change-column and --p-column.");
    } else if (!table.contrasts().isEmpty()) {
      throw new InputException(
          file
              + " holds several contrasts: "
              + Words.some(table.contrasts())
              + ". Give each time point a file of its own.");
    }
  }

  private static Profile unknown(String gene, int times) {
    double[] changes = new double[times];
    Arrays.fill(changes, Double.NaN);
    return new Profile(gene, changes);
  }
}
