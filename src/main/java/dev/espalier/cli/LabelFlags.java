package dev.espalier.cli;

import dev.espalier.LabelReading;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The flags that say how label files are read. */
final class LabelFlags {
  private final Consumer<LabelReading> operation;
  private LabelReading reading = LabelReading.DEFAULT;

  LabelFlags(Consumer<LabelReading> operation) {
    this.operation = operation;
  }

  /** A setter that changes the reading, and hands it on. */
  <T> Consumer<T> set(BiFunction<LabelReading, T, LabelReading> change) {
    return value -> {
      reading = change.apply(reading, value);
      operation.accept(reading);
    };
  }

  void declare(Flags flags) {
    flags
        .text(
            "--label-format NAME",
            "The labels' format, if the content misleads: table, list, columns, sets, gmt, gaf or expression.",
            set(LabelReading::format))
        .text(
            "--sheet S",
            "The sheet of a workbook of labels, by its name or its number from 1.",
            set(LabelReading::sheet))
        .text(
            "--vertex-column C",
            "The column of names, by its heading or its number from 1.",
            set(LabelReading::vertexColumn))
        .text("--label-column C", "The column of labels, or none.", set(LabelReading::labelColumn))
        .text(
            "--vertex-weight-column C",
            "The column of vertex weights, or none.",
            set(LabelReading::weightColumn))
        .text(
            "--list-label LABEL",
            "The label for a bare list of names (default: the file's name).",
            set(LabelReading::listLabel))
        .toggle(
            "--loose-names",
            "Match names that differ only by case, a prefix or a version suffix.",
            set(LabelReading::looseNames))
        .number(
            "--max-p P",
            "Genes are up or down at an adjusted p-value below P (default: 0.05).",
            set(LabelReading::maxP))
        .number(
            "--min-fold-change X",
            "And at an absolute log fold change of at least X (default: 0).",
            set(LabelReading::minFoldChange))
        .text(
            "--weight-by WHAT",
            "What weighs them: fold-change (default), p (as -log10 p), none, or bum for signed weights of all tested genes.",
            set(LabelReading::weightBy))
        .number(
            "--fdr Q",
            "The false discovery rate at which bum's weights turn positive (default: 0.05).",
            set(LabelReading::fdr))
        .text(
            "--fold-change-column C",
            "The column of log fold changes.",
            set(LabelReading::foldChangeColumn))
        .text("--p-column C", "The column that --max-p tests.", set(LabelReading::pColumn))
        .text(
            "--contrast NAME",
            "Read only this cluster or contrast (default: each is a label).",
            set(LabelReading::contrast))
        .text(
            "--contrast-column C",
            "The column that names it, or none.",
            set(LabelReading::contrastColumn));
  }
}
