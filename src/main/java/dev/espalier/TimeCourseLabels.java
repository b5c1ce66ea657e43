package dev.espalier;

import static dev.espalier.Arguments.choice;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.labels.Staging;
import dev.espalier.tools.labels.TimeCourseJob;
import dev.espalier.tools.labels.TimeCourseReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Labels genes t1, t2, ... by when they first respond: what {@code espalier labels time-course}
 * does.
 */
public final class TimeCourseLabels extends Operation<TimeCourseLabels, TableResult> {
  private final List<Location> files = new ArrayList<>();
  private final List<Integer> stages = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private LabelReading labelReading = LabelReading.DEFAULT;
  private Staging.Trend direction = Staging.Trend.UP;
  private double threshold = 1;
  private int sustained = 1;
  private boolean ratios;

  /**
   * Adds a table of genes by time points, or one time point's test results, earliest first. One is
   * required.
   */
  public TimeCourseLabels addFile(Path file) {
    files.add(Location.of(file));
    return this;
  }

  public TimeCourseLabels addFile(String uri) {
    files.add(locate(uri));
    return this;
  }

  /** The least log2 fold change that counts; 1 by default. */
  public TimeCourseLabels threshold(double logFoldChange) {
    threshold = logFoldChange;
    return this;
  }

  /** Which way a gene must change: {@code up}, the default, or {@code down}. */
  public TimeCourseLabels direction(String name) {
    direction = choice(Staging.Trend.class, "--direction", name);
    return this;
  }

  /** At how many time points in a row a gene must respond; 1 by default. */
  public TimeCourseLabels sustained(int timePoints) {
    sustained = timePoints;
    return this;
  }

  /** Adds a stage of so many time points. By default each is a stage. */
  public TimeCourseLabels addStage(int timePoints) {
    stages.add(timePoints);
    return this;
  }

  /** Names the next of one table's time points. By default their headings tell. */
  public TimeCourseLabels addColumn(String column) {
    columns.add(column);
    return this;
  }

  /** Whether one table holds plain ratios, and not their log2. */
  public TimeCourseLabels ratios(boolean ratios) {
    this.ratios = ratios;
    return this;
  }

  /** The sheet and the column of genes; for test results also their columns and the largest p. */
  public TimeCourseLabels labelReading(LabelReading reading) {
    labelReading = reading;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    TimeCourseReader reader = new TimeCourseReader(labelReading.options(), columns, ratios);
    Staging staging = new Staging(direction, threshold, sustained, List.copyOf(stages));
    return new TableResult(
        new TimeCourseJob(required(files, "FILE", "a table of fold changes"), reader, staging)
            .run(job));
  }
}
