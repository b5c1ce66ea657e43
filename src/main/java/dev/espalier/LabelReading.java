package dev.espalier;

import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelOptions.Setting;

/**
 * How a search reads its label files. Immutable: each method returns a changed copy, and throws
 * {@link BadInputException} for a value that cannot be. A column is given by its heading, by its
 * number from 1, or as "none".
 *
 * <pre>{@code
 * LabelReading strict = LabelReading.DEFAULT.maxP(0.01).minFoldChange(1).weightBy("p");
 * }</pre>
 */
public final class LabelReading {
  /** Formats and columns told from the content, and genes labelled at an adjusted p below 0.05. */
  public static final LabelReading DEFAULT = new LabelReading(LabelOptions.DEFAULT);

  private final LabelOptions options;

  private LabelReading(LabelOptions options) {
    this.options = options;
  }

  /** One of auto, table, list, columns, sets, gmt, gaf and expression. */
  public LabelReading format(String name) {
    return with(Setting.LABEL_FORMAT, name);
  }

  /** A workbook's sheet, by its name or its number from 1. */
  public LabelReading sheet(String sheet) {
    return with(Setting.SHEET, sheet);
  }

  public LabelReading vertexColumn(String column) {
    return with(Setting.VERTEX_COLUMN, column);
  }

  public LabelReading labelColumn(String column) {
    return with(Setting.LABEL_COLUMN, column);
  }

  public LabelReading weightColumn(String column) {
    return with(Setting.VERTEX_WEIGHT_COLUMN, column);
  }

  /** The column of log fold changes. */
  public LabelReading foldChangeColumn(String column) {
    return with(Setting.FOLD_CHANGE_COLUMN, column);
  }

  /** The column that {@link #maxP} is held against, in place of the adjusted p-values. */
  public LabelReading pColumn(String column) {
    return with(Setting.P_COLUMN, column);
  }

  /** Reads only this cluster or contrast of a test's results. By default each is a label. */
  public LabelReading contrast(String name) {
    return with(Setting.CONTRAST, name);
  }

  /** The column that names each row's cluster or contrast. With "none", the rows are pooled. */
  public LabelReading contrastColumn(String column) {
    return with(Setting.CONTRAST_COLUMN, column);
  }

  /** A gene is up or down only with an adjusted p-value below this. */
  public LabelReading maxP(double p) {
    return with(Setting.MAX_P, Double.toString(p));
  }

  /** A gene is up or down only with at least this absolute log fold change. */
  public LabelReading minFoldChange(double logFoldChange) {
    return with(Setting.MIN_FOLD_CHANGE, Double.toString(logFoldChange));
  }

  /**
   * What weighs such a gene: fold-change (its absolute log), p (−log10 of it) or none. With bum,
   * every tested gene gets a signed weight from a beta-uniform mixture of the p-values.
   */
  public LabelReading weightBy(String statistic) {
    return with(Setting.WEIGHT_BY, statistic);
  }

  /** The false discovery rate at which bum's weights turn positive. The default is 0.05. */
  public LabelReading fdr(double rate) {
    return with(Setting.FDR, Double.toString(rate));
  }

  /** The label for the names of a bare list, in place of its file's name. */
  public LabelReading listLabel(String label) {
    return with(Setting.LIST_LABEL, label);
  }

  /** Whether a name matches the one vertex that it misses by case, a prefix or a version suffix. */
  public LabelReading looseNames(boolean loose) {
    return with(Setting.LOOSE_NAMES, Boolean.toString(loose));
  }

  LabelOptions options() {
    return options;
  }

  private LabelReading with(Setting setting, String value) {
    return Arguments.checked(() -> new LabelReading(options.with(setting, value)));
  }
}
