package dev.espalier.tools.labels;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import java.util.List;

/**
 * Labels genes by when they first respond.
 *
 * @param files in the order of time
 */
public record TimeCourseJob(List<Location> files, TimeCourseReader reader, Staging staging) {
  public JobResult run(JobContext job) {
    StageLabels labels = new StageLabels(reader.read(files), staging);
    job.warn(labels.warnings());
    return job.result(labels.summary(), labels);
  }
}
