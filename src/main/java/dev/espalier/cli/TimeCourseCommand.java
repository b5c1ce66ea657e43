package dev.espalier.cli;

import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelOptions.Setting;
import dev.espalier.store.Location;
import dev.espalier.tools.labels.StageLabels;
import dev.espalier.tools.labels.Staging;
import dev.espalier.tools.labels.TimeCourseReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Labels genes by when they first respond. */
@Command(
    name = "time-course",
    description = "Label genes t1, t2, ... by when they first respond, for the cascade grammar.",
    customSynopsis = "espalier labels time-course FILE... [OPTION]...",
    sortOptions = false,
    parameterListHeading = "%n",
    footer = {
      "",
      "A gene's weight is the size of its log2 fold change when it first responds.",
      "",
      "Examples:",
      "  espalier labels time-course data-samples/interferon-timecourse.tsv > stages.tsv",
      "  espalier labels time-course 2h.csv 8h.csv 24h.csv --direction down > stages.tsv"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class TimeCourseCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A table of genes by time points, or the results of DESeq2, edgeR or limma for each time"
              + " point, earliest first.")
  List<Location> files = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "X",
      description = "The least log2 fold change that counts (default: 1).")
  double threshold = 1;

  @Option(names = "--direction", paramLabel = "WAY", description = "up (default) or down.")
  Staging.Trend direction = Staging.Trend.UP;

  @Option(
      names = "--sustained",
      paramLabel = "N",
      description = "A gene must respond at N time points in a row (default: 1).")
  int sustained = 1;

  @Option(
      names = "--stages",
      split = ",",
      paramLabel = "N",
      description = "How many time points make each stage (default: one each).")
  List<Integer> stages = new ArrayList<>();

  @Option(
      names = "--vertex-column",
      paramLabel = "C",
      description = "The column of genes, by its heading or its number from 1.")
  String vertexColumn = "";

  @Option(names = "--sheet", paramLabel = "S", description = "The sheet of a workbook.")
  String sheet = "";

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "C",
      description = "One table: its time points, earliest first.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--ratios", description = "One table: it holds plain ratios, not their log2.")
  boolean ratios;

  @Option(
      names = "--max-p",
      paramLabel = "P",
      description = "Test results: the adjusted p-value must be below P (default: 0.05; 1: any).")
  String maxP = LabelOptions.DEFAULT.get(Setting.MAX_P);

  @Option(
      names = "--fold-change-column",
      paramLabel = "C",
      description = "Test results: the column of log2 fold changes.")
  String foldChangeColumn = "";

  @Option(
      names = "--p-column",
      paramLabel = "C",
      description = "Test results: the column that --max-p tests.")
  String pColumn = "";

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Staging staging = new Staging(direction, threshold, sustained, stages);
    LabelOptions reading =
        LabelOptions.DEFAULT
            .with(Setting.VERTEX_COLUMN, vertexColumn)
            .with(Setting.SHEET, sheet)
            .with(Setting.MAX_P, maxP)
            .with(Setting.FOLD_CHANGE_COLUMN, foldChangeColumn)
            .with(Setting.P_COLUMN, pColumn);
    try (Console console = new Console(spec, quiet)) {
      StageLabels labels =
          new StageLabels(new TimeCourseReader(reading, columns, ratios).read(files), staging);
      console.warn(labels.warnings());
      console.print(labels);
      console.summarize(labels.summary());
    }
    return ExitCode.OK;
  }
}
