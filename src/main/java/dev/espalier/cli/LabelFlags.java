package dev.espalier.cli;

import dev.espalier.LabelReading;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelOptions.Setting;
import picocli.CommandLine.Option;

/** The flags that say how label files are read. */
class LabelFlags {
  @Option(
      names = "--label-format",
      paramLabel = "NAME",
      description =
          "The labels' format, if the content misleads: table, list, gmt, gaf or expression.")
  String format = "auto";

  @Option(
      names = "--sheet",
      paramLabel = "S",
      description = "The sheet of a workbook of labels, by its name or its number from 1.")
  String sheet = "";

  @Option(
      names = "--vertex-column",
      paramLabel = "C",
      description = "The column of names, by its heading or its number from 1.")
  String vertexColumn = "";

  @Option(
      names = "--label-column",
      paramLabel = "C",
      description = "The column of labels, or none.")
  String labelColumn = "";

  @Option(
      names = "--vertex-weight-column",
      paramLabel = "C",
      description = "The column of vertex weights, or none.")
  String weightColumn = "";

  @Option(
      names = "--list-label",
      paramLabel = "LABEL",
      description = "The label for a bare list of names (default: the file's name).")
  String listLabel = "";

  @Option(
      names = "--loose-names",
      description = "Match names that differ only by case, a prefix or a version suffix.")
  boolean looseNames;

  @Option(
      names = "--max-p",
      paramLabel = "P",
      description = "Genes are up or down at an adjusted p-value below P (default: 0.05).")
  double maxP = 0.05;

  @Option(
      names = "--min-fold-change",
      paramLabel = "X",
      description = "And at an absolute log fold change of at least X (default: 0).")
  double minFoldChange;

  @Option(
      names = "--weight-by",
      paramLabel = "WHAT",
      description = "What weighs them: fold-change (default), p (as -log10 p) or none.")
  String weightBy = "fold-change";

  @Option(
      names = "--fold-change-column",
      paramLabel = "C",
      description = "The column of log fold changes.")
  String foldChangeColumn = "";

  @Option(names = "--p-column", paramLabel = "C", description = "The column that --max-p tests.")
  String pColumn = "";

  /** For the readers. */
  LabelOptions options() {
    return LabelOptions.DEFAULT
        .with(Setting.LABEL_FORMAT, format)
        .with(Setting.SHEET, sheet)
        .with(Setting.VERTEX_COLUMN, vertexColumn)
        .with(Setting.LABEL_COLUMN, labelColumn)
        .with(Setting.VERTEX_WEIGHT_COLUMN, weightColumn)
        .with(Setting.LIST_LABEL, listLabel)
        .with(Setting.LOOSE_NAMES, Boolean.toString(looseNames))
        .with(Setting.MAX_P, Double.toString(maxP))
        .with(Setting.MIN_FOLD_CHANGE, Double.toString(minFoldChange))
        .with(Setting.WEIGHT_BY, weightBy)
        .with(Setting.FOLD_CHANGE_COLUMN, foldChangeColumn)
        .with(Setting.P_COLUMN, pColumn);
  }

  /** For the public API. */
  LabelReading reading() {
    return LabelReading.DEFAULT
        .format(format)
        .sheet(sheet)
        .vertexColumn(vertexColumn)
        .labelColumn(labelColumn)
        .weightColumn(weightColumn)
        .listLabel(listLabel)
        .looseNames(looseNames)
        .maxP(maxP)
        .minFoldChange(minFoldChange)
        .weightBy(weightBy)
        .foldChangeColumn(foldChangeColumn)
        .pColumn(pColumn);
  }
}
