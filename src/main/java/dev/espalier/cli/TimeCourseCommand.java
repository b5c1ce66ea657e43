package dev.espalier.cli;

import dev.espalier.LabelReading;
import dev.espalier.Operation;
import dev.espalier.TimeCourseLabels;
import dev.espalier.base.Decimals;
import dev.espalier.tools.labels.Staging;
import picocli.CommandLine.Command;

/** Labels genes by when they first respond. */
@Command(
    name = "time-course",
    description = "Label genes t1, t2, ... by when they first respond, for the cascade grammar.",
    customSynopsis = "espalier labels time-course FILE... [OPTION]...",
    footer = {
      "",
      "A gene's weight is the size of its log2 fold change when it first responds.",
      "",
      "Examples:",
      "  espalier labels time-course data-samples/interferon-timecourse.tsv > stages.tsv",
      "  espalier labels time-course 2h.csv 8h.csv 24h.csv --direction down > stages.tsv"
    })
final class TimeCourseCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    TimeCourseLabels labels = new TimeCourseLabels();
    LabelFlags reading = new LabelFlags(labels::labelReading);
    flags
        .file(
            "FILE...",
            "A table of genes by time points, or the results of DESeq2, edgeR or limma for each time"
                + " point, earliest first.",
            labels::addFile)
        .number(
            "--threshold X",
            "The least log2 fold change that counts (default: 1).",
            labels::threshold)
        .text("--direction WAY", Staging.Trend.class, "up (default) or down.", labels::direction)
        .count(
            "--sustained N",
            "A gene must respond at N time points in a row (default: 1).",
            labels::sustained)
        .count(
            "--stages N,...",
            "How many time points make each stage (default: one each).",
            labels::addStage)
        .text(
            "--vertex-column C",
            "The column of genes, by its heading or its number from 1.",
            reading.set(LabelReading::vertexColumn))
        .text("--sheet S", "The sheet of a workbook.", reading.set(LabelReading::sheet))
        .text("--columns C,...", "One table: its time points, earliest first.", labels::addColumn)
        .toggle("--ratios", "One table: it holds plain ratios, not their log2.", labels::ratios)
        .text(
            "--max-p P",
            "Test results: the adjusted p-value must be below P (default: 0.05; 1: any).",
            reading.set((old, p) -> old.maxP(Decimals.parse(p))))
        .text(
            "--fold-change-column C",
            "Test results: the column of log2 fold changes.",
            reading.set(LabelReading::foldChangeColumn))
        .text(
            "--p-column C",
            "Test results: the column that --max-p tests.",
            reading.set(LabelReading::pColumn));
    return labels;
  }
}
